package check

import (
	"context"

	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Warning is something that did no harm in any sequence tried, but might.
type Warning struct {
	Line int
	Says trace.Sentence
}

func (s *search) warnings(ctx context.Context) ([]Warning, error) {
	warnings, err := s.danglingPointers(ctx)
	if err != nil {
		return nil, err
	}
	unguarded, err := s.missingGuard(ctx)
	if err != nil {
		return nil, err
	}
	warnings = append(warnings, unguarded...)
	// In a new queue, what is left cannot be an element's, which might be the caller's to free.
	err = s.try(trace.Destroy, func() error {
		if f := s.q.Function(trace.Destroy); s.trial.LeftMemory() {
			warnings = append(warnings, Warning{f.First, wording.CheckLeftMemory.With(trace.Code(f.Name))})
		}
		return nil
	})
	if site := s.trial.Mismatch(); site != nil {
		warnings = append(warnings, Warning{site.Line, wording.CheckMismatch.With(trace.Code(site.Code))})
	}
	if f := s.trial.Unreturned(); f != nil {
		warnings = append(warnings, Warning{f.Last, wording.CheckUnreturned.With(trace.Code(f.Name))})
	}
	if enqueue := s.q.Function(trace.Enqueue); s.capacity > 0 {
		warnings = append(warnings, Warning{enqueue.First, wording.CheckCapacity.With(trace.Code(enqueue.Name), wording.Number(s.capacity))})
	}
	return warnings, err
}

// danglingPointers replays the sequence that left one, to learn its name and the line that freed its node.
func (s *search) danglingPointers(ctx context.Context) (warnings []Warning, err error) {
	if s.dangling == nil {
		return nil, nil
	}
	lane, err := s.q.Run(ctx, s.dangling, queue.NewBudget())
	if err != nil {
		return nil, err
	}
	cursor := trace.NewCursor(lane)
	cursor.Seek(trace.At{Op: len(lane.Ops)})
	for slot, value := range cursor.Memory.Variables {
		name := lane.Variables[slot].Name
		if node := value.Node(); node != 0 && cursor.Memory.Freed(node) {
			warnings = append(warnings, Warning{lineThatFreed(cursor.Run(), node), wording.CheckDangling.With(trace.Code(name))})
		}
	}
	return warnings, nil
}

func lineThatFreed(run *trace.Run, node trace.NodeID) int {
	for _, step := range run.Steps {
		if free := step.Find(trace.Free); free != nil && free.Place.Node == node {
			return step.Line
		}
	}
	return run.In.First
}

// missingGuard dequeues from an empty queue, both a new one and one that has been emptied.
func (s *search) missingGuard(ctx context.Context) ([]Warning, error) {
	enqueue, dequeue, forced := trace.Op{Kind: trace.Enqueue, Value: "1"}, trace.Op{Kind: trace.Dequeue}, trace.Op{Kind: trace.ForcedDequeue}
	for _, ops := range [][]trace.Op{{forced, enqueue, dequeue}, {enqueue, dequeue, forced, enqueue, dequeue}} {
		lane, err := s.q.Run(ctx, ops, queue.NewBudget())
		if problem.As(err) != nil {
			return nil, nil // the guard does something outside the subset, so there is one
		} else if err != nil {
			return nil, err
		}
		if fault, f := lane.Fault, s.q.Function(trace.Dequeue); fault != nil {
			line := f.First
			if fault.At.Op > 0 && ops[fault.At.Op-1] == forced {
				line = fault.Line
			}
			return []Warning{{line, wording.CheckUnguarded.With(trace.Code(f.Name))}}, nil
		}
	}
	return nil, nil
}
