package java

import (
	"path"
	"slices"

	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/shape"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/source"
)

func isQueueClass(c *sema.Class) bool {
	n := roles.Split(c.Name)
	return (n.Has(roles.QueueWords) || n.Has(roles.Words("*deque")) || c.Derives("Queue") && !c.IsList()) && !n[max(0, len(n)-1):].Has(roles.Words("test* demo main app driver node")) && !isBuiltOnQueue(c)
}

// isBuiltOnQueue recognizes another collection, such as a QueueSet, whose add and remove need not keep any order.
func isBuiltOnQueue(c *sema.Class) bool {
	n := roles.Split(c.Name)
	return n[max(0, len(n)-1):].Has(roles.Words("set map bag"))
}

func isDequeClass(c *sema.Class) bool {
	return roles.Split(c.Name).Has(roles.Words("*deque doubleend*"))
}

func isStackClass(c *sema.Class) bool { return roles.Built(c.Name) == roles.NamedStack }

func has(v roles.Vocabulary) func(string) bool {
	return func(word string) bool { return roles.Name{word}.Has(v) }
}

func (l *loader) essentialNames() roles.Name {
	return slices.Concat(nameOf(l.chosen[roles.Enqueue]), nameOf(l.chosen[roles.Dequeue]))
}

func (l *loader) hasQueueVerbs() bool {
	return l.essentialNames().Has(roles.EnqueueWords) || l.essentialNames().Has(roles.DequeueWords)
}

func (l *loader) isNamedStack() bool { return isStackClass(l.home) && !l.hasQueueVerbs() }

func (l *loader) mayBeStack() bool {
	return isStackClass(l.home) || l.essentialNames().Has(roles.Words("*push"))
}

func (l *loader) fileName() string {
	return path.Base(source.Split(l.Source).Locate(int(l.home.Line)).File)
}

func (l *loader) fileWords() roles.Name { return roles.Split(l.fileName()) }

// isStack believes the author's names, so that a queue that behaves as a stack still fails. Where they say
// nothing, or both, as a StackQueue with push and pop does or a Stack with enqueue, its behaviour decides.
func (l *loader) isStack() bool {
	class, file, pushes := roles.Built(l.home.Name), roles.Built(l.fileName()), l.essentialNames().Has(roles.Words("*push"))
	switch {
	case class == roles.NamedStack:
		return !l.hasQueueVerbs() || l.audition.IsStack
	case l.hasQueueVerbs() || !pushes:
		return false
	case file == roles.NamedStack && l.fileWords().Has(roles.QueueWords): // a queue there may be the stack's helper
		return class == roles.NamedBoth || !l.audition.Passed
	case class == roles.NamedBoth:
		return file != roles.NamedQueue && l.audition.IsStack
	}
	return !isQueueClass(l.home) && (l.audition.IsStack || file == roles.NamedStack && !l.audition.Passed)
}

// standing weighs whether the author meant a queue at all. Many a list can be driven as one.
func (l *loader) standing() queue.Standing {
	isOther := roles.Split(l.home.Name).Has(roles.OtherStructureWords)
	switch {
	case isBuiltOnQueue(l.home) && !l.hasQueueVerbs():
		return queue.SomethingElse
	case !isOther && l.essentialNames().Has(roles.Words("offer")) && l.essentialNames().Has(roles.Words("poll")):
		return queue.Named
	case isQueueClass(l.home) || l.hasQueueVerbs() || l.isStack() && !shape.IsTree(l.Queue) || !isOther && l.fileWords().Has(roles.QueueFileWords):
		return queue.Named
	case !l.audition.Passed && !shape.KeepsRear(l.Queue) || shape.IsTree(l.Queue):
		return queue.SomethingElse
	case isOther || !shape.KeepsRear(l.Queue):
		return queue.Usable
	}
	return queue.Unnamed
}
