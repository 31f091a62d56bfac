package syntax

import (
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/wording"
)

var precedence = map[string]int{
	"||": 1, "&&": 2, "|": 3, "^": 4, "&": 5, "==": 6, "!=": 6, "<": 7, ">": 7, "<=": 7, ">=": 7,
	"<<": 8, ">>": 8, "+": 9, "-": 9, "*": 10, "/": 10, "%": 10,
}

func (p *parser) finish(start lex.Span, e *Expr) *Expr {
	e.Span = p.since(start)
	return e
}

// expression = assignment { "," assignment }
func (p *parser) expression() *Expr {
	defer p.ascend(p.depth)
	x := p.assignment()
	for p.accept(",") {
		p.descend()
		x = p.finish(x.Span, &Expr{Kind: Binary, Op: ",", X: x, Y: p.assignment()})
	}
	return x
}

// assignment = "throw" … | binary [ "?" expression ":" assignment | assignOp initializer ]
func (p *parser) assignment() *Expr {
	defer p.ascend(p.descend())
	start := p.peek().Span
	if p.accept("throw") {
		class := p.thrownClass()
		p.skipUntil(";", ")", ":", ",", "}")
		return p.finish(start, &Expr{Kind: Throw, Op: class})
	}
	x := p.binary(1)
	switch {
	case p.accept("?"):
		y := p.expression()
		p.expect(":")
		return p.finish(start, &Expr{Kind: Conditional, X: x, Y: y, Z: p.assignment()})
	case p.at("=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>="):
		return p.finish(start, &Expr{Kind: Assign, Op: p.next().Text, X: x, Y: p.initializer()})
	}
	return x
}

// thrownClass tells the class of a throw's operand from how it starts, which spares reading the message.
func (p *parser) thrownClass() string {
	p.accept("new")
	switch end := p.nameEnd(0); {
	case p.peek().Kind == lex.String:
		return "char"
	case p.peek().Kind == lex.Number, p.at("-"):
		return "int"
	case end > 0 && isAny(p.ahead(end), "(", "{"):
		return p.ahead(end - 1).Text
	}
	return ""
}

// lambda = "[" … "]" [ "(" … ")" ] "{" "return" expression ";" "}"
func (p *parser) lambda() *Expr {
	start := p.peek().Span
	for p.at("[", "(") {
		p.bracketed()
	}
	if !p.accept("{") || !p.accept("return") {
		p.Source.Unsupported(start, wording.SourceLambdas.With())
	}
	x := p.expression()
	p.expect(";")
	p.expect("}")
	return p.finish(start, &Expr{Kind: Lambda, X: x})
}

// initializer = list | assignment
func (p *parser) initializer() *Expr {
	if p.at("{") {
		return p.list()
	}
	return p.assignment()
}

// list = "(" entries ")" | "{" entries "}", entry = [ "." word "=" ] initializer
func (p *parser) list() *Expr {
	defer p.ascend(p.descend())
	opener := p.next()
	list := &Expr{Kind: List, Op: opener.Text}
	for !p.at(closers[opener.Text]) {
		if start := p.peek().Span; p.accept(".") {
			name := p.name(false)
			p.accept("=")
			list.Args = append(list.Args, p.finish(start, &Expr{Kind: Designated, Name: name, X: p.initializer()}))
		} else {
			list.Args = append(list.Args, p.initializer())
		}
		if !p.accept(",") {
			break
		}
	}
	p.expect(closers[opener.Text])
	return p.finish(opener.Span, list)
}

// binary = unary { operator unary }, by precedence. A long chain is deep nesting too.
func (p *parser) binary(weakest int) *Expr {
	defer p.ascend(p.depth)
	start := p.peek().Span
	x := p.unary()
	for p.peek().Kind == lex.Punct && precedence[p.peek().Text] >= weakest {
		p.descend()
		op := p.next().Text
		x = p.finish(start, &Expr{Kind: Binary, Op: op, X: x, Y: p.binary(precedence[op] + 1)})
	}
	return x
}

// unary = prefixOp unary | "sizeof" … | "(" type ")" unary | new | delete | postfix
func (p *parser) unary() *Expr {
	start := p.peek().Span
	switch {
	case p.at("!", "-", "+", "~", "*", "&", "++", "--"):
		return p.finish(start, &Expr{Kind: Prefix, Op: p.next().Text, X: p.operand()})
	case p.accept("sizeof"):
		if p.atBracketedType() {
			return p.finish(start, &Expr{Kind: SizeOf, Type: p.bracketedType()})
		}
		if p.at("(") && p.ahead(2).Is(")") {
			return p.finish(start, &Expr{Kind: SizeOf, X: p.postfix(start, p.primary())})
		}
		return p.finish(start, &Expr{Kind: SizeOf, X: p.operand()})
	case p.atBracketedType() || p.atNamedCast():
		t := p.bracketedType()
		if p.at("{") {
			return p.postfix(start, p.finish(start, &Expr{Kind: Construct, Type: t, X: p.list()}))
		}
		return p.finish(start, &Expr{Kind: Cast, Type: t, X: p.operand()})
	case p.at("new") && !p.functions["new"] && (p.ahead(1).Kind == lex.Word || p.ahead(1).Is("(")):
		return p.finish(start, p.allocation())
	case p.at("delete") && !p.functions["delete"] && (p.ahead(1).Kind == lex.Word || isAny(p.ahead(1), "(", "[", "*", "&")):
		p.next()
		e := &Expr{Kind: Delete}
		if p.accept("[") {
			p.expect("]")
			e.Op = "[]"
		}
		e.X = p.operand()
		return p.finish(start, e)
	}
	return p.postfix(start, p.primary())
}

func (p *parser) operand() *Expr {
	defer p.ascend(p.descend())
	return p.unary()
}

// atBracketedType reports whether the brackets ahead can only hold a type.
func (p *parser) atBracketedType() bool {
	if !p.at("(") {
		return false
	}
	if startsType(p.ahead(1)) {
		return !p.ahead(2).Is("(")
	}
	end := p.nameEnd(1)
	n := end
	for isAny(p.ahead(n), "*", "&", "const") {
		n++
	}
	return end > 1 && p.ahead(n).Is(")") && (n > end || isAny(p.ahead(end-1), ">", ">>"))
}

// atNamedCast reports whether `(name)` is a cast. A variable may share its name with a type.
func (p *parser) atNamedCast() bool {
	if !p.at("(") {
		return false
	}
	end := p.nameEnd(1)
	if end == 1 || !p.ahead(end).Is(")") {
		return false
	}
	after := p.ahead(end + 1)
	if after.Kind == lex.Punct {
		return p.isType(p.ahead(end-1)) && isAny(after, "(", "{", "-", "*", "&", "!", "~")
	}
	return after.Kind != lex.EOF && !after.Is("else")
}

func (p *parser) bracketedType() *Type {
	p.expect("(")
	t := p.typeName()
	p.expect(")")
	return t
}

// allocation = "new" [ "(" "nothrow" ")" ] ( type | "(" type ")" ) [ list ]
func (p *parser) allocation() *Expr {
	start := p.next().Span
	if p.at("(") && p.ahead(p.nameEnd(1)-1).Is("nothrow") {
		p.bracketed()
	}
	e := &Expr{Kind: New}
	if p.at("(") {
		if e.Type = p.bracketedType(); p.peek().Kind == lex.Word {
			p.Source.Unsupported(start, wording.CppPlacementNew.With())
		}
	} else {
		e.Type = p.dimensions(p.pointers(p.baseType()))
	}
	if p.at("(", "{") {
		e.X = p.list()
	}
	return e
}

// postfix = primary { list | "[" expression "]" | ( "." | "->" ) name | "++" | "--" }
func (p *parser) postfix(start lex.Span, x *Expr) *Expr {
	defer p.ascend(p.depth)
	for {
		switch {
		case p.at("("):
			x = &Expr{Kind: Call, X: x, Args: p.list().Args}
		case p.accept("["):
			x = &Expr{Kind: Index, X: x, Y: p.expression()}
			p.expect("]")
		case p.at(".", "->"):
			x = &Expr{Kind: Member, X: x, Op: p.next().Text, Name: p.name(false)}
		case p.at("++", "--"):
			x = &Expr{Kind: Postfix, X: x, Op: p.next().Text}
		default:
			return x
		}
		p.finish(start, x)
		p.descend()
	}
}

// primary = literal | name | type list | castWord "<" type ">" "(" expression ")" | "(" expression ")"
func (p *parser) primary() *Expr {
	token := p.peek()
	switch {
	case token.Kind == lex.Number, token.Kind == lex.Char, token.Kind == lex.String:
		return p.literal()
	case p.at("(") && p.ahead(1).Is("{"):
		p.Source.Unsupported(token.Span, wording.CppBlockAsValue.With())
	case p.accept("("):
		x := p.expression()
		p.expect(")")
		return x
	case p.at("["):
		return p.lambda()
	case p.at("typeid", "alignof", "_Alignof", "_Generic", "noexcept"):
		p.Source.Unsupported(token.Span, wording.Piece(token.Text))
	case p.at("static_cast", "reinterpret_cast", "const_cast", "dynamic_cast"):
		p.next()
		if args := p.templateArguments(); len(args) == 1 && p.at("(") {
			return p.finish(token.Span, &Expr{Kind: Cast, Op: token.Text, Type: args[0], X: p.primary()})
		}
	case token.Kind == lex.Word && basicWords[token.Text] && isAny(p.ahead(1), "(", "{"):
		return p.finish(token.Span, &Expr{Kind: Construct, Type: p.baseType(), X: p.list()})
	case isName(token) || token.Is("::"):
		name := p.name(false)
		if p.at("{") && p.types[name.Last()] {
			t := &Type{Span: name.Span, Kind: NamedType, Name: name}
			return p.finish(token.Span, &Expr{Kind: Construct, Type: t, X: p.list()})
		}
		return &Expr{Span: name.Span, Kind: Ident, Name: name}
	}
	p.unexpected(wantedValue)
	return nil
}

func (p *parser) literal() *Expr {
	token := p.next()
	for token.Kind == lex.String && p.peek().Kind == lex.String {
		if token.Text += p.next().Text; len(token.Text) > len(p.Source) && token.Line > 0 {
			p.Source.Unsupported(token.Span, wording.CppLongString.With())
		}
	}
	return p.finish(token.Span, &Expr{Kind: Literal, Token: &token})
}
