package sema

import (
	"cmp"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/problem"
)

// A fault in one function must not spoil the unit: a display that cannot be read leaves the queue fit to check.
// So each body is lowered on its own, a failure is kept with its function, and it counts only for who reaches that.

// sideOfIf lowers one side of an if, or a handler. One that is outside the subset is refused only should
// it run: error handling is where the unusual code lives, and malloc never fails here.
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
	return refusal(err)
}

func refusal(err error) *ir.Stmt {
	return &ir.Stmt{Kind: ir.Block, List: []*ir.Stmt{{Kind: ir.Refuse, Refusal: problem.As(err)}}}
}

// Postponed returns the first refusal that was left to run time, or nil.
func (u *Unit) Postponed() error { return u.postponed }

// later puts off the making of a function's body, or of a global's initializer.
func (u *Unit) later(f *ir.Func, global *ir.Var, work func()) {
	u.pending = append(u.pending, func() {
		err := lex.Catch(work)
		if u.depth = 0; err == nil {
			return
		}
		if f == nil {
			u.failed[global] = err
		} else {
			f.Body, u.failed[f] = refusal(err), err
		}
	})
}

// finish makes all that is pending, and refuses a function that needs anything that could not be made.
func (u *Unit) finish(f *ir.Func) {
	for len(u.pending) > 0 {
		next := u.pending[0]
		u.pending = u.pending[1:]
		next()
	}
	if len(u.failed) == 0 {
		return
	}
	err := u.failed[f]
	f.ReachDirectly(func(e *ir.Expr) {
		if err = cmp.Or(err, u.failed[e.Func]); e.Var != nil {
			err = cmp.Or(err, u.failed[e.Var], u.failed[e.Var.Destructor])
		}
	})
	if err != nil {
		panic(err)
	}
}
