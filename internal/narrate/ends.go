package narrate

import (
	"cmp"
	"slices"

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

func (n Narrator) start() message.Sentence {
	if facts := indicesIn(n.Cursor.Memory, func(v *trace.Variable) bool { return v.Indexes != "" }); facts != "" {
		return wording.StartsWith.With(facts)
	}
	var names []message.Sentence
	var values []trace.Value
	for slot, value := range n.Cursor.Memory.Variables {
		if variable := n.Cursor.Lane().Variables[slot]; variable.Pointer {
			names, values = append(names, message.Code(variable.Name)), append(values, value)
		}
	}
	switch len(names) {
	case 1:
		return wording.StartsWith.With(where(n.language(), names[0], values[0]))
	case 2:
		return wording.StartsWith.With(bothWhere(n.language(), names[0], names[1], values[0], values[1]))
	}
	return wording.StartsEmpty.With()
}

func (n Narrator) stopped(fault *trace.Fault) message.Sentence {
	switch {
	case fault.At.Op == n.Cursor.At().Op:
		return fault.Says
	case fault.At.Op == 0:
		return wording.StoppedInSetup.With()
	}
	return wording.StoppedEarlier.With(wording.Number(fault.At.Op))
}

func (n Narrator) ended() message.Sentence {
	switch n.Cursor.Run().Status {
	case trace.Refused:
		return n.refusal()
	case trace.Unsupported:
		return wording.NoSuchOp.With(message.Code(n.Cursor.Op().Kind.String()))
	case trace.Skipped:
		return wording.CannotRun.With()
	default:
	}
	if n.ranOnEmpty() {
		return then(wording.RanOnEmpty.With(), n.Warning())
	}
	counts, done := n.Cursor.ThisOp, wording.Done.With()
	if !n.Uncounted {
		done = wording.DoneIn.With(wording.StepCount.Of(counts.Steps), wording.TestCount.Of(counts.Checks))
	}
	return then(then(done, n.outcome()), cmp.Or(n.Warning(), n.garbage()))
}

func (n Narrator) refusal() message.Sentence {
	switch op := n.Cursor.Op(); {
	case n.Cursor.TornDown():
		return wording.RefusedGone.With()
	case op.Kind.Adds():
		return wording.RefusedFull.With(wording.Typed(op.Value))
	case n.isAstray():
		return wording.RefusedAstray.With(message.Code(op.Kind.String()))
	case op.Kind == trace.Front:
		return wording.RefusedFront.With()
	case op.Kind == trace.PopBack:
		return wording.RefusedPopBack.With()
	}
	return wording.RefusedDequeue.With(message.Code(trace.ForcedDequeue.String()))
}

func (n Narrator) outcome() message.Sentence {
	op, run := n.Cursor.Op(), n.Cursor.Run()
	switch {
	case n.language().Collects() && op.Kind.Adds() && n.isAstray() && !n.Contents.Read().Holds(trace.Item(n.Cursor.At().Op)):
		return wording.ElementLost.With(wording.Typed(op.Value))
	case n.isAstray():
		return wording.HoldsOther.With()
	case op.Kind == trace.Enqueue && n.Cursor.Lane().KeepsArrays: // where rear is the name of an index
		return wording.IsLast.With(wording.Typed(op.Value))
	case op.Kind == trace.Enqueue && n.Cursor.ThisOp.Allocs == 0:
		return wording.IsRearInSpare.With(wording.Typed(op.Value))
	case op.Kind == trace.Enqueue:
		return wording.IsRear.With(wording.Typed(op.Value))
	case op.Kind == trace.PushFront:
		return wording.IsFront.With(wording.Typed(op.Value))
	case op.Kind == trace.Destroy:
		return wording.TornDown.With()
	case op.Kind == trace.Clear:
		return wording.Cleared.With()
	case op.Kind == trace.Copy || op.Kind == trace.Assign:
		return wording.GoesOnAsCopy.With()
	case !run.HasResult:
		return ""
	case op.Kind == trace.Front:
		return wording.IsFront.With(wording.Typed(run.Result))
	case op.Kind == trace.Empty || op.Kind == trace.Size:
		return wording.AnswerIs.With(message.Text(run.Result))
	case len(n.Cursor.Items()) == 0:
		return wording.LastHasLeft.With(wording.Typed(run.Result))
	}
	return wording.HasLeft.With(wording.Typed(run.Result))
}

func (n Narrator) ranOnEmpty() bool {
	return n.Cursor.Op().Kind == trace.ForcedDequeue && !n.Cursor.Run().HasResult
}

// Warning says what is amiss, though no fault yet, after an operation that ended well.
func (n Narrator) Warning() message.Sentence {
	at, memory := n.Cursor.At(), n.Cursor.Memory
	if at.Op == 0 || at.Step > 0 || n.Cursor.Run().Status != trace.OK || n.Cursor.Op().Kind == trace.Destroy {
		return ""
	}
	var unset message.Sentence
	for slot, value := range memory.Variables {
		if node := value.Node(); node != 0 && memory.Freed(node) {
			h := holdersOf(memory, node)
			return h.about(h.queue, wording.StillDangles, wording.StillDangle)
		}
		if variable := memory.Lane.Variables[slot]; variable.Pointer && value.Kind == trace.Unset {
			unset = wording.NeverSet.With(message.Code(variable.Name))
		}
	}
	switch {
	case !n.ranOnEmpty():
		return n.leftBehind()
	case unset == "" && n.Interval.To.Open && !n.Interval.IsEmpty(memory):
		return wording.PassedItsEnd.With(message.Code(n.Interval.Text))
	}
	return unset
}

// Lane is one lane's part in a comparison.
type Lane struct {
	Name message.Sentence
	Narrator
}

// Difference says in one line how lanes differed in the operation that all have just ended.
func Difference(lanes []Lane) message.Sentence {
	if len(lanes) < 2 {
		return ""
	}
	first := lanes[0].Cursor
	alike := !slices.ContainsFunc(lanes, func(lane Lane) bool {
		return lane.Cursor.Run().Status != first.Run().Status || lane.isLeftAmiss() ||
			lane.Cursor.ThisOp.Steps != first.ThisOp.Steps || lane.Cursor.ThisOp.Checks != first.ThisOp.Checks
	})
	switch {
	case alike && first.Run().Status == trace.Refused:
		return wording.AllRefused.With()
	case alike && first.Run().Status == trace.OK:
		return wording.AllTook.With(wording.StepCount.Of(first.ThisOp.Steps), wording.TestCount.Of(first.ThisOp.Checks))
	}
	var said message.Sentence
	for _, lane := range lanes {
		said = then(said, wording.FullStop.With(lane.cost()))
	}
	return said
}

func (l Lane) cost() message.Sentence {
	name, counts := l.Name, l.Cursor.ThisOp
	switch l.Cursor.Run().Status {
	case trace.Refused:
		return wording.LaneRefused.With(name)
	case trace.Unsupported:
		return wording.LaneLacks.With(name)
	case trace.Faulted, trace.Skipped:
		return wording.LaneFaulted.With(name)
	default:
	}
	took := wording.LaneTook.With(name, wording.StepCount.Of(counts.Steps), wording.TestCount.Of(counts.Checks))
	switch {
	case l.isLeftAmiss():
		return wording.LaneAmiss.With(took)
	case l.KeepsSpares && counts.Allocs > 0:
		return wording.LaneGrew.With(took)
	case l.Cursor.Lane().KeepsArrays && counts.Allocs > 0:
		return wording.LaneCopied.With(took)
	case l.Cursor.Op().Kind.Removes() && l.Cursor.Op().Kind != trace.PopBack && l.movedRear():
		return wording.LaneMended.With(took, message.Code(l.Interval.To.Variable))
	}
	return took
}

func (l Lane) isLeftAmiss() bool { return !l.Trusted && (l.Warning() != "" || l.isAstray()) }

func (l Lane) movedRear() bool {
	for _, step := range l.Cursor.Run().Steps {
		write := step.Find(trace.Write)
		if write != nil && write.Place.Node == 0 && l.Cursor.Lane().Name(write.Place) == l.Interval.To.Variable {
			return true
		}
	}
	return false
}
