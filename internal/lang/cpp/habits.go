package cpp

import (
	"slices"

	"queuelab/internal/lang/shape"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
)

func (l *loader) learnHabits() {
	l.Bounded, l.UsesResult = shape.IsBounded(l.Queue) || l.pooled, l.resultIsUsed(l.chosen[roles.Dequeue])
	if f := l.chosen[roles.Teardown]; f != nil {
		l.HasDestructor = f.IsDestructor()
		l.EndsAll = f.IsDestructor() || roles.Split(f.Name).Has(roles.StrongDestroyWords) || roles.Split(f.Name).Has(roles.Words("*free"))
	}
	silent := l.Roles[roles.Dequeue].Answers == queue.NoAnswer
	if l.LearnByRunning(l.emptyHasOwnCodes()) && silent {
		l.UsesResult = l.UsesResult || l.Roles[roles.Dequeue].Answers == queue.NoAnswer && l.fetchesForOthers()
	}
	// "Head" in a name may speak of a header node, and "first" of the first element ever.
	pushFront := l.chosen[roles.PushFront]
	l.DropFalseEnds(pushFront != nil && l.given[roles.PushFront] == "" && !roles.Split(pushFront.Name).Has(roles.Words("*front")), l.given[roles.PopBack] == "")
}

// fetchesForOthers reports whether dequeue reads the element, in a file with no main to show what becomes of it.
func (l *loader) fetchesForOthers() bool {
	return l.named["main"] == nil && l.Roles[roles.Dequeue].Function.Reaches(func(e *ir.Expr) bool {
		return e.Op == ir.Member && e.A.Type == l.Node && !e.Type.PointsTo(l.Node)
	})
}

// emptyHasOwnCodes reports whether empty returns only fixed numbers, and either several or one that the file's other code reads.
func (l *loader) emptyHasOwnCodes() bool {
	empty := l.chosen[roles.Empty]
	if empty == nil || empty.Result.Kind == ir.Bool {
		return false
	}
	fixed, codes := true, 0
	l.Roles[roles.Empty].Function.Body.Walk(func(s *ir.Stmt) {
		if s.Kind == ir.Return && s.X != nil {
			fixed = fixed && (s.X.Op == ir.Const || s.X.Op == ir.Choose)
			codes += 1 + int(ir.Truth(s.X.Op == ir.Choose))
		}
	})
	return fixed && (codes > 1 || slices.ContainsFunc(l.functions, func(f *sema.Function) bool { return l.calls(f, empty) }))
}
