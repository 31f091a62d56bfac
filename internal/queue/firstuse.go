package queue

import (
	"context"
	"slices"

	"queuelab/internal/machine"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// A front end settles its guesses by trying a queue briefly.

// FirstUse is how a queue starts, and how it takes its first few operations.
type FirstUse struct {
	// Unset counts the values that the set-up leaves without one, and Nodes the nodes that it makes.
	Unset, Nodes int
	// Unready is set if it trips at once over a pointer or a count that a set-up would have set, or declines to run.
	Unready bool
	// LacksNode is set if it goes wrong as it would without a header node.
	LacksNode bool
	// Works is set if nothing goes wrong.
	Works bool
	// Refusal is the limit or the construct that got in the way, if one did.
	Refusal error
}

// FirstUse sets the queue up, enqueues and dequeues. Leaks do not count against it.
func (q *Queue) FirstUse() (use FirstUse) {
	s := q.open(context.Background(), []trace.Op{{Kind: trace.Enqueue, Value: "1"}, {Kind: trace.Dequeue}}, loadingWork)
	defer s.close()
	wrong, err := s.start()
	if err == nil {
		survey := s.m.Survey(nil)
		use.Unset, use.Nodes = survey.Unset, survey.Nodes
	}
	for n := 1; n <= len(s.ops) && wrong == nil && err == nil; n++ {
		if _, wrong, err = s.apply(n); wrong == nil && err == nil && n == 1 && !s.m.Changed {
			wrong = &mishap{kind: unchanged, in: roles.Enqueue}
		}
	}
	if use.Refusal, use.Works = err, err == nil && wrong == nil; err != nil || wrong == nil {
		return use
	}
	use.LacksNode = wrong.halt == nil || wrong.halt.Reason == machine.NullFollowed || wrong.gaveUp()
	stumbles := use.LacksNode || q.Slot != nil || wrong.halt.Reason == machine.UnsetFollowed || wrong.halt.Reason == machine.UnsetTested
	use.Unready = stumbles && wrong.in != roles.Dequeue && wrong.in != roles.Front
	return use
}

// AuditionElements is how many elements an audition brings.
const AuditionElements = 3

// Audition is how far a queue gets with three enqueues and three dequeues. Leaks do not count against it.
type Audition struct {
	Steps int
	// Passed is set if it got to the end, and IsStack if it stopped by giving the newest element first.
	Passed, IsStack bool
	// SetUpEnqueues is set if enqueue had already run by then.
	SetUpEnqueues bool
	// SetUpGivesUp is set if the set-up's own code threw, or exited.
	SetUpGivesUp bool
}

// Audition tells whether the functions in the essential roles act as a queue's at all.
func (q *Queue) Audition() (a Audition) {
	const elements = AuditionElements
	t := &Trial{session: q.open(context.Background(), make([]trace.Op, 2*elements), loadingWork)}
	defer t.Close()
	if wrong, err := t.start(); wrong != nil || err != nil {
		a.SetUpGivesUp = wrong.gaveUp() && !wrong.halt.IsLibrarys()
		return a
	}
	a.SetUpEnqueues = t.m.Ran(q.Roles[roles.Enqueue].Function)
	for _, kind := range slices.Concat(slices.Repeat([]trace.OpKind{trace.Enqueue}, elements), slices.Repeat([]trace.OpKind{trace.Dequeue}, elements)) {
		before := t.m.LiveNodes()
		_, wrong, err := t.apply(t.next(trace.Op{Kind: kind}))
		if wrong == nil && err == nil && t.IsBlind() {
			wrong = t.findVanished(roleOfOp[kind])
		}
		stays := q.Slot == nil && a.Steps == elements && wrong == nil && err == nil && t.IsBlind() && t.held[1] && t.m.Freed == 0 && t.m.LiveNodes() == t.survey.Nodes
		if wrong != nil || err != nil || stays || !t.m.Changed && t.m.LiveNodes() == before {
			a.IsStack = wrong != nil && a.Steps == elements && t.m.Changed && (wrong.got == elements || wrong.kind == vanished && wrong.want == elements)
			return a
		}
		a.Steps++
	}
	a.IsStack = q.Slot != nil && t.IsBlind() && q.reusesNewestCell()
	if a.Passed = !a.IsStack; a.IsStack {
		a.Steps = elements
	}
	return a
}

// reusesNewestCell tells a stack in an array that never shows an element: only its next push gives it away.
func (q *Queue) reusesNewestCell() bool {
	ops := []trace.Op{{Kind: trace.Enqueue, Value: "1"}, {Kind: trace.Enqueue, Value: "2"}, {Kind: trace.Dequeue}, {Kind: trace.Enqueue, Value: "3"}}
	wrong := q.firstMishap(ops, roles.Enqueue)
	return wrong != nil && wrong.kind == vanished && wrong.want == 2
}

// firstMishap runs a few operations, and then looks for an element that the last has lost.
func (q *Queue) firstMishap(ops []trace.Op, last roles.Role) *mishap {
	s := q.open(context.Background(), ops, loadingWork)
	defer s.close()
	wrong, err := s.start()
	for n := 1; n <= len(ops) && wrong == nil && err == nil; n++ {
		if _, wrong, err = s.apply(n); wrong == nil && err == nil && n == len(ops) {
			wrong = s.findVanished(last)
		}
	}
	return wrong
}

// PushesAtRear reports whether the function taken for push_front is really another enqueue.
func (q *Queue) PushesAtRear() bool {
	ops := []trace.Op{{Kind: trace.Enqueue, Value: "1"}, {Kind: trace.PushFront, Value: "2"}, {Kind: trace.Dequeue}}
	wrong := q.firstMishap(ops, roles.Dequeue)
	return wrong != nil && (wrong.got == 1 || wrong.kind == vanished && wrong.want == 1) && q.standsIn(roles.PushFront, roles.Enqueue)
}

// PeeksAtRear reports whether the function taken for front gives the newest element.
func (q *Queue) PeeksAtRear() bool {
	ops := []trace.Op{{Kind: trace.Enqueue, Value: "1"}, {Kind: trace.Enqueue, Value: "2"}, {Kind: trace.Front}}
	wrong := q.firstMishap(ops, roles.Front)
	return wrong != nil && wrong.got == 2
}

// PopsAtFront reports whether the function taken for pop_back is really another dequeue. With two elements, one that gives the new rear would seem so.
func (q *Queue) PopsAtFront() bool {
	ops := []trace.Op{{Kind: trace.Enqueue, Value: "1"}, {Kind: trace.Enqueue, Value: "2"}, {Kind: trace.Enqueue, Value: "3"}, {Kind: trace.PopBack}}
	wrong := q.firstMishap(ops, roles.PopBack)
	return wrong != nil && wrong.got == 1 && q.standsIn(roles.PopBack, roles.Dequeue)
}

// standsIn reports whether one role's function does another's whole job. One that is merely broken does not.
func (q *Queue) standsIn(r, other roles.Role) bool {
	swapped := *q
	swapped.Roles[other] = q.Roles[r]
	return swapped.Audition().Passed
}

// TellsRoom fills the queue to see whether the function taken for full is a test for room at all: its answer has
// to turn, and not at the first element. It also returns its answer while there is room.
func (q *Queue) TellsRoom() (withRoom, tells bool) {
	const mostElements = 1100
	t := &Trial{session: q.open(context.Background(), make([]trace.Op, mostElements), loadingWork)}
	defer t.Close()
	wrong, err := t.start()
	var first int64
	for held := 0; held < len(t.ops) && wrong == nil && err == nil; held++ {
		var answer int64
		if answer, wrong, err = t.askNumber(roles.Full); held == 0 {
			first = answer
		} else if answer != first {
			return first != 0, held > 1 && wrong == nil && err == nil
		}
		if t.m.Element.Ops = t.ops; wrong == nil && err == nil {
			wrong, err = t.offer(roles.Enqueue, trace.Item(t.next(trace.Op{Kind: trace.Enqueue})))
		}
	}
	return false, false
}

// SpoilsAudition reports whether a short scenario that goes well without a role's function goes wrong with it. It comes before Settle.
func (q *Queue) SpoilsAudition(r roles.Role, isStack bool) bool {
	with := q.settled(isStack)
	without := with
	without.Roles[r] = Binding{}
	add, use := with.Adder(), trace.OpKind(slices.Index(roleOfOp[:], r))
	kinds := []trace.OpKind{add, use, add, add, use, trace.Dequeue, use, add, trace.Dequeue}
	return !with.getsThrough(kinds) && without.getsThrough(kinds)
}

// PassesAsStack is the rest of the audition for what gave its newest element first. It comes before Settle.
func (q *Queue) PassesAsStack() bool {
	stack := q.settled(true)
	stack.Roles[roles.Size] = Binding{}
	return stack.getsThrough([]trace.OpKind{trace.PushFront, trace.PushFront, trace.PushFront, trace.Dequeue, trace.Dequeue, trace.Dequeue})
}

func (q *Queue) settled(isStack bool) Queue {
	settled := *q
	settled.Choices = make([]roles.Choice, roles.Count)
	settled.Settle(isStack)
	return settled
}

func (q *Queue) getsThrough(kinds []trace.OpKind) bool {
	t := &Trial{session: q.open(context.Background(), make([]trace.Op, len(kinds)), loadingWork)}
	defer t.Close()
	wrong, err := t.setUp()
	return wrong == nil && err == nil && !slices.ContainsFunc(kinds, func(kind trace.OpKind) bool {
		status, err := t.Do(trace.Op{Kind: kind})
		return status == trace.Faulted || err != nil
	})
}
