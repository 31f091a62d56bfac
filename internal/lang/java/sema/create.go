package sema

import (
	"queuelab/internal/ir"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/wording"
)

func (b *body) creation(e *syntax.Expr) value {
	var outer value
	scope := b.scope
	if e.A != nil {
		outer = b.receiver(b.expr(e.A), e.A.Span)
		scope = outer.t.Class.scope
	}
	t := scope.resolve(b.Unit, e.Type)
	if t.Class == nil || t.Variable != "" {
		b.failSurely(e.Span, wording.JavaAbstract, t.String())
	}
	c, constructed := t.Class.complete(), t.Class
	if e.Class != nil {
		declared := *e.Class
		declared.Super = e.Type
		c = b.localClass(&declared)
		c.Struct.Name, constructed = constructed.Name+"$1", c.super
	} else if c.Abstract {
		b.failSurely(e.Span, wording.JavaAbstract, c.Name)
	}
	opening, object := b.hold(b.allocation(c, e.Span).as(t))
	steps := append([]*ir.Expr{opening}, b.hiddenStores(c, object, outer, e.Span)...)
	if steps = append(steps, b.construct(object, constructed, b.arguments(e.Args), e.Span)); e.Class != nil {
		steps = append(steps, b.initializers(c, object)...)
	}
	return then(inTurn(steps), object)
}

func (b *body) allocation(c *Class, at syntax.Span) value {
	for class := c; class != nil; class = class.super {
		if class.Missing && class.super == b.object() {
			b.lacks(class.Name, at)
		}
	}
	if b.NoteMade(c); c.cell == nil {
		return value{&ir.Expr{Op: ir.New, Type: referenceTo(c.Struct), N: ir.BornZero}, c.self}
	} else if len(c.Struct.Fields) > 0 {
		panic(b.Source.Outside(at, wording.JavaListWithFields, c.super.Name))
	}
	return value{&ir.Expr{Op: ir.Library, Type: referenceTo(c.cell), N: int64(ir.OpenRow)}, c.self}
}

// hiddenStores gives a new object its enclosing object and its copies of locals.
func (b *body) hiddenStores(c *Class, object, outer value, at syntax.Span) (stores []*ir.Expr) {
	for ; c != nil; c = c.super {
		for _, f := range c.captures {
			stores = append(stores, store(b.placeOf(object, f), b.name(&syntax.Expr{Span: at, Text: f.Name}).Expr))
		}
		if c.outerField == nil {
			continue
		}
		around := outer
		if around.Expr == nil {
			around = b.enclosing(c.Outer, at, c.Name)
		}
		stores = append(stores, store(b.placeOf(object, c.outerField), around.Expr))
	}
	return stores
}

// construct calls a constructor. An exception that we do not have is taken to accept any arguments.
func (b *body) construct(object value, c *Class, args []value, at syntax.Span) *ir.Expr {
	candidates := c.Constructors()
	if c.Missing || candidates == nil && len(args) == 0 {
		return constant(intType, 0).Expr
	} else if candidates == nil {
		b.fail(at, wording.JavaNoOverload, c.Name)
	}
	m := b.overload(object.t, candidates, args, at)
	return callOf(b.code(m), append([]*ir.Expr{object.Expr}, b.passed(m, b.typesOfCall(object.t, m, args), args, at)...)...)
}

func (b *body) newArray(e *syntax.Expr) value {
	t := b.scope.resolve(b.Unit, e.Type)
	if e.B != nil {
		return b.initial(e.B, t)
	}
	return b.emptyArray(t, b.convert(b.expr(e.A), intType, e.A.Span), e.Span)
}

func (b *body) emptyArray(t *Type, length value, at syntax.Span) value {
	if t.Elem == nil || t.Elem == void {
		b.failSurely(at, wording.JavaNoArray, t.String())
	}
	return value{&ir.Expr{Op: ir.New, Type: t.IR(), A: b.callLibrary("Arrays", "$length", length).Expr, N: ir.BornZero}, t}
}

// initial lowers a variable's first value, which may be an array's in braces. A constant stays one.
func (b *body) initial(e *syntax.Expr, t *Type) value {
	if e.Kind != syntax.Braces {
		v := b.expr(e)
		if v.isConstant() && t.isNumeric() {
			return b.convert(v, t, e.Span)
		}
		return v
	} else if t.Elem == nil {
		b.failSurely(e.Span, wording.JavaNoArray, t.String())
	}
	cells := make([]value, len(e.Args))
	for i, arg := range e.Args {
		cells[i] = b.initial(arg, t.Elem)
	}
	return b.arrayOf(t, cells, e.Span)
}

func (b *body) arrayOf(t *Type, cells []value, at syntax.Span) value {
	opening, array := b.hold(b.emptyArray(t, constant(intType, int64(len(cells))), at))
	steps := []*ir.Expr{opening}
	for i, v := range cells {
		steps = append(steps, store(b.cell(array, constant(intType, int64(i))).A, b.convert(v, t.Elem, at).Expr))
	}
	return then(inTurn(steps), array)
}
