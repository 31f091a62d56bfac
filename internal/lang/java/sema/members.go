package sema

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/problem"
)

// Field is a field, or an initializer block.
type Field struct {
	*syntax.Field
	Owner *Class
	Type  *Type

	cell        int
	prepared    bool
	global      *ir.Var
	constant    *value
	initializer *ir.Func
	err         *problem.Error // of its initializer, which counts once the field is used
}

// Method is a method or a constructor.
type Method struct {
	*syntax.Method
	Owner *Class
	// Takes holds the types of its parameters. Gives is void for a constructor.
	Takes []*Type
	Gives *Type

	scope *scope
	code  *ir.Func
}

// IsConstructor reports whether the method is one.
func (m *Method) IsConstructor() bool { return m.Result == nil }

// Compiled returns the method's code, or nil if nothing has called for it.
func (m *Method) Compiled() *ir.Func { return m.code }

// constructorKey is no method's name.
const constructorKey = "new"

func (c *Class) complete() *Class {
	if c.completed {
		return c
	}
	u := c.unit
	c.completed, c.fieldNamed, c.methodsNamed = true, map[string]*Field{}, map[string][]*Method{}
	for _, ancestor := range c.withAncestors().Ancestors {
		ancestor.complete()
	}
	c.scope.bound(u, c.TypeParams)
	for _, declared := range c.Methods {
		c.addMethod(declared)
	}
	if c.methodsNamed[constructorKey] == nil && c.File() != nil && c.Name != "" {
		c.addMethod(&syntax.Method{Name: c.Name, Body: &syntax.Stmt{}})
	}
	if c.super != nil {
		c.Struct.Base, c.Struct.Fields = c.super.Struct, slices.Clip(c.super.Struct.Fields)
	}
	for _, declared := range c.Fields {
		f := &Field{Field: declared, Owner: c}
		if c.fields = append(c.fields, f); declared.Block == nil {
			f.Type, c.fieldNamed[f.Name] = c.scope.resolve(u, declared.Type), f
			c.place(f)
		} else if f.Static {
			c.staticBlocks = append(c.staticBlocks, f)
		}
	}
	c.placeHiddenFields()
	c.measure()
	return c
}

func (c *Class) addMethod(declared *syntax.Method) {
	u, key := c.unit, constructorKey
	m := &Method{Method: declared, Owner: c, Gives: void, scope: &scope{outer: c.scope, file: c.File(), class: c}}
	for _, param := range declared.TypeParams {
		m.scope.variables = append(m.scope.variables, &Type{Variable: param.Name, Class: u.object()})
	}
	m.scope.bound(u, declared.TypeParams)
	for _, param := range declared.Params {
		m.Takes = append(m.Takes, m.scope.resolve(u, param.Type))
	}
	if declared.Result != nil {
		m.Gives, key = m.scope.resolve(u, declared.Result), m.Name
	}
	c.Own, c.methodsNamed[key] = append(c.Own, m), append(c.methodsNamed[key], m)
}

func (c *Class) place(f *Field) {
	if f.Type == void {
		f.Type = c.unit.open
	}
	if f.cell = len(c.Struct.Fields); !f.Static {
		c.Struct.Fields = append(c.Struct.Fields, ir.Field{Name: f.Name, Type: f.Type.IR(), Cell: f.cell, Private: f.Private})
	}
}

func (c *Class) measure() {
	const alignment = 8
	s, bytes := c.Struct, headerBytes
	s.Fields = slices.Clone(s.Fields)
	for i, field := range s.Fields {
		s.Fields[i].Byte, bytes, s.HasString = bytes, bytes+field.Type.Size, s.HasString || field.Type.HasString
	}
	c.unit.spend(len(s.Fields))
	s.Cells, s.Size, s.Align = max(1, len(s.Fields)), (bytes+alignment-1)/alignment*alignment, alignment
}

func (c *Class) field(name string) *Field {
	for _, ancestor := range c.complete().Ancestors {
		if c.unit.spend(1); ancestor.fieldNamed[name] != nil {
			return ancestor.fieldNamed[name]
		}
	}
	return nil
}

// InstanceFields returns the fields that the source gives an object of the class.
func (c *Class) InstanceFields() (fields []*Field) {
	for _, ancestor := range c.complete().Ancestors {
		for _, f := range ancestor.fields {
			if ancestor.File() != nil && !f.Static && f.Block == nil && ancestor == c.field(f.Name).Owner {
				fields = append(fields, f)
			}
		}
	}
	return fields
}

// methods returns those of a name that the class declares or inherits.
func (c *Class) methods(name string) (found []*Method) {
	for _, ancestor := range c.complete().Ancestors {
		nearer := found
		for _, m := range ancestor.methodsNamed[name] {
			if c.unit.spend(1 + len(nearer)); !slices.ContainsFunc(nearer, func(other *Method) bool { return other.overrides(m) }) {
				found = append(found, m)
			}
		}
	}
	return found
}

// Offered returns the methods with a body that the source gives the class, its own first.
func (c *Class) Offered() (offered []*Method) {
	for _, ancestor := range c.Ancestors {
		for _, m := range ancestor.Own {
			if m.Line > 0 && !m.Abstract && !m.IsConstructor() && (ancestor == c || slices.Contains(c.methods(m.Name), m)) {
				offered = append(offered, m)
			}
		}
	}
	return offered
}

// Constructors returns the class's own. A class of the library that has none takes its parent's.
func (c *Class) Constructors() []*Method {
	if own := c.complete().methodsNamed[constructorKey]; own != nil || c.super == nil {
		return own
	}
	return c.super.Constructors()
}

func (m *Method) overrides(base *Method) bool {
	return slices.EqualFunc(m.Takes, base.Takes, func(own, other *Type) bool {
		for own.Elem != nil && other.Elem != nil {
			own, other = own.Elem, other.Elem
		}
		return own.erasesLike(other) || other.Variable != "" && own.Primitive == nil
	})
}
