package sema

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// supplied starts a method that the language supplies for a class.
func (u *Unit) supplied(c *class, name string) *body {
	line := int(c.syntax.Line)
	b := u.newBody(&ir.Func{Function: trace.Function{Name: name, First: line, Last: line}, Result: ir.VoidType}, c.scope)
	b.receive(c.typ, c.syntax.Span)
	return b
}

// self returns the object of the method being lowered.
func (b *body) self() *ir.Expr { return deref(load(variable(b.this))) }

// implicitConstructor returns what constructs a class that declares no constructor, or nil.
func (u *Unit) implicitConstructor(c *class) *ir.Func {
	if !c.constructorKnown {
		done := false
		c.constructorKnown = true // for a member whose initializer makes another
		defer func() { c.constructorKnown = done }()
		b := u.supplied(c, c.typ.Name)
		if stmts := b.initializeMembers(nil); len(stmts) > 0 {
			b.fn.Body = &ir.Stmt{Kind: ir.Block, List: stmts}
			c.implicitConstructor = b.fn
		}
		done = true
	}
	return c.implicitConstructor
}

// initializeMembers lowers what a constructor does before its body.
func (b *body) initializeMembers(inits []syntax.MemberInit) []*ir.Stmt {
	c := b.classOf[b.this.Type.Elem]
	var stmts []*ir.Stmt
	add := func(place *ir.Expr, init *syntax.Expr, at lex.Span, in *trace.Function) {
		if x := b.initialize(place, init, at); x != nil {
			stmt := &ir.Stmt{Kind: ir.Do, X: x}
			if init != nil {
				stmt.Site = b.siteIn(in, at)
			}
			stmts = append(stmts, stmt)
		}
	}
	given := map[string]*syntax.MemberInit{}
	var baseInit *syntax.Expr
	for i, init := range inits {
		if e := c.scope.names[init.Name.Last()]; e != nil && e.kind == fieldEntity {
			given[init.Name.Last()] = &inits[i]
			continue
		}
		switch t := b.findType(init.Name, b.scope); {
		case t == c.typ:
			add(b.self(), init.Init, init.Name.To(init.Init.Span), &b.fn.Function)
			return stmts
		case t != nil && t == c.typ.Base:
			baseInit = init.Init
		case t != nil && len(c.syntax.Bases) > 1: // an interface
		default:
			b.noMember(c, init.Name)
		}
	}
	if c.base != nil {
		add(upcast(b.self(), c.base.typ), baseInit, c.syntax.Bases[0].Span, &b.fn.Function)
	}
	for i, field := range c.ownFields() {
		place := member(b.self(), field, field.Name)
		if init := given[field.Name]; init != nil {
			add(place, init.Init, init.Name.To(init.Init.Span), &b.fn.Function)
			continue
		}
		b.within(c.scope, func() { add(place, c.fields[i].Init, c.fields[i].Span, standalone(c.fields[i])) })
	}
	return stmts
}

// destructorOf returns what ends a value of a type, or nil if nothing needs to.
func (u *Unit) destructorOf(t *ir.Type, at lex.Span) *ir.Func {
	if t.Kind == ir.Array && u.destructorOf(t.Elem, at) != nil {
		return u.overArray(t, u.destructorOf(t.Elem, at), at)
	}
	if t.Owns() {
		return u.releaser(t, at)
	}
	c := u.classOf[t]
	if c == nil {
		return nil
	}
	if !c.destructorKnown {
		c.destructor, c.destructorKnown = u.makeDestructor(c, at), true
	}
	return c.destructor
}

func (u *Unit) makeDestructor(c *class, at lex.Span) *ir.Func {
	u.descend(at)
	defer u.ascend()
	b := u.supplied(c, "~"+c.typ.Name)
	var calls []*ir.Stmt
	add := func(destructor *ir.Func, object *ir.Expr) {
		if destructor != nil {
			calls = append(calls, &ir.Stmt{Kind: ir.Do, X: callOf(destructor, address(object))})
		}
	}
	for _, own := range u.special(c, "~"+c.typ.Name) {
		if own.generic != nil {
			u.Fail(own.decl.Span, wording.CppTemplateDestructor.With())
		}
		if len(own.Tokens) != len("{}") {
			add(u.code(own), b.self())
		}
	}
	for _, field := range slices.Backward(c.ownFields()) {
		add(u.destructorOf(field.Type, at), member(b.self(), field, field.Name))
	}
	if c.base != nil {
		add(u.destructorOf(c.base.typ, at), b.self())
	}
	if calls == nil {
		return nil
	}
	b.fn.Function, b.fn.Body = calls[0].X.Func.Function, &ir.Stmt{Kind: ir.Block, List: calls}
	return b.fn
}

// allocate lowers a new expression.
func (b *body) allocate(e *syntax.Expr) *ir.Expr {
	written := e.Type
	var count *ir.Expr
	if written.Kind == syntax.ArrayType && written.Length != nil {
		written, count = written.Elem, b.valueAs(written.Length, ir.LongType)
	}
	t := b.resolve(written, b.scope)
	b.complete(t, e.Span)
	made := &ir.Expr{Op: ir.New, Type: ir.PointerTo(t), A: count, Implicit: e.Line == 0}
	if count != nil {
		if e.X != nil && slices.ContainsFunc(e.X.Args, func(arg *syntax.Expr) bool { return !isNull(b.expr(arg)) }) {
			b.Unsupported(e.Span, wording.CppNewWithValues.With())
		}
		made.N, made.Func = ir.Truth(e.X != nil), b.constructorOfEach(t, e.Span)
		return made
	}
	return b.initializeNew(made, e.X, e.Span)
}

func (b *body) initializeNew(made *ir.Expr, values *syntax.Expr, at lex.Span) *ir.Expr {
	pointer := b.local("", made.Type, at)
	init := b.initialize(deref(load(variable(pointer))), values, at)
	if init == nil {
		return made
	}
	return then(&ir.Expr{Op: ir.Begin, Type: ir.VoidType, Var: pointer, A: made}, then(init, load(variable(pointer))))
}

// release lowers a delete expression.
func (b *body) release(e *syntax.Expr) *ir.Expr {
	pointer := b.value(e.X)
	if pointer.Type.Kind != ir.Pointer || pointer.Type.Holding != ir.Plain {
		b.Fail(e.X.Span, wording.CppDeletesNoPointer.Naming(b.Spelling(e.X.Span), pointer.Type.String()))
	}
	deletion := b.deletion(pointer, e.Span)
	deletion.N, deletion.Implicit = ir.Truth(e.Op == "[]"), e.Line == 0
	return deletion
}
