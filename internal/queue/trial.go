package queue

import (
	"context"
	"strconv"

	"queuelab/internal/machine"
	"queuelab/internal/trace"
)

// Trial runs operations without recording them, and can take them back. It finds a fault
// in just the scenarios in which Run does. Its elements are 1, 2, 3 and so on.
type Trial struct {
	*session
	// Failed is set if the set-up faults, and nothing more can be done.
	Failed     bool
	done, adds int
}

// NewTrial sets up the queue for scenarios of at most depth operations.
func (q *Queue) NewTrial(ctx context.Context, depth int) (*Trial, error) {
	t := &Trial{session: q.open(ctx, make([]trace.Op, depth), maxWork)}
	wrong, err := t.setUp()
	t.Failed = wrong != nil
	return t, err
}

// Close lets the trial's storage be used again.
func (t *Trial) Close() { t.close() }

// Do runs one more operation. After trace.Faulted, only Undo makes sense.
func (t *Trial) Do(kind trace.OpKind) (trace.Status, error) {
	t.ops[t.done] = trace.Op{Kind: kind}
	if kind.Adds() {
		t.adds++
		t.ops[t.done].Value = strconv.Itoa(t.adds)
	}
	t.done++
	run, wrong, err := t.apply(t.done)
	if wrong == nil && err == nil && t.changedBy(kind) {
		wrong, err = t.audit(roleOfOp[kind])
	}
	if wrong != nil {
		return trace.Faulted, err
	}
	return run.Status, err
}

// changedBy reports whether the operation that has just run may have changed the queue.
func (s *session) changedBy(kind trace.OpKind) bool {
	return kind != trace.Front && kind != trace.Empty || s.m.Changed
}

// Changed reports whether the last operation wrote to, or freed, anything that was there before it.
func (t *Trial) Changed() bool { return t.m.Changed }

// Ops returns the operations done so far. The next Do or Undo may change them.
func (t *Trial) Ops() []trace.Op { return t.ops[:t.done] }

// Len returns how many elements the queue should hold.
func (t *Trial) Len() int { return t.size() }

// Dangling reports whether the last enqueue or dequeue left one of the queue's pointers at a freed node.
func (t *Trial) Dangling() bool { return t.survey.Dangling }

// Mismatch returns the first statement that gave new's memory to free, or malloc's to delete, or nil.
func (t *Trial) Mismatch() *trace.Site {
	if t.m.Mismatch == nil {
		return nil
	}
	return &t.m.Mismatch.Site
}

// LeftMemory reports whether a tear-down that is meant to end the queue has left something allocated.
func (t *Trial) LeftMemory() bool { return t.destroyed && t.EndsAll && t.m.HoldsMemory() }

// Unreturned returns the first function that ended without the value that it should return, or nil.
func (t *Trial) Unreturned() *trace.Function {
	if t.m.Unreturned == nil {
		return nil
	}
	return &t.m.Unreturned.Function
}

// Mark is a moment in a Trial.
type Mark struct {
	memory      machine.Mark
	model       model
	beforeFront trace.Item // the one slot that a push_front overwrites
	done, adds  int
}

// Mark returns the present moment. Each must be undone, the latest first.
func (t *Trial) Mark() Mark {
	return Mark{t.m.Mark(), t.model, t.items[max(t.head-1, 0)], t.done, t.adds}
}

// Undo goes back to a Mark.
func (t *Trial) Undo(mark Mark) {
	t.m.Undo(mark.memory)
	t.model, t.done, t.adds = mark.model, mark.done, mark.adds
	t.items[max(t.head-1, 0)] = mark.beforeFront
}
