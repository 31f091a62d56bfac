package sema

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
)

const assignment = "operator="

// copier returns a class's own copy constructor or copy assignment, by its name, or nil.
func (u *Unit) copier(t *ir.Type, name string) *Function {
	c := u.classOf[t]
	if c == nil || c.scope.names[name] == nil {
		return nil
	}
	overloads := u.overloads(c.scope.names[name])
	i := slices.IndexFunc(overloads, func(f *Function) bool {
		return len(f.Params) == 1 && f.Params[0].Type.Referent() == t && f.decl.Type.Params[0].Type.Word != "&&"
	})
	if i < 0 {
		return nil
	}
	return overloads[i]
}

// copyBy copies a value into a place with the class's function of a name, or without one, cell by cell.
func (b *body) copyBy(name string, place, value *ir.Expr, at lex.Span) *ir.Expr {
	f := b.copier(place.Type, name)
	if f == nil || !value.Type.Extends(place.Type) {
		return b.store(place, value, at)
	}
	b.refuseDestructor(place.Type, at)
	call := b.invoke(f, address(place), []*ir.Expr{value}, at)
	if call.Op == ir.Deref { // its result is *this, which students often forget to return
		return retyped(call.A, ir.VoidType)
	}
	return call
}

// refuseDestructor refuses a copy whose end would matter, since compilers differ in the copies that they make.
func (u *Unit) refuseDestructor(t *ir.Type, at lex.Span) {
	if u.destructorOf(t, at) != nil {
		u.Unsupported(at, "copying a "+t.Name+", which has a destructor")
	}
}

// checkCopyable refuses to copy what a plain copy of its cells would get wrong.
func (u *Unit) checkCopyable(t *ir.Type, at lex.Span) {
	u.charge(at, 1+len(t.Fields))
	u.refuseDestructor(t, at)
	for _, field := range t.Fields {
		part := field.Type
		for part.Kind == ir.Array {
			part = part.Elem
		}
		if u.copier(part, part.Name) != nil || u.copier(part, assignment) != nil {
			u.Unsupported(at, "copying a "+t.Name+", whose "+field.Name+" has its own copy operations")
		}
		u.checkCopyable(part, at)
	}
}
