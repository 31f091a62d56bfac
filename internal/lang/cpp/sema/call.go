package sema

import (
	"strconv"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
)

func (b *body) call(e *syntax.Expr) *ir.Expr {
	callee := e.X
	var object *ir.Expr
	var found *entity
	switch callee.Kind {
	case syntax.Member:
		if b.streamName(callee.X) != "" {
			return b.streamMethod(e)
		}
		if object = b.selected(callee); object.Type.Kind == ir.String {
			return b.stringMethod(rvalue(object), e)
		}
		found = b.memberOf(object, callee)
	case syntax.Ident:
		found = b.lookup(callee.Name, b.scope, anything)
		if found == nil || found.kind == functionEntity && len(b.overloads(found)) == 0 && routines[callee.Name.Last()].result != nil {
			return b.libraryCall(e)
		}
	default:
	}
	if found == nil || found.kind != functionEntity {
		b.Unsupported(e.Span, "a call through a pointer or an object")
	}
	b.refuseVirtual(found, callee.Name)
	if len(b.overloads(found)) == 0 {
		b.bodiless(found)
	}
	args := b.exprs(e.Args)
	f := b.choose(b.overloads(found), args, e.Span)
	if !f.IsMethod() {
		return b.invoke(f, nil, args, e.Span)
	}
	if object == nil {
		object = b.object(f.Owner, callee.Name)
	}
	if object.Op == ir.Deref { // the pointer is not followed until the method uses a member
		return b.invoke(f, object.A, args, e.Span)
	}
	return b.invoke(f, address(object), args, e.Span)
}

// refuseVirtual refuses a call whose target only the object's real class would tell.
func (b *body) refuseVirtual(method *entity, name syntax.Name) {
	if !method.decl.Virtual || len(name.Parts) > 1 {
		return
	}
	owner := method.declared[0].Owner
	b.charge(name.Span, len(b.classes))
	for _, c := range b.classes {
		if c.typ != owner && c.typ.Extends(owner) && c.scope.names[name.Last()] != nil {
			b.Unsupported(name.Span, "a virtual call of "+name.Last())
		}
	}
}

// choose picks the overload that fits the arguments best.
func (b *body) choose(overloads []*Function, args []*ir.Expr, at lex.Span) *Function {
	b.charge(at, len(overloads))
	var best *Function
	var unreadable error
	bestCost := misfit
	for _, f := range overloads {
		if f.generic != nil {
			f = b.deduced(f, args)
		}
		if f.Err != nil {
			unreadable = f.Err
			continue
		}
		cost := fit(f, args)
		if cost < bestCost {
			best, bestCost = f, cost
		} else if cost == bestCost && best != nil && sameSignature(f, best) {
			b.Fail(f.decl.Name.Span, "%s is defined a second time here. Check one queue at a time.", f.Name)
		}
	}
	switch {
	case unreadable != nil && bestCost > movedCost: // it might have fitted better
		panic(unreadable)
	case best != nil:
		return best
	case len(overloads) == 1 && takes(overloads[0], len(args)) && overloads[0].generic == nil:
		return overloads[0] // its conversions say what is wrong
	case len(overloads) == 1 && overloads[0].generic == nil:
		b.Fail(at, "%s takes %s, but is given %d here.", overloads[0].Name, counted(len(overloads[0].Params), "argument"), len(args))
	}
	b.Fail(at, "No function of this name takes the %s given here.", counted(len(args), "argument"))
	return nil
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

func (b *body) deduced(f *Function, args []*ir.Expr) *Function {
	found := make([]*ir.Type, len(f.generic))
	for i, param := range f.decl.Type.Params[:min(len(args), len(f.decl.Type.Params))] {
		b.deduce(param.Type, decayed(args[i].Type), f.generic, found)
	}
	for i, t := range found {
		if t == nil {
			found[i] = b.element
		}
	}
	return b.instantiate(f, found)
}

func sameSignature(a, b *Function) bool {
	if len(a.Params) != len(b.Params) || a.decl.Func.Const != b.decl.Func.Const {
		return false
	}
	for i, param := range a.Params {
		x, y := a.decl.Type.Params[i].Type, b.decl.Type.Params[i].Type
		if !param.Type.Same(b.Params[i].Type) || x.Elem != nil && y.Elem != nil && x.Elem.Const != y.Elem.Const {
			return false
		}
	}
	return true
}

func takes(f *Function, args int) bool {
	return args == len(f.Params) || args < len(f.Params) && f.Params[args].Optional
}

// What it costs to pass an argument; the cheapest overload wins.
const (
	movedCost     = 1
	convertedCost = 10
	madeCost      = 1000
	misfit        = 1 << 30
)

func fit(f *Function, args []*ir.Expr) (cost int) {
	if !takes(f, len(args)) {
		return misfit
	}
	for i, arg := range args {
		from, to := decayed(arg.Type), f.Params[i].Type.Referent()
		if f.decl.Type.Params[i].Type.Word == "&&" {
			cost += movedCost
		}
		switch {
		case from.Same(to) || arg.Type.Same(to):
		case from.IsNumber() && to.IsNumber(), from.Extends(to), isNull(arg) && to.Kind == ir.Pointer,
			from.Kind == ir.Pointer && to.Kind == ir.Pointer && (to.Elem.Kind == ir.Void || from.Elem.Extends(to.Elem)):
			cost += convertedCost
		case from.IsText() && to.Kind == ir.String, isNull(arg) && to.IsNumber():
			cost += madeCost
		default:
			return misfit
		}
	}
	return cost
}

// invoke lowers a call of f. For a method, this is the address of its object.
func (b *body) invoke(f *Function, this *ir.Expr, args []*ir.Expr, at lex.Span) *ir.Expr {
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
	switch f.Result.Kind {
	case ir.Reference:
		call.Text = b.Spelling(at)
		return deref(call)
	case ir.Struct:
		call.Type = ir.VoidType
		return b.temporary(f.Result, at, func(place *ir.Expr) *ir.Expr {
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
	switch t.Kind {
	case ir.Reference:
		return b.bind(arg, t.Elem, at)
	case ir.Struct:
		b.complete(t, at)
		if b.copier(t, t.Name) != nil {
			return address(b.copyOf(arg, t, at))
		}
		b.checkCopyable(t, at)
		return b.bind(arg, t, at)
	default:
		return b.convert(rvalue(arg), t, at)
	}
}
