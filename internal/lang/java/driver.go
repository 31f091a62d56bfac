package java

import (
	"fmt"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// A driver is a few lines of Java that call a role's method as its author's main would.
type driver struct {
	*loader
	strings.Builder
}

func (d *driver) say(format string, args ...any) { fmt.Fprintf(d, format+";", args...) }

func (d *driver) compiled() *ir.Func {
	return d.unit.Driver(d.home, trace.Function{}, syntax.ParseStatements(d.String()))
}

// typeName spells a type in a driver.
func (l *loader) typeName(t *sema.Type) string {
	l.aliases++
	name := fmt.Sprintf("$Type%d", l.aliases)
	l.unit.Alias(name, t)
	return name
}

// local declares a variable and returns its name. Its type picks the overload that is meant.
func (d *driver) local(t *sema.Type, initializer string) string {
	typeName := d.typeName(t)
	name := strings.ToLower(typeName)
	d.say("%s %s%s", typeName, name, initializer)
	return name
}

func (l *loader) writeDrivers() {
	for r := roles.Enqueue; r < roles.Count; r++ {
		if l.chosen[r] != nil {
			l.ifPossible(r, func() { l.writeDriver(r) })
		}
	}
}

func (l *loader) writeDriver(r roles.Role) {
	m, d := l.chosen[r], &driver{loader: l}
	switch r {
	case roles.Enqueue, roles.PushFront:
		d.add(m)
	case roles.Dequeue, roles.Front, roles.PopBack:
		l.Roles[r].Answers = d.take(r)
	case roles.Empty, roles.Size, roles.Full:
		d.say("Native.report(%s)", d.local(m.Gives.Unboxed(), " = "+d.call(m, d.nothing)))
		l.Roles[r].Answers = queue.Returned
	case roles.Display:
		l.Roles[r].Answers = d.display(m)
	case roles.Copy:
		d.say("%s = new %s(%[1]s)", handle, d.typeName(d.state))
	default:
		d.say("%s", d.call(m, d.nothing))
	}
	l.Roles[r].Driver = d.compiled()
}

// call spells a call of a method, with argument supplying whatever is not the queue.
func (d *driver) call(m *sema.Method, argument func(*sema.Method, int) string) string {
	if m.Static {
		return d.typeName(d.home.Of(d.element)) + "." + m.Name + d.arguments(m, argument)
	}
	return handle + "." + m.Name + d.arguments(m, argument)
}

func (d *driver) arguments(m *sema.Method, argument func(*sema.Method, int) string) string {
	args := make([]string, len(m.Takes))
	for i, t := range m.Takes {
		if args[i] = handle; !holdsQueue(m, t) {
			args[i] = argument(m, i)
		}
	}
	return "(" + strings.Join(args, ", ") + ")"
}

func (d *driver) paramType(m *sema.Method, i int) *sema.Type {
	return d.state.Member(m.Owner, m.Takes[i])
}

// nothing is the argument for a parameter that plays no part.
func (d *driver) nothing(m *sema.Method, i int) string {
	switch t := d.paramType(m, i); {
	case t.IsBoolean():
		return d.local(t, " = false")
	case t.IsString():
		return d.local(t, ` = ""`)
	case t.Unboxed() != nil:
		return d.local(t, " = 0")
	default:
		return d.local(t, " = null")
	}
}

// add writes the driver of an enqueue or a push_front. Every value that it takes is the element.
func (d *driver) add(m *sema.Method) {
	if len(payload(m)) == 0 && !d.unit.Compile(m).Reaches(func(e *ir.Expr) bool { return e.Op == ir.Input }) {
		d.unsupported(m, wording.SourceTakesNothing, m.Name)
	}
	d.say("%s", d.call(m, func(m *sema.Method, i int) string {
		if roles.Split(m.Params[i].Name).Has(roles.Words("prio* pri")) {
			d.unsupported(m, wording.SourcePriorityQueue)
		}
		return d.newElement(d.unit.Concrete(d.paramType(m, i), d.element))
	}))
}

// newElement makes an element of any class without its constructor. Each field stands for the element, so whichever is shown names it.
func (d *driver) newElement(t *sema.Type) string {
	name := d.local(t, "")
	d.say("Native.element(%s)", name)
	for i := 0; t.Class != nil && i < len(t.Class.InstanceFields()); i++ {
		f := t.Class.InstanceFields()[i]
		if held := t.Member(f.Owner, f.Type); held.Class != nil && held.Elem == nil && !held.IR().PointsTo(d.Node) && held.IR().Elem.Kind == ir.Struct && f.Value == nil {
			d.say("%s.%s = %s", name, f.Name, d.newPart(d.unit.Concrete(held, d.element)))
		}
	}
	return name
}

func (d *driver) newPart(t *sema.Type) string {
	name := d.local(t, "")
	d.say("Native.element(%s)", name)
	return name
}

func (d *driver) display(m *sema.Method) queue.Channel {
	switch call := d.call(m, d.nothing); {
	case isIterator(m):
		d.say("var each = %s; while (each.hasNext()) Native.print(each.next())", call)
		return queue.Listed
	case m.Gives.IsString():
		d.say("Native.print(%s)", call)
	default:
		d.say("%s", call)
	}
	return queue.NoAnswer
}
