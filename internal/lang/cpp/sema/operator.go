package sema

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
)

var operators = map[string]ir.Operator{
	"+": ir.Add, "-": ir.Subtract, "*": ir.Multiply, "/": ir.Divide, "%": ir.Remainder,
	"&": ir.BitAnd, "|": ir.BitOr, "^": ir.BitXor, "<<": ir.ShiftLeft, ">>": ir.ShiftRight,
	"==": ir.Equal, "!=": ir.NotEqual, "<": ir.Less, "<=": ir.LessOrEqual, ">": ir.Greater, ">=": ir.GreaterOrEqual,
}

func (u *Unit) hasOperators(t *ir.Type) bool {
	isOperator := func(name string) bool { return strings.HasPrefix(name, "operator") }
	c := u.classOf[t]
	return c != nil && (slices.ContainsFunc(c.scope.order, isOperator) || slices.ContainsFunc(u.global.order, isOperator))
}

func (u *Unit) refuseOperators(t *ir.Type, at lex.Span) {
	if u.hasOperators(t) {
		u.Unsupported(at, "overloaded operators")
	}
}

func (b *body) prefix(e *syntax.Expr) *ir.Expr {
	switch e.Op {
	case "*":
		return b.follow(b.value(e.X), e.Span)
	case "&":
		return address(b.place(e.X))
	case "!":
		x := b.valueAs(e.X, ir.BoolType)
		if x.Op == ir.Const {
			return constant(ir.BoolType, 1-x.N)
		}
		return &ir.Expr{Op: ir.Not, Type: ir.BoolType, A: x}
	case "~":
		return b.combine("^", constant(ir.IntType, -1), b.value(e.X), e.Span)
	case "+", "-":
		return b.combine(e.Op, constant(ir.IntType, 0), b.value(e.X), e.Span)
	}
	return b.increment(e)
}

// place lowers an expression that must name storage.
func (b *body) place(e *syntax.Expr) *ir.Expr {
	x := b.expr(e)
	if !x.IsPlace() {
		b.Fail(e.Span, "%s is a value and not a variable, so nothing can be stored in it.", b.Spelling(e.Span))
	}
	return x
}

func (b *body) increment(e *syntax.Expr) *ir.Expr {
	update := b.update(b.place(e.X), e.Op[:1], constant(ir.IntType, 1), e.Span)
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
		return b.update(place, strings.TrimSuffix(e.Op, "="), b.value(e.Y), e.Span)
	}
	if e.Y.Kind == syntax.List {
		return b.store(place, b.construction(place.Type, e.Y), e.Span)
	}
	return b.copyBy(assignment, place, b.expr(e.Y), e.Y.Span)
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
	operator := operators[op]
	compares := operator >= ir.Equal
	var t *ir.Type
	switch left, right := x.Type, y.Type; {
	case left.IsNumber() && right.IsNumber():
		if t = common(left, right); t.Kind == ir.Real && operator > ir.Divide && !compares {
			b.Fail(at, "%s works on whole numbers only.", op)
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
	case left.Kind == ir.Pointer && operator <= ir.Subtract, right.Kind == ir.Pointer && operator == ir.Add:
		b.Unsupported(at, "this arithmetic on pointers")
	default:
		b.refuseOperators(left, at)
		b.Fail(at, "%s cannot combine values of type %s and %s.", op, left, right)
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
