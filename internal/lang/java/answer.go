package java

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/lang/shape"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// take writes the driver of a dequeue or a front, and returns how the element comes back.
func (d *driver) take(r roles.Role) queue.Channel {
	m := d.chosen[r]
	call := d.call(m, d.nothing)
	if d.returnsElement(r) {
		d.reportElement(m, call)
		return queue.Returned
	}
	if d.say("%s", call); r != roles.Front {
		return queue.NoAnswer
	} else if !d.Roles[r].Function.Reaches(shape.PrintsValue) {
		d.unsupported(m, wording.SourceHandsNothing, m.Name)
	}
	return queue.Printed
}

// reportElement takes a node for no answer where the result's type promises the element. A cast to a type
// variable is never tested, so the node gets as far as the caller, which cannot use it.
func (d *driver) reportElement(m *sema.Method, call string) {
	isOpen := func(t *sema.Type) bool { return t.Variable != "" && t.Class.Is("Object") }
	node := slices.IndexFunc(d.unit.Classes, func(c *sema.Class) bool { return c.Struct == d.Node })
	if node < 0 || !isOpen(m.Gives) || !slices.ContainsFunc(payload(d.chosen[roles.Enqueue]), isOpen) || d.state.Member(m.Owner, m.Gives).IR().PointsTo(d.Node) {
		d.say("Native.report(%s)", call)
		return
	}
	object := d.unit.Library("Object")
	answer := d.local(object, " = "+call)
	d.say("if (%s instanceof %s) %[1]s = new %[3]s()", answer, d.typeName(d.unit.Classes[node].Of(d.element)), d.typeName(object))
	d.say("Native.report(%s)", answer)
}

// returnsElement tells a result that is the element from one that is a status, a count or the queue.
func (d *driver) returnsElement(r roles.Role) (computes bool) {
	m, code := d.chosen[r], d.Roles[r].Function
	isQueue := m.Gives.Class != nil && m.Gives.Elem == nil && m.Gives.Class.File() != nil && d.state.Class.Extends(m.Gives.Class) && !m.Gives.IR().PointsTo(d.Node)
	if m.Gives.IsVoid() || m.Gives.IsBoolean() && !d.takesTruths() || isQueue {
		return false
	}
	if m.Gives.IsString() && r != roles.Front && !d.takesText() && onlyBuildsWords(m) {
		return false
	}
	flags := shape.FlagsOf(code)
	m.Body.Walk(func(s *syntax.Stmt) {
		computes = computes || s.Kind == syntax.Return && s.X != nil && !isStatus(s.X, flags)
	})
	return computes || r == roles.Front && !code.Reaches(shape.PrintsValue)
}

func (d *driver) takesTruths() bool {
	return slices.ContainsFunc(payload(d.chosen[roles.Enqueue]), (*sema.Type).IsBoolean)
}

func (d *driver) takesText() bool {
	return slices.ContainsFunc(payload(d.chosen[roles.Enqueue]), (*sema.Type).IsString)
}

// onlyBuildsWords reports whether a method returns a local that is only ever given fixed text, such as a message for its caller.
func onlyBuildsWords(m *sema.Method) bool {
	fixed, only := map[string]bool{}, true
	isText := func(e *syntax.Expr) bool { return e == nil || e.Kind == syntax.String || e.Text == "null" }
	m.Body.Walk(func(s *syntax.Stmt) {
		for _, v := range s.Vars {
			fixed[v.Name] = isText(v.Value)
		}
	})
	walkExprs(m.Body, func(e *syntax.Expr) {
		if e.Kind == syntax.Assign && !isText(e.B) {
			fixed[e.A.Text] = false
		}
	})
	m.Body.Walk(func(s *syntax.Stmt) {
		only = only && (s.Kind != syntax.Return || isText(s.X) || s.X.Kind == syntax.Name && fixed[s.X.Text])
	})
	return only
}

func isStatus(e *syntax.Expr, flags map[*ir.Var]bool) bool {
	for v, varies := range flags {
		if e.Kind == syntax.Name && v.Name == e.Text && varies {
			return true
		}
	}
	switch e.Kind {
	case syntax.Number, syntax.String:
		return true
	case syntax.Prefix, syntax.Postfix:
		return isStatus(e.A, flags)
	case syntax.Name:
		return e.Text == "null" || roles.Split(e.Text).Has(roles.Words("size count length")) || e.Text == strings.ToUpper(e.Text) && len(e.Text) > 1
	default:
		return false
	}
}
