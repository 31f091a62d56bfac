package sema

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/wording"
)

func (b *body) arguments(written []*syntax.Expr) []value {
	args := make([]value, len(written))
	for i, arg := range written {
		args[i] = b.expr(arg)
	}
	return args
}

func (b *body) call(e *syntax.Expr) value {
	switch {
	case callsConstructor(e):
		target := map[string]*Class{"this": b.class, "super": b.parent()}[e.Text]
		return value{b.construct(b.enclosing(b.class, e.Span, e.Text), target, b.arguments(e.Args), e.Span), void}
	case e.A == nil:
		return b.bareCall(e)
	case e.A.Kind == syntax.Name && e.A.Text == "Native" && e.Line == 0:
		return b.intrinsic(e.Text, b.arguments(e.Args))
	}
	if c := b.classNamedBy(e.A); c != nil {
		return b.invokeIn(c.self, value{}, e.Text, b.arguments(e.Args), e.Span, false)
	}
	object := b.receiver(b.expr(e.A), e.A.Span)
	return b.invokeIn(object.t, object, e.Text, b.arguments(e.Args), e.Span, e.A.Kind != syntax.Name || e.A.Text != "super")
}

func (b *body) bareCall(e *syntax.Expr) value {
	args := b.arguments(e.Args)
	for _, c := range b.surroundings(e.Text) {
		candidates := c.methods(e.Text)
		if candidates == nil {
			continue
		}
		var object value
		if m := b.overload(c.self, candidates, args, e.Span); !m.Static {
			object = b.enclosing(c, e.Span, e.Text)
		}
		return b.invokeIn(c.self, object, e.Text, args, e.Span, true)
	}
	b.unknown(e.Span, e.Text, wording.JavaNoMethod, b.class.Name, e.Text)
	return value{}
}

func (b *body) invoke(object value, name string, args []value, at syntax.Span) value {
	object = b.receiver(object, at)
	return b.invokeIn(object.t, object, name, args, at, true)
}

func (b *body) callLibrary(class, name string, args ...value) value {
	return b.invokeIn(b.Library(class), value{}, name, args, syntax.Span{}, false)
}

// invokeIn calls a method of a type. The object has no expression where the call names only a class.
func (b *body) invokeIn(t *Type, object value, name string, args []value, at syntax.Span, virtually bool) value {
	if v, special := b.special(t, object, name, args, at); special {
		return v
	}
	candidates := t.Class.methods(name)
	if candidates == nil {
		b.needAncestors(t.Class, at, name)
		b.fail(at, wording.JavaNoMethod, t.Class.Name, name)
	}
	m := b.overload(t, candidates, args, at)
	types := b.typesOfCall(t, m, args)
	call := callOf(b.code(m), b.passed(m, types, args, at)...)
	if !m.Static {
		if object.Expr == nil {
			b.failSurely(at, wording.JavaNeedsObject, name)
		}
		if call.Args = slices.Insert(call.Args, 0, object.Expr); virtually {
			b.virtual(m, call)
		}
	}
	return value{call, types.apply(m.Gives)}
}

// typesOfCall binds the variables of a method's class, and its own to the first arguments that show them.
func (b *body) typesOfCall(t *Type, m *Method, args []value) bindings {
	types := t.bindingsFor(m.Owner)
	for _, v := range m.scope.variables {
		var inferred []*Type
		for i := range min(len(args), len(m.Takes)) {
			if found := b.infer(v, m.Takes[i], args[i].t); found != nil && inferred == nil && !m.Varargs {
				inferred = []*Type{found}
			}
		}
		types.bind([]*Type{v}, inferred)
	}
	return types
}

func (b *body) infer(v, param, arg *Type) *Type {
	switch b.spend(1); {
	case arg == b.null || arg == void:
	case param == v:
		return b.boxedType(arg)
	case param.Elem != nil && arg.Elem != nil:
		return b.infer(v, param.Elem, arg.Elem)
	case len(param.Args) == 1 && len(arg.Args) == 1:
		return b.infer(v, param.Args[0], arg.Args[0])
	}
	return nil
}

func (b *body) boxedType(t *Type) *Type {
	switch {
	case t.Primitive == ir.StringType:
		return b.Library("String")
	case t.Primitive != nil && t != void:
		return b.Library(boxes[t.String()])
	}
	return t
}

// passed converts the arguments, and gathers the last ones of a variadic method in an array.
func (b *body) passed(m *Method, types bindings, args []value, at syntax.Span) (list []*ir.Expr) {
	if last := len(m.Takes) - 1; m.Varargs && (len(args) != len(m.Takes) || !args[last].t.isSubtype(m.Takes[last])) {
		args = append(slices.Clip(args[:last]), b.arrayOf(m.Takes[last], args[last:], at))
	}
	for i, arg := range args {
		wanted := m.Takes[i]
		if applied := types.apply(wanted); arg.t.Primitive != nil && applied.Class != nil && applied.Class.boxes != nil {
			wanted = applied
		} else if arg.t.Elem != nil && arg.t.isSubtype(wanted) {
			wanted = arg.t
		}
		list = append(list, b.convert(arg, wanted, at).Expr)
	}
	return list
}

// overload picks a method as Java does: first without boxing, then with it, then with a variable number of
// arguments, and each time the one whose parameters all the others would take.
func (b *body) overload(t *Type, candidates []*Method, args []value, at syntax.Span) (best *Method) {
	const exactly, boxing, variadic = 0, 1, 2
	for phase := exactly; phase <= variadic && best == nil; phase++ {
		for _, m := range candidates {
			b.spend(1 + len(args))
			takes, types := m.Takes, t.bindingsFor(m.Owner)
			if last := len(takes) - 1; phase == variadic && m.Varargs && len(args) >= last {
				takes = slices.Concat(takes[:last], slices.Repeat([]*Type{takes[last].Elem}, len(args)-last))
			}
			fits := slices.EqualFunc(args, takes, func(arg value, param *Type) bool { return b.accepts(types.apply(param), arg.t, phase >= boxing) })
			if fits && (best == nil || slices.EqualFunc(m.Takes, best.Takes, func(own, other *Type) bool { return own.widensTo(other) || own.isSubtype(other) })) {
				best = m
			}
		}
	}
	if best == nil && candidates[0].Owner.File() == nil {
		panic(b.Source.OutsideLibrary(at, t.Class.Name, candidates[0].Name+"(…)"))
	} else if best == nil {
		b.fail(at, wording.JavaNoOverload, candidates[0].Name)
	}
	return best
}

func (b *body) accepts(param, arg *Type, boxing bool) bool {
	switch {
	case arg == void:
		return false
	case param == shown:
		return true
	case param == text:
		return arg.IsString() || arg == shown || arg.Class != nil && arg.Class.Extends(b.library("CharSequence"))
	case arg.Primitive == ir.StringType:
		return b.accepts(param, b.Library("String"), false)
	case param.Primitive != nil && arg.Primitive != nil:
		return arg.widensTo(param)
	case param.Primitive != nil:
		return boxing && (arg.isVague() || arg.Unboxed() != nil && arg.Unboxed().widensTo(param))
	case arg.Primitive != nil:
		return boxing && b.boxedType(arg).isSubtype(param)
	}
	return arg.isSubtype(param) || boxing && (arg.isVague() || param.isVague())
}
