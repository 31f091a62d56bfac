package check

import (
	"context"
	"slices"

	"queuelab/internal/queue"
	"queuelab/internal/trace"
)

// search walks the tree of sequences depth first, undoing each operation on the way back,
// so that a sequence costs one operation. Each failure cuts off all that is no shorter.
type search struct {
	q     *queue.Queue
	trial *queue.Trial
	moves []trace.OpKind
	depth int

	sequences int
	failed    bool
	shortest  []trace.Op
	dangling  []trace.Op // the shortest sequence that leaves a pointer at a freed node
	capacity  int        // at which an enqueue was turned away, if one was
}

// closings are tried at the end of every sequence.
var closings = []trace.OpKind{trace.Front, trace.Empty, trace.Destroy}

func newSearch(ctx context.Context, q *queue.Queue) (*search, error) {
	const afterSequence = 2 // a closing, and one operation to show what it disturbed
	trial, err := q.NewTrial(ctx, Depth+afterSequence)
	if err != nil {
		return nil, err
	}
	return &search{q: q, trial: trial, failed: trial.Failed}, nil
}

func (s *search) run() error {
	if s.failed {
		return nil
	}
	s.moves, s.depth = []trace.OpKind{trace.Enqueue, trace.Dequeue}, Depth
	if err := s.visit(true); err != nil || s.q.Function(trace.PushFront) == nil {
		return err
	}
	s.moves, s.depth = append(s.moves, trace.PushFront), DepthWithPushFront
	return s.visit(false)
}

// visit explores from the sequence done so far, which is new unless an earlier pass saw it.
func (s *search) visit(isNew bool) error {
	if isNew {
		if err := s.conclude(); err != nil {
			return err
		}
	}
	if len(s.trial.Ops()) == s.depth {
		return nil
	}
	for _, move := range s.moves {
		if err := s.try(move, func() error { return s.visit(isNew || move == trace.PushFront) }); err != nil {
			return err
		}
	}
	return nil
}

// conclude counts a sequence that ran well, and tries each closing after it.
func (s *search) conclude() error {
	if ops := s.trial.Ops(); len(ops) > 0 {
		s.sequences++
		if s.trial.Dangling() && (s.dangling == nil || len(ops) < len(s.dangling)) {
			s.dangling = slices.Clone(ops)
		}
	}
	for _, closing := range closings {
		if err := s.try(closing, func() error { return s.afterQuestion(closing) }); err != nil {
			return err
		}
	}
	return nil
}

// afterQuestion looks for harm done by a front or an empty that changed something.
func (s *search) afterQuestion(asked trace.OpKind) error {
	if asked == trace.Destroy || !s.trial.Changed() {
		return nil
	}
	for _, next := range []trace.OpKind{trace.Enqueue, trace.Dequeue, asked} {
		if err := s.try(next, func() error { return nil }); err != nil {
			return err
		}
	}
	return nil
}

// try does one more operation, goes on from there if all is well, and takes it back.
func (s *search) try(kind trace.OpKind, onward func() error) error {
	if s.q.Function(kind) == nil || s.trial.Len() == 0 && (kind == trace.Dequeue || kind == trace.Front) || !s.couldImprove(kind) {
		return nil
	}
	defer s.trial.Undo(s.trial.Mark())
	status, err := s.trial.Do(kind)
	switch {
	case err != nil:
		return err
	case status == trace.Faulted:
		s.failed, s.shortest = true, slices.Clone(s.trial.Ops())
	case status == trace.Refused:
		s.capacity = s.trial.Len()
	default:
		return onward()
	}
	return nil
}

// couldImprove reports whether failing at one more operation would beat the failure at hand.
// Of two of one length, the one that needs no closing is plainer.
func (s *search) couldImprove(kind trace.OpKind) bool {
	length := len(s.trial.Ops()) + 1
	if !s.failed || length != len(s.shortest) {
		return !s.failed || length < len(s.shortest)
	}
	return slices.Contains(closings, s.shortest[length-1].Kind) && !slices.Contains(closings, kind)
}
