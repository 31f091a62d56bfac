package queue

import (
	"context"

	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// Habits are conventions of a program's own, which must not be taken for faults.
type Habits struct {
	// Bounded is set if enqueue tests a count, and so may turn an element away.
	Bounded bool
	// UsesResult is set if the file's own code does something with what dequeue returns, or a caller elsewhere would.
	UsesResult bool
	// EndsAll is set if the tear-down is named for ending the queue, and not for just emptying it.
	EndsAll bool
	// saysEmpty is what its empty function gives for an empty queue, where that is not just "true".
	saysEmpty *int64
}

// LearnByRunning finds the habits that only a run shows, and reports whether the set-up worked.
// If emptyHasCodes, the empty function answers with numbers of its own choice.
func (q *Queue) LearnByRunning(emptyHasCodes bool) bool {
	t := &Trial{session: q.open(context.Background(), make([]trace.Op, 1), loadingWork)}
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
			q.Roles[roles.Size] = Binding{}
		}
	}
	// A dequeue that returns nothing may print the element instead.
	if dequeue := &q.Roles[roles.Dequeue]; dequeue.Answers == NoAnswer {
		if status, err := t.Do(trace.Enqueue); status == trace.OK && err == nil {
			if _, err := t.m.Call(dequeue.Driver); err == nil && len(t.m.Printed) > 0 {
				dequeue.Answers = Printed
			}
		}
	}
	return true
}
