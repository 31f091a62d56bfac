package sema

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
)

// Driver lowers statements of the caller's own making. They make no steps, and may use
// __element(place) to fill a place with the current element, __report(value) to answer,
// __unconstructed as an initializer that does nothing, and __zeroed(new T) to construct in memory that is cleared, as a global's is.
func (u *Unit) Driver(statements string) (*ir.Func, error) {
	code := &ir.Func{Result: ir.VoidType}
	u.depth = 0
	return code, lex.Catch(func() {
		code.Body = u.newBody(code, u.global).statement(u.file.Body(lex.Synthetic("{" + statements + "}")))
		u.finish(code)
	})
}

// Excerpt lowers some statements of a function on their own. The structs and arrays that they declare outlive them.
// For a method, the global that object names points to its object.
func (u *Unit) Excerpt(f *Function, object string, statements []lex.Token) (*ir.Func, error) {
	code := &ir.Func{Function: f.lines(), Result: ir.VoidType}
	u.depth = 0
	return code, lex.Catch(func() {
		b := u.newBody(code, f.scope)
		b.keepsStructs = true
		var start []*ir.Stmt
		if f.IsMethod() {
			b.this = b.local("this", ir.PointerTo(f.Owner), lex.Span{})
			begin := &ir.Expr{Op: ir.Begin, Type: ir.VoidType, Var: b.this, A: load(u.global.names[object].place())}
			start = []*ir.Stmt{{Kind: ir.Do, X: begin}}
		}
		code.Body = b.statement(u.file.Body(slices.Concat(lex.Synthetic("{"), statements, lex.Synthetic("}"))))
		code.Body.List = append(start, code.Body.List...)
		u.finish(code)
	})
}
