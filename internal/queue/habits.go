package queue

import (
	"context"
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/trace"
)

// habits are conventions of a program's own, which must not be taken for faults.
type habits struct {
	// bounded is set if enqueue tests a count, and so may turn an element away.
	bounded bool
	// saysEmpty is what its empty function gives for an empty queue, where that is not just "true".
	saysEmpty *int64
	// usesResult is set if the file's own code does something with what dequeue returns, or a caller elsewhere would.
	usesResult bool
	// endsAll is set if the tear-down is named for ending the queue, and not for just emptying it.
	endsAll bool
}

func (l *loader) learnHabits() {
	l.bounded, l.usesResult = l.testsACount(), l.resultIsUsed(l.chosen[dequeueRole])
	if f := l.chosen[teardownRole]; f != nil {
		l.endsAll = f.IsDestructor() || splitName(f.Name).has(strongDestroyWords)
	}
	t := &Trial{session: l.open(context.Background(), make([]trace.Op, 1), loadingWork)}
	defer t.Close()
	if wrong, err := t.start(); wrong != nil || err != nil {
		return // a run will meet the same, and report it
	}
	if l.emptyHasOwnCodes() {
		if halt, err := t.m.Call(l.roles[emptyRole].driver); halt == nil && err == nil {
			l.saysEmpty = new(t.m.Answer.Value.N)
		}
	}
	if size := l.roles[sizeRole].driver; size != nil && l.bounded {
		// In a bounded queue, "size" may mean the capacity.
		if halt, err := t.m.Call(size); halt == nil && err == nil && t.m.Answer.Value.N > 1 {
			l.roles[sizeRole], l.choice(sizeRole).Chosen = binding{}, ""
		}
	}
	// A dequeue that returns nothing may print the element instead.
	if dequeue := &l.roles[dequeueRole]; dequeue.answers == noAnswer {
		if status, err := t.Do(trace.Enqueue); status == trace.OK && err == nil {
			if _, err := t.m.Call(dequeue.driver); err == nil && len(t.m.Printed) > 0 {
				dequeue.answers = printed
			}
		}
		l.usesResult = l.usesResult || dequeue.answers == noAnswer && l.fetchesForOthers()
	}
}

// fetchesForOthers reports whether dequeue reads the element, in a file with no main to show what becomes of it.
func (l *loader) fetchesForOthers() bool {
	return l.named["main"] == nil && l.roles[dequeueRole].function.Reaches(func(e *ir.Expr) bool {
		return e.Op == ir.Member && e.A.Type == l.node && !e.Type.PointsTo(l.node)
	})
}

func (l *loader) testsACount() bool {
	return l.roles[enqueueRole].function.Reaches(func(e *ir.Expr) bool {
		return e.Op == ir.Compare && e.A.Type.Kind == ir.Integer && !isSmallConstant(e.A) && !isSmallConstant(e.B)
	})
}

func isSmallConstant(e *ir.Expr) bool { return e.Op == ir.Const && e.N < 2 }

// emptyHasOwnCodes reports whether empty returns only fixed numbers, which the file's other code reads or none of which is zero.
func (l *loader) emptyHasOwnCodes() bool {
	empty := l.chosen[emptyRole]
	if empty == nil || empty.Result.Kind == ir.Bool {
		return false
	}
	fixed, falsy, codes := true, false, 0
	l.roles[emptyRole].function.Body.Walk(func(s *ir.Stmt) {
		if s.Kind == ir.Return && s.X != nil {
			fixed = fixed && (s.X.Op == ir.Const || s.X.Op == ir.Choose)
			s.X.Walk(func(e *ir.Expr) { falsy = falsy || e.Op == ir.Const && e.N == 0 && e.Type.IsNumber() })
			codes += 1 + int(ir.Truth(s.X.Op == ir.Choose))
		}
	})
	return fixed && (codes > 1 && !falsy || slices.ContainsFunc(l.functions, func(f *sema.Function) bool { return l.calls(f, empty) }))
}
