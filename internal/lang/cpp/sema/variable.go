package sema

import (
	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/wording"
)

// local adds a variable to the function being lowered. A temporary has no name.
func (b *body) local(name string, t *ir.Type, at lex.Span) *ir.Var {
	b.complete(t, at)
	v := &ir.Var{Name: name, Type: t, Slot: b.fn.Slots, Boxed: t.IsAggregate(), Destructor: b.destructorOf(t, at)}
	v.Boxed = v.Boxed || v.Destructor != nil
	b.fn.Slots++
	if name == "" {
		return v
	}
	b.refuseTaken(name, at)
	b.scope.bind(name, &entity{kind: variableEntity, variable: v})
	if at.Line == 0 {
		v.Name = "" // a driver's variables are not the learner's
	}
	return v
}

func (b *body) refuseTaken(name string, at lex.Span) {
	if b.scope.names[name] != nil {
		b.Fail(at, wording.CppDeclaredTwice.Naming(name))
	}
}

func (b *body) declaration(decls []*syntax.Decl, at lex.Span) *ir.Stmt {
	b.CheckNesting(at, len(decls))
	var x *ir.Expr
	for _, decl := range decls {
		switch {
		case decl.Kind == syntax.FuncDecl || decl.Extern:
			if decl.Func != nil && decl.Func.Body != nil {
				b.Fail(decl.Name.Span, wording.CppNestedFunction.With())
			}
		case decl.Kind != syntax.VarDecl || decl.Static:
			if decl.Kind == syntax.VarDecl {
				b.refuseTaken(decl.Name.Last(), decl.Name.Span)
			}
			b.declare(decl, b.scope, b.scope)
		default:
			x = then(x, b.declareLocal(decl))
		}
	}
	if x == nil {
		return nil
	}
	return b.step(ir.Do, x, at)
}

// variableArray declares an array whose length is only known when it runs, as a pointer to memory that no one need free.
func (b *body) variableArray(decl *syntax.Decl) *ir.Expr {
	t := b.resolve(decl.Type.Elem, b.scope)
	b.complete(t, decl.Span)
	made := &ir.Expr{Op: ir.New, Type: ir.PointerTo(t), A: b.valueAs(decl.Type.Length, ir.LongType), Implicit: true, Func: b.constructorOfEach(t, decl.Span)}
	return &ir.Expr{Op: ir.Begin, Type: ir.VoidType, Var: b.local(decl.Name.Last(), made.Type, decl.Name.Span), A: made}
}

func (b *body) declareLocal(decl *syntax.Decl) *ir.Expr {
	if written := decl.Type; written.Kind == syntax.ArrayType && written.Length != nil && decl.Init == nil && b.expr(written.Length).Op != ir.Const {
		return b.variableArray(decl)
	}
	t := b.declaredType(decl)
	if b.keepsStructs && t.IsAggregate() {
		b.complete(t, decl.Span)
		kept := b.local(decl.Name.Last(), ir.ReferenceTo(t), decl.Name.Span)
		made := &ir.Expr{Op: ir.New, Type: ir.PointerTo(t), Implicit: true}
		return then(&ir.Expr{Op: ir.Begin, Type: ir.VoidType, Var: kept, A: made}, b.initialize(deref(load(variable(kept))), decl.Init, decl.Span))
	}
	v := b.local(decl.Name.Last(), t, decl.Name.Span)
	begin := &ir.Expr{Op: ir.Begin, Type: ir.VoidType, Var: v}
	if t.Kind == ir.Reference {
		if decl.Init == nil {
			b.Fail(decl.Span, wording.CppUnboundReference.Naming(v.Name))
		}
		begin.A = b.bind(b.expr(soleValue(decl.Init)), t.Elem, decl.Span)
		return begin
	}
	b.scope.names[decl.Name.Last()].constant = b.constantValue(decl, t)
	init := b.initialize(variable(v), decl.Init, decl.Span)
	if init != nil && init.Op == ir.Store && init.A.Var == v && !mentions(init.B, v) {
		begin.A = init.B
		return begin
	}
	return then(begin, init)
}

func mentions(e *ir.Expr, v *ir.Var) (found bool) {
	e.Walk(func(e *ir.Expr) { found = found || e.Var == v })
	return found
}

func soleValue(init *syntax.Expr) *syntax.Expr {
	if init.Kind == syntax.List && len(init.Args) == 1 {
		return init.Args[0]
	}
	return init
}

// declaredType returns a variable's type, which auto and [] take from its initializer.
func (b *body) declaredType(decl *syntax.Decl) *ir.Type {
	written, init := decl.Type, decl.Init
	switch {
	case init == nil:
	case isAuto(written) && written.Kind == syntax.ReferenceType:
		return referenceTo(b.expr(soleValue(init)).Type)
	case isAuto(written):
		return decayed(b.expr(soleValue(init)).Type)
	case written.Kind == syntax.ArrayType && written.Length == nil:
		length := len(init.Args)
		if init.Kind == syntax.Literal {
			length = len(init.Token.Text) + 1
		}
		return b.arrayOf(b.resolve(written.Elem, b.scope), int64(length), written.Span)
	}
	return b.resolve(written, b.scope)
}

// constantValue returns the value of a const number with a constant initializer, or nil.
func (b *body) constantValue(decl *syntax.Decl, t *ir.Type) *ir.Expr {
	if !decl.Type.Const || decl.Init == nil || !t.IsNumber() {
		return nil
	}
	var value *ir.Expr
	// Should folding fail, lowering the initializer in its own function says why.
	if b.tolerate(func() { value = b.fold(decl.Init, b.scope) }) != nil || value == nil {
		return nil
	}
	return b.convert(value, t, decl.Span)
}

func (u *Unit) addGlobal(name string, t *ir.Type) *ir.Var {
	v := &ir.Var{Name: name, Type: t, Slot: len(u.globals)}
	u.globals = append(u.globals, v)
	return v
}

// resolveGlobal gives a global its storage, or its constant value, on first use.
func (u *Unit) resolveGlobal(e *entity) {
	decl := e.decl
	u.descend(decl.Span)
	defer u.ascend()
	scratch := u.newBody(&ir.Func{}, e.scope)
	t := scratch.declaredType(decl)
	if t.Kind == ir.Reference {
		u.Unsupported(decl.Span, wording.CppGlobalReference.With())
	}
	if e.constant = scratch.constantValue(decl, t); e.constant != nil {
		return
	}
	u.complete(t, decl.Span)
	e.variable = u.addGlobal(decl.Name.Last(), t)
	e.variable.StartsUnset = decl.Automatic
	u.later(nil, e.variable, func() {
		u.start.scope = e.scope
		if x := u.start.initialize(e.place(), decl.Init, decl.Span); x != nil {
			stmt := &ir.Stmt{Kind: ir.Do, X: x, Site: u.start.siteIn(standalone(decl), decl.Span)}
			u.finish(&ir.Func{Body: stmt})
			u.initializers = append(u.initializers, initializer{decl.Pos, stmt})
		}
	})
}

func (e *entity) place() *ir.Expr {
	place := variable(e.variable)
	if e.global {
		place.Op = ir.Global
	}
	return place
}

func (u *Unit) enumeratorValue(e *entity) *ir.Expr {
	if e.constant == nil {
		var steps int64
		first := e
		for ; first.decl.Init == nil && first.previous != nil; first = first.previous {
			steps++
		}
		u.charge(e.decl.Span, int(steps))
		if first.decl.Init != nil {
			steps += u.constant(first.decl.Init, first.scope)
		}
		e.constant = constant(ir.IntType, ir.IntType.Wrap(steps))
	}
	return e.constant
}

// identifier lowers a name that stands for a value.
func (b *body) identifier(name syntax.Name) *ir.Expr {
	e := b.lookup(name, b.scope, anything)
	if e == nil {
		if name.Last() == "this" && b.this != nil { // in a member's initializer, whose names are the class's
			return variable(b.this)
		}
		if streams[name.Last()] && name.Last() != "cin" {
			return constant(ir.StreamType, 0)
		}
		if value := libraryConstants[name.Last()]; value != nil {
			return retyped(value, value.Type)
		}
		b.unknown(name, b.scope, foreignValues)
	}
	switch e.kind {
	case fieldEntity:
		return b.field(b.object(e.owner.typ, name), e, name)
	case enumeratorEntity:
		return retyped(b.enumeratorValue(e), ir.IntType)
	case functionEntity:
		b.Fail(name.Span, wording.CppFunctionAsValue.Naming(name.Last()))
	case typeEntity:
		b.Fail(name.Span, wording.CppTypeAsValue.Naming(name.Last()))
	case caughtEntity:
		b.Unsupported(name.Span, wording.CppCaughtUse.With())
	case variableEntity:
	}
	if e.variable == nil && e.constant == nil {
		b.resolveGlobal(e)
	}
	switch {
	case e.constant != nil:
		return retyped(e.constant, e.constant.Type)
	case !e.global && e.variable.Slot >= b.fn.Slots:
		b.Unsupported(name.Span, wording.CppVariableAsConstant.With())
	case e.variable.Type.Kind == ir.Reference:
		return deref(load(e.place()))
	}
	return e.place()
}

// object returns the object that a member named on its own belongs to.
func (b *body) object(owner *ir.Type, name syntax.Name) *ir.Expr {
	if b.this == nil || !b.this.Type.Elem.Extends(owner) {
		b.Fail(name.Span, wording.CppNeedsObject.Naming(name.Last(), owner.Name))
	}
	return b.self()
}

func (b *body) field(object *ir.Expr, e *entity, name syntax.Name) *ir.Expr {
	b.complete(e.owner.typ, name.Span)
	for _, field := range e.owner.ownFields() {
		if field.Name == name.Last() {
			return member(object, field, field.Name)
		}
	}
	b.noMember(e.owner, name)
	return nil
}

func (b *body) noMember(c *class, name syntax.Name) {
	b.failSuggesting(name.Span, wording.CppNoMember.Naming(c.typ.Name, name.Last()), name.Last(), append([]string{}, c.scope.order...), len(c.syntax.Bases) == 0)
}
