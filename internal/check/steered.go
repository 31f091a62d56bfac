package check

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// An element of several parts gets the same number in each. If one part is, say, the turns that a job has left,
// that number is our invention, and a failure that goes away with another says nothing about the queue.

// refuseIfSteered declines a verdict on a failure that rests on what we put into such parts.
func (e *examination) refuseIfSteered(lane *trace.Lane) error {
	if !e.seen.Inspected || !e.hasParts(lane) || hasEqualElements(e.shortest) && e.passesWith("") {
		return nil
	}
	for _, value := range []string{"1", "0", "1000"} {
		if e.passesWith(value) && e.goesAnotherWay(lane, value) {
			line := e.q.Function(trace.Dequeue).First
			return problem.New(problem.Unsupported, wording.SourceOutside.With(wording.CheckSteered.With())).At(line, 0)
		}
	}
	return nil
}

// hasParts reports whether an element is a record of several fields, or fills several of a node's.
func (e *examination) hasParts(lane *trace.Lane) bool {
	for _, t := range []*ir.Type{e.q.Data, e.q.Slot} {
		if t != nil && t.Kind == ir.Pointer {
			t = t.Elem
		}
		if t != nil && t.Kind == ir.Struct && len(t.Fields) > 1 {
			return true
		}
	}
	filled := map[int32]bool{}
	for _, run := range lane.Runs {
		for _, step := range run.Steps {
			for _, effect := range step.Effects {
				if effect.Kind == trace.Write && effect.Place.Node != 0 && effect.To.Item() != 0 {
					filled[effect.Place.Slot] = true
				}
			}
		}
	}
	return len(filled) > 1
}

func hasEqualElements(ops []trace.Op) bool {
	seen := map[string]bool{}
	return slices.ContainsFunc(ops, func(op trace.Op) bool {
		again := op.Kind.Adds() && seen[op.Value]
		seen[op.Value] = true
		return again
	})
}

// passesWith reports whether the failing scenario goes well if each element has a value, or for "" one of its own.
func (e *examination) passesWith(value string) bool {
	trial, err := e.q.NewTrial(e.ctx, len(e.shortest))
	if err != nil {
		return false
	}
	defer trial.Close()
	return !trial.Failed && !slices.ContainsFunc(e.shortest, func(op trace.Op) bool {
		if op.Kind.Adds() {
			op.Value = value
		}
		status, err := trial.Do(op)
		return err != nil || status != trace.OK && (status != trace.Refused || op.Kind != trace.ForcedDequeue)
	})
}

// goesAnotherWay reports whether other statements run if each element has a value. If none do, the
// failure has only been hidden, as a wrong order is where equal elements are printed.
func (e *examination) goesAnotherWay(failing *trace.Lane, value string) bool {
	ops := slices.Clone(e.shortest)
	for i := range ops {
		if ops[i].Kind.Adds() {
			ops[i].Value = value
		}
	}
	other, err := e.q.Run(e.ctx, ops, queue.NewBudget())
	return err == nil && !slices.EqualFunc(failing.Runs, other.Runs, func(a, b trace.Run) bool {
		if a.Status == trace.Faulted { // which cut it short
			b.Steps = b.Steps[:min(len(a.Steps), len(b.Steps))]
		}
		return slices.EqualFunc(a.Steps, b.Steps, func(a, b trace.Step) bool { return a.Site == b.Site })
	})
}
