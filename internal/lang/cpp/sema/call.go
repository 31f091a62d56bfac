package sema

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/wording"
)

func (b *body) call(e *syntax.Expr) *ir.Expr {
	if e.X.Kind == syntax.Member {
		return b.methodCall(e)
	}
	var found *entity
	if e.X.Kind == syntax.Ident {
		if found = b.lookup(e.X.Name, b.scope, anything); b.meansLibrary(found, e) {
			return b.libraryCall(e)
		}
	}
	if found == nil || found.kind != functionEntity {
		return b.objectCall(e)
	}
	return b.callNamed(found, nil, e)
}

// meansLibrary sees through a prototype of malloc or exit, and through a class's swap that hides the library's.
func (b *body) meansLibrary(found *entity, e *syntax.Expr) bool {
	if found == nil || found.kind != functionEntity {
		return found == nil
	}
	name, overloads := e.X.Name.Last(), b.overloads(found)
	if name == "swap" {
		return len(e.Args) == 2 && b.fitting(overloads, b.exprs(e.Args), e.Span) == nil
	}
	return len(overloads) == 0 && found.declared[0].Owner == nil && (routines[name].result != nil || declarable[name])
}

func (b *body) objectCall(e *syntax.Expr) *ir.Expr {
	call := b.overloaded("()", e.Span, append([]*ir.Expr{b.expr(e.X)}, b.exprs(e.Args)...)...)
	if call == nil {
		b.Unsupported(e.Span, wording.CppCallThroughPointer.With())
	}
	return call
}

func (b *body) methodCall(e *syntax.Expr) *ir.Expr {
	if b.streamName(e.X.X) != "" {
		return b.streamMethod(e)
	}
	object := b.selected(e.X)
	switch {
	case object.Type.Kind == ir.String:
		return b.stringMethod(object, e)
	case object.Type.Holding != ir.Plain:
		return b.ownerMethod(object, e)
	}
	found := b.memberOf(object, e.X)
	if found.kind != functionEntity {
		return b.objectCall(e)
	}
	if last := len(e.Args) - 1; found.decl.Line == 0 && last > 0 && e.Args[last].Kind == syntax.Lambda {
		e.Args[last] = e.Args[last].X // the library's wait asks its predicate just once
	}
	return b.callNamed(found, object, e)
}

// callNamed lowers a call of the functions of one name. Without an object, a method is called on this.
func (b *body) callNamed(found *entity, object *ir.Expr, e *syntax.Expr) *ir.Expr {
	name, args, overloads := e.X.Name, b.exprs(e.Args), b.overloads(found)
	var overriders []*Function
	if owner := found.declared[0].Owner; owner != nil && len(name.Parts) == 1 && (object != nil || !b.incomplete) {
		overriders = b.overriders(owner, name.Last(), args, e.Span)
	}
	var f *Function
	if len(overloads) > 0 {
		f = b.choose(overloads, args, e.Span)
	} else if overriders == nil {
		b.bodiless(found)
	}
	if f != nil && !f.IsMethod() {
		return b.invoke(f, nil, args, e.Span)
	}
	if object == nil {
		object = b.object(found.declared[0].Owner, name)
	}
	this := object.A // the pointer is not followed until the method uses a member
	if object.Op != ir.Deref {
		this = address(object)
	}
	if overriders != nil {
		return b.dispatched(f, overriders, this, args, e.Span)
	}
	return b.invoke(f, this, args, e.Span)
}

// invoke lowers a call of f. For a method, this is the address of its object.
func (b *body) invoke(f *Function, this *ir.Expr, args []*ir.Expr, at lex.Span) *ir.Expr {
	return b.resultOf(b.callWith(f, this, args, at), f.Result, at)
}

func (b *body) callWith(f *Function, this *ir.Expr, args []*ir.Expr, at lex.Span) *ir.Expr {
	call := callOf(b.code(f))
	if this != nil {
		call.Args = append(call.Args, this)
	}
	for i, param := range f.Params {
		var arg *ir.Expr
		if i < len(args) {
			arg = args[i]
		} else {
			arg = b.defaultArgument(f, param)
		}
		call.Args = append(call.Args, b.pass(arg, param.Type, at))
	}
	if first := len(call.Args) - len(f.Params); mayDisturbEachOther(call.Args[first:]) {
		call.N = int64(first) + 1
	}
	return call
}

func mayDisturbEachOther(args []*ir.Expr) bool {
	varying := 0
	for _, arg := range args {
		varying += int(ir.Truth(arg.Op != ir.Const))
	}
	return varying > 1 && slices.ContainsFunc(args, acts)
}

// acts reports whether evaluating an expression may change anything.
func acts(whole *ir.Expr) (found bool) {
	whole.Walk(func(e *ir.Expr) {
		found = found || e.Op == ir.Call || e.Op == ir.Store || e.Op == ir.Update || e.Op == ir.Input
	})
	return found
}

func (b *body) resultOf(call *ir.Expr, result *ir.Type, at lex.Span) *ir.Expr {
	switch {
	case result.Owns():
		return b.owned(call, result, at)
	case result.Kind == ir.Reference:
		call.Text = b.Spelling(at)
		return deref(call)
	case result.Kind == ir.Struct:
		call.Type = ir.VoidType
		return b.temporary(result, at, func(place *ir.Expr) *ir.Expr {
			call.Args = append(call.Args, address(place))
			return call
		})
	default:
		return call
	}
}

func (b *body) defaultArgument(f *Function, param Param) (arg *ir.Expr) {
	b.descend(param.fallback.Span)
	defer b.ascend()
	b.within(f.scope, func() {
		if param.fallback.Kind == syntax.List {
			arg = b.construction(param.Type.Referent(), param.fallback)
		} else {
			arg = b.expr(param.fallback)
		}
	})
	return arg
}

// pass returns what a call hands over for a parameter: for a reference or a struct, an address.
func (b *body) pass(arg *ir.Expr, t *ir.Type, at lex.Span) *ir.Expr {
	b.descend(at) // a constructor may take the struct that it makes
	defer b.ascend()
	switch {
	case t.Kind == ir.Reference:
		return b.bind(arg, t.Elem, at)
	case t.Holding != ir.Plain:
		return b.acquire(arg, t, at)
	case t.Kind == ir.Struct:
		b.complete(t, at)
		if arg.Type.Extends(t) && b.destructorOf(t, at) == nil && !b.copiesByParts(t, initializing) {
			return b.bind(arg, t, at)
		}
		copied := b.copyOf(arg, t, at)
		copied.Var.Destructor = nil // its cells become the parameter, which the callee ends
		return address(copied)
	default:
		return b.convert(rvalue(arg), t, at)
	}
}
