package syntax

import (
	"slices"
	"strings"

	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/wording"
)

var (
	basicWords = wordSet("void char short int long float double signed unsigned auto")
	// Words that change nothing that we model.
	idleWords = wordSet(`inline explicit volatile register mutable typename restrict __restrict
		__restrict__ __inline __inline__ _Noreturn`)
	typeStarters = wordSet("struct enum union const static extern typedef constexpr decltype typeof")
	libraryTypes = wordSet(`bool _Bool string size_t ssize_t ptrdiff_t intptr_t uintptr_t int8_t int16_t
		int32_t int64_t uint8_t uint16_t uint32_t uint64_t`)
	libraryTemplates = wordSet(`unique_ptr shared_ptr weak_ptr make_unique make_shared vector list queue
		deque stack map set pair optional numeric_limits forward initializer_list atomic function
		make_pair make_optional lock_guard unique_lock scoped_lock static_pointer_cast`)
)

// specifiers = { storage word | "const" | basic word | class | enum | name }
//
// It returns a declaration without a name, whose Type is nil if no type was given.
func (p *parser) specifiers(inClass string) *Decl {
	decl := &Decl{Span: p.peek().Span}
	var basics []string
	constant := false
	for more := true; more; {
		switch token := p.peek(); {
		case p.skipAttribute():
		case token.Kind == lex.Word && idleWords[token.Text]:
			p.next()
		case p.accept("const"), p.accept("constexpr"):
			constant = true
		case p.storageWord(decl):
		case token.Kind == lex.Word && basicWords[token.Text]:
			basics = append(basics, p.next().Text)
		case decl.Type != nil || basics != nil || p.atConstructor(inClass):
			more = false
		default:
			decl.Type = p.namedType()
			more = decl.Type != nil
		}
	}
	if basics != nil {
		if decl.Type != nil && decl.Type.Kind == ClassType {
			p.Source.Fail(decl.Type.Span, wording.CppClassNeedsSemicolon.With())
		}
		decl.Type = &Type{Span: decl.Span, Kind: BasicType, Word: basicName(basics)}
	}
	if decl.Type != nil {
		decl.Type.Const = constant
	}
	return decl
}

func (p *parser) storageWord(decl *Decl) bool {
	switch {
	case p.accept("static"):
		decl.Static = true
	case p.accept("extern"):
		decl.Extern = true
	case p.accept("virtual"):
		decl.Virtual = true
	case p.accept("typedef"):
		decl.Kind = AliasDecl
	default:
		return false
	}
	return true
}

func (p *parser) skipAttribute() bool {
	gnu := p.at("__attribute__") && p.ahead(1).Is("(")
	if gnu {
		p.next()
	} else if !p.at("[") || !p.ahead(1).Is("[") {
		return false
	}
	for _, token := range p.bracketed() {
		if isAny(token, "packed", "__packed__", "cleanup", "constructor") {
			p.Source.Unsupported(token.Span, wording.CppAttribute.Naming(token.Text))
		}
	}
	return true
}

func basicName(words []string) string {
	name := "int"
	for _, word := range []string{"auto", "void", "double", "float", "char", "short", "long"} {
		if slices.Contains(words, word) {
			name = word
			break
		}
	}
	if slices.Contains(words, "unsigned") {
		return "unsigned " + name
	}
	return name
}

func (p *parser) namedType() *Type {
	start := p.peek()
	switch {
	case p.at("struct", "union") || p.at("class") && (isName(p.ahead(1)) || p.ahead(1).Is("{")):
		return p.class()
	case p.at("enum"):
		return p.enum()
	case p.at("decltype", "typeof") && p.ahead(1).Is("("):
		p.next()
		p.bracketed()
		return &Type{Span: start.Span, Kind: ForeignType, Word: start.Text}
	case p.at("::") || isName(start) && !start.Is("operator"):
		name := p.name(true)
		return &Type{Span: name.Span, Kind: NamedType, Name: name}
	}
	return nil
}

// atConstructor reports whether a function's name comes next, with no result type before it.
func (p *parser) atConstructor(inClass string) bool {
	end := p.nameEnd(0)
	if p.ahead(end).Is("::") && p.ahead(end+1).Is("~") {
		return true
	}
	if end == 0 || !p.ahead(end).Is("(") || p.ahead(end+1).Is("*") {
		return false
	}
	// Old C leaves out the int of a function's result.
	return p.at(inClass) || inClass == fileLevel
}

// nameEnd looks ahead from an offset, and returns the offset past the qualified name there.
func (p *parser) nameEnd(n int) int {
	if p.ahead(n).Is("::") {
		n++
	}
	for isName(p.ahead(n)) {
		n = p.argumentsEnd(n + 1)
		if !p.ahead(n).Is("::") || !isName(p.ahead(n+1)) {
			break
		}
		n++
	}
	return n
}

// argumentsEnd returns the offset past template arguments, or n if there are none at n.
func (p *parser) argumentsEnd(n int) int {
	const longest = 64
	depth := 0
	for i := n; i < n+longest && p.ahead(n).Is("<"); i++ {
		switch token := p.ahead(i); {
		case token.Is("<"):
			depth++
		case isAny(token, ">", ">>"):
			if depth -= len(token.Text); depth <= 0 {
				return i + 1
			}
		case token.Kind != lex.Word && token.Kind != lex.Number && !isAny(token, "*", "&", ",", "::", "[", "]"):
			return n
		}
	}
	return n
}

// name = [ "::" ] part { "::" part }, part = [ "~" ] word [ "<" types ">" ] | "operator" sign
func (p *parser) name(isType bool) Name {
	name := Name{Span: p.peek().Span}
	if p.accept("::") {
		name.Parts = append(name.Parts, NamePart{})
	}
	for {
		part := NamePart{Text: p.partText()}
		if p.at("<") && (isType || (p.templates[part.Text] || libraryTemplates[part.Text]) && p.argumentsEnd(0) > 0) {
			part.Args = p.templateArguments()
		}
		name.Parts = append(name.Parts, part)
		if p.halfShift || !p.accept("::") {
			name.Span = p.since(name.Span)
			return name
		}
	}
}

func (p *parser) partText() string {
	if p.accept("~") {
		return "~" + p.word().Text
	}
	text := p.word().Text
	if text != "operator" || p.at(";", ",", ")") {
		return text
	}
	signs := []string{text, p.next().Text}
	for !p.at("(", ";") && p.peek().Kind != lex.EOF {
		signs = append(signs, p.next().Text)
	}
	return strings.Join(signs, "")
}

func (p *parser) templateArguments() []*Type {
	defer p.ascend(p.descend())
	p.expect("<")
	args := []*Type{}
	for !p.at(">", ">>") {
		if token := p.peek(); token.Kind == lex.Number {
			args = append(args, &Type{Span: token.Span, Kind: ForeignType, Length: p.binary(precedence["+"])})
		} else {
			args = append(args, p.typeName())
		}
		if p.halfShift || !p.accept(",") {
			break
		}
	}
	if !p.at(">>") {
		p.expect(">")
	} else if p.halfShift = !p.halfShift; !p.halfShift {
		p.next()
	}
	return args
}

// typeName = specifiers declarator, without a name
func (p *parser) typeName() *Type {
	_, whole := p.declarator(p.baseType())
	return whole
}

func (p *parser) baseType() *Type {
	base := p.specifiers("").Type
	if base == nil {
		p.unexpected(wantedType)
	}
	return base
}

// pointers = { "*" [ "const" ] | "&" | "&&" }
func (p *parser) pointers(t *Type) *Type {
	defer p.ascend(p.depth)
	for {
		switch token := p.peek(); {
		case p.accept("*"):
			t = &Type{Span: token.Span, Kind: PointerType, Elem: t}
		case p.accept("&"), p.accept("&&"):
			t = &Type{Span: token.Span, Kind: ReferenceType, Elem: t, Word: token.Text}
		case token.Is("const"), token.Kind == lex.Word && idleWords[token.Text]:
			p.next()
		default:
			return t
		}
		p.descend()
	}
}

// declarator = pointers [ name | "(" pointers name ")" ] { "[" length "]" }
func (p *parser) declarator(base *Type) (Name, *Type) {
	t := p.pointers(base)
	var name Name
	if p.at("(") && p.ahead(1).Is("*") {
		inner := p.bracketed()
		if i := slices.IndexFunc(inner, isName); i >= 0 {
			name = Name{inner[i].Span, []NamePart{{Text: inner[i].Text}}}
		}
		if !p.at("(", "[") {
			return name, (&parser{File: p.File, tokens: inner[1:], depth: p.depth}).pointers(t)
		}
		p.bracketed()
		return name, &Type{Span: inner[0].Span, Kind: PointerType, Elem: &Type{Kind: BasicType, Word: "void"}}
	}
	if isName(p.peek()) || p.at("~") {
		name = p.name(p.argumentsEnd(1) > 1 || p.at("~"))
	}
	return name, p.dimensions(t)
}

func (p *parser) dimensions(elem *Type) *Type {
	if !p.at("[") {
		return elem
	}
	defer p.ascend(p.descend())
	array := &Type{Span: p.next().Span, Kind: ArrayType}
	if !p.at("]") {
		array.Length = p.expression()
	}
	p.expect("]")
	array.Elem = p.dimensions(elem)
	return array
}
