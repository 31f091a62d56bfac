package sema

import (
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/wording"
)

var operators = map[string]ir.Operator{
	"+": ir.Add, "-": ir.Subtract, "*": ir.Multiply, "/": ir.Divide, "%": ir.Remainder,
	"&": ir.BitAnd, "|": ir.BitOr, "^": ir.BitXor, "<<": ir.ShiftLeft, ">>": ir.ShiftRight,
	"==": ir.Equal, "!=": ir.NotEqual, "<": ir.Less, "<=": ir.LessOrEqual, ">": ir.Greater, ">=": ir.GreaterOrEqual,
}

func (b *body) prefix(e *syntax.Expr) *ir.Expr {
	switch e.Op {
	case "&":
		return address(b.place(e.X))
	case "++", "--":
		return b.increment(e)
	}
	operand := b.expr(e.X)
	if call := b.overloaded(e.Op, e.Span, operand); call != nil {
		return call
	}
	switch e.Op {
	case "*":
		return b.follow(rvalue(operand), e.Span)
	case "!":
		x := b.convert(rvalue(operand), ir.BoolType, e.X.Span)
		if x.Op == ir.Const {
			return constant(ir.BoolType, 1-x.N)
		}
		return &ir.Expr{Op: ir.Not, Type: ir.BoolType, A: x}
	case "~":
		return b.combine("^", constant(ir.IntType, -1), rvalue(operand), e.Span)
	}
	return b.combine(e.Op, constant(ir.IntType, 0), rvalue(operand), e.Span)
}

// place lowers an expression that must name storage.
func (b *body) place(e *syntax.Expr) *ir.Expr {
	x := b.expr(e)
	if !x.IsPlace() && e.Kind == syntax.Index {
		b.Unsupported(e.Span, wording.CppChangesCharacter.With())
	} else if !x.IsPlace() {
		b.Fail(e.Span, wording.CppNotAssignable.Naming(b.Spelling(e.Span)))
	}
	return x
}

func (b *body) increment(e *syntax.Expr) *ir.Expr {
	operands := []*ir.Expr{b.place(e.X)}
	if e.Kind == syntax.Postfix {
		operands = append(operands, constant(ir.IntType, 0))
	}
	if call := b.overloaded(e.Op, e.Span, operands...); call != nil {
		return call
	}
	update := b.update(operands[0], e.Op[:1], constant(ir.IntType, 1), e.Span)
	update.N = ir.Truth(e.Kind == syntax.Postfix)
	return update
}

func (b *body) update(place *ir.Expr, op string, operand *ir.Expr, at lex.Span) *ir.Expr {
	old := &ir.Expr{Op: ir.Old, Type: place.Type, Text: place.Text}
	return &ir.Expr{Op: ir.Update, Type: place.Type, A: place, C: b.convert(b.combine(op, old, operand, at), place.Type, at)}
}

func (b *body) assign(e *syntax.Expr) *ir.Expr {
	place := b.place(e.X)
	if e.Op != "=" {
		operand := b.value(e.Y)
		if call := b.overloaded(e.Op, e.Span, place, operand); call != nil {
			return call
		}
		return b.update(place, strings.TrimSuffix(e.Op, "="), operand, e.Span)
	}
	if e.Y.Kind == syntax.List {
		return b.copyBy(assigning, place, b.construction(place.Type, e.Y), e.Span)
	}
	return b.copyBy(assigning, place, b.expr(e.Y), e.Y.Span)
}

func (b *body) binary(e *syntax.Expr) *ir.Expr {
	switch e.Op {
	case ",":
		return then(b.expr(e.X), b.expr(e.Y))
	case "&&":
		return &ir.Expr{Op: ir.And, Type: ir.BoolType, A: b.valueAs(e.X, ir.BoolType), B: b.valueAs(e.Y, ir.BoolType)}
	case "||":
		return &ir.Expr{Op: ir.Or, Type: ir.BoolType, A: b.valueAs(e.X, ir.BoolType), B: b.valueAs(e.Y, ir.BoolType)}
	case "<<", ">>":
		if streamed := b.stream(e); streamed != nil {
			return streamed
		}
	}
	return b.combine(e.Op, b.value(e.X), b.value(e.Y), e.Span)
}

func (b *body) combine(op string, x, y *ir.Expr, at lex.Span) *ir.Expr {
	if call := b.overloaded(op, at, x, y); call != nil {
		return call
	}
	operator := operators[op]
	compares := operator >= ir.Equal
	var t *ir.Type
	switch left, right := x.Type, y.Type; {
	case left.IsNumber() && right.IsNumber():
		if t = common(left, right); t.Kind == ir.Real && operator > ir.Divide && !compares {
			b.Fail(at, wording.CppNeedsWholeNumbers.Naming(op))
		}
	case (left.Kind == ir.String || right.Kind == ir.String) && (compares || operator == ir.Add):
		t = ir.StringType
	case compares && left.Kind == ir.Pointer && right.Kind == ir.Pointer:
		return &ir.Expr{Op: ir.Compare, Operator: operator, Type: ir.BoolType, A: x, B: y}
	case compares && isNull(y) && !left.IsAggregate():
		t = left
	case compares && isNull(x) && !right.IsAggregate():
		t = right
	case left.Kind == ir.Pointer && right.Kind == ir.Integer && operator <= ir.Subtract:
		return b.advance(x, b.combine(op, constant(ir.LongType, 0), y, at), at)
	case left.Kind == ir.Pointer && left.Same(right) && operator == ir.Subtract:
		b.follow(x, at)
		return library(ir.Distance, ir.LongType, x, y)
	case left.Kind == ir.Integer && right.Kind == ir.Pointer && operator == ir.Add:
		return b.advance(y, x, at)
	case left.Kind == ir.Pointer && operator <= ir.Subtract, right.Kind == ir.Pointer && operator == ir.Add:
		b.Unsupported(at, wording.CppPointerArithmetic.With())
	default:
		b.refuseOperators(left, at)
		b.Fail(at, wording.CppWrongOperands.Naming(op, left.String(), right.String()))
	}
	e := &ir.Expr{Op: ir.Arithmetic, Operator: operator, Type: t, A: b.convert(x, t, at), B: b.convert(y, t, at)}
	if compares {
		e.Op, e.Type = ir.Compare, ir.BoolType
	}
	return folded(e)
}

func folded(e *ir.Expr) *ir.Expr {
	if e.A.Op != ir.Const || e.B.Op != ir.Const || !e.A.Type.IsNumber() {
		return e
	}
	if e.Op == ir.Compare {
		return constant(e.Type, ir.Truth(e.Operator.Accepts(e.A.Type.Order(e.A.N, e.B.N))))
	}
	if n, ok := e.Operator.Apply(e.Type, e.A.N, e.B.N); ok {
		return constant(e.Type, n)
	}
	return e
}
