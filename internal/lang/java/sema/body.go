package sema

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// body is a function being lowered.
type body struct {
	*Unit
	class  *Class
	scope  *scope
	fn     *ir.Func
	this   *ir.Var // nil in static code
	result *Type
	locals []local
	jumps  jumps
	strict bool // a statement that cannot be lowered ends it all

	partsAtLastSite int
}

type local struct {
	name string
	v    *ir.Var
	t    *Type
}

func (u *Unit) newBody(c *Class, s *scope, fn *ir.Func) *body {
	return &body{Unit: u, class: c, scope: s, fn: fn, partsAtLastSite: u.parts}
}

// code returns a method's function, whose body is there once the unit has finished.
func (u *Unit) code(m *Method) *ir.Func {
	if m.code != nil {
		return m.code
	}
	m.code = &ir.Func{Function: trace.Function{Name: m.Name, First: int(m.Line), Last: m.LastLine}, Result: m.Gives.IR(), Body: &ir.Stmt{}}
	if u.pending = append(u.pending, m); m.Line > 0 {
		u.funcs++
		m.code.Index = u.funcs
	}
	return m.code
}

func (u *Unit) lower(m *Method) {
	b := u.newBody(m.Owner, m.scope, m.code)
	if b.result = m.Gives; !m.Static {
		b.takeThis(m.Span)
	}
	for i, param := range m.Params {
		b.parameter(b.declareLocal(param, m.Takes[i]))
	}
	switch {
	case m.Err != nil:
		b.fn.Body.List = []*ir.Stmt{refusal(m.Err)}
	case m.Abstract:
		b.fn.Body.List = []*ir.Stmt{refusal(u.Source.Problem(problem.Invalid, m.Span, wording.JavaNoBody, m.Name))}
	case m.IsConstructor():
		b.constructor(m)
	default:
		b.fn.Body = b.block(m.Body.List)
	}
}

func refusal(err *problem.Error) *ir.Stmt { return &ir.Stmt{Kind: ir.Refuse, Refusal: err} }

func (b *body) takeThis(at syntax.Span) {
	b.this = b.variable("this", at, b.class.self)
	b.parameter(b.this)
}

func (b *body) parameter(v *ir.Var) { v.Param, b.fn.Params = true, append(b.fn.Params, v) }

// variable makes a slot. One that the source does not declare has no name, and so shows nowhere.
func (b *body) variable(name string, at syntax.Span, t *Type) *ir.Var {
	v := &ir.Var{Type: t.IR(), Slot: b.fn.Slots}
	if b.fn.Slots++; at.Line > 0 {
		v.Name = name
	}
	return v
}

func (b *body) declareLocal(declared *syntax.Variable, t *Type) *ir.Var {
	v := b.variable(declared.Name, declared.Span, t)
	b.locals = append(b.locals, local{declared.Name, v, t})
	return v
}

func (b *body) local(name string) *local {
	const comparedForOne = 16
	b.spend(len(b.locals) / comparedForOne)
	for i, known := range slices.Backward(b.locals) {
		if known.name == name {
			return &b.locals[i]
		}
	}
	return nil
}

// constructor runs another of its class's, or else its parent's and then the fields' initializers.
func (b *body) constructor(m *Method) {
	rest, first := m.Body.List, &syntax.Stmt{Kind: syntax.Do, X: &syntax.Expr{Kind: syntax.Call, Text: "super"}}
	if len(rest) > 0 && rest[0].Kind == syntax.Do && callsConstructor(rest[0].X) {
		first, rest = rest[0], rest[1:]
	}
	list := []*ir.Stmt{b.stmt(first)}
	if first.X.Text == "super" {
		for _, call := range b.initializers(b.class, b.load(b.this, b.class.self)) {
			list = append(list, do(call))
		}
	}
	b.fn.Body = b.block(rest)
	b.fn.Body.List = append(list, b.fn.Body.List...)
}

func callsConstructor(e *syntax.Expr) bool {
	return e.Kind == syntax.Call && e.A == nil && (e.Text == "this" || e.Text == "super")
}

func (b *body) initializers(c *Class, object value) (calls []*ir.Expr) {
	for _, f := range c.fields {
		if b.spend(1); !f.Static && b.prepare(f).initializer != nil {
			calls = append(calls, callOf(f.initializer, object.Expr))
		}
	}
	return calls
}

// prepare lowers a field's initializer into a function of its own. One that cannot be lowered spoils only its field.
func (u *Unit) prepare(f *Field) *Field {
	if f.prepared {
		return f
	}
	if f.prepared = true; f.Static && f.Block == nil {
		f.global = &ir.Var{Name: f.Name, Type: f.Type.IR()}
		u.fieldOf[f.global] = f
	}
	if f.Value != nil || f.Block != nil {
		f.err = u.tolerate(func() { u.lowerInitializer(f) })
	}
	for i := 0; f.Static && f.constant == nil && i < len(f.Owner.staticBlocks); i++ {
		u.prepare(f.Owner.staticBlocks[i])
	}
	return f
}

func (u *Unit) lowerInitializer(f *Field) {
	c, line := f.Owner, int(f.Line)
	b := u.newBody(c, c.scope, &ir.Func{Function: trace.Function{Name: c.Name, First: line, Last: line}, Result: ir.VoidType})
	var object value
	if b.result = void; !f.Static {
		b.takeThis(syntax.Span{})
		object = b.load(b.this, c.self)
	}
	if f.Block != nil {
		f.Block.Walk(func(s *syntax.Stmt) { b.fn.Last = max(b.fn.Last, int(s.Head.Line)) })
		b.fn.Body, f.initializer = b.block(f.Block.List), b.fn
		return
	}
	v := b.initial(f.Value, f.Type)
	if f.Final && v.isConstant() {
		if f.constant = &v; f.Static {
			return
		}
	}
	if v = b.convert(v, f.Type, f.Value.Span); f.Ordinal > 0 {
		v = b.callLibrary("Enum", "$name", v, literal(f.Name), constant(intType, int64(f.Ordinal-1)))
	}
	place := b.placeOf(object, f)
	place.Text = f.Name
	b.fn.Body, f.initializer = &ir.Stmt{List: []*ir.Stmt{b.step(ir.Do, store(place, v.Expr), f.Span)}}, b.fn
}

func (b *body) site(at syntax.Span) *ir.Site {
	cost := b.parts - b.partsAtLastSite
	if b.partsAtLastSite = b.parts; at.Line == 0 {
		return nil
	}
	const lookupsForAnExpression = 4
	return &ir.Site{Site: trace.Site{Line: int(at.Line), Code: b.Source.Spelling(at), In: &b.fn.Function}, Cost: 1 + cost/lookupsForAnExpression}
}

func (b *body) step(kind ir.StmtKind, x *ir.Expr, at syntax.Span) *ir.Stmt {
	s := &ir.Stmt{Kind: kind, X: x, Site: b.site(at)}
	if x != nil {
		s.Text = x.Text
	}
	return s
}
