// Package sema resolves the names and types of a Java source, and lowers its methods to ir.
//
// Every reference is a pointer to a block: an object's fields, an array's cells, or the row of a library list.
// Generics are erased, as on a JVM, and followed only far enough to find members. A method is lowered when
// something first calls it, and a statement that cannot be becomes a refusal that counts only if it is reached.
package sema

import (
	"slices"
	"strconv"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Unit is a source being compiled. Its methods give up by panicking with a problem, for syntax.Catch.
type Unit struct {
	Source syntax.Source
	Files  []*syntax.File
	// Classes holds the source's named classes, nested ones too, in order.
	Classes []*Class
	// Casts holds the classes to which compiled code casts a plain Object.
	Casts []*Class

	byName     map[string][]*Class
	foreign    map[string]*Class // of the library, or missing
	null, open *Type             // open is a type that we did not work out, and fits any
	ours       map[string]*Field // the drivers' globals
	aliases    map[string]*Type
	fieldOf    map[*ir.Var]*Field
	mistakes   []*problem.Error // that javac would surely find too
	pending    []*Method
	linker
	funcs, parts int
}

// Analyze declares the classes of a source.
func Analyze(text syntax.Source, files []*syntax.File) *Unit {
	u := &Unit{
		Source: text, Files: files, byName: map[string][]*Class{}, foreign: map[string]*Class{},
		ours: map[string]*Field{}, aliases: map[string]*Type{}, fieldOf: map[*ir.Var]*Field{},
	}
	u.null, u.open = &Type{Class: u.object()}, &Type{Class: u.object()}
	for _, file := range files {
		for _, class := range file.Classes {
			u.enter(u.declare(class, &scope{file: file}))
		}
	}
	for _, class := range u.Classes {
		class.complete()
	}
	return u
}

func (u *Unit) enter(c *Class) {
	u.Classes, u.byName[c.Name] = append(u.Classes, c), append(u.byName[c.Name], c)
	for _, inner := range c.Classes {
		u.enter(c.inner[inner])
	}
}

// Parts returns roughly how much work compiling has been.
func (u *Unit) Parts() int { return u.parts }

func (u *Unit) spend(parts int) {
	const most = 1_000_000
	if u.parts += parts; u.parts > most {
		panic(u.Source.Problem(problem.TooLarge, syntax.Span{}, wording.JavaTooIntricate, strconv.Itoa(most)))
	}
}

// fail gives up on a mistake that might also come from a gap in what we know of Java.
func (u *Unit) fail(at syntax.Span, says wording.Phrase, fills ...string) {
	panic(u.Source.Problem(problem.Invalid, at, says, fills...))
}

func (u *Unit) failSurely(at syntax.Span, says wording.Phrase, fills ...string) {
	found := u.Source.Problem(problem.Invalid, at, says, fills...)
	found.Sure = at.Line > 0
	panic(found)
}

// tolerate returns the problem with which work gave up, unless that was a limit.
func (u *Unit) tolerate(work func()) *problem.Error {
	found := syntax.Catch(work)
	if found != nil && found.Kind == problem.TooLarge {
		panic(found)
	} else if found != nil && found.Sure {
		u.mistakes = append(u.mistakes, found)
	}
	return found
}

// Compile lowers a method and all that it may call.
func (u *Unit) Compile(m *Method) *ir.Func {
	defer u.finish()
	return u.code(m)
}

// Alias gives drivers a name for a type.
func (u *Unit) Alias(name string, t *Type) { u.aliases[name] = t }

// Define gives drivers a global, which pictures call by a label.
func (u *Unit) Define(name, label string, t *Type) {
	u.ours[name] = &Field{Field: &syntax.Field{Variable: syntax.Variable{Name: label}, Modifiers: syntax.Modifiers{Static: true}}, Owner: u.object(), Type: t}
}

// Driver lowers statements as if they were a static method's, and gives up on the first that cannot be.
// Any that come from the source are steps of the function in.
func (u *Unit) Driver(c *Class, in trace.Function, statements []*syntax.Stmt) *ir.Func {
	b := u.newBody(c, c.scope, &ir.Func{Function: in, Result: ir.VoidType})
	b.result, b.strict = void, true
	b.fn.Body = b.block(statements)
	u.finish()
	return b.fn
}

// MistakeIn returns the first error in a method that javac would surely find too, or nil. It links nothing, so the program stays as it is.
func (u *Unit) MistakeIn(m *Method) *problem.Error {
	if m.code == nil {
		u.code(m)
		u.lower(m)
	}
	if i := slices.IndexFunc(u.mistakes, func(e *problem.Error) bool { return int(m.Line) <= e.Line && e.Line <= m.LastLine }); i >= 0 {
		return u.mistakes[i]
	}
	return nil
}
