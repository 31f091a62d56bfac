package sema

import (
	"cmp"
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

type entityKind uint8

const (
	variableEntity entityKind = iota
	fieldEntity
	enumeratorEntity
	functionEntity
	typeEntity
	caughtEntity // a handler's exception
)

// entity is what a name stands for. What follows decl and scope is filled in on first use.
type entity struct {
	kind  entityKind
	decl  *syntax.Decl
	scope *scope // in which decl is read
	// twice is a second definition of the name, which is an error only if the name is used.
	twice *syntax.Decl

	global    bool
	typeTried bool // by GlobalsOf, which leaves a variable's type in typ
	typ       *ir.Type
	variable  *ir.Var
	constant  *ir.Expr
	previous  *entity // the enumerator before this one
	owner     *class  // of a field
	declared  []*Function
	overloads []*Function
	instances []*class
}

// scope keeps the tags of structs apart from other names, as C does.
type scope struct {
	parent      *scope
	names, tags map[string]*entity
	order       []string
	class       *class // if this is the scope of a class's members
}

func (s *scope) bind(name string, e *entity) { s.names = s.put(s.names, name, e) }

func (s *scope) put(table map[string]*entity, name string, e *entity) map[string]*entity {
	if table == nil {
		table = map[string]*entity{}
	}
	if s.names[name] == nil && s.tags[name] == nil {
		s.order = append(s.order, name)
	}
	table[name] = e
	return table
}

// bindTypes returns a scope within s in which template parameters stand for types.
func (s *scope) bindTypes(params []string, types []*ir.Type) *scope {
	inner := &scope{parent: s}
	for i, param := range params[:min(len(params), len(types))] {
		if name, isValue := strings.CutPrefix(param, syntax.ValueParameter); isValue {
			inner.bind(name, &entity{kind: variableEntity, constant: constant(ir.IntType, int64(types[i].Length))})
		} else {
			inner.bind(param, &entity{kind: typeEntity, typ: types[i]})
		}
	}
	return inner
}

func declaredName(decl *syntax.Decl) syntax.Name {
	if decl.Kind == syntax.TypeDecl && decl.Type.Class != nil {
		return decl.Type.Class.Name
	}
	return decl.Name
}

// qualifier returns the class that a name is qualified with, or "".
func (u *Unit) qualifier(name syntax.Name) string {
	if n := len(name.Parts); n > 1 && (!u.file.Namespaces[name.Parts[n-2].Text] || u.file.DeclaresType(name.Parts[n-2].Text)) {
		return name.Parts[n-2].Text
	}
	return ""
}

// declare enters a declaration into a scope. Its own names are read in another,
// which differs for a member defined outside its class.
func (u *Unit) declare(decl *syntax.Decl, into, in *scope) {
	u.charge(decl.Span, 1)
	name := decl.Name.Last()
	e := &entity{decl: decl, scope: in, global: true}
	old := into.names[name]
	switch decl.Kind {
	case syntax.TypeDecl:
		u.declareType(decl, into, in)
		return
	case syntax.FuncDecl:
		if decl.Friend {
			into = u.global
		}
		u.declareFunction(decl, into, in)
		return
	case syntax.AliasDecl:
		if namesItself(decl) || u.isRepeated(old, decl) {
			return
		}
		if e.kind = typeEntity; decl.Type.Kind == syntax.ClassType && decl.Template == nil {
			t := u.define(decl.Type.Class, in, nil).typ
			t.Name = cmp.Or(t.Name, name) // a struct without a tag goes by its first alias
		}
	case syntax.VarDecl:
		if into.class != nil && in == into && !decl.Static {
			e.kind, e.owner = fieldEntity, into.class
			into.class.fields = append(into.class.fields, decl)
		} else if old != nil && old.kind == variableEntity && old.decl.Init != nil {
			if decl.Init != nil {
				old.twice = decl
			}
			return
		}
	}
	into.bind(name, e)
}

// namesItself recognizes `typedef node node;`, which C++ allows and which adds nothing.
func namesItself(alias *syntax.Decl) bool {
	return alias.Type.Kind == syntax.NamedType && len(alias.Type.Name.Parts) == 1 && alias.Type.Name.Last() == alias.Name.Last()
}

// isRepeated reports whether another file has defined a type already, as C files do that share no header.
func (u *Unit) isRepeated(old *entity, decl *syntax.Decl) bool {
	files := u.file.Files
	return old != nil && old.kind == typeEntity && old.decl != nil && files.IndexOf(int(old.decl.Line)) != files.IndexOf(int(decl.Line)) &&
		u.Spelling(membersOf(old.decl)) == u.Spelling(membersOf(decl))
}

func membersOf(decl *syntax.Decl) lex.Span {
	if class := decl.Type.Class; class != nil && len(class.Members) > 0 {
		return class.Members[0].To(class.Members[len(class.Members)-1].Span)
	}
	return decl.Span
}

func (u *Unit) declareType(decl *syntax.Decl, into, in *scope) {
	e := &entity{kind: typeEntity, decl: decl, scope: in}
	name := declaredName(decl).Last()
	if u.isRepeated(into.tags[name], decl) {
		return
	}
	if decl.Type.Kind == syntax.EnumType {
		if decl.Template != nil && into.class == nil {
			u.Fail(decl.Span, wording.CppTemplateEnum.With())
		}
		name, e.typ = decl.Type.Name.Last(), ir.IntType
		var previous *entity
		for _, enumerator := range decl.Type.Enumerators {
			previous = &entity{kind: enumeratorEntity, decl: enumerator, scope: in, previous: previous}
			into.bind(enumerator.Name.Last(), previous)
		}
	} else if decl.Template == nil || into.class != nil && in != into {
		e.typ = u.define(decl.Type.Class, in, nil).typ
		u.looseTags[name] = e.typ
	}
	if old := into.tags[name]; old != nil && name != "" {
		old.twice = decl
		return
	}
	into.tags = into.put(into.tags, name, e)
}

// wanted narrows a look-up.
type wanted uint8

const (
	anything wanted = iota
	aType
	aTag
)

// member looks a name up in one scope and, for a class, in its bases.
func (u *Unit) member(s *scope, name string, want wanted) *entity {
	e := s.names[name]
	if e == nil || want == aTag || want == aType && e.kind != typeEntity || s.class != nil && name == s.class.typ.Name && e.kind == functionEntity {
		e = s.tags[name]
	}
	if e != nil && e.twice != nil {
		u.Fail(e.twice.Span, wording.CppDefinedTwice.Naming(name))
	}
	if e == nil && s.class != nil && u.baseOf(s.class) != nil {
		return u.member(s.class.base.scope, name, want)
	}
	return e
}

func (u *Unit) lookupWord(s *scope, name string, want wanted) *entity {
	for ; s != nil; s = s.parent {
		if e := u.member(s, name, want); e != nil {
			return e
		}
	}
	return nil
}

// lookup returns what a name stands for, or nil if the file does not declare it.
func (u *Unit) lookup(name syntax.Name, s *scope, want wanted) *entity {
	within := false // s is the class or namespace that a qualifier named
	find := func(word string, want wanted) *entity {
		if within {
			return u.member(s, word, want)
		}
		return u.lookupWord(s, word, want)
	}
	from := s
	for _, part := range name.Parts[:len(name.Parts)-1] {
		if part.Text == "std" {
			s, within = u.library, true
		} else if e := find(part.Text, aType); e != nil {
			if c := u.classOf[u.typeOf(e, part, from, name.Span)]; c != nil {
				s, within = c.scope, true
			} // else an enum, whose enumerators stand beside it
		} else if part.Text == "" || u.file.Namespaces[part.Text] {
			s, within = u.global, true
		} else {
			return nil
		}
	}
	found := find(name.Last(), want)
	if found == nil && s.class != nil && within && u.file.Namespaces[s.class.typ.Name] {
		return u.member(u.global, name.Last(), want) // a namespace has the name of a class
	}
	return u.seenFromFile(name, found)
}

// mostSuggestions bounds the work on unknown names in code that turns out not to matter.
const mostSuggestions = 100

// unknown refuses a name that the file does not declare.
// It may be one of some names of the library, which is no mistake.
func (u *Unit) unknown(name syntax.Name, s *scope, library map[string]bool) {
	word := name.Last()
	if name.Parts[0].Text == "std" || library[word] || hasForeignPrefix(word) {
		u.Unsupported(name.Span, wording.Piece(cmp.Or(u.Spelling(name.Span), word)))
	}
	if len(u.file.Headers) > 0 {
		panic(u.Problem(problem.Unsupported, name.Span, wording.SourceHeaderMissing.Quoting(word, u.file.Headers[0])))
	}
	const mostCompared = 200
	known := []string{"NULL", "nullptr", "delete", "return", "malloc", "free"}
	for ; s != nil && u.suggestions < mostSuggestions; s = s.parent {
		known = append(known, s.order[:min(len(s.order), mostCompared)]...)
	}
	u.suggestions++
	u.failSuggesting(name.Span, wording.SourceUndeclared.Naming(word), word, known, false)
}

func (u *Unit) failSuggesting(at lex.Span, says message.Sentence, typed string, known []string, sure bool) {
	known = slices.DeleteFunc(known, func(word string) bool {
		return word == typed || strings.HasPrefix(word, "__") || len(typed) < 3 && !strings.EqualFold(word, typed)
	})
	if nearest := problem.Nearest(typed, known); nearest != "" {
		says, sure = says+" "+wording.DidYouMean.Naming(nearest), sure || len(typed) > 3 && !u.isCalled(at)
	}
	u.FailSurely(sure, at, says)
}

// isCalled reports whether a bracket follows a name, which may then be a function of some library that we do not know.
func (u *Unit) isCalled(name lex.Span) bool {
	return strings.HasPrefix(strings.TrimLeft(string(u.Source[name.End:]), " "), "(")
}
