package sema

import (
	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/problem"
)

// sideOfIf lowers one side of an if. One that is outside the subset is refused only should it run:
// error handling is where the unusual code lives, and malloc never fails here.
func (b *body) sideOfIf(s *syntax.Stmt) (side *ir.Stmt) {
	before := *b
	err := b.tolerate(func() { side = b.branch(s) })
	if err == nil {
		return side
	} else if problem.As(err).Kind != problem.Unsupported {
		panic(err)
	}
	if *b = before; b.postponed == nil {
		b.postponed = err
	}
	return &ir.Stmt{Kind: ir.Refuse, Refusal: problem.As(err)}
}

// Postponed returns the first refusal that was left to run time, or nil.
func (u *Unit) Postponed() error { return u.postponed }
