package sema

import (
	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/wording"
)

// A smart pointer is an ordinary pointer whose type has a Holding, so that pictures and roles need not know of it.
// Reading one only borrows. Whatever keeps the value calls acquire, and has a destructor that lets go again.
// A new one, such as a function's result, waits in a temporary that acquire may take it from.

var holdings = map[string]ir.Holding{"unique_ptr": ir.Unique, "shared_ptr": ir.Shared, "weak_ptr": ir.Weak}

var makers = map[string]ir.Holding{"make_unique": ir.Unique, "make_shared": ir.Shared}

func held(t *ir.Type, holding ir.Holding) *ir.Type {
	pointer := ir.PointerTo(t)
	pointer.Holding = holding
	return pointer
}

func plain(t *ir.Type) *ir.Type {
	if t.Holding == ir.Plain {
		return t
	}
	return ir.PointerTo(t.Elem)
}

// pointee resolves what a smart pointer, or its maker, names in its angle brackets.
func (u *Unit) pointee(name syntax.Name, s *scope) *ir.Type {
	args := name.Parts[len(name.Parts)-1].Args
	if len(args) != 1 || args[0].Kind == syntax.ArrayType {
		u.Unsupported(name.Span, wording.Piece(u.Spelling(name.Span)))
	}
	return u.resolve(args[0], s)
}

// releaser returns the destructor of an owning pointer. Its body comes later, since a node owns its like.
func (u *Unit) releaser(t *ir.Type, at lex.Span) *ir.Func {
	key := ir.Field{Type: t.Elem, Cell: int(t.Holding)}
	if u.releasers[key] == nil {
		b := u.newBody(&ir.Func{Result: ir.VoidType}, u.global)
		u.releasers[key] = b.fn
		owner := deref(load(variable(b.parameter("", ir.PointerTo(t), at))))
		u.later(b.fn, nil, func() {
			b.fn.Body = &ir.Stmt{Kind: ir.Block, List: []*ir.Stmt{{Kind: ir.Do, X: b.deletion(load(owner), at)}}}
		})
	}
	return u.releasers[key]
}

// acquire returns a value that a pointer of type t may keep.
func (b *body) acquire(value *ir.Expr, t *ir.Type, at lex.Span) *ir.Expr {
	from, taken := value.Type.Holding, b.moved[value] || value.Op == ir.Temporary
	switch {
	case from == ir.Plain || t.Holding == ir.Weak:
		return retyped(b.convert(rvalue(value), plain(t), at), t)
	case from == ir.Unique && !value.IsPlace():
		b.Unsupported(at, wording.CppUniqueUse.With())
	case from == ir.Unique && !taken && value.Op != ir.Local && at.Line > 0:
		b.Fail(at, wording.SourceCopiesOwner.Quoting(value.Text))
	case from == ir.Unique, from == ir.Shared && taken && value.IsPlace():
		return retyped(b.take(value, at), t)
	}
	return library(ir.Share, t, rvalue(value))
}

// take reads an owner and leaves NULL in it.
func (b *body) take(place *ir.Expr, at lex.Span) *ir.Expr {
	pin, owner := b.pinned(place, at)
	save, value := b.saved(load(owner), at)
	return then(then(then(pin, save), zero(owner)), value)
}

// setOwner gives a smart pointer a value. What it owned goes last, since the new value may come from there.
func (b *body) setOwner(how transfer, place, value *ir.Expr, at lex.Span) *ir.Expr {
	value = b.acquire(value, place.Type, at)
	if how == initializing || !place.Type.Owns() {
		return b.store(place, value, at)
	}
	saveNew, fresh := b.saved(value, at)
	pin, owner := b.pinned(place, at)
	saveOld, old := b.saved(load(owner), at)
	return then(then(then(saveNew, pin), then(saveOld, b.store(owner, fresh, at))), then(b.deletion(old, at), owner))
}

// owned puts a value that is nobody's yet into a temporary.
func (b *body) owned(value *ir.Expr, t *ir.Type, at lex.Span) *ir.Expr {
	return b.temporary(t, at, func(place *ir.Expr) *ir.Expr { return b.store(place, retyped(value, t), at) })
}

func (b *body) makeOwner(e *syntax.Expr, holding ir.Holding) *ir.Expr {
	t := b.pointee(e.X.Name, b.scope)
	b.complete(t, e.Span)
	made := &ir.Expr{Op: ir.New, Type: ir.PointerTo(t), Implicit: e.Line == 0}
	return b.owned(b.initializeNew(made, &syntax.Expr{Span: e.Span, Kind: syntax.List, Op: "(", Args: e.Args}, e.Span), held(t, holding), e.Span)
}

func (b *body) ownerMethod(owner *ir.Expr, e *syntax.Expr) *ir.Expr {
	t, args, null := owner.Type, b.exprs(e.Args), constant(voidPointer, 0)
	owners := library(ir.Owners, ir.LongType, rvalue(owner))
	switch name := e.X.Name.Last(); {
	case name == "get":
		return retyped(rvalue(owner), plain(t))
	case name == "use_count":
		return owners
	case name == "expired":
		return b.combine("==", owners, constant(ir.IntType, 0), e.Span)
	case name == "lock":
		shared := library(ir.Share, t, rvalue(owner))
		return b.owned(&ir.Expr{Op: ir.Choose, Type: t, A: owners, B: shared, C: null}, held(t.Elem, ir.Shared), e.Span)
	case !owner.IsPlace():
	case name == "release":
		return retyped(b.take(owner, e.Span), plain(t))
	case name == "reset" && len(args) <= 1:
		return b.setOwner(assigning, owner, append(args, null)[0], e.Span)
	case name == "swap" && len(args) == 1 && args[0].IsPlace():
		return b.swap(owner, args[0], e.Span)
	}
	b.Unsupported(e.X.Name.Span, wording.CppSmartPointerMember.Naming(b.Spelling(e.X.Name.Span)))
	return nil
}
