package sema

import (
	"cmp"
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// isVirtual reports whether a class, or any of its bases, declares a method virtual.
func (u *Unit) isVirtual(c *class, name string) bool {
	for ; c != nil; c = u.baseOf(c) {
		if name[0] == '~' {
			name = "~" + c.typ.Name
		}
		if e := c.scope.names[name]; e != nil && slices.ContainsFunc(e.declared, func(f *Function) bool { return f.decl.Virtual }) {
			return true
		}
	}
	return false
}

// heirs returns the classes that derive from one.
func (u *Unit) heirs(t *ir.Type, at lex.Span) []*class {
	u.charge(at, len(u.classes))
	return slices.DeleteFunc(slices.Clone(u.classes), func(c *class) bool { return c.typ == t || !c.typ.Extends(t) })
}

// overriders returns the methods that a call of name on an object of a type may run in place of that type's own.
func (b *body) overriders(t *ir.Type, name string, args []*ir.Expr, at lex.Span) (found []*Function) {
	if !b.isVirtual(b.classOf[t], name) {
		return nil
	}
	for _, c := range b.heirs(t, at) {
		if e := c.scope.names[name]; e != nil && e.kind == functionEntity {
			if f := b.fitting(b.overloads(e), args, at); f != nil && f.IsMethod() {
				found = append(found, f)
			}
		}
	}
	return found
}

// dispatched lowers a virtual call. Where the method is pure, own is nil.
func (b *body) dispatched(own *Function, overriders []*Function, this *ir.Expr, args []*ir.Expr, at lex.Span) *ir.Expr {
	f := cmp.Or(own, overriders[0])
	call := b.callWith(f, this, args, at)
	for _, other := range overriders {
		if other.Result.Kind == f.Result.Kind && slices.EqualFunc(other.Params, f.Params, func(x, y Param) bool { return x.Type.Same(y.Type) }) {
			call.Overrides = append(call.Overrides, ir.Override{Class: other.Owner, Func: b.code(other)})
		}
	}
	if own == nil {
		pure := b.Problem(problem.Unsupported, at, wording.SourceOutside.With(wording.CppPureCall.Naming(f.Name)))
		call.Func = &ir.Func{Result: f.Result, Body: refusal(pure)}
	}
	return b.resultOf(call, f.Result, at)
}

// deletion frees what a pointer points to, after the destructor of the class that it really has.
func (b *body) deletion(pointer *ir.Expr, at lex.Span) *ir.Expr {
	t := pointer.Type.Elem
	b.completeIfDefined(t)
	e := &ir.Expr{Op: ir.Delete, Type: ir.VoidType, A: pointer, Func: b.destructorOf(t, at)}
	if c := b.classOf[t]; c != nil && (b.isVirtual(c, "~") || pointer.Type.Holding == ir.Shared) {
		for _, heir := range b.heirs(t, at) {
			_ = b.tolerate(func() { // a class that cannot be read has no objects
				b.complete(heir.typ, at)
				e.Overrides = append(e.Overrides, ir.Override{Class: heir.typ, Func: b.destructorOf(heir.typ, at)})
			})
		}
	}
	return e
}
