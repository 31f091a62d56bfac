package queue

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// What a function prints counts only if it means to print elements. A broken one may print none or
// the wrong one, so its name and its statements are asked as well as its output.

var newFrontWords = roles.Words("new now next current remain*")

// learnFromDisplay runs it on three elements.
func (t *Trial) learnFromDisplay() {
	display := &t.Roles[roles.Display]
	t.tryOut(roles.Display, func(ran map[*ir.Site]bool) {
		shown, loops := slices.Compact(t.m.Printed), display.Function.HasStatement(isLoop)
		switch {
		case len(shown) == 2 && !slices.Contains(shown, 2) && display.Answers != Listed && !loops: // such as "first 1, last 3"
			*display = Binding{}
		case len(shown) > 1:
			t.Lists = true
		case loops && roles.Split(display.Function.Name).IsPlainDisplay():
			// A loop that runs and shows no element may print a part of it that we did not fill.
			t.Lists = len(shown) == 1 || !display.Function.HasStatement(func(s *ir.Stmt) bool { return wentRound(s, ran) })
		}
	})
}

func isLoop(s *ir.Stmt) bool { return s.Site != nil && (s.Kind == ir.Loop || s.Kind == ir.DoWhile) }

func wentRound(loop *ir.Stmt, ran map[*ir.Site]bool) (went bool) {
	if isLoop(loop) {
		loop.Body.Walk(func(s *ir.Stmt) { went = went || ran[s.Site] })
	}
	return went
}

// learnFromLatePrint finds a remover that moves on before it reads. Of three elements it prints the second, in a statement
// that also ran for a single one, where there is no new front that it could have meant.
func (t *Trial) learnFromLatePrint(r roles.Role, ranForOne map[*ir.Site]bool) {
	remover := &t.Roles[r]
	t.tryOut(r, func(ran map[*ir.Site]bool) {
		if remover.Answers != NoAnswer || !slices.Equal(t.m.Printed, []trace.Item{2}) {
			return
		}
		speaksOfAnother := remover.Function.HasStatement(func(s *ir.Stmt) (speaks bool) {
			s.X.Walk(func(e *ir.Expr) {
				isNew := e.Op == ir.Print && s.Site != nil && !ranForOne[s.Site]
				speaks = speaks || ran[s.Site] && (isNew || (e.Op == ir.Chars || e.Op == ir.Literal) && roles.Split(e.Text).Has(newFrontWords))
			})
			return speaks
		})
		if !speaksOfAnother {
			remover.Answers = Printed
		}
	})
}
