// Package predict turns a recorded step into a question, so any code and any scenario can be practised on.
package predict

import (
	"slices"
	"strconv"

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Kind says what answers a question takes.
type Kind string

// The kinds of question.
const (
	Pointer Kind = "pointer" // a node or NULL
	Test    Kind = "test"    // true or false
	Freed   Kind = "freed"   // a node
	Cell    Kind = "cell"    // the number of a cell
)

// Question is asked before its step is shown.
type Question struct {
	Kind   Kind
	Prompt message.Sentence
	Answer string
	// Hint says what the statement reads, and leaves the last arrow to the learner.
	Hint  message.Sentence
	Reads []trace.Place
}

// Ask returns the question about a step, or nil if the picture before it cannot settle one.
func Ask(lane *trace.Lane, at trace.At) *Question {
	step := &lane.Runs[at.Op-1].Steps[at.Step-1]
	if step.Find(trace.Alloc) != nil || step.Find(trace.MakeArray) != nil || lane.Fault != nil && lane.Fault.At == at {
		return nil
	}
	for i := range step.Effects {
		effect := &step.Effects[i]
		if question := about(lane, step, effect); question != nil {
			if question.Hint == "" {
				question.explain(lane.Language, step, valueReads(step.Effects[:i], effect))
			}
			return question
		}
	}
	return nil
}

func about(lane *trace.Lane, step *trace.Step, effect *trace.Effect) *Question {
	line := wording.Number(step.Line)
	isPointer := effect.To.Kind == trace.Pointer || effect.To.Kind == trace.Null
	switch {
	case effect.Implicit:
		return nil
	case effect.Kind == trace.Check:
		return &Question{Kind: Test, Prompt: wording.AskTest.With(message.Code(effect.Expr)), Answer: strconv.FormatBool(effect.Outcome)}
	case effect.Kind == trace.Free:
		return &Question{Kind: Freed, Prompt: wording.AskFreed.With(line), Answer: effect.Place.Node.String()}
	case effect.Kind == trace.Write && effect.Place.Node == 0 && lane.Variables[effect.Place.Slot].Indexes != "":
		return aboutIndex(lane, step, effect)
	case effect.Kind == trace.Write && isPointer && lane.HoldsPointer(effect.Place):
		return &Question{Kind: Pointer, Prompt: wording.AskPointer.In(lane.Language).With(message.Code(effect.Expr), line), Answer: lane.Text(effect.To)}
	}
	return nil
}

// aboutIndex asks of the queue's own indices, where they move from one cell to another.
func aboutIndex(lane *trace.Lane, step *trace.Step, write *trace.Effect) *Question {
	from, hadCell := lane.Index(write.From)
	to, hasCell := lane.Index(write.To)
	hasRoom := slices.ContainsFunc(lane.Arrays, func(array trace.Array) bool { return to < array.Length })
	if lane.Variables[write.Place.Slot].Local || !hadCell || !hasCell || to < 0 || !hasRoom {
		return nil
	}
	name := message.Code(write.Expr)
	return &Question{
		Kind: Cell, Prompt: wording.AskCell.With(name, wording.Number(step.Line)), Answer: strconv.Itoa(to),
		Hint: wording.HintIndex.With(message.Code(step.Code), name, wording.Number(from)), Reads: []trace.Place{write.Place},
	}
}
