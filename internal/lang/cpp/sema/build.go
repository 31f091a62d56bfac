package sema

import "queuelab/internal/ir"

// Makers of expressions whose operands are already checked.

func constant(t *ir.Type, n int64) *ir.Expr { return &ir.Expr{Op: ir.Const, Type: t, N: n} }

func chars(text string) *ir.Expr { return &ir.Expr{Op: ir.Chars, Type: charPointer, Text: text} }

func variable(v *ir.Var) *ir.Expr { return &ir.Expr{Op: ir.Local, Type: v.Type, Var: v, Text: v.Name} }

func load(place *ir.Expr) *ir.Expr {
	return &ir.Expr{Op: ir.Load, Type: place.Type, A: place, Text: place.Text}
}

func deref(pointer *ir.Expr) *ir.Expr {
	return &ir.Expr{Op: ir.Deref, Type: pointer.Type.Elem, A: pointer}
}

func member(object *ir.Expr, field ir.Field, text string) *ir.Expr {
	return &ir.Expr{Op: ir.Member, Type: field.Type, A: object, N: int64(field.Cell), Text: text}
}

func upcast(object *ir.Expr, base *ir.Type) *ir.Expr {
	return member(object, ir.Field{Type: base}, object.Text)
}

func element(array, index *ir.Expr) *ir.Expr {
	return &ir.Expr{Op: ir.Element, Type: array.Type.Elem, A: array, B: index, Text: array.Text}
}

func zero(place *ir.Expr) *ir.Expr {
	return &ir.Expr{Op: ir.Zero, Type: ir.VoidType, A: place, Implicit: true}
}

func callOf(f *ir.Func, args ...*ir.Expr) *ir.Expr {
	return &ir.Expr{Op: ir.Call, Type: f.Result, Func: f, Args: args}
}

func library(routine ir.Routine, result *ir.Type, args ...*ir.Expr) *ir.Expr {
	return &ir.Expr{Op: ir.Library, Type: result, N: int64(routine), Args: args}
}

// then evaluates first and gives second. Either may be nil.
func then(first, second *ir.Expr) *ir.Expr {
	if first == nil {
		return second
	} else if second == nil {
		return first
	}
	return &ir.Expr{Op: ir.Then, Type: second.Type, A: first, B: second, Text: second.Text}
}

// address takes the address of a place, which moves a local out of its frame.
func address(place *ir.Expr) *ir.Expr {
	box(place)
	return &ir.Expr{Op: ir.Address, Type: ir.PointerTo(place.Type), A: place, Text: place.Text}
}

func box(place *ir.Expr) {
	switch place.Op {
	case ir.Local:
		place.Var.Boxed = true
	case ir.Then:
		box(place.B)
	case ir.Choose:
		box(place.B)
		box(place.C)
	default:
	}
}

// rvalue reads a place. An array gives the address of its first element, and a struct stays a place.
func rvalue(e *ir.Expr) *ir.Expr {
	switch {
	case !e.IsPlace() || e.Type.Kind == ir.Struct:
		return e
	case e.Type.Kind == ir.Array:
		first := address(e)
		first.Type = ir.PointerTo(e.Type.Elem)
		return first
	}
	return load(e)
}

// retyped returns the same value under another type.
func retyped(e *ir.Expr, t *ir.Type) *ir.Expr {
	same := *e
	same.Type = t
	return &same
}
