package sema

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/wording"
)

// class is a struct or class, or one instance of a template.
type class struct {
	typ      *ir.Type
	syntax   *syntax.Class
	scope    *scope
	template *entity
	args     []*ir.Type     // its own template arguments, or those of the class around it
	fields   []*syntax.Decl // its own, without the base's
	base     *class

	baseKnown, layingOut bool
	// The constructor and destructor that the language supplies; nil where there is nothing to do.
	implicitConstructor, destructor   *ir.Func
	constructorKnown, destructorKnown bool
}

type classKey struct {
	syntax *syntax.Class
	in     *scope
}

// define returns the class that a definition makes in a scope.
func (u *Unit) define(def *syntax.Class, in *scope, args []*ir.Type) *class {
	for outer := in; outer != nil; outer = outer.parent {
		if c := u.defined[classKey{def, outer}]; c != nil {
			return c
		}
	}
	u.descend(def.Span)
	defer u.ascend()
	name := def.Name.Last()
	c := &class{typ: &ir.Type{Kind: ir.Struct, Name: name}, syntax: def, args: args}
	for outer := in; outer != nil && c.args == nil; outer = outer.parent {
		if outer.class != nil {
			c.args = outer.class.args
		}
	}
	c.scope = &scope{parent: in, class: c, order: []string{name}}
	c.scope.tags = map[string]*entity{name: {kind: typeEntity, typ: c.typ}}
	u.defined[classKey{def, in}], u.classOf[c.typ] = c, c
	u.classes = append(u.classes, c)
	for _, member := range def.Members {
		u.declare(member, c.scope, c.scope)
	}
	for _, member := range u.outside[name] {
		u.declare(member, c.scope, c.scope.bindTypes(member.Template, c.args))
	}
	return c
}

// baseOf returns a class's base. One that the file does not define is taken for an
// interface: should the class use anything of it, that name is reported as undeclared.
func (u *Unit) baseOf(c *class) *class {
	if c.baseKnown || len(c.syntax.Bases) == 0 {
		return c.base
	}
	u.descend(c.syntax.Span)
	defer u.ascend()
	var chosen *class
	for _, written := range c.syntax.Bases {
		if written.Kind != syntax.NamedType {
			u.Unsupported(written.Span, wording.CppOddBase.With())
		}
		base := u.classOf[u.findType(written.Name, c.scope.parent)]
		switch {
		case base == nil:
		case u.hasData(base) && chosen != nil && u.hasData(chosen):
			u.Unsupported(written.Span, wording.CppTwoBases.With())
		case u.hasData(base) || chosen == nil:
			chosen = base
		}
	}
	if chosen != nil {
		c.base, c.typ.Base = chosen, chosen.typ
	}
	c.baseKnown = true
	return c.base
}

func (u *Unit) hasData(c *class) bool {
	return u.baseOf(c) != nil && u.hasData(c.base) || len(c.fields) > 0
}

func (u *Unit) completeIfDefined(t *ir.Type) {
	if c := u.classOf[t]; c != nil {
		u.complete(t, c.syntax.Span)
	}
}

// complete makes sure that a type has a size.
func (u *Unit) complete(t *ir.Type, at lex.Span) {
	if t.Cells > 0 {
		return
	}
	c := u.classOf[t]
	switch {
	case t.Kind == ir.Void:
		u.Fail(at, wording.CppVoidValue.With())
	case c == nil:
		u.Fail(at, wording.CppUndefinedStruct.Naming(t.Name))
	case c.layingOut:
		u.Fail(at, wording.CppHoldsItself.Naming(t.Name))
	}
	u.descend(at)
	c.layingOut = true
	defer func() { c.layingOut = false; u.ascend() }()
	u.layOut(c)
}

func (u *Unit) layOut(c *class) {
	const pointerBytes = 8
	laid := ir.Type{Kind: ir.Struct, Align: 1}
	if base := u.baseOf(c); base != nil {
		u.complete(base.typ, c.syntax.Span)
		u.charge(c.syntax.Span, len(base.typ.Fields))
		laid = *base.typ
		laid.Fields, laid.Base = slices.Clone(laid.Fields), base.typ
	} else if slices.ContainsFunc(c.syntax.Members, func(d *syntax.Decl) bool { return d.Virtual }) {
		laid.Size, laid.Align = pointerBytes, pointerBytes
	}
	if len(laid.Fields) == 0 {
		laid.Cells = 0
	}
	for _, decl := range c.fields {
		t := u.fieldType(c, decl)
		laid.Size = roundUp(laid.Size, t.Align)
		laid.Fields = append(laid.Fields, ir.Field{Name: decl.Name.Last(), Type: t, Cell: laid.Cells, Byte: laid.Size, Private: decl.Private})
		laid.Cells, laid.Size = laid.Cells+t.Cells, laid.Size+t.Size
		laid.Align, laid.HasString = max(laid.Align, t.Align), laid.HasString || t.HasString
		laid.Container = laid.Container || decl.Name.Last() == rowField && decl.Line == 0
		u.checkCells(decl.Span, int64(laid.Cells))
	}
	laid.Name, laid.Cells, laid.Size = c.typ.Name, max(laid.Cells, 1), max(roundUp(laid.Size, laid.Align), 1)
	*c.typ = laid
}

func roundUp(n, multiple int) int { return (n + multiple - 1) / multiple * multiple }

func (u *Unit) fieldType(c *class, decl *syntax.Decl) *ir.Type {
	t := u.resolve(decl.Type, c.scope)
	if t.Kind == ir.Reference {
		u.Unsupported(decl.Span, wording.CppReferenceMember.With())
	}
	u.complete(t, decl.Span)
	// `typedef struct { struct node *next; } Node;` names a struct that does not exist.
	// C compilers let it pass, and it behaves as the link that was meant.
	name := strings.ToLower(decl.Name.Last())
	if t.Kind == ir.Pointer && t.Elem.Kind == ir.Struct && u.classOf[t.Elem] == nil && (strings.Contains(name, "next") || name == "link") {
		u.looseTags[t.Elem.Name] = c.typ
		return ir.PointerTo(c.typ)
	}
	return t
}

// HasType reports whether any class matches, or might if it could be laid out.
func (u *Unit) HasType(matches func(*ir.Type) bool) bool {
	for i := 0; i < len(u.classes); i++ {
		if t := u.classes[i].typ; u.Complete(t) != nil || matches(t) {
			return true
		}
	}
	return false
}

// InitializesFields reports whether a class gives any field its value where it declares it.
func (u *Unit) InitializesFields(t *ir.Type) bool {
	c := u.classOf[t]
	return c != nil && slices.ContainsFunc(c.fields, func(field *syntax.Decl) bool { return field.Init != nil })
}

// LineOf returns the line of a class's first field, or 0.
func (u *Unit) LineOf(t *ir.Type) int {
	if c := u.classOf[t]; c != nil && len(c.fields) > 0 {
		return int(c.fields[0].Line)
	}
	return 0
}

// ownFields returns the laid-out form of c.fields.
func (c *class) ownFields() []ir.Field { return c.typ.Fields[len(c.typ.Fields)-len(c.fields):] }

// special returns a class's own functions of one name, such as its constructors.
func (u *Unit) special(c *class, name string) []*Function {
	if e := c.scope.names[name]; e != nil && e.kind == functionEntity {
		overloads := u.overloads(e)
		if len(overloads) == 0 && !slices.ContainsFunc(e.declared, func(f *Function) bool { return f.decl.Func.Defaulted || f.decl.Func.Withheld }) {
			u.bodiless(e)
		}
		return overloads
	}
	return nil
}
