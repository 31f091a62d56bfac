package cpp

import (
	"path"
	"slices"

	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
)

// standing weighs whether the author meant a queue at all. Many a list and stack can be driven as one.
func (l *loader) standing() queue.Standing {
	enqueue, dequeue := l.chosen[roles.Enqueue], l.chosen[roles.Dequeue]
	home := roles.Split(homeName(l.home))
	file := roles.Split(path.Base(l.file.Files.Locate(enqueue.Line).File))
	named := slices.Concat(home, roles.Split(l.Node.Name), roles.Split(enqueue.Name), roles.Split(dequeue.Name))
	other := home.Has(roles.OtherStructureWords) && !home.Has(roles.QueueWords)
	switch {
	case l.rate(roles.Enqueue, enqueue) == certain || l.rate(roles.Dequeue, dequeue) == certain, named.Has(roles.QueueWords):
		return queue.Named
	case !other && (file.Has(roles.QueueWords) || l.hasQueueEnds()):
		return queue.Named
	}
	switch audition := l.Audition(); {
	case audition.IsStack, !audition.Passed && !l.actsItsParts():
		return queue.SomethingElse
	case slices.Concat(named, file).Has(roles.OtherStructureWords) || slices.ContainsFunc(l.functions, l.worksLikeList):
		return queue.Usable
	}
	return queue.Unnamed
}

func (l *loader) hasQueueEnds() bool {
	return l.uses(l.chosen[roles.Enqueue], "rear", "Rear", "REAR") && l.uses(l.chosen[roles.Dequeue], "front", "Front", "FRONT")
}

func (l *loader) worksLikeList(f *sema.Function) bool {
	n := roles.Split(f.Name)
	adds, removes := n.Has(roles.AddWords), n.Has(roles.RemoveWords)
	elsewhere := (adds || removes) && n.Has(roles.MiddleWords) || removes && n.Has(roles.RearWords) || adds && n.Has(roles.FrontWords)
	return l.atHome(f) && (elsewhere || n.Has(roles.Words("*revers *sort *search *merge")))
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
