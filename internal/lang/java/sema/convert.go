package sema

import (
	"queuelab/internal/ir"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/wording"
)

// convert makes a value fit a variable, a parameter or a result.
func (b *body) convert(v value, to *Type, at syntax.Span) value {
	switch {
	case v.t == void:
	case v.t == to:
		return v
	case to == shown:
		return b.asText(v)
	case to == text && v.t == shown:
		return v.as(text)
	case to == text && v.t.Class != nil:
		characters := b.library("CharSequence")
		return b.fieldOf(b.convert(v, characters.self, at), characters.field("value"))
	case to.Elem != nil && v.Op == ir.New && v.t.isSubtype(to) && !v.Type.Same(to.IR()): // each store would need a test of its class
		panic(b.Source.Outside(at, wording.JavaNarrowerArray, v.t.String(), to.String()))
	case to.Primitive == nil:
		if v.t.isNumeric() && to.Class.boxes.isNumeric() {
			v = numeric(v, to.Class.boxes)
		}
		if v = b.boxed(v); v.t.isSubtype(to) || v.t.isVague() || to.isVague() {
			return v.as(to)
		}
	case v.t.isVague():
		return b.cast(v, to, at)
	case v.t.Unboxed() == to, v.t.Unboxed().isNumeric() && to.isNumeric():
		return numeric(b.unboxed(v), to)
	}
	b.fail(at, wording.JavaWrongType, b.Source.Spelling(at), v.t.String(), to.String())
	return v
}

func numeric(v value, to *Type) value {
	if v.t == to {
		return v
	}
	converted := value{&ir.Expr{Op: ir.Convert, Type: to.Primitive, A: v.Expr}, to}
	if v.Op == ir.Const {
		converted = constant(to, ir.ConvertNumber(v.N, v.t.Primitive, to.Primitive))
	}
	converted.Text = v.Text
	return converted
}

func promoted(types ...*Type) *Type {
	widest := intType
	for _, t := range types {
		if t.width() > widest.width() {
			widest = t
		}
	}
	return widest
}

// boxed returns a value as a reference.
func (b *body) boxed(v value) (box value) {
	switch {
	case v.t.Primitive == nil:
		return v
	case v.Op == ir.Literal:
		return b.callLibrary("$Literal", "$of", v)
	case v.t == text || v.t == shown:
		box = b.callLibrary("String", "$of", v.as(text))
	case v.t == void:
		b.fail(syntax.Span{}, wording.JavaNoObject, v.Text)
	default:
		box = b.callLibrary(boxes[v.t.String()], "$of", v)
	}
	box.Text = v.Text
	return box
}

// unboxed returns what a box holds, and any other value as it is.
func (b *body) unboxed(v value) value {
	if v.t.Class == nil || v.t.Class.boxes == nil {
		return v
	}
	held := b.fieldOf(v, v.t.Class.field("value"))
	held.Text = v.Text
	return held
}

func (b *body) asText(v value) value {
	switch t := v.t.Primitive; {
	case t == ir.StringType:
		return v.as(text)
	case t == nil || v.t == void:
		return b.callLibrary("String", "$text", b.boxed(v))
	case v.t == boolean:
		opening, held := b.hold(v) // without its spelling, so that no test is recorded
		return then(opening, value{&ir.Expr{Op: ir.Choose, Type: ir.StringType, A: held.Expr, B: literal("true").Expr, C: literal("false").Expr}, text})
	case v.t == char && v.Op == ir.Const:
		return literal(string(rune(v.N)))
	case v.t == char:
		return routine(ir.FromUnit, text, v.Expr)
	case t.Kind == ir.Real:
		return routine(ir.FromReal, text, v.Expr)
	}
	return routine(ir.MakeString, text, numeric(v, long).Expr)
}

func (b *body) cast(v value, to *Type, at syntax.Span) value {
	switch {
	case to.Primitive != nil && v.t.Unboxed() == nil && to != void:
		return b.unboxed(b.cast(v, b.Library(boxes[to.String()]), at))
	case to.Primitive != nil || v.t.Primitive != nil:
		return b.convert(v, to, at)
	case to.Elem != nil && v.Op == ir.New && v.t.Elem.Class == b.object() && !v.t.Elem.isSubtype(to.Elem):
		return then(v.Expr, b.callLibrary("Class", "$failCast")).as(to) // as (T[]) new Object[n] does where T has a bound
	case to.Elem != nil && v.Op == ir.New && v.t.isSubtype(to):
		return b.convert(v, to, at)
	case to.Elem != nil || to.Variable != "" || v.t.isSubtype(to) && v.t != b.open || to.Class.Missing:
		return v.as(to)
	}
	if v.t.Class == b.object() {
		b.Casts = append(b.Casts, to.Class)
	}
	opening, held := b.hold(v)
	fits := &ir.Expr{Op: ir.Or, Type: ir.BoolType, A: compare(ir.Equal, held, constant(b.null, 0)).Expr, B: b.isInstance(held.Expr, to.Class)}
	// An element is of the class that we chose for it, so a cast that it fails is no fault of the program's.
	ours := &ir.Func{Result: to.IR(), Body: sequence(refusal(b.Source.Outside(at, wording.JavaElementCast)))}
	failure := &ir.Expr{Op: ir.Choose, Type: to.IR(), A: routine(ir.IsElement, boolean, held.Expr).Expr, B: callOf(ours), C: b.callLibrary("Class", "$failCast").Expr}
	return then(opening, value{&ir.Expr{Op: ir.Choose, Type: to.IR(), A: fits, B: held.Expr, C: failure}, to})
}
