package syntax

import (
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

func (p *parser) file() *File {
	file := &File{}
	loose := &Class{Span: p.peek().Span, Name: "Main", Tokens: p.tokens} // for methods that were pasted without their class
	file.Err = Catch(func() {
		for p.peek().Kind != End {
			p.topLevel(file, loose)
		}
	})
	if file.Classes, loose.Classes = loose.Classes, nil; len(loose.Methods) > 0 && file.Err == nil {
		file.Classes = append(file.Classes, loose)
	}
	return file
}

func (p *parser) topLevel(file *File, loose *Class) {
	switch {
	case p.accept("package"):
		file.Package = p.dottedName()
		p.expect(";")
	case p.accept("import"):
		imports := &file.Imports
		if p.accept("static") {
			imports = &file.StaticImports
		}
		*imports = append(*imports, p.dottedName())
		p.expect(";")
	case p.is("}"):
		p.fail(p.peek().Span, wording.JavaClosesNothing)
	default:
		p.member(loose)
	}
}

var idleModifiers = WordsOf("public protected native synchronized transient volatile strictfp default")

func (p *parser) modifiers() (m Modifiers) {
	for {
		switch token := p.peek(); {
		case token.Is("static"):
			m.Static = true
		case token.Is("final"):
			m.Final = true
		case token.Is("private"):
			m.Private = true
		case token.Is("abstract"):
			m.Abstract = true
		case token.Is("non") && p.ahead(1).Is("-"):
			p.at += 2
		case token.Is("sealed") && p.ahead(1).Kind == Word:
		case token.Kind != Word || !idleModifiers[token.Text]:
			return m
		}
		p.next()
	}
}

func (p *parser) startsClass() bool {
	isRecord := p.is("record") && isName(p.ahead(1)) && (p.ahead(2).Is("(") || p.ahead(2).Is("<"))
	return p.is("class") || p.is("interface") || p.is("enum") || p.is("@") || isRecord
}

func (p *parser) class(modifiers Modifiers) *Class {
	isAnnotation, keyword := p.accept("@"), p.next().Text
	name := p.name()
	c := &Class{Span: name.Span, Modifiers: modifiers, Name: name.Text, IsInterface: keyword == "interface", TypeParams: p.typeParams()}
	c.Static, c.Abstract = c.Static || keyword != "class", c.Abstract || c.IsInterface
	var components []*Variable
	if keyword == "record" {
		components, _ = p.params()
	}
	if !c.IsInterface && p.accept("extends") {
		c.Super = p.typeName()
	}
	if p.accept("implements") || p.accept("extends") {
		c.Interfaces = p.typeList()
	}
	if p.accept("permits") {
		p.typeList()
	}
	if isAnnotation {
		p.skipBrackets("{")
		return c
	}
	if p.classBody(c, keyword == "enum"); keyword == "record" {
		completeRecord(c, components)
	}
	return c
}

func (p *parser) classBody(c *Class, isEnum bool) {
	defer p.nest()()
	start := p.at
	if p.expect("{"); isEnum {
		p.constants(c)
	}
	for !p.accept("}") {
		if p.peek().Kind == End {
			p.fail(p.tokens[start].Span, wording.SourceNeverClosed, "{", "}")
		}
		p.member(c)
	}
	c.Tokens = p.tokens[start:p.at]
}

func (p *parser) constants(enum *Class) {
	enum.Super = &Type{Name: "java.lang.Enum"}
	for isName(p.peek()) {
		name, own := p.next(), &Type{Name: enum.Name}
		value := &Expr{Kind: New, Type: own}
		if p.is("(") {
			value.Args = p.arguments()
		}
		if p.is("{") {
			value.Class = &Class{Span: name.Span}
			p.classBody(value.Class, false)
		}
		enum.Fields = append(enum.Fields, &Field{Variable: Variable{name.Span, name.Text, own, value}, Modifiers: Modifiers{Static: true}, Ordinal: 1 + len(enum.Fields)})
		if !p.accept(",") {
			return
		}
	}
}

func (p *parser) member(c *Class) {
	start, modifiers := p.peek().Span, p.modifiers()
	switch {
	case p.accept(";"):
		return
	case p.is("{"):
		c.Fields = append(c.Fields, &Field{Variable: Variable{Span: start}, Modifiers: modifiers, Block: p.block()})
		return
	case p.startsClass():
		modifiers.Static = modifiers.Static || c.IsInterface
		c.Classes = append(c.Classes, p.class(modifiers))
		return
	}
	m := &Method{Modifiers: modifiers, TypeParams: p.typeParams()}
	if !isName(p.peek()) {
		p.unexpected(wording.JavaExpectedMember)
	}
	if constructs := p.is(c.Name) && (p.ahead(1).Is("(") || p.ahead(1).Is("{")); !constructs {
		if p.ahead(1).Is("(") {
			p.fail(p.peek().Span, wording.JavaNoResultType, p.peek().Text, c.Name)
		}
		m.Result = p.typeName()
	}
	if m.Result == nil || p.ahead(1).Is("(") {
		c.Methods = append(c.Methods, p.method(m))
		return
	}
	modifiers.Static, modifiers.Final = modifiers.Static || c.IsInterface, modifiers.Final || c.IsInterface
	for _, v := range p.variables(m.Result) {
		c.Fields = append(c.Fields, &Field{Variable: *v, Modifiers: modifiers})
	}
	p.expect(";")
}

func (p *parser) method(m *Method) *Method {
	name := p.name()
	m.Span, m.Name, m.LastLine = name.Span, name.Text, int(name.Line)
	if !p.is("{") { // which is a record's compact constructor
		m.Params, m.Varargs = p.params()
	}
	if m.Result != nil {
		m.Result = p.withDims(m.Result)
	}
	if p.accept("throws") {
		p.typeList()
	}
	if !p.is("{") {
		p.expect(";")
		m.Abstract = true
		return m
	}
	end := p.closer()
	m.Tokens, m.LastLine = p.tokens[p.at:end+1], int(p.tokens[end].Line)
	if m.Err = Catch(func() { m.Body = p.block() }); m.Err != nil && m.Err.Kind == problem.TooLarge {
		panic(m.Err)
	}
	p.at = end + 1
	return m
}

func (p *parser) params() (params []*Variable, varargs bool) {
	params = []*Variable{}
	p.expect("(")
	p.list(")", func() {
		p.modifiers()
		t := p.typeName()
		if varargs = p.accept("..."); varargs {
			t.Dims++
		}
		name := p.name()
		params = append(params, &Variable{Span: name.Span, Name: name.Text, Type: p.withDims(t)})
	})
	return params, varargs
}

// variables reads the names that follow a type. The first one's span starts at that type.
func (p *parser) variables(t *Type) (vars []*Variable) {
	for start := t.Span; ; start = p.peek().Span {
		v := &Variable{Name: p.name().Text, Type: p.withDims(t)}
		if p.accept("=") {
			v.Value = p.initializer()
		}
		v.Span, vars = p.since(start), append(vars, v)
		if !p.accept(",") {
			return vars
		}
	}
}
