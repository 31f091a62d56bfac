package cpp

import (
	"slices"

	"queuelab/internal/lang/shape"
	"queuelab/internal/wording"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/limits"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
)

// take writes the driver of a dequeue or a front, and returns how the element comes back.
func (d *driver) take(f *sema.Function, r roles.Role) queue.Channel {
	var out string
	call := d.call(f, func(param sema.Param) string {
		if length := d.bufferLength(f); out != "" && length != nil && param == *length {
			return "sizeof " + out
		}
		if out != "" || !isOutput(param) || param.ReadOnly || d.isForStatus(param, r) || !d.mayHoldElement(param.Type.Elem) {
			return d.nothing(param)
		}
		var arg string
		out, arg = d.room(param.Type)
		return arg
	})
	switch {
	case out != "":
		d.say("%s; __report(%s)", call, out)
		return queue.ThroughParameter
	case d.returnsElement(f, r):
		d.say("__report(%s)", call)
		return queue.Returned
	}
	d.say("%s", call)
	if r == roles.Front {
		if !d.Roles[r].Function.Reaches(shape.PrintsValue) {
			unsupported(f.Line, wording.SourceHandsNothing.Naming(f.Name))
		}
		return queue.Printed
	}
	return queue.NoAnswer
}

// isForStatus reports whether a parameter gets a status rather than something of a node's: it is named for one,
// or it only ever gets constants while the element is returned.
func (d *driver) isForStatus(param sema.Param, r roles.Role) bool {
	given, ofNode, computed := false, false, false
	d.Roles[r].Function.Reach(func(e *ir.Expr) {
		if e.Op == ir.Store && e.A.Op == ir.Deref && e.A.A.Op == ir.Load && e.A.A.A.Var != nil && e.A.A.A.Var.Name == param.Name {
			given, ofNode = true, ofNode || e.B.Op == ir.Load && e.B.A.Op == ir.Member && e.B.A.A.Type == d.Node
			computed = computed || e.B.Op != ir.Const
		}
	})
	if given && !computed && d.returnsElement(d.chosen[r], r) && d.loadsElement(r) {
		return true
	}
	hasOtherWay := len(d.payload(d.chosen[r])) > 1 || d.returnsElement(d.chosen[r], r)
	return roles.Split(param.Name).Has(roles.StatusWords) && !ofNode && (given || hasOtherWay)
}

func (d *driver) loadsElement(r roles.Role) bool {
	return d.Roles[r].Function.Reaches(func(e *ir.Expr) bool { return e.Op == ir.Member && e.A.Type == d.Node && !e.Type.PointsTo(d.Node) })
}

// room declares somewhere for an answer, and returns its name and the argument that passes it.
func (d *driver) room(t *ir.Type) (name, arg string) {
	switch {
	case t.Kind == ir.Reference:
		name = d.local(t.Elem, "{}")
		return name, name
	case t.Elem.Kind == ir.Void:
		name = d.local(t, " = malloc(8)")
		return name, name
	case t.IsText() && d.Data != nil && !d.Data.IsChar():
		name = d.local(ir.ArrayOf(t.Elem, 4*limits.ValueChars+1), "{}")
		return name, name
	}
	name = d.local(t.Elem, "{}")
	return name, "&" + name
}

func (d *driver) mayHoldElement(t *ir.Type) bool {
	return t.Kind != ir.Bool || d.Data == ir.BoolType
}

// returnsElement tells a result that is the element from one that is a status or the new state.
func (d *driver) returnsElement(f *sema.Function, r roles.Role) bool {
	result := f.Result.Referent()
	core, _ := result.Core()
	switch {
	case result.Kind == ir.Void, !d.mayHoldElement(result), roles.Split(f.ResultName).Has(roles.StatusWords):
		return false
	case core != d.Node && d.leadsToNodes(core), d.threads(f):
		return false
	}
	prints := d.Roles[r].Function.Reaches(shape.PrintsValue)
	if core == d.Node && (r == roles.Front || d.frees(f)) && prints {
		return false // the pointer is left over from the function that this one was copied from
	}
	return d.computesResult(d.Roles[r].Function, map[*ir.Func]bool{}) || r == roles.Front && !prints
}

// computesResult reports whether a function ever returns more than a status, its own or that of one that it calls.
func (d *driver) computesResult(f *ir.Func, seen map[*ir.Func]bool) (computes bool) {
	seen[f] = true
	flags := shape.FlagsOf(f)
	f.Body.Walk(func(s *ir.Stmt) {
		switch x := s.X; {
		case s.Kind != ir.Return || x == nil || d.isStatus(x):
		case x.Op == ir.Call && x.Overrides == nil && x.Func.Index > 0:
			computes = computes || !seen[x.Func] && d.computesResult(x.Func, seen)
		default:
			computes = computes || x.Op != ir.Load || !d.isFlag(x.A, flags)
		}
	})
	return computes
}

// isFlag tells a local that says how it went from one that was meant to get the element, and never did.
func (d *driver) isFlag(place *ir.Expr, flags map[*ir.Var]bool) bool {
	varies, constant := flags[place.Var]
	return varies || constant && d.chosen[roles.Front] != nil && roles.Split(place.Text).Has(roles.Words("result res ret"))
}

// isStatus reports whether a returned value is a constant, a truth or a count.
func (d *driver) isStatus(e *ir.Expr) bool {
	switch e.Op {
	case ir.Const, ir.Chars, ir.Compare, ir.Not, ir.And, ir.Or, ir.Print:
		return true
	case ir.Convert:
		return d.isStatus(e.A)
	case ir.Load, ir.Update:
		n := roles.Split(e.A.Text)
		ofNode := e.A.Op == ir.Member && e.A.A.Type == d.Node
		return !ofNode && e.Type.IsNumber() && len(n) > 0 && slices.ContainsFunc([]roles.Vocabulary{roles.StatusWords, roles.SizeWords}, func(v roles.Vocabulary) bool {
			return n[len(n)-1:].Has(v) && !n.Has(roles.Words("num*"))
		})
	default:
		return false
	}
}
