package queue

import (
	"context"
	"maps"

	"queuelab/internal/ir"
	"queuelab/internal/machine"
	"queuelab/internal/message"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Habits are conventions of a program's own, which must not be taken for faults.
type Habits struct {
	// Bounded is set if enqueue tests a count, and so may turn an element away.
	Bounded bool
	// GivenCapacity is what the set-up gets for a number that it reads, or that its caller would choose.
	GivenCapacity int
	ChoseCapacity bool // our own set-up passes that number
	// UsesResult is set if the file's own code does something with what dequeue returns, or a caller elsewhere would.
	UsesResult bool
	// EndsAll is set if the tear-down is named for ending the queue, and not for just emptying it.
	EndsAll bool
	// HasDestructor is set if a queue that ends is meant to free what it holds.
	HasDestructor bool
	// Borrowed is set if the set-up is a caller's own opening, which may make more than this queue.
	Borrowed bool
	// CallerTestsRoom is set if the program's own call of enqueue stands under a test of the queue that no function holds.
	CallerTestsRoom bool
	// Lists is set if display prints the elements.
	Lists bool
	// testsItself is set for an adder that calls full or complains of a lack of room, and so leaves nothing to its caller.
	testsItself [roles.Count]bool
	// lends is set if only front gives an element, by a pointer that its caller may mean to free after the dequeue.
	lends bool
	// saysEmpty is what its empty function gives for an empty queue, where that is not just "true".
	saysEmpty *int64
}

// LearnByRunning finds the habits that only a run shows, and reports whether the set-up worked.
// If emptyHasCodes, the empty function answers with numbers of its own choice.
func (q *Queue) LearnByRunning(emptyHasCodes bool) bool {
	t := &Trial{session: q.open(context.Background(), make([]trace.Op, 4), loadingWork)}
	defer t.Close()
	if wrong, err := t.start(); wrong != nil || err != nil {
		return false // a run will meet the same, and report it
	}
	if emptyHasCodes {
		if halt, err := t.m.Call(q.Roles[roles.Empty].Driver); halt == nil && err == nil {
			q.saysEmpty = new(t.m.Answer.Value.N)
		}
	}
	if size := q.Roles[roles.Size].Driver; size != nil && q.Bounded {
		// In a bounded queue, "size" may mean the capacity.
		if halt, err := t.m.Call(size); halt == nil && err == nil && t.m.Answer.Value.N > 1 {
			f := q.Roles[roles.Size].Function
			q.Warnings = append(q.Warnings, Note{Line: f.First, Says: wording.CheckSizeIsRoom.With(message.Code(f.Name), wording.Number(int(t.m.Answer.Value.N)))})
			q.Roles[roles.Size] = Binding{}
		}
	}
	t.learnFromThreeElements()
	return true
}

var removers = []roles.Role{roles.Dequeue, roles.PopBack}

func (t *Trial) learnFromThreeElements() {
	empty, ranForOne := t.m.Survey(nil), map[*ir.Site]bool{}
	for range 3 {
		if status, err := t.DoUnaudited(trace.Op{Kind: trace.Enqueue}); status == trace.Faulted && t.done == 1 || err != nil {
			return
		}
		if t.done == 1 {
			t.learnFromOneElement(empty, ranForOne)
		}
	}
	for _, r := range removers {
		t.learnFromLatePrint(r, ranForOne)
	}
	t.learnFromDisplay()
}

// learnFromOneElement adds the statements that the removers run to ran.
func (t *Trial) learnFromOneElement(empty machine.Survey, ran map[*ir.Site]bool) {
	for _, r := range removers {
		t.tryOut(r, func(its map[*ir.Site]bool) {
			if maps.Copy(ran, its); t.Roles[r].Answers == NoAnswer && len(t.m.Printed) > 0 {
				t.Roles[r].Answers = Printed
			}
		})
	}
	if dequeue := &t.Roles[roles.Dequeue]; dequeue.Answers == NoAnswer || dequeue.Answers == Printed {
		t.tryOut(roles.Front, func(map[*ir.Site]bool) {
			answer := t.m.Answer.Type
			t.lends = answer != nil && answer.Contains(func(part *ir.Type) bool { return part.Kind == ir.Pointer })
		})
	}
	// A clear that also frees what the set-up made is the queue's end, unless something else is. Where garbage is collected, a queue needs no end.
	if teardown := t.Roles[roles.Teardown].Function; !t.Language().Collects() && (teardown == nil || teardown == t.Roles[roles.Clear].Function) {
		t.tryOut(roles.Clear, func(map[*ir.Site]bool) {
			if now := t.m.Survey(nil); now.Cells < empty.Cells || t.Slot != nil && now.Blocks < empty.Blocks {
				t.Roles[roles.Clear] = Binding{}
			}
		})
	}
}

// tryOut calls a role's function, if there is one, looks at what it did and where it went, and takes that back.
func (t *Trial) tryOut(r roles.Role, look func(ran map[*ir.Site]bool)) {
	if t.Roles[r].Driver == nil {
		return
	}
	defer t.m.Undo(t.m.Mark())
	if ran, _, err := t.sitesOf(r); err == nil {
		look(ran)
	}
}

// EmptyIsInverted reports whether the empty function says 0 for an empty queue.
func (h Habits) EmptyIsInverted() bool { return h.saysEmpty != nil && *h.saysEmpty == 0 }
