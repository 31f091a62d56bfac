package cpp

import (
	"fmt"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// A driver is a few lines of C++ that call a role's function as its author's main would.
// Compiling them leaves overloads, conversions and references to the compiler proper.
type driver struct {
	*loader
	strings.Builder
	locals int
	bare   bool // it supplies no zeros
	seeded bool // the set-up makes a first element, which must go again
}

func (d *driver) say(format string, args ...any) { fmt.Fprintf(d, format+";", args...) }

// typeName spells a type in a driver.
func (d *driver) typeName(t *ir.Type) string {
	d.locals++
	name := fmt.Sprintf("__Type%d", d.locals)
	d.unit.Alias(name, t)
	return name
}

// local declares a variable and returns its name.
func (d *driver) local(t *ir.Type, initializer string) string {
	typeName := d.typeName(t)
	name := strings.ToLower(typeName)
	d.say("%s %s%s", typeName, name, initializer)
	return name
}

func (l *loader) writeDrivers() {
	for r := roles.Setup; r < roles.Count; r++ {
		if r == roles.Setup || l.chosen[r] != nil {
			l.ifPossible(r, func() { l.writeDriver(r) })
		}
	}
}

func (l *loader) writeDriver(r roles.Role) {
	f, d := l.chosen[r], &driver{loader: l}
	switch {
	case r == roles.Setup:
		d.setUp(f)
	case r == roles.Enqueue || r == roles.PushFront:
		d.add(f)
	case r == roles.Copy || r == roles.Assign:
		d.writeCopy(r)
	case f.IsDestructor():
		d.say("delete %s", l.state.handle.global)
	case r == roles.Empty || r == roles.Size || r == roles.Full:
		d.say("__report(%s)", d.call(f, d.nothing))
		l.Roles[r].Answers = queue.Returned
	case r == roles.Dequeue || r == roles.Front || r == roles.PopBack:
		l.Roles[r].Answers = d.take(f, r)
	default:
		d.say("%s", d.call(f, d.nothing))
	}
	l.Roles[r].Driver = must(l.unit.Driver(d.String()))
}

// call spells a call of f, with argument supplying whatever is not the queue's state.
func (d *driver) call(f *sema.Function, argument func(sema.Param) string) string {
	callee := f.Name
	if f.IsMethod() {
		callee = d.state.handle.global + "->" + callee
	} else if f.Owner != nil {
		callee = d.typeName(f.Owner) + "::" + callee
	}
	call := callee + d.arguments(f, argument)
	if d.threads(f) {
		return d.returnsState(f).as(f.Result) + " = " + call
	}
	return call
}

func (d *driver) arguments(f *sema.Function, argument func(sema.Param) string) string {
	var args []string
	handed := d.handedNode(f)
	for i, param := range f.Params {
		var arg string
		if h := d.pieceFor(f, param); h != nil {
			arg = map[bool]string{true: "&"}[h.byAddress(param)] + h.global
		} else if !d.carriesState(param.Type) || &f.Params[i] == handed {
			arg = argument(param)
		} else if h := d.holderOf(f, param); h != nil {
			arg = h.as(param.Type)
		} else if d.receivesNode(f, param) {
			arg = argument(param)
		} else if !param.Optional {
			unsupported(f.Line, wording.CppUnmatchedParameter.Naming(param.Name, f.Name))
		}
		if arg == "" {
			break
		}
		args = append(args, arg)
	}
	return "(" + strings.Join(args, ", ") + ")"
}

// receivesNode reports whether a parameter beside the queue is where dequeue puts the node that it takes out.
func (d *driver) receivesNode(f *sema.Function, param sema.Param) bool {
	return f == d.chosen[roles.Dequeue] && d.home != nil && d.home != d.Node && isOutput(param) && param.Type.Elem.PointsTo(d.Node)
}

// nothing is the argument for a parameter that plays no part: its default, or zero.
func (d *driver) nothing(param sema.Param) string {
	switch t := param.Type.Referent(); {
	case param.Optional:
		return ""
	case t.Kind == ir.Pointer && t.Elem.IsNumber():
		return "&" + d.local(t.Elem, "{}")
	default:
		return d.local(t, "{}")
	}
}

// add writes the driver of an enqueue or a push_front. Every value that it takes is the element.
func (d *driver) add(f *sema.Function) {
	if handed := d.handedNode(f); handed == nil && !d.takesElement(f) {
		unsupported(f.Line, wording.SourceTakesNothing.Naming(f.Name))
	} else if handed != nil {
		d.checkHandedNode(f, handed)
	}
	var first string
	var firstType *ir.Type
	d.say("%s", d.call(f, func(param sema.Param) string {
		t, n := param.Type.Referent(), roles.Split(param.Name)
		switch {
		case n.Has(roles.Words("prio* pri")):
			unsupported(f.Line, wording.SourcePriorityQueue.With())
		case first != "" && firstType.IsText() && t.IsNumber() && n.Has(roles.LengthWords):
			return "strlen(" + first + ") + 1"
		case first != "" && param.Optional:
			return ""
		case len(d.payload(f)) > 1 && isOutput(param) && !t.IsText() && (n.Has(roles.SizeWords) || n.Has(roles.StatusWords)):
			unsupported(f.Line, wording.CppCountBeside.With())
		}
		if maker := d.nodeMaker(); maker != nil && t.PointsTo(d.Node) {
			return d.local(t, " = "+d.call(maker, d.element))
		}
		element := d.element(param)
		if first == "" {
			first, firstType = element, t
		}
		return element
	}))
}

// element declares a variable for a parameter, holding the element.
func (d *driver) element(param sema.Param) string {
	name := d.local(param.Type.Referent(), " = __unconstructed")
	d.say("__element(%s)", name)
	return name
}
