package check

import (
	"slices"

	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// tried says what the verdict OK covers.
func (e *examination) tried() message.Sentence {
	var names []message.Sentence
	for _, kind := range e.Moves {
		name := message.Code(e.q.Function(kind).Name)
		if kind == trace.Copy {
			name = wording.CheckCopying.With()
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	moves, number := wording.All(names), wording.Number
	says := []message.Sentence{wording.CheckClosed.With(moves, number(MostHeld), number(e.States))}
	if e.Closed && e.Capacity > 0 && e.Capacity < MostHeld {
		says[0] = wording.CheckAllStates.With(moves, number(e.States))
	} else if !e.Closed {
		says[0] = wording.CheckToDepth.With(moves, number(e.AllMovesDepth), number(MostHeld))
		if e.AllMovesDepth < Depth {
			says = append(says, wording.CheckPlainDepth.With(number(Depth)))
		}
	}
	if slices.Contains(e.Moves, trace.ForcedDequeue) {
		says = append(says, wording.CheckEmptyToo.With())
	} else {
		says = append(says, wording.CheckNeverEmpty.With())
	}
	if e.Inspects {
		says = append(says, wording.CheckValues.With(number(ValueDepth)))
	}
	if e.Capacity > 0 {
		says = append(says, wording.CheckFull.With(number(e.Capacity)))
	} else if e.Longest > MostHeld {
		says = append(says, wording.CheckLong.With(number(e.Longest)))
	}
	if (e.q.Slot != nil || e.q.Bounded) && (e.q.ChoseCapacity || e.seen.ReadCapacity) {
		says = append(says, wording.CheckGivenCapacity.With(number(e.q.GivenCapacity)))
	}
	if judged := map[queue.Structure]wording.Phrase{queue.Stack: wording.CheckIsStack, queue.Deque: wording.CheckIsDeque}[e.q.Structure]; judged != 0 {
		says = slices.Insert(says, 0, judged.With())
	}
	text := says[0]
	for _, sentence := range append(says[1:], wording.CheckNotCompiled.With()) {
		text += " " + sentence
	}
	return text
}
