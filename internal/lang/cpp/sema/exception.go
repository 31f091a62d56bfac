package sema

import (
	"cmp"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/syntax"
)

var libraryBases = map[string]string{
	"runtime_error": "exception", "logic_error": "exception", "bad_alloc": "exception", "bad_optional_access": "exception",
	"underflow_error": "runtime_error", "overflow_error": "runtime_error", "range_error": "runtime_error",
	"out_of_range": "logic_error", "invalid_argument": "logic_error", "length_error": "logic_error", "domain_error": "logic_error",
}

// throw lowers to the names of the class thrown and of its bases. The object is never made: handlers only print it.
func (b *body) throw(e *syntax.Expr) *ir.Expr {
	const mostBases = 8
	quit := &ir.Expr{Op: ir.Quit, Type: ir.VoidType, N: 1, Text: b.Spelling(e.Span)}
	for name := e.Op; name != "" && len(quit.Args) < mostBases; name = b.baseName(name) {
		quit.Args = append(quit.Args, chars(name))
	}
	return quit
}

func (b *body) baseName(class string) string {
	for _, c := range b.classes {
		if c.typ.Name == class && len(c.syntax.Bases) > 0 {
			return c.syntax.Bases[0].Name.Last()
		}
	}
	return libraryBases[class]
}

func (b *body) try(s *syntax.Stmt) *ir.Stmt {
	stmt := &ir.Stmt{Kind: ir.Try, Body: b.branch(s.Body)}
	for _, written := range s.List {
		handler := &ir.Stmt{Kind: ir.Case}
		b.within(&scope{parent: b.scope}, func() {
			for _, taken := range written.Decls {
				t := taken.Type
				for t.Elem != nil {
					t = t.Elem
				}
				handler.Text = cmp.Or(t.Name.Last(), t.Word)
				b.scope.bind(taken.Name.Last(), &entity{kind: caughtEntity})
			}
			handler.Body = b.sideOfIf(written.Body)
		})
		stmt.List = append(stmt.List, handler)
	}
	return stmt
}

// isCaught reports whether e is a handler's exception, or a call of a method of it such as what.
func (b *body) isCaught(e *syntax.Expr) bool {
	if e.Kind == syntax.Call && e.X.Kind == syntax.Member {
		e = e.X.X
	}
	if e.Kind != syntax.Ident {
		return false
	}
	found := b.lookup(e.Name, b.scope, anything)
	return found != nil && found.kind == caughtEntity
}
