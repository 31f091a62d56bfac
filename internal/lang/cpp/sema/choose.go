package sema

import (
	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/wording"
)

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
		cost := b.fit(f, args)
		if cost < bestCost {
			best, bestCost = f, cost
		} else if cost == bestCost && best != nil && sameSignature(f, best) {
			b.Fail(f.decl.Name.Span, wording.CppDefinedTwice.Naming(f.Name))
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
		if f := overloads[0]; len(f.Params) == 0 && f.Owner == nil && b.isC() {
			return f // empty brackets leave C's parameters open
		}
		b.FailSurely(overloads[0].alone, at, wording.CppTakesArguments.Of(len(overloads[0].Params), wording.Piece(overloads[0].Name), wording.Number(len(args))))
	}
	b.Fail(at, wording.CppNoOverload.Of(len(args)))
	return nil
}

func (b *body) deduced(f *Function, args []*ir.Expr) *Function {
	found := make([]*ir.Type, len(f.generic))
	for i, param := range f.decl.Type.Params[:min(len(args), len(f.decl.Type.Params))] {
		b.deduce(param.Type, decayed(args[i].Type), f.generic, found)
	}
	for i, t := range found {
		if t == nil {
			found[i] = b.unbound(f.generic)[i]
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

func (b *body) fit(f *Function, args []*ir.Expr) (cost int) {
	if !takes(f, len(args)) {
		return misfit
	}
	for i, arg := range args {
		from, to := decayed(arg.Type), f.Params[i].Type.Referent()
		if f.takesMoved(i) != b.moved[arg] {
			cost += movedCost
		}
		switch {
		case from.Same(to) || arg.Type.Same(to):
		case from.IsNumber() && to.IsNumber() && to != ir.StreamType, from.Extends(to), isNull(arg) && to.Kind == ir.Pointer,
			from.Kind == ir.Pointer && to.Kind == ir.Pointer && (to.Elem.Kind == ir.Void || from.Elem.Extends(to.Elem)):
			cost += convertedCost
		case from.Kind == ir.Pointer && to.Kind == ir.Bool, from.IsText() && to.Kind == ir.String, isNull(arg) && to.IsNumber():
			cost += madeCost
		default:
			return misfit
		}
	}
	return cost
}
