package sema_test

import (
	"cmp"
	"testing"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/lang/phasetest"
	"queuelab/internal/problem"
)

func TestLoweringNamesEachRefusalOnItsLine(t *testing.T) {
	phasetest.Run(t, "testdata/lower.txt", func(source string) error {
		var first *problem.Error
		stopped := syntax.Catch(func() {
			unit := sema.Analyze(syntax.Source(source), syntax.Parse(syntax.Source(source)))
			for _, m := range unit.Classes[0].Offered() {
				unit.Compile(m).Body.Walk(func(s *ir.Stmt) { first = cmp.Or(first, s.Refusal) })
			}
		})
		if first = cmp.Or(stopped, first); first != nil {
			return first
		}
		return nil
	})
}
