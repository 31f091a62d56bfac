package cpp

import (
	"slices"

	"queuelab/internal/lang/shape"

	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
)

var dequeWords = roles.Words("*deque")

// standing weighs whether the author meant a queue at all. Many a list and stack can be driven as one.
func (l *loader) standing() queue.Standing {
	enqueue, dequeue := l.chosen[roles.Enqueue], l.chosen[roles.Dequeue]
	home := roles.Split(homeName(l.home))
	file := l.fileWords()
	named := slices.Concat(home, roles.Split(l.Node.Name), roles.Split(enqueue.Name), roles.Split(dequeue.Name))
	if l.isNamedQueue() || l.isStack() && !l.takesPlace(enqueue) && !shape.IsTree(l.Queue) {
		return queue.Named
	}
	switch audition := l.Audition(); {
	case l.Slot != nil && (!audition.Passed || !shape.KeepsRear(l.Queue)), audition.IsStack, !audition.Passed && !l.actsItsParts(), shape.IsTree(l.Queue), l.takesPlace(enqueue), l.takesValue(dequeue) && l.bufferLength(dequeue) == nil:
		return queue.SomethingElse
	case slices.Concat(named, file).Has(roles.OtherStructureWords), slices.ContainsFunc(l.functions, l.worksLikeList), !audition.Passed && !shape.KeepsRear(l.Queue),
		roles.Split(enqueue.Name).Has(roles.FrontWords):
		return queue.Usable
	}
	return queue.Unnamed
}

func (l *loader) isNamedQueue() bool {
	enqueue, dequeue := l.chosen[roles.Enqueue], l.chosen[roles.Dequeue]
	home := roles.Split(homeName(l.home))
	named := slices.Concat(home, roles.Split(l.Node.Name), roles.Split(enqueue.Name), roles.Split(dequeue.Name))
	if l.rate(roles.Enqueue, enqueue) == certain || l.rate(roles.Dequeue, dequeue) == certain || named.Has(roles.QueueWords) || named.Has(dequeWords) {
		return true
	}
	other := home.Has(roles.OtherStructureWords) && !home.Has(roles.QueueWords)
	return !other && (l.fileWords().Has(roles.QueueFileWords) || l.hasQueueEnds())
}

func (l *loader) takesPlace(f *sema.Function) bool {
	return slices.ContainsFunc(l.payload(f), func(p sema.Param) bool { return roles.Split(p.Name).Has(roles.Words("pos* index idx loc*")) })
}

func (l *loader) hasQueueEnds() bool {
	return l.uses(l.chosen[roles.Enqueue], "rear", "Rear", "REAR") && l.uses(l.chosen[roles.Dequeue], "front", "Front", "FRONT")
}

func (l *loader) worksLikeList(f *sema.Function) bool {
	n := roles.Split(f.Name)
	helps := slices.ContainsFunc(l.chosen[:], func(chosen *sema.Function) bool { return chosen == f || l.calls(chosen, f) || l.calls(f, chosen) })
	moves := f == l.chosen[roles.PushFront] || !helps && (n.Has(roles.AddWords) || n.Has(roles.RemoveWords))
	return l.atHome(f) && (moves || n.Has(roles.Words("*revers *sort *search *merge")))
}

// rivals returns the answers that pick each other queue in the same file: a class or struct with an enqueue of its own.
func (l *loader) rivals() (answers []string) {
	for _, f := range l.functions {
		home := l.homeOf(f)
		answer := "state:" + homeName(home)
		if home != nil && l.home != nil && !l.home.Extends(home) && l.inFocus(f) && l.rate(roles.Enqueue, f) == certain && !slices.Contains(answers, answer) {
			answers = append(answers, answer)
		}
	}
	return answers
}

// inFocus reports whether a function is in the first file, which is the one whose queue is meant.
func (l *loader) inFocus(f *sema.Function) bool { return l.file.Files.IndexOf(f.Line) == 0 }
