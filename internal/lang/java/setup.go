package java

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/lang/shape"
	"queuelab/internal/problem"
	"queuelab/internal/roles"
)

// A queue starts as its own program starts it, if it then gets through an audition. That may fail for no fault of
// the queue's, as when main asks for room for two, so ours are tried next. They keep to the constructor that
// the program uses, and call a method such as init only if the program might.

// start is one way to set a queue up.
type start struct {
	driver        *ir.Func
	method        *sema.Method // the last that it calls, or nil
	line          int
	borrowed      bool
	choseCapacity bool
	dropsFirst    bool // it takes out the element that the queue is born with
	lastResort    bool // it is taken only if it works
	guessed       bool // it makes up an argument that the queue may depend on
}

func (l *loader) chooseSetUp() {
	var best start
	bestScore, refusal := -1, (*problem.Error)(nil)
	for _, write := range l.starts() {
		var tried start
		if err := syntax.Catch(func() { tried = write() }); err != nil {
			refusal = err
			continue
		}
		l.adopt(tried)
		if score := shape.Rank(l.audition.Steps*int(ir.Truth(!l.startsFilled())), l.actsAsNamed(), l.FirstUse().Refusal == nil, !tried.borrowed); l.actsAsNamed() {
			return
		} else if score > bestScore && !tried.lastResort {
			best, bestScore = tried, score
		}
	}
	if best.driver == nil {
		panic(refusal)
	}
	l.adopt(best)
}

func (l *loader) adopt(s start) {
	l.Roles[roles.Setup].Driver, l.Roles[roles.Setup].Function, l.chosen[roles.Setup] = s.driver, nil, nil
	if s.method != nil && s.method.Line > 0 {
		l.chosen[roles.Setup], l.Roles[roles.Setup].Function = s.method, l.unit.Compile(s.method)
	}
	l.start, l.SetUpLine, l.Borrowed, l.ChoseCapacity = s, s.line, s.borrowed, s.choseCapacity
	l.link()
	l.audition = l.Audition()
}

func (l *loader) starts() (all []func() start) {
	if caller := l.caller(); caller != nil && l.given[roles.Setup] == "" {
		all = append(all, func() start { return l.openingOf(caller) })
	}
	inits := l.inits()
	for _, constructor := range l.constructors() {
		ways := append([]*sema.Method{nil}, inits...)
		if len(inits) > 0 && l.given[roles.Setup] != "" {
			ways = inits
		} else if constructor.Line == 0 {
			ways = append(slices.Clip(inits), nil)
		}
		for _, init := range ways {
			if l.seeds(cmp.Or(init, constructor)) {
				all = append(all, func() start { return l.ourStart(constructor, init, true) })
			}
			all = append(all, func() start { return l.ourStart(constructor, init, false) })
		}
	}
	if l.Slot != nil {
		all = append(all, func() start { return l.roomierStart() })
	}
	return all
}

// roomierStart serves a constructor that wants a power of two, or room for at least ten.
func (l *loader) roomierStart() start {
	const capacity = 16
	defer func(usual int) { l.GivenCapacity = usual }(l.GivenCapacity)
	l.GivenCapacity = capacity
	s := l.ourStart(l.constructors()[0], nil, false)
	s.lastResort = true
	return s
}

// seeds reports whether a set-up puts a parameter into a node, so that the queue may be born with an element.
func (l *loader) seeds(m *sema.Method) (seeds bool) {
	isParam := func(e *syntax.Expr) bool {
		return e.Kind == syntax.Name && slices.ContainsFunc(m.Params, func(p *syntax.Variable) bool { return p.Name == e.Text })
	}
	walkExprs(m.Body, func(e *syntax.Expr) {
		passes := (e.Kind == syntax.New || e.Kind == syntax.Call && e.Text != "this" && e.Text != "super") && slices.ContainsFunc(e.Args, isParam)
		seeds = seeds || passes || e.Kind == syntax.Assign && e.A.Kind == syntax.Select && e.A.A.Text != "this" && isParam(e.B)
	})
	return seeds && l.Slot == nil && shape.Allocates(l.unit.Compile(m), l.Node)
}

// constructors returns the one that the program uses, or else the simplest, and after one that sets nothing the next.
func (l *loader) constructors() []*sema.Method {
	class := l.state.Class
	all := slices.Clone(class.Constructors())
	cost := func(m *sema.Method) int {
		takesObjects := slices.ContainsFunc(m.Takes, func(t *sema.Type) bool { return t.Unboxed() == nil && !t.IsString() && t.Variable == "" })
		return shape.Rank(0, m == l.chosen[roles.Copy], len(m.Takes) != l.argumentsInUse(), takesObjects)*100 + len(m.Takes)
	}
	slices.SortStableFunc(all, func(a, b *sema.Method) int { return cost(a) - cost(b) })
	if first := all[0]; len(all) > 1 && len(first.Takes) != l.argumentsInUse() && !l.words[first]["this"] && !assigns(first) {
		return all[:2]
	}
	return all[:1]
}

func assigns(m *sema.Method) bool {
	return slices.ContainsFunc(m.Tokens, func(t syntax.Token) bool { return t.Is("=") })
}

// argumentsInUse returns how many the caller gives the queue's constructor, or -1.
func (l *loader) argumentsInUse() int {
	count, caller := -1, l.caller()
	for i := 0; caller != nil && i < len(caller.Body.List); i++ {
		walkExprs(caller.Body.List[i], func(e *syntax.Expr) {
			if count < 0 && e.Kind == syntax.New && strings.HasSuffix("."+e.Type.Name, "."+l.state.Class.Name) {
				count = len(e.Args)
			}
		})
	}
	return count
}

// inits returns the methods that are named as a set-up, without those that the queue's own program shows it never calls.
func (l *loader) inits() []*sema.Method {
	const mostTried = 2
	answer, answered := l.given[roles.Setup]
	found := slices.DeleteFunc(l.candidates(roles.Setup, l.methods), func(m *sema.Method) bool {
		if answered {
			return m.Name != answer
		}
		isCalled := l.caller() == nil
		for other := range l.words {
			isCalled = isCalled || calls(other, m)
		}
		return l.rate(roles.Setup, m) == possible || !isCalled || slices.Contains(l.chosen[roles.Enqueue:], m) || calls(l.chosen[roles.Enqueue], m) || calls(m, l.chosen[roles.Enqueue])
	})
	return found[:min(len(found), mostTried)]
}

func (l *loader) ourStart(constructor, init *sema.Method, dropsFirst bool) start {
	d := &driver{loader: l}
	s := start{method: cmp.Or(init, constructor), line: int(cmp.Or(cmp.Or(init, constructor).Line, l.state.Class.Line)), dropsFirst: dropsFirst}
	argument := func(m *sema.Method, i int) string { return d.setUpArgument(m, i, &s, 1) }
	if init != nil && init.Static && init.Gives.Class == l.state.Class {
		d.say("%s = %s", handle, d.call(init, argument))
	} else {
		if !l.state.Class.Abstract {
			d.say("%s = new %s%s", handle, d.typeName(l.state), d.arguments(constructor, argument))
		}
		if init != nil {
			d.say("%s", d.call(init, argument))
		}
	}
	if dropsFirst {
		d.say("%s", d.call(l.chosen[roles.Dequeue], d.nothing))
	}
	s.driver = d.compiled()
	return s
}

// setUpArgument gives a capacity for a number, and an empty one for an array or for a list that the queue is to use.
func (d *driver) setUpArgument(m *sema.Method, i int, s *start, depth int) string {
	t, n, loops := d.paramType(m, i), roles.Split(m.Params[i].Name), d.mentions(m, loopWords)
	capacity := d.GivenCapacity
	if loops {
		capacity = shape.SmallCapacity
	}
	switch {
	case t.IsWhole() && m.Takes[i].Variable == "" && !isEnd(n) && !n.Has(roles.Words("count")):
		s.choseCapacity = true
		return d.local(t, " = "+strconv.Itoa(capacity))
	case t.Elem != nil:
		return d.local(t, " = new "+d.typeName(t.Elem)+"["+strconv.Itoa(capacity*int(ir.Truth(!loops && !m.Varargs)))+"]")
	case d.storeFor(t) != nil:
		return d.local(t, " = new "+d.typeName(d.storeFor(t))+"()")
	case t.Class != nil && t.Class.File() != nil && depth > 0 && t.Class != d.state.Class && !t.IR().PointsTo(d.Node) && !d.isElement(t.Class.Struct):
		if made := d.unit.Concrete(t, d.element); !made.Class.Abstract {
			inner := func(m *sema.Method, i int) string { return d.setUpArgument(m, i, s, depth-1) }
			return d.local(t, " = new "+d.typeName(made)+d.arguments(made.Class.Constructors()[0], inner))
		}
	}
	isSwitch := t.IsString() || t.IsBoolean()
	isPart := t.Class != nil && !isSwitch && t.Unboxed() == nil && m.Takes[i].Variable == "" && !d.isElement(t.Class.Struct)
	isNumber := t.Unboxed() != nil && !isSwitch && m.Takes[i].Variable == "" && d.Slot != nil
	s.guessed = s.guessed || isSwitch && d.mentions(m, branchWords) || isPart || isNumber
	return d.nothing(m, i)
}

func isEnd(n roles.Name) bool { return n.Has(roles.FrontWords) || n.Has(roles.RearWords) }
