package sema

import (
	"cmp"
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Function is a function or method that has a body.
type Function struct {
	Name            string
	Line            int
	Owner           *ir.Type // its class, or nil
	Params          []Param
	Result          *ir.Type
	ResultName      string // the result's type as written, where that is a name
	Private, Static bool
	Tokens          []lex.Token // of its body
	// Err is why its signature could not be read. Params and Result are not set then.
	Err error

	decl               *syntax.Decl
	prototype          *syntax.Decl // or decl again
	scope              *scope
	generic            []string // template parameters still to be bound
	args               []*ir.Type
	instances          []*Function
	code               *ir.Func
	alone              bool // nothing else of its name is declared, here or in the library
	hasBrokenPrototype bool
	deducing           bool // its body is being read for the type of its result
	outside            bool // a method that is defined outside its class
}

// Param is a parameter of a Function.
type Param struct {
	Name     string
	Type     *ir.Type
	Optional bool
	ReadOnly bool // a pointer or reference to const
	fallback *syntax.Expr
}

// IsConstructor reports whether f is a constructor.
func (f *Function) IsConstructor() bool { return f.Owner != nil && f.Name == f.Owner.Name }

// IsDestructor reports whether f is a destructor.
func (f *Function) IsDestructor() bool { return strings.HasPrefix(f.Name, "~") }

// IsMethod reports whether f is called on an object.
func (f *Function) IsMethod() bool { return f.Owner != nil && !f.Static }

// Compiled returns f's code if anything has needed it so far, or else nil.
func (f *Function) Compiled() *ir.Func { return f.code }

// Signature returns f's name with the types of its parameters.
func (f *Function) Signature() string {
	types := make([]string, len(f.Params))
	for i, param := range f.Params {
		if types[i] = param.Type.String(); f.takesMoved(i) {
			types[i] += "&"
		}
	}
	return f.Name + "(" + strings.Join(types, ", ") + ")"
}

// Moves reports whether f's first parameter is an rvalue reference.
func (f *Function) Moves() bool { return len(f.Params) > 0 && f.takesMoved(0) }

func (f *Function) takesMoved(param int) bool { return f.decl.Type.Params[param].Type.Word == "&&" }

func (f *Function) lines() trace.Function {
	return trace.Function{Name: f.Name, First: int(f.decl.Line), Last: int(f.decl.Func.LastLine)}
}

func (u *Unit) declareFunction(decl *syntax.Decl, into, in *scope) {
	f := &Function{
		Name: decl.Name.Last(), Line: int(decl.Name.Line), Tokens: decl.Func.Body, Err: decl.Func.Broken,
		decl: decl, prototype: decl, scope: in, generic: decl.Template,
	}
	if c := into.class; c != nil {
		f.Owner = c.typ
		if f.outside = in != into; f.outside { // the first template parameters are the class's
			f.generic = f.generic[min(len(c.args), len(f.generic)):]
		}
	}
	if len(f.generic) == 0 {
		f.generic = nil
	}
	e := into.names[f.Name]
	if e == nil || e.kind != functionEntity {
		e = &entity{kind: functionEntity, decl: decl}
		into.bind(f.Name, e)
	}
	e.declared, e.overloads = append(e.declared, f), nil
}

// overloads returns the definitions of a name, each with what its prototype adds.
func (u *Unit) overloads(e *entity) []*Function {
	if e.overloads != nil {
		return e.overloads
	}
	overloads := []*Function{}
	for _, f := range e.declared {
		if f.Tokens == nil && f.Err == nil {
			continue
		}
		u.charge(f.decl.Span, len(e.declared))
		for _, other := range e.declared {
			if f.Err == nil && other.Err == nil && other.Tokens == nil && len(other.decl.Type.Params) == len(f.decl.Type.Params) {
				f.prototype = other.decl
				break
			}
		}
		f.hasBrokenPrototype = slices.ContainsFunc(e.declared, func(other *Function) bool { return other.Err != nil })
		f.alone = !foreignNames[f.Name] && !slices.ContainsFunc(e.declared, func(other *Function) bool { return other != f && other.decl != f.prototype })
		f.Private, f.Static = f.prototype.Private, f.prototype.Static
		if f.generic == nil {
			u.sign(f)
		}
		overloads = append(overloads, f)
	}
	e.overloads = overloads
	return overloads
}

func (u *Unit) bodiless(e *entity) {
	u.Fail(e.decl.Name.Span, wording.SourceBodyMissing.Quoting(e.decl.Name.Last()))
}

// sign resolves a function's signature.
func (u *Unit) sign(f *Function) {
	if f.Err != nil {
		return
	}
	f.Params = nil
	f.Err = u.tolerate(func() {
		for i, decl := range f.decl.Type.Params {
			u.charge(decl.Span, 1)
			param := Param{Name: decl.Name.Last(), Type: u.parameterType(decl.Type, f.scope), fallback: decl.Init}
			if param.fallback == nil {
				param.fallback = f.prototype.Type.Params[i].Init
			}
			param.Optional, param.ReadOnly = param.fallback != nil, decl.Type.Elem != nil && decl.Type.Elem.Const
			if i > 0 && f.Params[i-1].Optional && !param.Optional {
				u.Fail(decl.Span, wording.CppNeedsDefault.With())
			}
			f.Params = append(f.Params, param)
		}
		f.Result, f.ResultName = ir.VoidType, f.decl.Type.Elem.Name.Last()
		if target, converts := strings.CutPrefix(f.Name, "operator"); converts && builtInTypes[target] != nil {
			f.Result = builtInTypes[target]
		} else if !f.IsConstructor() && !f.IsDestructor() {
			f.Result = u.resultType(f)
		} else if f.Static {
			u.Fail(f.prototype.Span, wording.CppStaticConstructor.With())
		}
	})
}

// resultType takes an auto from the function's first return, by lowering the body once and keeping nothing else of it.
func (u *Unit) resultType(f *Function) *ir.Type {
	written := f.decl.Type.Elem
	if !isAuto(written) || f.Tokens == nil {
		return u.resolve(written, f.scope)
	} else if f.deducing {
		u.Unsupported(written.Span, wording.CppRecursiveAuto.With())
	}
	f.deducing = true
	defer func() { f.deducing = false }()
	b := u.opened(f, &ir.Func{})
	b.onlyTyping = true
	b.statement(u.file.Body(f.Tokens))
	if written.Kind == syntax.ReferenceType && b.fn.Result != nil {
		return referenceTo(b.fn.Result)
	}
	return cmp.Or(b.fn.Result, ir.VoidType)
}

func isAuto(t *syntax.Type) bool { return t.Word == "auto" || t.Elem != nil && isAuto(t.Elem) }

func (u *Unit) parameterType(written *syntax.Type, s *scope) *ir.Type {
	if written.Kind == syntax.ArrayType {
		return ir.PointerTo(u.resolve(written.Elem, s))
	}
	return decayed(u.resolve(written, s))
}

func decayed(t *ir.Type) *ir.Type {
	if t.Kind == ir.Array {
		return ir.PointerTo(t.Elem)
	}
	return t
}

func (u *Unit) instantiate(f *Function, args []*ir.Type) *Function {
	u.charge(f.decl.Span, len(f.instances)+len(args))
	for _, instance := range f.instances {
		if slices.EqualFunc(instance.args, args, (*ir.Type).Same) {
			return instance
		}
	}
	instance := *f
	instance.generic, instance.args, instance.scope = nil, args, f.scope.bindTypes(f.generic, args)
	u.sign(&instance)
	f.instances = append(f.instances, &instance)
	return &instance
}

// code returns a function's code. Its body is lowered later, so calls do not nest here.
func (u *Unit) code(f *Function) *ir.Func {
	if f.Err != nil {
		panic(f.Err)
	}
	if f.code != nil {
		return f.code
	}
	f.code = &ir.Func{Function: f.lines(), Result: f.Result}
	u.funcs++
	f.code.Index = u.funcs
	u.later(f.code, nil, func() { u.lower(f) })
	return f.code
}

// opened starts a body that has f's parameters.
func (u *Unit) opened(f *Function, code *ir.Func) *body {
	b := u.newBody(code, f.scope)
	if f.IsMethod() {
		b.receive(f.Owner, f.decl.Span)
	}
	for _, param := range f.Params {
		b.parameter(param.Name, param.Type, f.decl.Span)
	}
	return b
}

func (u *Unit) lower(f *Function) {
	b := u.opened(f, f.code)
	if f.Result.Kind == ir.Struct {
		b.result = b.parameter("", ir.PointerTo(f.Result), f.decl.Span)
	}
	b.incomplete = f.IsConstructor() || f.IsDestructor()
	var prologue []*ir.Stmt
	if f.IsConstructor() {
		prologue = b.initializeMembers(f.decl.Func.Inits)
	}
	f.code.Body = b.statement(u.file.Body(f.Tokens))
	f.code.Body.List = append(prologue, f.code.Body.List...)
}

func (b *body) parameter(name string, t *ir.Type, at lex.Span) *ir.Var {
	v := b.local(name, t, at)
	v.Param = true
	b.fn.Params = append(b.fn.Params, v)
	return v
}

// receive makes the function a method of a class.
func (b *body) receive(owner *ir.Type, at lex.Span) {
	b.complete(owner, at)
	b.this = b.parameter("this", ir.PointerTo(owner), at)
}

// HasInitializers reports whether a constructor has an initializer list.
func (f *Function) HasInitializers() bool { return len(f.decl.Func.Inits) > 0 }
