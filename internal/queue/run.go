package queue

import (
	"context"
	"math"

	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/record"
	"queuelab/internal/trace"
)

// Budget is what the lanes of one request may still record.
type Budget = record.Budget

// NewBudget returns the budget of a whole request.
func NewBudget() *Budget {
	return &Budget{Steps: limits.StepsInRequest, Effects: limits.EffectsInRequest}
}

// workFor returns the share of maxWork that the steps left stand for, so that a small budget makes a cheap run.
func workFor(b *Budget) int {
	const shares = 100
	return maxWork / shares * min(shares, 1+b.Steps*shares/limits.StepsInRequest)
}

// Run runs a scenario and returns its record. A fault is part of the record. An error is a limit,
// something outside the subset that only running shows, or the end of the context.
func (q *Queue) Run(ctx context.Context, ops []trace.Op, budget *Budget) (*trace.Lane, error) {
	whole := *budget
	lane, sound, err := q.record(ctx, ops, budget, math.MaxInt)
	if err != nil || lane.Fault == nil || lane.Fault.At.Op <= sound+1 {
		return lane, err
	}
	// A node may have been lost in any operation since the last audit. Runs repeat exactly.
	exact, _, err := q.record(ctx, ops, &whole, sound+1)
	if problem.As(err) != nil {
		return lane, nil // the fault that was found is real, if not the first
	}
	*budget = whole
	return exact, err
}

// record runs a scenario, and also returns the last operation after which an audit found all well.
// An audit walks the whole heap, so before operation exactFrom a large heap has one only when the
// steps since the last have paid for it. That keeps a run linear.
func (q *Queue) record(ctx context.Context, ops []trace.Op, budget *Budget, exactFrom int) (lane *trace.Lane, sound int, err error) {
	const cellsForAStep, cellsForFree = 2, 64
	lane = &trace.Lane{Language: q.Language(), Ops: ops, Fields: q.Fields, Runs: make([]trace.Run, len(ops))}
	lane.KeepsArrays, lane.NodeBytes, lane.OwnBytes = q.Slot != nil, q.Node.Size, q.OwnBytes
	s := q.open(ctx, ops, workFor(budget))
	defer s.close()
	r := &s.recorder
	r.Attach(&s.m, &q.Picture, lane, budget)
	wrong, err := s.setUp()
	if lane.Setup = r.Finish(); wrong != nil && err == nil {
		lane.Fault = s.explain(wrong, lane.Setup)
	}
	credit := 0
	for n := 1; n <= len(ops) && err == nil; n++ {
		run := &lane.Runs[n-1]
		if lane.Fault != nil {
			run.Status = trace.Skipped
			continue
		}
		r.Op = n
		*run, wrong, err = s.apply(n)
		if err == nil {
			err = s.findGarbage()
		}
		credit += cellsForAStep * s.m.Steps
		due := credit+cellsForFree >= s.survey.Cells || n >= exactFrom || n == len(ops) || ops[n].Kind >= trace.Destroy
		if wrong == nil && err == nil && due {
			if wrong, err = s.audit(roleOfOp[ops[n-1].Kind]); wrong == nil && err == nil {
				sound, credit, err = n, 0, s.findGarbageRings()
			}
		}
		if run.Steps = r.Finish(); wrong != nil && err == nil {
			lane.Fault = s.explain(wrong, run.Steps)
			run.Status, run.HasResult = trace.Faulted, run.HasResult && wrong.kind == lostNodes
			if !run.HasResult {
				run.Result = ""
			}
		}
	}
	if err != nil {
		return nil, 0, err
	}
	return lane, sound, nil
}
