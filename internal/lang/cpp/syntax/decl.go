package syntax

import (
	"slices"

	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// fileLevel stands for the enclosing class's name outside any class or function.
const fileLevel = "<file>"

// declarations reads up to a closing brace or the end. Outside a class, in is nil.
func (p *parser) declarations(in *members) []*Decl {
	var decls []*Decl
	for p.peek().Kind != lex.EOF && !p.at("}") {
		switch {
		case p.accept(";"):
		case in != nil && p.at("public", "private", "protected") && p.ahead(1).Is(":"):
			in.private = !p.next().Is("public")
			p.next()
		case p.at("namespace") || p.at("extern") && p.ahead(1).Kind == lex.String:
			decls = append(decls, p.namespace()...)
		default:
			for _, decl := range p.tolerantDeclaration(in) {
				decl.Private = in != nil && in.private
				decls = append(decls, decl)
			}
		}
	}
	return decls
}

// namespace = ( "namespace" [ name ] | "extern" string ) "{" declarations "}"
func (p *parser) namespace() []*Decl {
	defer p.ascend(p.descend())
	if p.next().Is("extern") {
		p.next()
		if !p.at("{") {
			return nil
		}
	} else if !p.at("{") {
		for _, part := range p.name(false).Parts {
			p.Namespaces[part.Text] = true
		}
	}
	if p.at("=") {
		p.skipUntil(";")
		return nil
	}
	return p.braced(nil)
}

// tolerantDeclaration puts off the error in a function's head until something calls it.
func (p *parser) tolerantDeclaration(in *members) (decls []*Decl) {
	start := *p
	err := lex.Catch(func() { decls = p.outerDeclaration(in) })
	if err == nil {
		return decls
	}
	*p = start
	p.skipUntil("(", "{", ";", "=", "}")
	name := p.tokens[max(p.pos, 1)-1]
	head := p.tokens[start.pos:p.pos]
	oneLine := slices.IndexFunc(head, func(t lex.Token) bool { return t.Line < name.Line && !head[0].Is("template") }) < 0
	if problem.As(err).Kind == problem.TooLarge || !p.at("(") || !isName(name) || !oneLine {
		panic(err)
	}
	p.skipUntil("{", ";", "}")
	if p.at("{") {
		p.bracketed()
	} else if !p.accept(";") {
		panic(err)
	}
	return []*Decl{{
		Span: name.Span, Kind: FuncDecl, Func: &Func{Broken: err},
		Name: Name{name.Span, []NamePart{{Text: name.Text}}},
	}}
}

// outerDeclaration = { templateHead } [ "friend" ] declaration
func (p *parser) outerDeclaration(in *members) []*Decl {
	var template []string
	for p.at("template") && p.ahead(1).Is("<") {
		template = append(template, p.templateHead()...)
		if template == nil {
			p.Source.Unsupported(p.peek().Span, wording.CppSpecialization.With())
		}
		if p.at("class", "struct", "using") {
			p.templates[p.ahead(1).Text] = true
		}
	}
	friend := p.at("friend") && p.definesFunction()
	if friend {
		p.next()
	} else if p.at("friend", "static_assert", "template") {
		p.skipUntil(";", "{")
		if p.at("{") {
			p.bracketed()
		}
		return nil
	}
	class := fileLevel
	if in != nil {
		class = in.class
	}
	decls := p.declaration(class, true)
	for _, decl := range decls {
		decl.Template, decl.Friend = template, friend
		if template != nil && decl.Kind == FuncDecl && len(decl.Name.Parts) == 1 {
			p.templates[decl.Name.Last()] = true
		}
	}
	return decls
}

func (p *parser) definesFunction() bool {
	end := lex.IndexOutsideBrackets(p.tokens[p.pos:], ";", "{")
	return end > 0 && p.ahead(end).Is("{")
}

// declaration = using | specifiers [ declarator [ initializer | function ] { "," … } ] ";"
func (p *parser) declaration(class string, outer bool) []*Decl {
	if p.at("using") && isName(p.ahead(1)) {
		return p.using()
	}
	shared := p.specifiers(class)
	var decls []*Decl
	if t := shared.Type; t != nil && (t.Kind == ClassType || t.Enumerators != nil) {
		decls = append(decls, &Decl{Span: t.Span, Kind: TypeDecl, Type: t})
		if p.at("template", "class", "struct") || isName(p.peek()) && (isName(p.ahead(1)) || p.ahead(1).Is("*")) {
			p.Source.Fail(t.Span, wording.CppClassNeedsSemicolon.With())
		}
	}
	for more := !p.at(";") || shared.Type == nil; more; more = p.accept(",") {
		decl := p.initDeclarator(*shared, outer)
		decls = append(decls, decl)
		if decl.Func != nil && decl.Func.Body != nil {
			return decls
		}
	}
	if lastMember := outer && class != fileLevel && p.at("}"); !lastMember { // gcc lets C leave that one out
		p.expect(";")
	}
	return decls
}

func (p *parser) initDeclarator(decl Decl, outer bool) *Decl {
	untyped := decl.Type == nil
	if untyped {
		decl.Type = &Type{Span: decl.Span, Kind: BasicType, Word: "int"}
	}
	if decl.Name, decl.Type = p.declarator(decl.Type); decl.Name.Parts == nil {
		p.unexpected(wantedName)
	}
	switch {
	case p.at("(") && (decl.Kind == AliasDecl || p.atParameters(outer)):
		p.function(&decl)
	case untyped:
		p.Source.Fail(decl.Name.Span, wording.CppNeedsType.Naming(decl.Name.Last()))
	case p.at(":"):
		p.Source.Unsupported(decl.Name.Span, wording.CppBitFields.With())
	case p.accept("="):
		decl.Init = p.initializer()
	case p.at("(", "{"):
		decl.Init = p.list()
	}
	if decl.Kind == AliasDecl {
		p.types[decl.Name.Last()] = true
	}
	for p.skipAttribute() {
	}
	decl.Span = p.since(decl.Span)
	return &decl
}

// using = "using" word "=" type ";" | "using" … ";"
func (p *parser) using() []*Decl {
	start := p.next().Span
	if !p.ahead(1).Is("=") {
		p.skipUntil(";")
		p.expect(";")
		return nil
	}
	decl := &Decl{Span: start, Kind: AliasDecl, Name: p.name(false)}
	p.types[decl.Name.Last()] = true
	p.next()
	decl.Type = p.typeName()
	p.expect(";")
	return []*Decl{decl}
}

// atParameters tells a function's brackets from those of `Queue q(5);`.
func (p *parser) atParameters(outer bool) bool {
	first := p.ahead(1)
	switch {
	case first.Is(")"), startsType(first):
		return true
	case !outer:
		return isName(first) && isName(p.ahead(p.nameEnd(1))) && !first.Is("new")
	}
	constant := isAny(first, "NULL", "nullptr", "new", "true", "false")
	return !constant && (first.Kind == lex.Word || isAny(first, "...", "::", "["))
}

func startsType(token lex.Token) bool {
	return token.Kind == lex.Word && (basicWords[token.Text] || typeStarters[token.Text] || idleWords[token.Text])
}

// function = parameters { qualifier } [ "->" type ] [ "=" word ] [ ":" initializers ] [ body ]
func (p *parser) function(decl *Decl) {
	decl.Type = &Type{Span: decl.Name.Span, Kind: FunctionType, Elem: decl.Type, Params: p.parameters(formatters[decl.Name.Last()])}
	if decl.Kind == AliasDecl {
		return
	}
	fn := &Func{}
	decl.Kind, decl.Func = FuncDecl, fn
	p.functions[decl.Name.Last()] = true
	for p.at("const", "noexcept", "override", "final", "throw", "&") {
		fn.Const = p.next().Is("const") || fn.Const
		if p.at("(") {
			p.bracketed()
		}
	}
	if p.accept("->") {
		decl.Type.Elem = p.pointers(p.baseType())
	}
	if p.accept("=") {
		fn.Defaulted = p.next().Is("default")
		fn.Withheld = !fn.Defaulted
	}
	for more := p.accept(":"); more; more = p.accept(",") {
		name := p.name(true)
		if !p.at("(", "{") {
			p.unexpected(wantedBracketed)
		}
		fn.Inits = append(fn.Inits, MemberInit{name, p.list()})
	}
	fn.LastLine = decl.Line
	if p.at("{") {
		fn.Body = p.bracketed()
		fn.LastLine = fn.Body[len(fn.Body)-1].Line
	}
}

// MaxParameters bounds those of one function, since finding a queue's roles weighs each against the others.
const MaxParameters = 16

// formatters are the library's functions with a variable number of arguments, which a file may declare for itself.
var formatters = map[string]bool{"printf": true, "fprintf": true, "sprintf": true, "snprintf": true, "scanf": true}

// parameters = "(" [ "void" | specifiers declarator [ "=" value ] { "," … } ] ")"
func (p *parser) parameters(ofFormatter bool) []*Decl {
	defer p.ascend(p.descend())
	p.expect("(")
	if p.at("void") && p.ahead(1).Is(")") {
		p.next()
	}
	var params []*Decl
	for more := !p.at(")"); more; more = p.accept(",") {
		if ofFormatter && p.at("...") && p.ahead(1).Is(")") && isAny(p.ahead(2), ";", ",") {
			p.next()
			break
		} else if p.at("...") {
			p.Source.Unsupported(p.peek().Span, wording.CppVariadic.With())
		}
		param := &Decl{Span: p.peek().Span}
		if len(params) == MaxParameters {
			panic(p.Source.Problem(problem.TooLarge, param.Span, wording.CppTooManyParameters.With(wording.Number(MaxParameters))))
		}
		param.Name, param.Type = p.declarator(p.baseType())
		if p.accept("=") {
			param.Init = p.initializer()
		}
		params = append(params, param)
	}
	p.expect(")")
	return params
}
