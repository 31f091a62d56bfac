package sema

import (
	"slices"
	"strings"
	"unicode"

	"queuelab/internal/lang/java/syntax"
)

// scope is where the names of types are looked up. The library's has no file.
type scope struct {
	outer     *scope
	file      *syntax.File
	class     *Class
	variables []*Type
	classes   map[string]*Class
	locals    map[string]*Type // that a local class may copy
}

func (s *scope) bound(u *Unit, params []syntax.TypeParam) {
	for i, param := range params {
		if param.Bound == nil {
			continue
		}
		if bound := s.resolve(u, param.Bound); bound.Class != nil && bound.Elem == nil {
			s.variables[i].bound, s.variables[i].Class = bound, bound.Class
		}
	}
}

// resolve never fails. A class that is nowhere to be found can still be named, stored and passed on.
func (s *scope) resolve(u *Unit, written *syntax.Type) *Type {
	t := s.named(u, written)
	for range written.Dims {
		t = &Type{Elem: t, Class: u.object()}
	}
	u.spend(1 + written.Dims)
	return t
}

func (s *scope) named(u *Unit, written *syntax.Type) *Type {
	name := written.Name
	switch {
	case primitives[name] != nil:
		return primitives[name]
	case s.file == nil && libraryTypes[name] != nil:
		return libraryTypes[name]
	case written.Line == 0 && u.aliases[name] != nil:
		return u.aliases[name]
	}
	for around := s; around != nil; around = around.outer {
		u.spend(len(around.variables))
		if i := slices.IndexFunc(around.variables, func(v *Type) bool { return v.Variable == name }); i >= 0 {
			return around.variables[i]
		}
	}
	t := &Type{Class: s.find(u, name)}
	if t.Class == nil {
		t.Class = u.missing(name[strings.LastIndexByte(name, '.')+1:])
	}
	for _, arg := range written.Args {
		t.Args = append(t.Args, s.resolve(u, arg))
	}
	return t
}

// find returns the class of a name, which may have dots, or nil.
func (s *scope) find(u *Unit, name string) *Class {
	first, rest, _ := strings.Cut(name, ".")
	if c := s.findSimple(u, first); c != nil {
		return c.member(rest)
	}
	return u.qualified(name)
}

// member follows a path of nested classes, inherited ones too.
func (c *Class) member(path string) *Class {
	if path == "" {
		return c
	}
	first, rest, _ := strings.Cut(path, ".")
	for _, ancestor := range c.withAncestors().Ancestors {
		if c.unit.spend(1); ancestor.scope.classes[first] != nil {
			return ancestor.scope.classes[first].member(rest)
		}
	}
	return nil
}

func (s *scope) findSimple(u *Unit, name string) *Class {
	for around := s; around != nil; around = around.outer {
		if u.spend(1); around.classes[name] != nil {
			return around.classes[name]
		} else if around.class != nil && around.class.scope == around && around.class.member(name) != nil {
			return around.class.member(name)
		}
	}
	if s.file == nil {
		return u.library(name)
	}
	return u.visibleIn(s.file, name)
}

// visibleIn follows Java's order. It then forgives a forgotten import, unless a student might well have a class of that name.
func (u *Unit) visibleIn(file *syntax.File, name string) *Class {
	u.spend(len(u.byName[name]) + len(file.Imports))
	own := func(matches func(*Class) bool) *Class {
		if i := slices.IndexFunc(u.byName[name], matches); i >= 0 {
			return u.byName[name][i]
		}
		return nil
	}
	if c := own(func(c *Class) bool { return c.Outer == nil && c.File() == file }); c != nil {
		return c
	}
	imports := slices.Concat(file.Imports, file.StaticImports)
	if i := slices.IndexFunc(imports, func(path string) bool { return strings.HasSuffix(path, "."+name) }); i >= 0 {
		return u.qualified(imports[i])
	}
	if c := own(func(c *Class) bool { return c.Outer == nil && c.File().Package == file.Package }); c != nil {
		return c
	}
	if c := own(func(c *Class) bool { return c.Outer == nil || slices.ContainsFunc(imports, c.isOpenedBy) }); c != nil {
		return c
	}
	if oftenWritten[name] && !slices.Contains(imports, "java.util.*") {
		return nil
	}
	return u.library(name)
}

func (c *Class) isOpenedBy(path string) bool {
	return strings.HasSuffix("."+path, "."+c.Outer.Name+".*")
}

var oftenWritten = syntax.WordsOf("List ArrayList LinkedList Queue AbstractQueue Deque ArrayDeque Stack Vector Collection")

// qualified finds a class by its package and name. A file may lie in another package than it says.
func (u *Unit) qualified(path string) *Class {
	parts := strings.Split(path, ".")
	for at := 1; at < len(parts); at++ { // a package may be spelled like a class, or even named as one
		u.spend(len(u.byName[parts[at]]))
		for _, c := range u.byName[parts[at]] {
			if c.Outer == nil && strings.HasPrefix(path, c.File().Package+"."+c.Name) && strings.Count(c.File().Package, ".") == at-1 {
				return c.member(strings.Join(parts[at+1:], "."))
			}
		}
	}
	at := slices.IndexFunc(parts, func(part string) bool { return u.byName[part] != nil || unicode.IsUpper([]rune(part)[0]) })
	if at <= 0 {
		return nil
	}
	found, candidates := u.library(parts[at]), u.byName[parts[at]]
	if parts[0] != "java" && parts[0] != "javax" && (len(candidates) > 0 || oftenWritten[parts[at]]) {
		if found = nil; len(candidates) > 0 {
			found = candidates[0]
		}
	}
	if found == nil {
		return nil
	}
	return found.member(strings.Join(parts[at+1:], "."))
}

// missing stands in for a class that we do not have. One that is named like an exception can be thrown and caught.
func (u *Unit) missing(name string) *Class {
	key := "?" + name
	if u.foreign[key] == nil {
		declared, throwable := &syntax.Class{Name: name}, false
		for _, ending := range []string{"Exception", "Error", "Excepcion", "Excecao", "Underflow", "Overflow"} {
			if throwable = throwable || strings.Contains(name, ending); throwable {
				declared.Super = &syntax.Type{Name: "RuntimeException"}
			}
		}
		u.foreign[key] = u.declare(declared, &scope{})
		u.foreign[key].Missing = true
	}
	return u.foreign[key]
}
