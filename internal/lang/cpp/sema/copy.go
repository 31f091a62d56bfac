package sema

import (
	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/wording"
)

// transfer is how a value gets into a place: as its first value, or in place of an earlier one.
type transfer bool

const (
	initializing transfer = false
	assigning    transfer = true
)

const assignment = "operator="

// copier returns a class's own constructor or assignment that takes another of its kind, or nil.
func (u *Unit) copier(t *ir.Type, how transfer, moving bool) (best *Function) {
	c, name := u.classOf[t], t.Name
	if how == assigning {
		name = assignment
	}
	if c == nil || c.scope.names[name] == nil {
		return nil
	}
	for _, f := range u.overloads(c.scope.names[name]) {
		if len(f.Params) == 1 && f.Params[0].Type.Referent() == t && (f.Moves() && moving || !f.Moves() && best == nil) {
			best = f
		}
	}
	return best
}

// copyBy copies or moves a value into a place, by whatever means its type has.
func (b *body) copyBy(how transfer, place, value *ir.Expr, at lex.Span) *ir.Expr {
	t := place.Type
	switch {
	case t.Holding != ir.Plain:
		return b.setOwner(how, place, value, at)
	case t.Kind != ir.Struct:
		return b.store(place, value, at)
	case !value.Type.Extends(t):
		if how == initializing || len(b.special(b.classOf[t], t.Name)) == 0 {
			b.mismatch(value, t, at)
		}
		value = b.copyOf(value, t, at)
	}
	if how == initializing && value.Op == ir.Temporary && value.Type == t {
		return b.relocate(place, value, at)
	}
	f := b.copier(t, how, b.moved[value])
	switch {
	case f == nil && b.copiesByParts(t, how):
		return b.copyParts(how, place, value, at)
	case f == nil:
		return b.store(place, value, at)
	}
	call := b.invoke(f, address(place), []*ir.Expr{value}, at)
	if call.Op == ir.Deref { // its result is *this, which students often forget to return
		return retyped(call.A, ir.VoidType)
	}
	return call
}

// relocate stands for the copies that a compiler leaves out: a local or temporary becomes the place.
func (b *body) relocate(place, local *ir.Expr, at lex.Span) *ir.Expr {
	if local.Var.Destructor == nil {
		return b.store(place, local, at)
	}
	return then(b.store(place, local, at), library(ir.Disarm, ir.VoidType, address(variable(local.Var))))
}

// copiesByParts reports whether a plain copy of a struct's cells would be wrong.
func (b *body) copiesByParts(t *ir.Type, how transfer) bool {
	b.charge(lex.Span{}, len(t.Fields))
	return t.Contains(func(part *ir.Type) bool {
		return part.Owns() || b.copier(part, how, true) != nil || part.Base != nil && b.copier(part.Base, how, true) != nil
	})
}

func (b *body) copyParts(how transfer, place, value *ir.Expr, at lex.Span) *ir.Expr {
	c, moving := b.classOf[place.Type], b.moved[value] || value.Op == ir.Temporary
	pinValue, from := b.pinned(value, at)
	pinPlace, to := b.pinned(place, at)
	parts := c.ownFields()
	if c.base != nil {
		parts = append([]ir.Field{{Type: c.base.typ}}, parts...)
	}
	b.CheckNesting(at, len(parts))
	copies := then(pinValue, pinPlace)
	for _, field := range parts {
		part := member(from, field, field.Name)
		if b.moved[part] = moving; field.Type.Kind != ir.Array {
			copies = then(copies, b.copyBy(how, member(to, field, field.Name), part, at))
		} else if b.copiesByParts(field.Type, how) {
			b.Unsupported(at, wording.CppCopiesObjects.With())
		} else {
			copies = then(copies, &ir.Expr{Op: ir.Copy, Type: ir.VoidType, A: member(to, field, field.Name), B: part})
		}
	}
	return copies
}

// saved evaluates a value once, and returns how to read it after that.
func (b *body) saved(value *ir.Expr, at lex.Span) (save, read *ir.Expr) {
	v := b.local("", plain(value.Type), at)
	read = retyped(load(variable(v)), value.Type)
	read.Text = value.Text
	return &ir.Expr{Op: ir.Begin, Type: ir.VoidType, Var: v, A: value}, read
}

// pinned finds a place once, and returns how to name it after that.
func (b *body) pinned(place *ir.Expr, at lex.Span) (pin, same *ir.Expr) {
	pin, pointer := b.saved(address(place), at)
	same = deref(pointer)
	same.Text = place.Text
	return pin, same
}

func (b *body) swap(first, second *ir.Expr, at lex.Span) *ir.Expr {
	pinFirst, x := b.pinned(first, at)
	pinSecond, y := b.pinned(second, at)
	spare := b.temporary(x.Type, at, func(place *ir.Expr) *ir.Expr { return b.store(place, x, at) })
	spare.Var.Destructor = nil
	return then(then(then(pinFirst, pinSecond), spare), then(b.store(x, y, at), b.store(y, variable(spare.Var), at)))
}
