package sema

import (
	"slices"
	"strconv"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// Class is a class or an interface. It is declared, then learns its ancestors, and last its members.
type Class struct {
	*syntax.Class
	// Ancestors starts with the class itself. Classes come before interfaces, but Object is last.
	Ancestors []*Class
	Outer     *Class
	// Own holds the methods and constructors that it declares.
	Own    []*Method
	Struct *ir.Type
	// Missing is set for a class that is named, but is neither in the source nor in our library.
	Missing bool

	unit          *Unit
	scope         *scope
	inner         map[*syntax.Class]*Class
	variables     []*Type
	self          *Type
	super         *Class
	ancestry      map[*Class]*Type // each ancestor, in terms of the class's own variables
	lacksAncestor bool             // it, or one of them, is Missing
	boxes         *Type            // the primitive, of a class such as Integer
	// cell is set for a list of the library, whose objects are rows. Each class has a type of its own for their cells, and is told by it.
	cell    *ir.Type
	pointer *ir.Type

	completed    bool
	fields       []*Field
	staticBlocks []*Field
	fieldNamed   map[string]*Field
	methodsNamed map[string][]*Method
	outerField   *Field   // leads to the enclosing object, if the class needs that
	captures     []*Field // copies of the locals that it uses
	made         bool
}

func (u *Unit) declare(declared *syntax.Class, around *scope) *Class {
	c := &Class{Class: declared, unit: u, Outer: around.class, Struct: &ir.Type{Kind: ir.Struct, Name: declared.Name}, inner: map[*syntax.Class]*Class{}}
	c.scope = &scope{outer: around, file: around.file, class: c, classes: map[string]*Class{}}
	for _, param := range declared.TypeParams {
		c.variables = append(c.variables, &Type{Variable: param.Name, Class: u.object()})
	}
	c.scope.variables, c.self = c.variables, &Type{Class: c, Args: c.variables}
	for _, member := range declared.Classes {
		c.inner[member] = u.declare(member, c.scope)
		c.scope.classes[member.Name] = c.inner[member]
	}
	return c
}

// File returns the file that declares the class, or nil for one that is not the source's.
func (c *Class) File() *syntax.File { return c.scope.file }

// Is reports whether this is the library's class of some name.
func (c *Class) Is(name string) bool { return c.Name == name && c.File() == nil }

// Extends reports whether the class is another, or derives from it.
func (c *Class) Extends(other *Class) bool { return c.withAncestors().ancestry[other] != nil }

// Derives reports whether the class is, or derives from, one of the library.
func (c *Class) Derives(name string) bool { return c.Extends(c.unit.library(name)) }

// IsList reports whether the class is, or derives from, a list of the library.
func (c *Class) IsList() bool { return c.withAncestors().cell != nil }

// Of returns the class's type with one type for each of its variables whose bound allows it.
func (c *Class) Of(element *Type) *Type {
	t := &Type{Class: c.complete()}
	for _, v := range c.variables {
		t.Args = append(t.Args, c.unit.Concrete(v, element))
	}
	return t
}

// Concrete returns a type of which an object can be made for a parameter: the one preferred, if that fits.
func (u *Unit) Concrete(t, preferred *Type) *Type {
	switch {
	case t.Primitive != nil || t.Elem != nil:
		return t
	case preferred.Class.Extends(t.Class):
		return preferred
	}
	if i := slices.IndexFunc(u.Classes, func(c *Class) bool { return !c.Abstract && c.Extends(t.Class) }); t.Class.Abstract && i >= 0 {
		return &Type{Class: u.Classes[i]}
	}
	return &Type{Class: t.Class.complete(), Args: t.Args}
}

func (c *Class) withAncestors() *Class {
	if c.ancestry != nil {
		return c
	}
	u, object := c.unit, c.unit.object()
	c.ancestry, c.Ancestors, c.lacksAncestor = map[*Class]*Type{c: c.self, object: object.self}, []*Class{c}, c.Missing
	if c == object {
		return c
	}
	c.super = object
	for _, written := range append([]*syntax.Type{c.Super}, c.Interfaces...) {
		if written != nil {
			c.inherit(c.scope.resolve(u, written), written == c.Super)
		}
	}
	slices.SortStableFunc(c.Ancestors[1:], func(a, b *Class) int { return int(ir.Truth(a.IsInterface) - ir.Truth(b.IsInterface)) })
	if c.Ancestors = append(c.Ancestors, object); c.Is(listBase) || c.super.cell != nil {
		c.cell = referenceTo(object.Struct)
	}
	return c
}

func (c *Class) inherit(from *Type, extends bool) {
	u, parent := c.unit, from.Class
	if parent == nil || parent == u.object() {
		return
	} else if parent.withAncestors().Ancestors[len(parent.Ancestors)-1] != u.object() { // it is still learning its own
		u.failSurely(c.Span, wording.JavaExtendsItself, c.Name)
	}
	if extends && !parent.IsInterface {
		c.super = parent
	}
	c.lacksAncestor = c.lacksAncestor || parent.lacksAncestor
	arguments := bindings{}.bind(parent.variables, from.Args)
	for _, ancestor := range parent.Ancestors {
		if u.spend(1); c.ancestry[ancestor] == nil {
			c.ancestry[ancestor], c.Ancestors = arguments.apply(parent.ancestry[ancestor]), append(c.Ancestors, ancestor)
		}
	}
	if len(c.Ancestors) > limits.Nesting {
		panic(u.Source.Problem(problem.TooLarge, c.Span, wording.SourceTooDeep, strconv.Itoa(limits.Nesting)))
	}
}

// reference returns the machine's type for a variable of the class. An interface that only a node implements is that node's.
func (c *Class) reference() *ir.Type {
	if c.pointer != nil {
		return c.pointer
	}
	object := c.unit.object()
	switch c.withAncestors(); {
	case c.cell != nil || c.File() == nil && c.IsInterface && c.Derives("Collection"):
		c.pointer = referenceTo(object.reference())
	case c.IsInterface && c.soleImplementer() != nil:
		c.pointer = c.soleImplementer().reference()
	case c.IsInterface:
		c.pointer = object.reference()
	default:
		c.pointer = referenceTo(c.Struct)
	}
	return c.pointer
}

func (c *Class) soleImplementer() (only *Class) {
	for _, other := range c.unit.Classes {
		if c.unit.spend(1); c.File() == nil || other.IsInterface || !other.Extends(c) {
			continue
		} else if only != nil {
			return nil
		}
		only = other
	}
	return only
}
