package queue

import (
	"context"

	"queuelab/internal/ir"
	"queuelab/internal/trace"
)

// A node that an operation lets go of is seen as garbage when that operation ends, and goes as the next one begins.

// findGarbage keeps the nodes and arrays that have gone out of reach for later, and ends all other such memory now.
func (s *session) findGarbage(lost ...int32) error {
	for _, block := range s.recorder.Garbage(lost...) {
		if b := s.m.Block(block); b.Type == s.Node || s.m.IsRow(&b) {
			s.garbage = append(s.garbage, block)
		} else if err := s.m.Release(block); err != nil {
			return err
		}
	}
	return nil
}

// findGarbageRings follows a survey, which also sees the nodes that only point to each other.
func (s *session) findGarbageRings() error {
	if !s.Language().Collects() || s.Slot != nil || s.survey.Lost <= len(s.garbage) {
		return nil
	}
	return s.findGarbage(s.m.Nodes(true)...)
}

func (s *session) collect() error {
	for ; len(s.garbage) > 0; s.garbage = s.garbage[1:] {
		if err := s.m.Release(s.garbage[0]); err != nil {
			return err
		}
	}
	return nil
}

// Loiters reports whether a dequeue leaves an object, or a node, in reach that could otherwise be collected.
func (q *Queue) Loiters(ctx context.Context) bool {
	holdsObjects := q.Data != nil && q.Data.Kind == ir.Pointer
	t, err := q.NewTrial(ctx, 4)
	if err != nil {
		return false
	}
	defer t.Close()
	add, empty := trace.Op{Kind: q.Adder()}, t.m.Survey(nil)
	for _, op := range []trace.Op{add, add, {Kind: trace.Dequeue}, {Kind: trace.Dequeue}} {
		leaving, held := t.model.Next(trace.Dequeue), make([]bool, len(t.ops)+1)
		if status, err := t.DoUnaudited(op); t.Failed || status != trace.OK || err != nil {
			return false
		}
		if now := t.m.Survey(held); op != add && held[leaving] && (holdsObjects || now.Nodes > empty.Nodes+t.size()) {
			return true
		}
	}
	return false
}
