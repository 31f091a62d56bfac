package sema

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

func (b *body) name(e *syntax.Expr) value {
	switch e.Text {
	case "null":
		return constant(b.null, 0)
	case "true":
		return constant(boolean, 1)
	case "false":
		return constant(boolean, 0)
	case "this":
		return b.enclosing(b.class, e.Span, e.Text)
	case "super":
		return b.enclosing(b.class, e.Span, e.Text).as(b.class.ancestry[b.parent()])
	}
	if local := b.local(e.Text); local != nil {
		return b.load(local.v, local.t)
	}
	f, holder := b.visibleField(e)
	if f == nil {
		b.unknown(e.Span, e.Text, wording.SourceUndeclared, e.Text)
	} else if f.Static {
		return b.fieldOf(value{}, f)
	}
	return b.fieldOf(b.enclosing(holder, e.Span, e.Text), f)
}

func (b *body) parent() *Class {
	if b.class.super == nil {
		return b.object()
	}
	return b.class.super
}

// visibleField returns the field that a bare name means, and the class around the code that has it.
func (b *body) visibleField(e *syntax.Expr) (*Field, *Class) {
	if f := b.ours[e.Text]; f != nil && e.Line == 0 {
		return f, nil
	}
	for _, c := range b.surroundings(e.Text) {
		if f := c.field(e.Text); f != nil {
			return f, c
		}
	}
	return nil, nil
}

// surroundings returns the classes in which a bare name is looked for: those around the code, and then any imported for it.
func (b *body) surroundings(name string) (classes []*Class) {
	for c := b.class; c != nil; c = c.Outer {
		classes = append(classes, c)
	}
	for i := 0; b.scope.file != nil && i < len(b.scope.file.StaticImports); i++ {
		path := b.scope.file.StaticImports[i]
		if dot := strings.LastIndexByte(path, '.'); dot > 0 && (path[dot+1:] == name || path[dot+1:] == "*") {
			classes = append(classes, b.scope.resolve(b.Unit, &syntax.Type{Name: path[:dot]}).Class)
		}
		b.spend(1)
	}
	return slices.DeleteFunc(classes, func(c *Class) bool { return c == nil })
}

// unknown gives up on a bare name. It is surely a mistake only if we have every class that it might come from.
func (b *body) unknown(at syntax.Span, name string, says wording.Phrase, fills ...string) {
	for _, c := range b.surroundings(name) {
		b.needAncestors(c, at, name)
	}
	if says == wording.SourceUndeclared && unicode.IsUpper([]rune(name)[0]) {
		b.lacks(name, at)
	}
	b.failSurely(at, says, fills...)
}

var unwrittenMethods = syntax.WordsOf("wait clone finalize values valueOf")

// needAncestors gives up if a member that a class seems to lack may be one that we lack.
func (b *body) needAncestors(c *Class, at syntax.Span, member string) {
	for _, ancestor := range c.withAncestors().Ancestors {
		if ancestor.Missing {
			b.lacks(ancestor.Name, at)
		} else if ancestor.File() == nil && (ancestor != b.object() && !ancestor.IsInterface || ancestor == c || unwrittenMethods[member]) {
			panic(b.Source.OutsideLibrary(at, ancestor.Name, member))
		}
	}
}

// lacks gives up on a class that we do not have. A file that could not be read may be why.
func (b *body) lacks(class string, at syntax.Span) {
	if i := slices.IndexFunc(b.Files, func(f *syntax.File) bool { return f.Err != nil }); i >= 0 {
		panic(b.Files[i].Err)
	}
	if file := b.scope.file; file != nil && slices.ContainsFunc(file.Imports, func(path string) bool { return strings.HasPrefix(path, "java") && strings.HasSuffix(path, "."+class) }) {
		panic(b.Source.OutsideLibrary(at, class))
	}
	panic(b.Source.Problem(problem.Unsupported, at, wording.JavaMissingClass, class))
}

var libraryClassName = regexp.MustCompile(`^javax?(?:\.[a-z]\w*)+\.([A-Z]\w*)$`)

// classNamedBy returns the class that an expression before a dot is the name of, or nil.
func (b *body) classNamedBy(e *syntax.Expr) *Class {
	path := ""
	for ; e.Kind == syntax.Select; e = e.A {
		path = "." + e.Text + path
	}
	if b.spend(len(path) / 8); e.Kind != syntax.Name || b.local(e.Text) != nil {
		return nil
	} else if f, _ := b.visibleField(e); f != nil {
		return nil
	} else if alias := b.aliases[e.Text]; alias != nil && e.Line == 0 && path == "" {
		return alias.Class
	}
	c := b.scope.find(b.Unit, e.Text+path)
	if named := libraryClassName.FindStringSubmatch(e.Text + path); c == nil && named != nil {
		panic(b.Source.OutsideLibrary(e.Span, named[1]))
	}
	return c
}

func (b *body) selection(e *syntax.Expr) value {
	if e.Text == "class" {
		return b.callLibrary("Class", "$of", literal(b.Source.Spelling(e.A.Span)))
	}
	if c := b.classNamedBy(e.A); c != nil && e.Text == "this" {
		return b.enclosing(c, e.Span, e.Text)
	} else if c != nil {
		f := b.fieldIn(c, e)
		if !f.Static {
			b.failSurely(e.Span, wording.JavaNeedsObject, e.Text)
		}
		return b.fieldOf(value{}, f)
	}
	object := b.receiver(b.expr(e.A), e.A.Span)
	if object.t.Elem != nil && e.Text == "length" {
		return b.length(object)
	}
	return b.fieldOf(object, b.fieldIn(object.t.Class, e))
}

func (b *body) fieldIn(c *Class, e *syntax.Expr) *Field {
	f := c.field(e.Text)
	if f == nil {
		b.needAncestors(c, e.Span, e.Text)
		b.failSurely(e.Span, wording.JavaNoField, c.Name, e.Text)
	}
	return f
}

func (b *body) receiver(v value, at syntax.Span) value {
	if v.t != text && v.t.Class == nil {
		b.failSurely(at, wording.JavaNoObject, b.Source.Spelling(at))
	}
	return b.boxed(v)
}
