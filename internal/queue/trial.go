package queue

import (
	"context"
	"encoding/binary"
	"slices"
	"strconv"

	"queuelab/internal/machine"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// Trial runs operations without recording them, and can take them back. It finds a fault
// in just the scenarios in which Run does.
type Trial struct {
	*session
	// Failed is set if the set-up faults, and nothing more can be done.
	Failed     bool
	done, adds int
	gone       []trace.Item
	halt       *machine.Halt // of the last operation
}

// NewTrial sets up the queue for scenarios of at most depth operations.
func (q *Queue) NewTrial(ctx context.Context, depth int) (*Trial, error) {
	t := &Trial{session: q.open(ctx, make([]trace.Op, depth), maxWork)}
	wrong, err := t.setUp()
	if err != nil {
		t.Close()
		return nil, err
	}
	t.Failed = wrong != nil
	return t, nil
}

// Close lets the trial's storage be used again.
func (t *Trial) Close() { t.close() }

func (t *Trial) next(op trace.Op) int {
	if op.Kind.Adds() {
		if t.adds++; op.Value == "" {
			op.Value = strconv.Itoa(t.adds)
		}
	}
	t.ops[t.done] = op
	t.done++
	return t.done
}

// Do runs one more operation. Elements without a value are 1, 2, 3 and so on. After trace.Faulted, only Undo makes sense.
func (t *Trial) Do(op trace.Op) (trace.Status, error) {
	status, err := t.DoUnaudited(op)
	if status == trace.Faulted || err != nil || t.exited || op.Kind.Asks() && !t.m.Changed {
		return status, err
	}
	outcome := t.m.Outcome
	wrong, err := t.audit(roleOfOp[op.Kind])
	if t.m.Changed = outcome.Changed; wrong != nil {
		status = trace.Faulted
	}
	return status, err
}

// DoUnaudited is Do without the look at all of memory that finds lost nodes and wrong counts.
func (t *Trial) DoUnaudited(op trace.Op) (trace.Status, error) {
	run, wrong, err := t.apply(t.next(op))
	if t.halt = nil; wrong != nil {
		run.Status, t.halt = trace.Faulted, wrong.halt
	}
	return run.Status, err
}

// Ended reports whether the last operation ended the queue or the program.
func (t *Trial) Ended() bool { return t.destroyed || t.exited }

// RanOutOfSteps reports whether the last operation's fault was only that it took long.
func (t *Trial) RanOutOfSteps() bool {
	return t.halt != nil && (t.halt.Reason == machine.TooManySteps || t.halt.Reason == machine.TooDeep)
}

// EndedOutOfText reports whether the last operation came to its end, and was refused only for the text that it made.
func (t *Trial) EndedOutOfText() bool { return t.m.EndedOutOfText }

// Allow gives each further operation more steps than the limit.
func (t *Trial) Allow(extraSteps int) { t.m.ExtraSteps = extraSteps }

// Running returns the role of the last function that was called, which is the one to blame for an error.
func (t *Trial) Running() roles.Role { return t.running }

// State appends a name for the state of the queue and its model that leaves out which nodes and elements they hold.
// An element goes by its place in the queue, or if it has left, by the order in which such are met.
func (t *Trial) State(key []byte, withValues bool) []byte {
	items := t.model.Items()
	t.gone = t.gone[:0]
	return t.m.Fingerprint(append(key, byte(len(items))), func(key []byte, item trace.Item) []byte {
		place := slices.Index(items, item)
		if place < 0 {
			if !slices.Contains(t.gone, item) {
				t.gone = append(t.gone, item)
			}
			place = -1 - slices.Index(t.gone, item)
		}
		if key = binary.AppendVarint(key, int64(place)); withValues {
			key = append(append(key, t.ops[item-1].Value...), 0)
		}
		return key
	})
}

// Changed reports whether the last operation wrote to, or freed, anything that was there before it.
func (t *Trial) Changed() bool { return t.m.Changed }

// Ops returns the operations done so far. The next Do or Undo may change them.
func (t *Trial) Ops() []trace.Op { return t.ops[:t.done] }

// Len returns how many elements the queue should hold.
func (t *Trial) Len() int { return t.size() }

// NeededCallersTest reports whether any enqueue so far was held back only by asking if the queue is full.
func (t *Trial) NeededCallersTest() bool { return t.unguardedFull }

// ShowedGone reports whether any display so far also printed an element that had left the queue.
func (t *Trial) ShowedGone() bool { return t.showedGone }

// Work returns how much the machine has done.
func (t *Trial) Work() int { return t.m.Work() }

// Dangling reports whether the last enqueue or dequeue left one of the queue's pointers at a freed node.
func (t *Trial) Dangling() bool { return t.survey.Dangling }

// Sightings returns what all operations so far have been seen to do.
func (t *Trial) Sightings() *machine.Sightings { return &t.m.Sightings }

// LeftMemory reports whether a tear-down that is meant to end the queue has left something allocated.
func (t *Trial) LeftMemory() bool {
	return t.destroyed && t.EndsAll && !t.Borrowed && t.m.HoldsMemory()
}

// Mark is a moment in a Trial.
type Mark struct {
	memory               machine.Mark
	model                trace.Snapshot
	done, adds, accepted int
}

// Mark returns the present moment, at which the queue must not have ended. Each must be undone, the latest first.
func (t *Trial) Mark() Mark { return Mark{t.m.Mark(), t.model.Snapshot(), t.done, t.adds, t.accepted} }

// Undo goes back to a Mark.
func (t *Trial) Undo(mark Mark) {
	t.m.Undo(mark.memory)
	t.model.Restore(mark.model)
	t.done, t.adds, t.accepted, t.destroyed, t.exited = mark.done, mark.adds, mark.accepted, false, false
}
