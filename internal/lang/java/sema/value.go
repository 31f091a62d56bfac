package sema

import (
	"queuelab/internal/ir"
	"queuelab/internal/lang/java/syntax"
)

// value is an expression and its type in Java. A variable, a field or a cell is a Load of its place.
type value struct {
	*ir.Expr
	t *Type
}

func (v value) isConstant() bool {
	return v.Op == ir.Const && v.t.Primitive != nil || v.Op == ir.Literal
}

// as takes a value for one of another type, with no test.
func (v value) as(t *Type) value { return value{v.Expr, t} }

func constant(t *Type, n int64) value { return value{&ir.Expr{Op: ir.Const, Type: t.IR(), N: n}, t} }

// literal keeps its characters in Text, where any other expression has its spelling.
func literal(characters string) value {
	return value{&ir.Expr{Op: ir.Literal, Type: ir.StringType, Text: characters}, text}
}

func loaded(place *ir.Expr, t *Type) value {
	return value{&ir.Expr{Op: ir.Load, Type: place.Type, A: place}, t}
}

func (b *body) load(v *ir.Var, t *Type) value {
	read := loaded(&ir.Expr{Op: ir.Local, Type: v.Type, Var: v}, t)
	read.Text = v.Name
	return read
}

func begin(v *ir.Var, initial *ir.Expr) *ir.Expr {
	return &ir.Expr{Op: ir.Begin, Type: ir.VoidType, Var: v, A: initial}
}

// hold puts a value in a temporary. It returns what does so, and what reads it.
func (b *body) hold(v value) (*ir.Expr, value) {
	temporary := b.variable("", syntax.Span{}, v.t)
	return begin(temporary, v.Expr), b.load(temporary, v.t)
}

func then(first *ir.Expr, v value) value {
	return value{&ir.Expr{Op: ir.Then, Type: v.Type, A: first, B: v.Expr}, v.t}
}

// inTurn balances its tree, so that a long list nests no deeper than a short one.
func inTurn(effects []*ir.Expr) *ir.Expr {
	if len(effects) == 1 {
		return effects[0]
	}
	half := len(effects) / 2
	return &ir.Expr{Op: ir.Then, Type: ir.VoidType, A: inTurn(effects[:half]), B: inTurn(effects[half:])}
}

func store(place, v *ir.Expr) *ir.Expr {
	return &ir.Expr{Op: ir.Store, Type: place.Type, A: place, B: v, N: ir.PlaceFirst}
}

func update(place, v *ir.Expr, givesOld bool) *ir.Expr {
	return &ir.Expr{Op: ir.Update, Type: place.Type, A: place, C: v, N: ir.Truth(givesOld)}
}

func old(t *Type) value { return value{&ir.Expr{Op: ir.Old, Type: t.IR()}, t} }

func callOf(f *ir.Func, args ...*ir.Expr) *ir.Expr {
	return &ir.Expr{Op: ir.Call, Type: f.Result, Func: f, Args: args}
}

func routine(r ir.Routine, t *Type, args ...*ir.Expr) value {
	return value{&ir.Expr{Op: ir.Library, Type: t.IR(), N: int64(r), Args: args}, t}
}

func compare(operator ir.Operator, a, b value) value {
	return value{&ir.Expr{Op: ir.Compare, Type: ir.BoolType, Operator: operator, A: a.Expr, B: b.Expr}, boolean}
}

func not(v value) value { return value{&ir.Expr{Op: ir.Not, Type: ir.BoolType, A: v.Expr}, boolean} }

func (b *body) length(array value) value { return routine(ir.RowLength, intType, array.Expr) }

func (b *body) cell(array, index value) value {
	row := array.t.IR()
	address := &ir.Expr{Op: ir.Advance, Type: row, A: array.Expr, B: index.Expr, Text: array.Text}
	return loaded(&ir.Expr{Op: ir.Deref, Type: row.Elem, A: address}, array.t.Elem)
}

func (b *body) placeOf(object value, f *Field) *ir.Expr {
	if f.Static {
		return &ir.Expr{Op: ir.Global, Type: f.global.Type, Var: f.global}
	}
	whole := &ir.Expr{Op: ir.Deref, Type: f.Owner.Struct, A: object.Expr}
	return &ir.Expr{Op: ir.Member, Type: f.Owner.Struct.Fields[f.cell].Type, A: whole, N: int64(f.cell)}
}

// fieldOf reads a field. A static one needs no object.
func (b *body) fieldOf(object value, f *Field) value {
	if b.prepare(f).err != nil {
		panic(f.err)
	}
	if f.constant != nil && (f.Static || object.Op == ir.Load && object.A.Var == b.this) {
		return value{new(*f.constant.Expr), f.constant.t}
	} else if f.Static {
		return loaded(b.placeOf(object, f), f.Type)
	}
	return loaded(b.placeOf(object, f), object.t.Member(f.Owner, f.Type))
}
