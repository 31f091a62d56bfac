package sema

import (
	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/wording"
)

func isNull(e *ir.Expr) bool { return e.Op == ir.Const && e.N == 0 && e.Type.Kind != ir.Real }

func (b *body) value(e *syntax.Expr) *ir.Expr { return rvalue(b.expr(e)) }

func (b *body) valueAs(e *syntax.Expr, t *ir.Type) *ir.Expr { return b.convert(b.value(e), t, e.Span) }

func (b *body) mismatch(value *ir.Expr, wanted *ir.Type, at lex.Span) {
	if value.Text == "" {
		b.Fail(at, wording.CppWrongTypeUnnamed.Naming(wanted.String(), value.Type.String()))
	}
	b.Fail(at, wording.CppWrongType.Naming(wanted.String(), value.Text, value.Type.String()))
}

// convert changes a value's type as an assignment does.
func (b *body) convert(value *ir.Expr, to *ir.Type, at lex.Span) *ir.Expr {
	from := value.Type
	switch {
	case from.Same(to):
		return value
	case from.Kind == ir.Void && value.Op == ir.Const:
		b.Unsupported(at, wording.CppUsesResult.Naming(value.Text))
	case to.Kind == ir.String && (from.IsText() || from.IsChar()):
		return library(ir.MakeString, to, value)
	case isNull(value) && (to.Kind == ir.Pointer || to.IsNumber()):
		return retyped(value, to)
	case from.IsNumber() && to.IsNumber() && value.Op == ir.Const:
		return &ir.Expr{Op: ir.Const, Type: to, N: ir.ConvertNumber(value.N, from, to), Text: value.Text}
	case from.IsNumber() && to.IsNumber(), from.Kind == ir.Pointer && to.Kind == ir.Bool:
		return &ir.Expr{Op: ir.Convert, Type: to, A: value, Text: value.Text}
	case from.Kind == ir.Pointer && to.Kind == ir.Pointer:
		// C only warns of a pointer to the wrong struct; the machine sees what is really there.
		if from.Elem.Kind == ir.Void || to.Elem.Kind == ir.Void || from.Elem.Kind == to.Elem.Kind || value.Op == ir.Reshape {
			return b.reshape(value, to)
		}
	case from.Kind == ir.Struct && b.hasOperators(from):
		if converted := b.overloaded(to.Name, at, value); converted != nil && to.IsNumber() {
			return converted
		}
		b.refuseOperators(from, at)
	case value.Op == ir.Quit:
		return retyped(value, to)
	}
	b.mismatch(value, to, at)
	return nil
}

func (b *body) reshape(pointer *ir.Expr, to *ir.Type) *ir.Expr {
	if pointer.Op == ir.Reshape {
		pointer = pointer.A // of two casts in a row, the last counts
	}
	b.completeIfDefined(to.Elem)
	return &ir.Expr{Op: ir.Reshape, Type: to, A: pointer, Text: pointer.Text}
}

// cast changes a value's type as a cast does.
func (b *body) cast(e *syntax.Expr) *ir.Expr {
	to, operand := b.resolve(e.Type, b.scope), b.expr(e.X)
	if to.Holding != ir.Plain {
		return b.copyOf(operand, to, e.Span)
	}
	if to.Referent().Same(operand.Type) && (to.Kind == ir.Reference || to.Kind == ir.Struct) {
		return operand
	}
	value := rvalue(operand)
	switch from := value.Type; {
	case to.Kind == ir.Void:
		return then(operand, constant(ir.VoidType, 0))
	case to.Kind == ir.Reference:
		b.Unsupported(e.Span, wording.CppReferenceCast.With())
	case isNull(value):
	case from.Kind == ir.Pointer && to.Kind == ir.Pointer && e.Op == "dynamic_cast":
		b.complete(to.Elem, e.Span)
		return library(ir.Downcast, to, value)
	case from.Kind == ir.Pointer && to.Kind == ir.Pointer:
		return b.reshape(value, to)
	case from.Kind == ir.Pointer && to.Kind == ir.Integer, from.Kind == ir.Integer && to.Kind == ir.Pointer:
		return &ir.Expr{Op: ir.Convert, Type: to, A: value}
	}
	return b.convert(value, to, e.Span)
}

// bind returns the address that a reference to a type holds when it is bound to a value.
func (b *body) bind(value *ir.Expr, t *ir.Type, at lex.Span) *ir.Expr {
	if !value.IsPlace() || !value.Type.Same(t) && !value.Type.Extends(t) {
		value = b.copyOf(value, t, at)
	}
	return address(value)
}

// copyOf returns a temporary of a type, made from a value.
func (b *body) copyOf(value *ir.Expr, t *ir.Type, at lex.Span) *ir.Expr {
	return b.temporary(t, at, func(place *ir.Expr) *ir.Expr { return b.initializeFrom(place, value, at) })
}

// common returns the type in which two numbers are combined.
func common(a, b *ir.Type) *ir.Type {
	switch {
	case a.Kind == ir.Real || b.Kind == ir.Real:
		return ir.DoubleType
	case max(a.Size, b.Size) < ir.IntType.Size:
		return ir.IntType
	case a.Size > b.Size || a.Size == b.Size && a.Unsigned:
		return a
	}
	return b
}

// constant evaluates an expression that must be known before the program runs.
func (u *Unit) constant(e *syntax.Expr, s *scope) int64 {
	value := u.fold(e, s)
	if value == nil || value.Type.Kind == ir.Real {
		u.Unsupported(e.Span, wording.CppNotConstant.With())
	}
	return value.N
}

// fold returns an expression's value if it is a constant number, or else nil.
func (u *Unit) fold(e *syntax.Expr, s *scope) *ir.Expr {
	if e.Kind == syntax.List && len(e.Args) == 1 {
		e = e.Args[0]
	}
	u.descend(e.Span)
	defer u.ascend()
	if e.Kind == syntax.List {
		return nil
	}
	b := u.newBody(&ir.Func{}, s)
	if value := b.expr(e); value.Op == ir.Const && value.Type.IsNumber() {
		return value
	}
	return nil
}
