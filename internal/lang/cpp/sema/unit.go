// Package sema resolves the names and types of a parsed file and lowers it to ir.
//
// It is lazy throughout: a type, global or function is looked into only once
// something that runs needs it.
package sema

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// MaxTypeCells bounds the scalars in one type.
const MaxTypeCells = 1 << 18

// Unit is a file being compiled. An error from Compile or Driver leaves the rest of it fit for use.
type Unit struct {
	lex.Source
	file            *syntax.File
	global, library *scope
	apart           map[nameInFile]*scope // see separateStatics
	element         *ir.Type
	capacity        int
	numbers         map[int64]*ir.Type // see number
	// outside holds definitions such as Queue::enqueue, by the name of their class.
	outside map[string][]*syntax.Decl
	// looseTags holds nested structs, which C sees everywhere, and structs that are never defined.
	looseTags map[string]*ir.Type
	classes   []*class
	classOf   map[*ir.Type]*class
	defined   map[classKey]*class

	globals             []*ir.Var
	start               *body
	initializers        []initializer
	pending             []func()              // bodies still to lower
	failed              map[any]error         // by *ir.Func or *ir.Var
	releasers           map[ir.Field]*ir.Func // by the type pointed to, and the holding
	moved               map[*ir.Expr]bool     // the places that std::move has given up
	depth, parts, funcs int
	suggestions         int
	postponed           error
}

// initializer is the statement that sets a global up, and where it stands in the source.
type initializer struct {
	pos  int32
	stmt *ir.Stmt
}

// Analyze declares the names of a file. Template parameters that nothing binds stand for the type element, or the number capacity.
func Analyze(file *syntax.File, element *ir.Type, capacity int) (*Unit, error) {
	u := &Unit{
		capacity: capacity, numbers: map[int64]*ir.Type{},
		Source: file.Source, file: file, element: element, library: &scope{},
		failed: map[any]error{}, releasers: map[ir.Field]*ir.Func{}, moved: map[*ir.Expr]bool{},
		outside: map[string][]*syntax.Decl{}, looseTags: map[string]*ir.Type{},
		classOf: map[*ir.Type]*class{}, defined: map[classKey]*class{},
	}
	u.global = &scope{parent: u.library}
	u.start = u.newBody(&ir.Func{Result: ir.VoidType}, u.global)
	return u, lex.Catch(func() {
		u.declarePreludes()
		var plain []*syntax.Decl
		for _, decl := range file.Decls {
			if owner := u.qualifier(declaredName(decl)); owner != "" {
				u.outside[owner] = append(u.outside[owner], decl)
			} else {
				plain = append(plain, decl)
			}
		}
		u.separateStatics(plain)
		for _, decl := range plain {
			u.declare(decl, u.homeOf(decl), u.global)
		}
	})
}

// Functions lists the functions and methods that have a body.
func (u *Unit) Functions() (all []*Function, err error) {
	err = lex.Catch(func() {
		for _, name := range u.global.order {
			if e := u.global.tags[name]; e != nil && e.decl.Template != nil {
				_ = u.tolerate(func() { u.instance(e, u.unbound(e.decl.Template), e.decl.Span) })
			}
		}
		all = u.functionsIn(u.global)
		for _, c := range slices.Clone(u.classes) {
			_ = u.tolerate(func() { u.baseOf(c) })
			all = append(all, u.functionsIn(c.scope)...)
		}
	})
	all = slices.DeleteFunc(all, func(f *Function) bool { return f.Line == 0 })
	slices.SortStableFunc(all, func(a, b *Function) int { return cmp.Compare(a.decl.Pos, b.decl.Pos) })
	return all, err
}

// unbound returns what template parameters stand for when nothing binds them.
func (u *Unit) unbound(params []string) (args []*ir.Type) {
	for _, param := range params {
		if args = append(args, u.element); strings.HasPrefix(param, syntax.ValueParameter) {
			args[len(args)-1] = u.number(int64(u.capacity))
		}
	}
	return args
}

// number returns a stand-in by which a number is a template's argument: a type whose Length it is.
func (u *Unit) number(n int64) *ir.Type {
	if u.numbers[n] == nil {
		u.numbers[n] = &ir.Type{Kind: ir.Integer, Name: strconv.FormatInt(n, 10), Length: int(n)}
	}
	return u.numbers[n]
}

// tolerate runs work that may fail without harm, and returns why it failed. A limit is never harmless.
func (u *Unit) tolerate(work func()) error {
	depth := u.depth
	err := lex.Catch(work)
	if err != nil && problem.As(err).Kind == problem.TooLarge {
		panic(err)
	}
	u.depth = depth
	return err
}

func (u *Unit) functionsIn(s *scope) (all []*Function) {
	for _, name := range s.order {
		e := s.names[name]
		if e == nil || e.kind != functionEntity {
			continue
		}
		for _, f := range u.overloads(e) {
			if f.generic != nil {
				f = u.instantiate(f, u.unbound(f.generic))
			}
			all = append(all, f)
		}
	}
	return all
}

// Compile lowers a function and all that it reaches.
func (u *Unit) Compile(f *Function) (code *ir.Func, err error) {
	u.depth = 0
	err = lex.Catch(func() {
		code = u.code(f)
		u.finish(code)
	})
	return code, err
}

// Complete lays a type out, so that its fields are known.
func (u *Unit) Complete(t *ir.Type) error {
	u.depth = 0
	return lex.Catch(func() { u.completeIfDefined(t) })
}

// Alias gives a type a name for use in a Driver.
func (u *Unit) Alias(name string, t *ir.Type) {
	u.global.bind(name, &entity{kind: typeEntity, typ: t})
}

// Define adds a zeroed global, which no constructor touches, for use in a Driver.
func (u *Unit) Define(name string, t *ir.Type) *ir.Var {
	v := u.addGlobal(name, t)
	u.global.bind(name, &entity{kind: variableEntity, variable: v, global: true})
	return v
}

// GlobalsOf returns the names of the file's globals that have a type.
func (u *Unit) GlobalsOf(t *ir.Type) (names []string, err error) {
	err = lex.Catch(func() {
		for _, name := range u.global.order {
			e := u.global.names[name]
			if e == nil || e.kind != variableEntity || e.decl == nil {
				continue
			}
			if !e.typeTried {
				e.typeTried = true
				_ = u.tolerate(func() { e.typ = u.resolve(e.decl.Type, e.scope) })
			}
			if e.typ != nil && e.typ.Same(t) {
				names = append(names, name)
			}
		}
	})
	return names, err
}

// Program returns the globals that everything compiled so far needs.
func (u *Unit) Program() *ir.Program {
	slices.SortStableFunc(u.initializers, func(a, b initializer) int { return cmp.Compare(a.pos, b.pos) })
	start := new(*u.start.fn)
	start.Body = &ir.Stmt{Kind: ir.Block}
	for _, init := range u.initializers {
		start.Body.List = append(start.Body.List, init.stmt)
	}
	return &ir.Program{Globals: u.globals, Start: start, Funcs: u.funcs}
}

// descend guards the resolutions that can recur without end, such as a template that names itself.
func (u *Unit) descend(at lex.Span) {
	u.depth++
	u.CheckNesting(at, u.depth)
}

func (u *Unit) ascend() { u.depth-- }

func (u *Unit) charge(at lex.Span, parts int) {
	if u.parts += parts; u.parts > u.Allowance() {
		panic(u.Problem(problem.TooLarge, at, wording.CppTooManyParts.With(wording.Number(u.Allowance()))))
	}
}

// standalone returns what stands for the function of a declaration outside any.
func standalone(decl *syntax.Decl) *trace.Function {
	return &trace.Function{Name: decl.Name.Last(), First: int(decl.Line), Last: int(decl.Line)}
}

// Parts returns how many declarations and expressions have been made, as a measure of size.
func (u *Unit) Parts() int { return u.parts }
