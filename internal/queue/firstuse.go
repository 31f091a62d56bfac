package queue

import (
	"context"
	"slices"

	"queuelab/internal/machine"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// stumble returns what goes wrong in a first enqueue and dequeue, if anything does.
func (q *Queue) stumble() *mishap {
	s := q.open(context.Background(), []trace.Op{{Kind: trace.Enqueue, Value: "1"}, {Kind: trace.Dequeue}}, loadingWork)
	defer s.close()
	wrong, err := s.setUp()
	for n := 1; n <= len(s.ops) && wrong == nil && err == nil; n++ {
		if _, wrong, err = s.apply(n); wrong == nil && err == nil && n == 1 && !s.m.Changed {
			wrong = &mishap{kind: unchanged, in: roles.Enqueue}
		}
	}
	if err != nil {
		return nil
	}
	return wrong
}

// LacksNode reports whether the first operations go wrong as they would without a header node.
func (q *Queue) LacksNode() bool {
	wrong := q.stumble()
	return wrong != nil && (wrong.halt == nil || wrong.halt.Reason == machine.NullFollowed || wrong.gaveUp())
}

// IsUnready reports whether the first enqueue meets a pointer that a set-up would have set, or declines to run.
func (q *Queue) IsUnready() bool {
	wrong := q.stumble()
	if wrong == nil || wrong.in == roles.Dequeue || wrong.in == roles.Front {
		return false
	}
	return wrong.halt == nil || slices.Contains([]machine.Reason{machine.NullFollowed, machine.UnsetFollowed, machine.UnsetTested, machine.GaveUp}, wrong.halt.Reason)
}
