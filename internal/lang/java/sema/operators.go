package sema

import (
	"queuelab/internal/ir"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/wording"
)

var operators = map[string]ir.Operator{
	"+": ir.Add, "-": ir.Subtract, "*": ir.Multiply, "/": ir.Divide, "%": ir.Remainder, "&": ir.BitAnd, "|": ir.BitOr, "^": ir.BitXor,
	"<<": ir.ShiftLeft, ">>": ir.ShiftRight, ">>>": ir.ShiftRight,
	"==": ir.Equal, "!=": ir.NotEqual, "<": ir.Less, "<=": ir.LessOrEqual, ">": ir.Greater, ">=": ir.GreaterOrEqual,
}

func (b *body) binary(sign string, x, y value, at syntax.Span) value {
	switch operator := operators[sign]; {
	case sign == "&&" || sign == "||":
		op := map[string]ir.Op{"&&": ir.And, "||": ir.Or}[sign]
		return value{&ir.Expr{Op: op, Type: ir.BoolType, A: b.convert(x, boolean, at).Expr, B: b.convert(y, boolean, at).Expr}, boolean}
	case sign == "+" && (x.t.IsString() || y.t.IsString()):
		if x, y = b.asText(x), b.asText(y); x.Op == ir.Literal && y.Op == ir.Literal {
			b.spend(len(x.Text) / 8)
			return literal(x.Text + y.Text)
		}
		return routine(ir.Join, text, x.Expr, y.Expr)
	case operator < ir.Equal:
		return b.arithmetic(sign, x, y, at)
	case x.t == text && y.t == text && b.scope.file == nil: // the library compares characters
		return compare(operator, x, y)
	case operator <= ir.NotEqual && isReference(x) && isReference(y):
		return b.identity(operator, b.boxed(x), b.boxed(y))
	}
	x, y = b.operands(sign, x, y, at)
	return compare(operators[sign], x, y)
}

func isReference(v value) bool { return v.t.Primitive == nil || v.t == text }

// identity compares references. Small boxed numbers and literal strings are shared objects on a JVM, and here only say so.
func (b *body) identity(operator ir.Operator, x, y value) value {
	mayBeShared := func(t *Type) bool {
		return t != b.null && t.Elem == nil && t.Class.File() == nil && !t.Class.IsList()
	}
	if !mayBeShared(x.t) || !mayBeShared(y.t) {
		return compare(operator, x, y)
	}
	same := b.callLibrary("Objects", "$same", x, y)
	if operator == ir.NotEqual {
		return not(same)
	}
	return same
}

// operands brings two numbers, or two truths, to one type.
func (b *body) operands(sign string, x, y value, at syntax.Span) (value, value) {
	if x.t.Unboxed() == nil && y.t.Unboxed() != nil && y.t != text {
		x = b.cast(x, y.t.Unboxed(), at)
	} else if y.t.Unboxed() == nil && x.t.Unboxed() != nil && x.t != text {
		y = b.cast(y, x.t.Unboxed(), at)
	}
	operator := operators[sign]
	bitwise := operator >= ir.BitAnd && operator <= ir.ShiftRight
	switch x, y = b.unboxed(x), b.unboxed(y); {
	case x.t == boolean && y.t == boolean && operator >= ir.BitAnd && operator <= ir.NotEqual:
		return x, y
	case !x.t.isNumeric() || !y.t.isNumeric() || bitwise && promoted(x.t, y.t).Primitive.Kind == ir.Real:
		b.fail(at, wording.JavaWrongOperands, sign)
	case operator == ir.ShiftLeft || operator == ir.ShiftRight:
		x = numeric(x, promoted(x.t))
		return x, apply(ir.BitAnd, numeric(y, x.t), constant(x.t, int64(8*x.t.Primitive.Size-1)))
	}
	t := promoted(x.t, y.t)
	return numeric(x, t), numeric(y, t)
}

var unsigned = map[*Type]*Type{intType: {Primitive: ir.UIntType}, long: {Primitive: ir.ULongType}}

func (b *body) arithmetic(sign string, x, y value, at syntax.Span) value {
	switch x, y = b.operands(sign, x, y, at); {
	case sign == "%" && x.t.Primitive.Kind == ir.Real:
		panic(b.Source.Outside(at, wording.JavaRealRemainder))
	case sign == ">>>" && x.t != boolean:
		return numeric(apply(ir.ShiftRight, numeric(x, unsigned[x.t]), y), x.t)
	}
	return apply(operators[sign], x, y)
}

func apply(operator ir.Operator, x, y value) value {
	if x.Op == ir.Const && y.Op == ir.Const {
		if n, ok := operator.Apply(x.t.Primitive, x.N, y.N); ok {
			return constant(x.t, n)
		}
	}
	return value{&ir.Expr{Op: ir.Arithmetic, Type: x.t.Primitive, Operator: operator, A: x.Expr, B: y.Expr}, x.t}
}

func (b *body) unary(e *syntax.Expr) value {
	v := b.expr(e.A)
	switch e.Text {
	case "!":
		return not(b.convert(v, boolean, e.A.Span))
	case "++", "--":
		return b.change(v, e.Text[:1], constant(intType, 1), e)
	case "+": // no sum with 0, which would take an element's identity away
		_, v = b.operands(e.Text, constant(intType, 0), v, e.Span)
		return v
	case "~":
		return b.arithmetic("^", v, constant(intType, -1), e.Span)
	}
	return b.arithmetic(e.Text, constant(intType, 0), v, e.Span)
}

func (b *body) assignment(e *syntax.Expr) value {
	target := b.expr(e.A)
	if e.Text != "" {
		return b.change(target, e.Text, b.expr(e.B), e)
	}
	return value{store(b.place(target, e.A), b.convert(b.expr(e.B), target.t, e.B.Span).Expr), target.t}
}

func (b *body) place(target value, written *syntax.Expr) *ir.Expr {
	if target.Op != ir.Load || written.Kind == syntax.Cast || written.Text == "this" {
		b.failSurely(written.Span, wording.JavaNotAssignable, b.Source.Spelling(written.Span))
	}
	return target.A
}

// change lowers ++ and +=, which find their place only once.
func (b *body) change(target value, sign string, by value, e *syntax.Expr) value {
	before := old(target.t)
	before.Text = target.Text
	return value{update(b.place(target, e.A), b.convert(b.binary(sign, before, by, e.Span), target.t, e.Span).Expr, e.Kind == syntax.Postfix), target.t}
}
