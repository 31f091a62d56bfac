package queue

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/limits"
)

// supplyCapacity stands in for a main that reads or sets the most elements that enqueue lets in.
// Left at zero, that number would turn the first element away for no fault of the queue's.
func (l *loader) supplyCapacity() {
	set := l.setPlaces()
	d := &driver{loader: l}
	l.roles[enqueueRole].function.Reach(func(e *ir.Expr) {
		if e.Op != ir.Compare || e.A.Op == ir.Const || e.B.Op == ir.Const {
			return
		}
		for _, side := range []*ir.Expr{e.A, e.B} {
			side.Walk(func(operand *ir.Expr) {
				if operand.Op != ir.Load || operand.Type.Kind != ir.Integer || set[placeName(operand.A)] {
					return
				}
				set[placeName(operand.A)] = true
				if place := l.settablePlace(operand.A); place != "" {
					d.say("%s = %d", place, limits.Operations)
				}
			})
		}
	})
	if d.Len() > 0 {
		l.capacity = must(l.unit.Driver(d.String()))
		l.program = l.unit.Program()
	}
}

// setPlaces returns the names of the globals and fields that the queue's own code sets.
func (l *loader) setPlaces() map[string]bool {
	set := map[string]bool{"": true}
	for _, f := range []*ir.Func{l.program.Start, l.roles[setupRole].driver, l.roles[enqueueRole].function, l.roles[dequeueRole].function} {
		f.Reach(func(e *ir.Expr) {
			startsAtZero := f == l.program.Start && e.Op == ir.Store && e.B.Op == ir.Const && e.B.N == 0
			if (e.Op == ir.Store || e.Op == ir.Update || e.Op == ir.Address) && !startsAtZero {
				set[placeName(e.A)] = true
			}
		})
	}
	return set
}

func placeName(place *ir.Expr) string {
	switch place.Op {
	case ir.Global:
		return place.Var.Name
	case ir.Member:
		return place.A.Type.Part(int(place.N)).Name
	default:
		return ""
	}
}

// settablePlace spells a global, or a field of the queue, that one of the queue's callers mentions. Else it returns "".
func (l *loader) settablePlace(place *ir.Expr) string {
	name, enqueue := placeName(place), l.chosen[enqueueRole]
	switch {
	case !slices.ContainsFunc(l.functions, func(f *sema.Function) bool {
		return f.Owner == nil && f != enqueue && !l.calls(enqueue, f) && (f.Name == "main" || l.reads(f)) && mentions(f.Tokens, name)
	}):
		return ""
	case place.Op == ir.Global:
		return name
	case place.A.Type == l.home && l.home != l.node:
		return "if (" + l.state.handle.global + ") " + l.state.handle.global + "->" + name
	}
	return ""
}
