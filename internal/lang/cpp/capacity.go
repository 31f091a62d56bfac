package cpp

import (
	"slices"

	"queuelab/internal/lang/shape"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/roles"
)

// supplyCapacity stands in for a main that reads or sets the most elements that enqueue lets in.
// Left at zero, that number would turn the first element away for no fault of the queue's.
func (l *loader) supplyCapacity() {
	set := l.setPlaces()
	d := &driver{loader: l}
	l.Roles[roles.Enqueue].Function.Reach(func(e *ir.Expr) {
		if wraps := e.Op == ir.Arithmetic && e.Operator == ir.Remainder; !wraps && e.Op != ir.Compare || e.A.Op == ir.Const || e.B.Op == ir.Const {
			return
		}
		for _, side := range []*ir.Expr{e.A, e.B} {
			side.Walk(func(operand *ir.Expr) {
				if operand.Op != ir.Load || operand.Type.Kind != ir.Integer || set[shape.PlaceName(operand.A)] {
					return
				}
				set[shape.PlaceName(operand.A)] = true
				if place := l.settablePlace(operand.A); place != "" {
					d.say("%s = %d", place, l.GivenCapacity)
				}
			})
		}
	})
	if d.Len() > 0 {
		l.Capacity, l.ChoseCapacity = must(l.unit.Driver(d.String())), true
		l.Program = l.unit.Program()
	}
}

// setPlaces returns the names of the globals and fields that the queue's own code sets.
func (l *loader) setPlaces() map[string]bool {
	set := map[string]bool{"": true}
	for _, f := range []*ir.Func{l.Program.Start, l.Roles[roles.Setup].Driver, l.Roles[roles.Enqueue].Function, l.Roles[roles.Dequeue].Function} {
		f.Reach(func(e *ir.Expr) {
			startsAtZero := f == l.Program.Start && e.Op == ir.Store && e.B.Op == ir.Const && e.B.N == 0
			if (e.Op == ir.Store || e.Op == ir.Update || e.Op == ir.Address) && !startsAtZero {
				set[shape.PlaceName(e.A)] = true
			}
		})
	}
	return set
}

// settablePlace spells a global, or a field of the queue, that one of the queue's callers mentions. Else it returns "".
func (l *loader) settablePlace(place *ir.Expr) string {
	name, enqueue := shape.PlaceName(place), l.chosen[roles.Enqueue]
	switch {
	case !slices.ContainsFunc(l.functions, func(f *sema.Function) bool {
		return f.Owner == nil && f != enqueue && !l.calls(enqueue, f) && (f.Name == "main" || l.reads(f)) && mentions(f.Tokens, name)
	}):
		return ""
	case place.Op == ir.Global:
		return name
	case place.A.Type == l.home && l.home != l.Node:
		return "if (" + l.state.handle.global + ") " + l.state.handle.global + "->" + name
	}
	return ""
}
