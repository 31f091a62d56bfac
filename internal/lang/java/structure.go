package java

import (
	"cmp"
	"path"
	"slices"

	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/lang/shape"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/source"
	"queuelab/internal/wording"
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

// isStackClass goes by the first of the two words, so that StackUsingQueues is a stack and QueueOfStacks is not.
func isStackClass(c *sema.Class) bool {
	n := roles.Split(c.Name)
	stack, fifo := slices.IndexFunc(n, has(roles.StackWords)), slices.IndexFunc(n, has(roles.QueueWords))
	joined := slices.ContainsFunc(n, has(roles.Words("using with by from via of con com")))
	return stack >= 0 && (fifo < 0 || stack < fifo && joined)
}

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

func (l *loader) fileWords() roles.Name {
	return roles.Split(path.Base(source.Split(l.Source).Locate(int(l.home.Line)).File))
}

// isStack believes the author's names, so that a queue that behaves as a stack still fails. Where they say nothing, its behaviour decides.
func (l *loader) isStack() bool {
	if l.isNamedStack() || isQueueClass(l.home) || l.hasQueueVerbs() {
		return l.isNamedStack()
	}
	return l.audition.IsStack && l.essentialNames().Has(roles.Words("*push"))
}

func (l *loader) refusePriorityQueue() {
	enqueue := l.chosen[roles.Enqueue]
	if n := slices.Concat(roles.Split(l.home.Name), nameOf(enqueue)); n.Has(roles.PriorityWords) || n.Has(roles.Words("*heap")) {
		l.unsupported(enqueue, wording.SourcePriorityQueue)
	} else if n.Has(roles.Words("random*")) {
		l.unsupported(enqueue, wording.JavaRandomQueue)
	}
}

// refuseOurOwnFailure gives no verdict where a queue goes wrong at once, and the way that we call it may be the cause.
func (l *loader) refuseOurOwnFailure() {
	enqueue, dequeue, setup := l.chosen[roles.Enqueue], l.chosen[roles.Dequeue], l.chosen[roles.Setup]
	switch {
	case l.audition.Passed || l.audition.IsStack:
	case slices.ContainsFunc(dequeue.Params, func(p *syntax.Variable) bool { return l.words[dequeue][p.Name] && len(payload(dequeue)) > 0 }):
		l.unsupported(dequeue, wording.SourceToldWhich)
	case shape.ReadsInLoop(l.Roles[roles.Enqueue].Function.Body):
		l.unsupported(enqueue, wording.SourceReadsSeries)
	case !l.Borrowed && setup != nil && slices.ContainsFunc(setup.Params, isState), l.leavesSetUpToOthers():
		l.unsupported(cmp.Or(setup, enqueue), wording.JavaUnknownStart)
	}
}

func isState(p *syntax.Variable) bool { return isEnd(roles.Split(p.Name)) || p.Type.Dims > 0 }

// leavesSetUpToOthers reports whether the queue trips at once over a field that a method which we did not run sets.
func (l *loader) leavesSetUpToOthers() bool {
	if !l.FirstUse().Unready {
		return false
	}
	for m := range l.words {
		for _, f := range l.home.Fields {
			if f.Value == nil && l.words[l.chosen[roles.Enqueue]][f.Name] && l.maySet(m, f) {
				return true
			}
		}
	}
	return false
}

func (l *loader) maySet(m *sema.Method, f *syntax.Field) bool {
	switch {
	case m.Compiled() != nil || m.IsConstructor() || !assigns(m) || !l.words[m][f.Name]:
		return false
	case m.Owner != l.home:
		return l.words[m][l.home.Name] && !f.Private
	}
	setsStorage := roles.Split(m.Name).Has(roles.Words("set")) && l.Slot != nil && !isEnd(roles.Split(f.Name)) && (f.Type.Dims > 0 || len(f.Type.Args) > 0)
	return m.Name == "main" || l.reads(m) || setsStorage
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
