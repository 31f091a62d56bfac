package queue

import (
	"context"
	"maps"
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/machine"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// Guards reports whether the function of a dequeue or a display is meant to be called on an empty queue.
// It is if it runs a statement there that it runs for no other queue, and that is more than bookkeeping, or if it
// changes nothing, or tests and leaves the links alone. Whether the guard then works is for a search to find.
func (q *Queue) Guards(ctx context.Context, kind trace.OpKind) bool {
	const elements = 3
	t := &Trial{session: q.open(ctx, make([]trace.Op, 2*elements), loadingWork)}
	defer t.Close()
	if wrong, err := t.start(); wrong != nil || err != nil {
		return false
	}
	r, mark := roleOfOp[kind], t.m.Mark()
	onEmpty, wrong, err := t.sitesOf(r)
	if err != nil {
		return false
	}
	isTest := func(s *ir.Stmt) bool { return onEmpty[s.Site] && (s.Kind == ir.If || r == roles.Display) }
	spares := wrong == nil && !t.m.Relinked && (!t.m.Changed || q.Slot == nil && q.Roles[r].Function.HasStatement(isTest))
	if spares || wrong.gaveUp() && (!wrong.halt.IsLibrarys() || !t.m.Changed) {
		return true
	}
	q.Roles[r].Function.Reach(func(e *ir.Expr) { // a front's guard is no promise of its caller's, and a test for shrinking is no guard
		if e.Func != nil && e.Func != q.Roles[r].Function && (e.Func == q.Roles[roles.Front].Function || makesArray(e.Func)) {
			maps.DeleteFunc(onEmpty, func(site *ir.Site, _ bool) bool { return site.In == &e.Func.Function })
		}
	})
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
	return q.Roles[r].Function.HasStatement(func(s *ir.Stmt) bool {
		isWork := s.Kind == ir.Loop || s.X != nil && s.X.Op == ir.Begin || r != roles.Display && s.WritesState()
		return onEmpty[s.Site] && !isWork
	})
}

// FrontMissesEmptied reports whether front turns back from a new queue, but treats one that has been emptied like one that holds an element.
func (q *Queue) FrontMissesEmptied(ctx context.Context) bool {
	if q.Roles[roles.Front].Driver == nil {
		return false
	}
	t := &Trial{session: q.open(ctx, make([]trace.Op, 2), loadingWork)}
	defer t.Close()
	if wrong, err := t.start(); wrong != nil || err != nil {
		return false
	}
	var ran [3]map[*ir.Site]bool // when it is new, holds one element, and is empty again
	var gaveUp [3]bool
	for i := range ran {
		if i > 0 {
			if status, err := t.DoUnaudited(trace.Op{Kind: []trace.OpKind{q.Adder(), trace.Dequeue}[i-1]}); status != trace.OK || err != nil {
				return false
			}
		}
		mark := t.m.Mark()
		sites, wrong, err := t.sitesOf(roles.Front)
		if err != nil || i == 0 && wrong != nil && (!wrong.gaveUp() || wrong.halt.IsLibrarys()) {
			return false
		}
		ran[i], gaveUp[i] = sites, wrong.gaveUp()
		t.m.Undo(mark)
	}
	turnsBack := func(i int) bool {
		return gaveUp[i] || slices.ContainsFunc(slices.Collect(maps.Keys(ran[i])), func(site *ir.Site) bool { return !ran[1][site] })
	}
	return turnsBack(0) && !turnsBack(2)
}

func makesArray(f *ir.Func) (makes bool) {
	f.Body.Walk(func(s *ir.Stmt) {
		s.X.Walk(func(e *ir.Expr) { makes = makes || e.Op == ir.New && e.A != nil })
	})
	return makes
}

func (t *Trial) sitesOf(r roles.Role) (map[*ir.Site]bool, *mishap, error) {
	t.m.Visited = map[*ir.Site]bool{}
	defer func() { t.m.Visited = nil }()
	wrong, err := t.call(r)
	return t.m.Visited, wrong, err
}

// OnEmpty returns what a role's function answers when the queue is new, and whether it returns at all.
func (q *Queue) OnEmpty(r roles.Role) (answer machine.Value, returns bool) {
	s := q.open(context.Background(), nil, loadingWork)
	defer s.close()
	wrong, err := s.start()
	if wrong == nil && err == nil {
		wrong, err = s.call(r)
	}
	return s.m.Answer.Value, wrong == nil && err == nil
}

// StartsFull reports whether a test for room says that a new queue is full. An enqueue that goes by it shows what its answer means.
func (q *Queue) StartsFull() bool {
	if q.Roles[roles.Full].Driver == nil || q.testsItself[roleOfOp[q.Adder()]] {
		return false
	}
	answer, returns := q.OnEmpty(roles.Full)
	return returns && answer.Kind == machine.Scalar && answer.N > 0
}
