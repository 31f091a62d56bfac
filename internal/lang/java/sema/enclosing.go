package sema

import (
	"maps"
	"slices"

	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/wording"
)

// An inner class gets a field for its enclosing object only if it names something of that object's. Most inner
// nodes do not, and are then drawn, and collected, like any other. A local class likewise copies the locals that it names.

func (c *Class) placeHiddenFields() {
	hide := func(name string, t *Type) *Field {
		f := &Field{Field: &syntax.Field{Variable: syntax.Variable{Name: name}}, Owner: c, Type: t, prepared: true}
		c.place(f)
		return f
	}
	if c.captureLocals(hide); !c.Static && c.Outer != nil && c.usesEnclosing() {
		c.outerField = hide("this$0", c.Outer.self)
	}
}

func (c *Class) captureLocals(hide func(string, *Type) *Field) {
	visible := c.scope.outer.locals
	if len(visible) == 0 {
		return
	}
	c.unit.spend(len(c.Tokens))
	for _, name := range slices.Sorted(maps.Keys(syntax.WordsIn(c.Tokens))) {
		if t := visible[name]; t != nil && c.field(name) == nil {
			c.fieldNamed[name] = hide(name, t)
			c.captures = append(c.captures, c.fieldNamed[name])
		}
	}
}

func (c *Class) usesEnclosing() bool {
	own, around := c.memberNames(true), syntax.Words{}
	for outer := c.Outer; outer != nil; outer = outer.Outer {
		maps.Copy(around, outer.memberNames(false))
	}
	c.unit.spend(len(c.Tokens))
	for i, token := range c.Tokens {
		switch before := c.Tokens[max(0, i-1)]; {
		case token.Kind != syntax.Word:
		case before.Is("."):
			if token.Text == "this" {
				return true
			}
		case before.Is("new"):
			if made := c.scope.find(c.unit, token.Text); made != nil && made != c && made.Outer != nil && made.complete().outerField != nil {
				return true
			}
		case around[token.Text] && !own[token.Text]:
			return true
		}
	}
	return false
}

// memberNames does not need the class to be complete.
func (c *Class) memberNames(staticToo bool) syntax.Words {
	names := syntax.Words{}
	for _, ancestor := range c.withAncestors().Ancestors {
		c.unit.spend(len(ancestor.Fields) + len(ancestor.Methods))
		for _, f := range slices.Concat(ancestor.Fields, fieldsOf(ancestor.captures)) {
			names[f.Name] = names[f.Name] || staticToo || !f.Static
		}
		for _, m := range ancestor.Methods {
			names[m.Name] = names[m.Name] || m.Result != nil && (staticToo || !m.Static)
		}
	}
	return names
}

func fieldsOf(fields []*Field) (declared []*syntax.Field) {
	for _, f := range fields {
		declared = append(declared, f.Field)
	}
	return declared
}

// enclosing returns this, or the nearest object around it, that is of a class.
func (b *body) enclosing(wanted *Class, at syntax.Span, name string) value {
	if b.this == nil {
		b.failSurely(at, wording.JavaNeedsObject, name)
	}
	v := b.load(b.this, b.class.self)
	for c := b.class; !c.Extends(wanted); c = c.Outer {
		if c.outerField == nil {
			b.fail(at, wording.JavaNeedsObject, name)
		}
		v = b.fieldOf(v, c.outerField)
	}
	return v
}

// localClass declares a class within a method.
func (b *body) localClass(declared *syntax.Class) *Class {
	own := *declared
	own.Static = own.Static || b.this == nil
	around := &scope{outer: b.scope, file: b.scope.file, class: b.class, classes: map[string]*Class{}, locals: map[string]*Type{}}
	b.spend(len(b.locals))
	for _, local := range b.locals {
		around.locals[local.name] = local.t
	}
	c := b.declare(&own, around)
	if around.classes[own.Name] = c; own.Name != "" {
		b.scope = &scope{outer: b.scope, file: around.file, class: b.class, classes: around.classes}
	}
	return c.complete()
}
