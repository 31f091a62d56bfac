package sema

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/wording"
)

// overloaded lowers an operator whose operands include an object. It returns nil if the file defines none that fits.
func (b *body) overloaded(op string, at lex.Span, operands ...*ir.Expr) *ir.Expr {
	if !slices.ContainsFunc(operands, func(e *ir.Expr) bool { return e.Type.Kind == ir.Struct }) {
		return nil
	}
	if c := b.classOf[operands[0].Type]; c != nil {
		if e := b.member(c.scope, "operator"+op, anything); e != nil && e.kind == functionEntity {
			if f := b.fitting(b.overloads(e), operands[1:], at); f != nil && f.IsMethod() {
				return b.invoke(f, address(operands[0]), operands[1:], at)
			}
		}
	}
	if e := b.lookupWord(b.global, "operator"+op, anything); e != nil && e.kind == functionEntity {
		if f := b.fitting(b.overloads(e), operands, at); f != nil {
			return b.invoke(f, nil, operands, at)
		}
	}
	return nil
}

// fitting returns the overload that takes some arguments, or nil.
func (b *body) fitting(overloads []*Function, args []*ir.Expr, at lex.Span) (f *Function) {
	if b.tolerate(func() { f = b.choose(overloads, args, at) }) != nil || b.fit(f, args) == misfit {
		return nil
	}
	return f
}

func (u *Unit) hasOperators(t *ir.Type) bool {
	isOperator := func(name string) bool { return strings.HasPrefix(name, "operator") }
	c := u.classOf[t]
	return c != nil && (slices.ContainsFunc(c.scope.order, isOperator) || slices.ContainsFunc(u.global.order, isOperator))
}

// refuseOperators keeps the student from being blamed for an overload that we failed to match.
func (u *Unit) refuseOperators(t *ir.Type, at lex.Span) {
	if u.hasOperators(t) {
		u.Unsupported(at, wording.CppOverloadedOperator.With())
	}
}
