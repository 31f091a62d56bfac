package record

import (
	"slices"

	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Budget is what the lanes of one request may still record. They must run one after another.
type Budget struct{ Steps, Effects int }

// slab hands out runs of values from chunks that never move, so finished runs are not copied.
type slab[T any] struct {
	chunk []T
	start int // of the run that is still growing
}

func (s *slab[T]) add(value T) {
	if len(s.chunk) == cap(s.chunk) {
		const largestChunk = 2048
		open := s.open()
		s.chunk, s.start = append(make([]T, 0, max(2*len(open)+1, min(2*cap(s.chunk), largestChunk))), open...), 0
	}
	s.chunk = append(s.chunk, value)
}

func (s *slab[T]) open() []T { return s.chunk[s.start:] }

// cut ends the growing run and returns it.
func (s *slab[T]) cut() []T {
	run := slices.Clip(s.open())
	s.start = len(s.chunk)
	return run
}

// tape gathers effects into steps, and steps into operations, within a budget.
// It runs inside the machine, which turns its panic at a limit into an error.
type tape struct {
	budget  *Budget
	steps   slab[trace.Step]
	effects slab[trace.Effect]
	// Op is the operation being recorded, or 0 for the set-up.
	Op int
}

func newTape(budget *Budget, ops int) tape {
	const stepsForAnOp, effectsForAStep, mostOps = 5, 3, 100
	steps := stepsForAnOp * (1 + min(ops, mostOps))
	return tape{
		budget:  budget,
		steps:   slab[trace.Step]{chunk: make([]trace.Step, 0, steps)},
		effects: slab[trace.Effect]{chunk: make([]trace.Effect, 0, effectsForAStep*steps)},
	}
}

func (t *tape) emit(effect trace.Effect) {
	if t.budget.Effects--; t.budget.Effects < 0 {
		panic(problem.New(problem.TooLarge, wording.RunTooManyEffects.With(wording.Number(limits.EffectsInRequest))))
	}
	t.effects.add(effect)
}

func (t *tape) closeStep(site *trace.Site) {
	if t.budget.Steps--; t.budget.Steps < 0 {
		panic(problem.New(problem.TooLarge, wording.RunTooManySteps.With(wording.Number(limits.StepsInRequest))))
	}
	t.steps.add(trace.Step{Site: site, Effects: t.effects.cut()})
}

// now returns the step that is being made.
func (t *tape) now() trace.At { return trace.At{Op: t.Op, Step: len(t.steps.open()) + 1} }

// closeOp returns an operation's steps. Of what its caller did after the last one, that step
// takes the effects that outlast the operation. Without any step, one is made at fallback.
func (t *tape) closeOp(outlasts func(trace.Effect) bool, fallback *trace.Site) []trace.Step {
	late := slices.DeleteFunc(t.effects.open(), func(e trace.Effect) bool { return !outlasts(e) })
	t.effects.chunk = t.effects.chunk[:t.effects.start+len(late)]
	if late = t.effects.cut(); len(late) > 0 {
		if len(t.steps.open()) == 0 {
			t.steps.add(trace.Step{Site: fallback})
		}
		for i := range late {
			late[i].Implicit = true
		}
		last := &t.steps.chunk[len(t.steps.chunk)-1]
		last.Effects = append(last.Effects, late...)
	}
	return t.steps.cut()
}
