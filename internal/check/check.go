// Package check searches for the shortest scenario in which a queue fails.
package check

import (
	"context"
	"fmt"

	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// How long the sequences are that the search tries.
const (
	Depth              = 12
	DepthWithPushFront = 8
)

// The verdicts.
const (
	OK    = "ok"
	Fails = "fails"
)

// Report is the outcome of a check.
type Report struct {
	Verdict          string
	Depth, Sequences int
	Tried            trace.Sentence
	Ops              []trace.Op // the shortest scenario that fails; empty if the set-up does
	Fault            *trace.Fault
	Warnings         []Warning // only beside the verdict OK
	Choices          []roles.Choice
}

// Queue checks a queue that is already loaded.
func Queue(ctx context.Context, q *queue.Queue) (*Report, error) {
	s, err := newSearch(ctx, q)
	if err != nil {
		return nil, err
	}
	defer s.trial.Close()
	if err := s.run(); err != nil {
		return nil, err
	}
	report := &Report{Verdict: OK, Depth: Depth, Sequences: s.sequences, Choices: q.Choices}
	if !s.failed {
		report.Tried = tried(q, s.sequences)
		if report.Warnings, err = s.warnings(ctx); err != nil {
			return nil, err
		}
		return report, nil
	}
	lane, err := q.Run(ctx, s.shortest, queue.NewBudget())
	if err != nil {
		return nil, err
	}
	if lane.Fault == nil {
		return nil, fmt.Errorf("check: %v failed in the search but not when recorded", s.shortest)
	}
	report.Verdict, report.Ops, report.Fault, report.Tried = Fails, s.shortest, lane.Fault, wording.CheckShortest.With()
	return report, nil
}

func tried(q *queue.Queue, sequences int) trace.Sentence {
	says := wording.CheckTried.With(wording.Number(sequences), wording.Number(Depth))
	if f := q.Function(trace.PushFront); f != nil {
		says = wording.CheckTriedWithPushFront.With(wording.Number(sequences), wording.Number(Depth), wording.Number(DepthWithPushFront), trace.Code(f.Name))
	}
	var after []trace.Sentence
	for _, choice := range q.Choices {
		switch choice.Role {
		case "front", "empty", "size", "teardown":
			if choice.Chosen != "" {
				after = append(after, trace.Code(choice.Chosen))
			}
		}
	}
	if after != nil {
		says += " " + wording.CheckTriedAfter.With(wording.Together(after))
	}
	return says
}
