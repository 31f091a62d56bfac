package syntax

import "queuelab/internal/wording"

// class = ( "struct" | "class" ) [ name ] [ ":" bases ] [ "{" declarations "}" ]
func (p *parser) class() *Type {
	defer p.ascend(p.descend())
	keyword := p.next()
	for p.skipAttribute() {
	}
	class := &Class{Span: keyword.Span}
	if isName(p.peek()) {
		class.Name = p.name(true)
		p.types[class.Name.Last()] = true
	}
	if p.at("final") && isAny(p.ahead(1), "{", ":") {
		p.next()
	}
	if keyword.Is("union") {
		if p.at("{") {
			p.bracketed()
		}
		return &Type{Span: keyword.Span, Kind: ForeignType, Word: "union"}
	}
	if !p.at("{", ":") {
		if class.Name.Parts == nil {
			p.unexpected(wantedName)
		}
		return &Type{Span: class.Name.Span, Kind: TaggedType, Name: class.Name}
	}
	for more := p.accept(":"); more; more = p.accept(",") {
		for p.at("public", "private", "protected", "virtual") {
			p.next()
		}
		class.Bases = append(class.Bases, p.baseType())
	}
	class.Members = p.braced(&members{class: class.Name.Last(), private: keyword.Is("class")})
	return &Type{Span: keyword.Span, Kind: ClassType, Class: class}
}

// members is where the parser stands within a class.
type members struct {
	class   string
	private bool
}

func (p *parser) braced(in *members) []*Decl {
	opener := p.peek()
	p.expect("{")
	decls := p.declarations(in)
	if !p.accept("}") {
		p.Source.Fail(opener.Span, wording.SourceNeverClosed.Naming("{", "}"))
	}
	return decls
}

// enum = "enum" [ "class" ] [ name ] [ ":" type ] [ "{" { word [ "=" value ] "," } "}" ]
func (p *parser) enum() *Type {
	enum := &Type{Span: p.next().Span, Kind: EnumType}
	if p.at("class", "struct") {
		p.next()
	}
	if isName(p.peek()) {
		enum.Name = p.name(false)
		p.types[enum.Name.Last()] = true
	}
	if p.accept(":") {
		defer p.ascend(p.descend())
		p.baseType()
	}
	if !p.accept("{") {
		return enum
	}
	for !p.at("}") {
		name := p.name(false)
		enumerator := &Decl{Span: name.Span, Name: name}
		if p.accept("=") {
			enumerator.Init = p.assignment()
		}
		enum.Enumerators = append(enum.Enumerators, enumerator)
		if !p.accept(",") {
			break
		}
	}
	p.expect("}")
	return enum
}

// ValueParameter starts the name of a template parameter that is not a type.
const ValueParameter = "="

// templateHead = "template" "<" { ( "class" | "typename" ) word [ "=" type ] "," } ">"
func (p *parser) templateHead() []string {
	p.next()
	p.expect("<")
	params := []string{}
	for !p.at(">", ">>") {
		name := ValueParameter + p.ahead(1).Text
		if p.at("class", "typename") && isName(p.ahead(1)) {
			name = p.ahead(1).Text
			p.types[name] = true
		}
		params = append(params, name)
		p.skipUntil(",", ">", ">>", "<")
		for p.at("<") {
			p.templateArguments()
			p.skipUntil(",", ">", ">>", "<")
		}
		if !p.accept(",") {
			break
		}
	}
	p.halfShift = false
	if !p.accept(">>") {
		p.expect(">")
	}
	return params
}
