package sema

import (
	"testing"

	"queuelab/internal/ir"
)

func TestAllOfTheLibraryCompiles(t *testing.T) {
	u := Analyze("", nil)
	for name := range libraryClasses() {
		for _, m := range u.library(name).complete().Own {
			u.Compile(m).Body.Walk(func(s *ir.Stmt) {
				if s.Kind == ir.Refuse && !m.Abstract {
					t.Errorf("%s.%s: %s", name, m.Name, s.Refusal.Says)
				}
			})
		}
	}
}
