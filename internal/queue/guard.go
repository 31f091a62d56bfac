package queue

import (
	"context"
	"maps"

	"queuelab/internal/ir"
	"queuelab/internal/machine"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// Guards reports whether the function of a dequeue or a display is meant to be called on an empty queue.
// It is if it runs a statement there that it runs for no other queue, such as a message, or if it leaves
// the queue's links alone. Whether the guard then works is for a search to find.
func (q *Queue) Guards(ctx context.Context, kind trace.OpKind) bool {
	const elements = 3
	t := &Trial{session: q.open(ctx, make([]trace.Op, 2*elements), loadingWork)}
	defer t.Close()
	if wrong, err := t.start(); wrong != nil || err != nil {
		return false
	}
	r, mark := roleOfOp[kind], t.m.Mark()
	onEmpty, wrong, err := t.sitesOf(r)
	if err != nil || wrong.gaveUp() || wrong == nil && !t.m.Relinked && (q.Slot == nil || !t.m.Changed) {
		return err == nil
	}
	t.m.Undo(mark)
	for range elements {
		if status, err := t.DoUnaudited(trace.Op{Kind: q.Adder()}); status != trace.OK || err != nil {
			return false
		}
		mark = t.m.Mark()
		usual, wrong, err := t.sitesOf(r)
		if t.m.Undo(mark); wrong != nil || err != nil {
			return false
		}
		maps.DeleteFunc(onEmpty, func(site *ir.Site, _ bool) bool { return usual[site] })
	}
	return len(onEmpty) > 0
}

func (t *Trial) sitesOf(r roles.Role) (map[*ir.Site]bool, *mishap, error) {
	t.m.Visited = map[*ir.Site]bool{}
	defer func() { t.m.Visited = nil }()
	wrong, err := t.call(r)
	return t.m.Visited, wrong, err
}

// OnEmpty returns what a dequeue or a front answers when the queue is new, and whether it returns at all.
func (q *Queue) OnEmpty(r roles.Role) (answer machine.Value, returns bool) {
	s := q.open(context.Background(), nil, loadingWork)
	defer s.close()
	wrong, err := s.start()
	if wrong == nil && err == nil {
		wrong, err = s.call(r)
	}
	return s.m.Answer.Value, wrong == nil && err == nil
}
