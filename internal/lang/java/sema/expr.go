package sema

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf16"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/wording"
)

func (b *body) expr(e *syntax.Expr) value {
	const partsOfAnExpression = 4
	b.spend(partsOfAnExpression)
	v := b.unspelled(e)
	if v.Op != ir.Literal && e.Line > 0 {
		if v.Text = b.Source.Spelling(e.Span); v.Op == ir.Load {
			v.A.Text = v.Text
		}
	}
	return v
}

func (b *body) unspelled(e *syntax.Expr) value {
	switch e.Kind {
	case syntax.Name:
		return b.name(e)
	case syntax.Number:
		return b.number(e)
	case syntax.Char:
		units := utf16.Encode([]rune(e.Text))
		if len(units) != 1 {
			b.failSurely(e.Span, wording.JavaWrongType, b.Source.Spelling(e.Span), "String", "char")
		}
		return constant(char, int64(units[0]))
	case syntax.String:
		return literal(e.Text)
	case syntax.Select:
		return b.selection(e)
	case syntax.Call:
		return b.call(e)
	case syntax.Index:
		array := b.expr(e.A)
		if array.t.Elem == nil {
			b.fail(e.A.Span, wording.JavaNoArray, b.Source.Spelling(e.A.Span))
		}
		return b.cell(array, b.convert(b.expr(e.B), intType, e.B.Span))
	case syntax.New:
		return b.creation(e)
	case syntax.NewArray:
		return b.newArray(e)
	case syntax.Prefix, syntax.Postfix:
		return b.unary(e)
	case syntax.Binary:
		return b.binary(e.Text, b.expr(e.A), b.expr(e.B), e.Span)
	case syntax.Assign:
		return b.assignment(e)
	case syntax.Conditional:
		return b.conditional(e)
	case syntax.Cast:
		return b.cast(b.expr(e.A), b.scope.resolve(b.Unit, e.Type), e.Span)
	case syntax.InstanceOf:
		return b.instanceOf(e)
	case syntax.Braces:
		b.failSurely(e.Span, wording.SourceExpectedValue, "{")
	case syntax.Unread:
	}
	panic(b.Source.Outside(e.Span, e.Feature))
}

func (b *body) number(e *syntax.Expr) value {
	digits := strings.ToLower(strings.ReplaceAll(e.Text, "_", ""))
	if !strings.HasPrefix(digits, "0x") && strings.ContainsAny(digits, ".efd") {
		f, err := strconv.ParseFloat(strings.TrimRight(digits, "fd"), 64)
		if err != nil {
			b.failSurely(e.Span, wording.JavaBadNumber, e.Text)
		} else if strings.HasSuffix(digits, "f") {
			return constant(float, ir.Bits(f))
		}
		return constant(double, ir.Bits(f))
	}
	digits, isLong := strings.CutSuffix(digits, "l")
	n, err := strconv.ParseUint(digits, 0, 64)
	if err != nil || !isLong && n > math.MaxUint32 {
		b.failSurely(e.Span, wording.JavaBadNumber, e.Text)
	} else if isLong {
		return constant(long, int64(n))
	}
	return constant(intType, ir.IntType.Wrap(int64(n)))
}

func (b *body) conditional(e *syntax.Expr) value {
	test, yes, no := b.convert(b.expr(e.A), boolean, e.A.Span), b.expr(e.B), b.expr(e.C)
	t := b.commonType(yes, no)
	yes, no = b.convert(yes, t, e.B.Span), b.convert(no, t, e.C.Span)
	return value{&ir.Expr{Op: ir.Choose, Type: t.IR(), A: test.Expr, B: yes.Expr, C: no.Expr}, t}
}

func (b *body) commonType(x, y value) *Type {
	p, q := x.t.Unboxed(), y.t.Unboxed()
	switch {
	case x.t.erasesLike(y.t) && x.t != b.null:
		return x.t
	case p == q && p != nil, p == char && y.isConstant() && q == intType:
		return p
	case q == char && x.isConstant() && p == intType:
		return q
	case p.isNumeric() && q.isNumeric():
		return promoted(p, q)
	}
	if s, t := b.boxed(x).t, b.boxed(y).t; s.isSubtype(t) {
		return t
	} else if t.isSubtype(s) {
		return s
	}
	return b.open
}

func (b *body) instanceOf(e *syntax.Expr) value {
	t := b.scope.resolve(b.Unit, e.Type)
	if t.Class == nil || t.Elem != nil {
		panic(b.Source.OutsideLibrary(e.Span, "instanceof", t.String()))
	}
	opening, held := b.hold(b.boxed(b.expr(e.A)))
	if e.Text != "" {
		opening = then(opening, value{begin(b.declareLocal(&syntax.Variable{Span: e.Span, Name: e.Text}, t), held.Expr), void}).Expr
	}
	isThere := compare(ir.NotEqual, held, constant(b.null, 0))
	return then(opening, value{&ir.Expr{Op: ir.And, Type: ir.BoolType, A: isThere.Expr, B: b.isInstance(held.Expr, t.Class)}, boolean})
}
