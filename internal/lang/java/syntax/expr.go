package syntax

import (
	"strings"

	"queuelab/internal/limits"
	"queuelab/internal/wording"
)

// made finishes an expression. Its height is bounded too, since a long chain nests without any brackets.
func (p *parser) made(start Span, e *Expr) *Expr {
	for _, part := range append([]*Expr{e.A, e.B, e.C}, e.Args...) {
		if part != nil {
			e.height = max(e.height, part.height+1)
		}
	}
	if e.Span = p.since(start); e.height > limits.Nesting {
		p.tooDeep(e.Span)
	}
	return e
}

func (p *parser) expr() *Expr {
	defer p.nest()()
	start, left := p.peek().Span, p.binary(0)
	if p.accept("?") {
		e := &Expr{Kind: Conditional, A: left, B: p.expr()}
		p.expect(":")
		e.C = p.expr()
		return p.made(start, e)
	}
	sign, length := p.operator()
	if operator, assigns := strings.CutSuffix(sign, "="); assigns && precedence[sign] == 0 {
		p.at += length
		return p.made(start, &Expr{Kind: Assign, Text: operator, A: left, B: p.expr()})
	}
	return left
}

var precedence = func() map[string]int {
	levels := map[string]int{}
	for level, signs := range []string{"||", "&&", "|", "^", "&", "== !=", "< > <= >= instanceof", "<< >> >>>", "+ -", "* / %"} {
		for sign := range strings.FieldsSeq(signs) {
			levels[sign] = level + 1
		}
	}
	return levels
}()

// operator returns the sign ahead, and how many tokens it is made of.
func (p *parser) operator() (sign string, length int) {
	if token := p.peek(); !token.Is(token.Text) {
		return "", 0
	}
	sign, length = p.peek().Text, 1
	for ; sign[len(sign)-1] == '>' && length < len(">>>="); length++ {
		more := p.ahead(length)
		if more.Pos != p.ahead(length-1).End || !more.Is(">") && !more.Is("=") {
			break
		}
		sign += more.Text
	}
	return sign, length
}

func (p *parser) binary(above int) *Expr {
	start, left := p.peek().Span, p.unary()
	for sign, length := p.operator(); precedence[sign] > above; sign, length = p.operator() {
		if p.at += length; sign != "instanceof" {
			left = p.made(start, &Expr{Kind: Binary, Text: sign, A: left, B: p.binary(precedence[sign])})
			continue
		}
		p.modifiers()
		test := &Expr{Kind: InstanceOf, A: left, Type: p.typeName()}
		if isName(p.peek()) {
			test.Text = p.next().Text
		}
		left = p.made(start, test)
	}
	return left
}

var prefixes = WordsOf("+ - ! ~ ++ --")

func (p *parser) unary() *Expr {
	start := p.peek()
	switch {
	case start.Kind == Sign && prefixes[start.Text]:
		defer p.nest()()
		return p.made(start.Span, &Expr{Kind: Prefix, Text: p.next().Text, A: p.unary()})
	case p.casts():
		defer p.nest()()
		p.next()
		t := p.typeName()
		p.expect(")")
		return p.made(start.Span, &Expr{Kind: Cast, Type: t, A: p.unary()})
	}
	return p.postfix(start.Span, p.primary())
}

// casts tells (Node) p from (n) - 1: only a primitive type may be cast to before a sign.
func (p *parser) casts() bool {
	if !p.is("(") {
		return false
	}
	end := p.typeEnd(p.at + 1)
	if end < 0 || !p.tokens[end].Is(")") {
		return false
	}
	after := p.tokens[end+1]
	startsOperand := after.Kind != Sign && !after.Is("instanceof") || after.Is("(") || after.Is("!") || after.Is("~")
	return startsOperand || Primitives[p.ahead(1).Text]
}

func (p *parser) postfix(start Span, e *Expr) *Expr {
	for {
		switch {
		case p.accept("."):
			e = p.selection(e)
		case p.dims() > 0: // int[].class, or int[]::new
		case p.accept("["):
			e = &Expr{Kind: Index, A: e, B: p.expr()}
			p.expect("]")
		case p.is("++") || p.is("--"):
			e = &Expr{Kind: Postfix, Text: p.next().Text, A: e}
		case p.accept("::"):
			p.next()
			e = &Expr{Kind: Unread, Feature: wording.JavaMethodReferences}
		default:
			return e
		}
		p.made(start, e)
	}
}

func (p *parser) selection(of *Expr) *Expr {
	if p.accept("new") {
		e := p.creation()
		if e.Kind == New {
			e.A = of
		}
		return e
	} else if p.accept("class") {
		return &Expr{Kind: Select, A: of, Text: "class"}
	}
	p.typeArgs()
	return p.perhapsCalled(&Expr{Kind: Select, A: of, Text: p.name().Text})
}

func (p *parser) perhapsCalled(e *Expr) *Expr {
	if p.is("(") {
		e.Kind, e.Args = Call, p.arguments()
	}
	return e
}

func (p *parser) arguments() (args []*Expr) {
	p.expect("(")
	p.list(")", func() { args = append(args, p.expr()) })
	return args
}

var literals = map[TokenKind]ExprKind{Numeral: Number, Character: Char, Quotation: String}

func (p *parser) primary() *Expr {
	start := p.peek()
	switch kind, isLiteral := literals[start.Kind]; {
	case isLiteral:
		return p.made(start.Span, &Expr{Kind: kind, Text: p.next().Text})
	case p.lambda():
		return p.made(start.Span, &Expr{Kind: Unread, Feature: wording.SourceLambdas})
	case p.accept("("):
		e := p.expr()
		p.expect(")")
		return e
	case p.accept("new"):
		return p.made(start.Span, p.creation())
	case p.accept("switch"):
		p.skipBrackets("(")
		p.skipBrackets("{")
		return p.made(start.Span, &Expr{Kind: Unread, Feature: wording.JavaSwitchExpressions})
	case !isName(start):
		p.unexpected(wording.SourceExpectedValue)
	}
	return p.made(start.Span, p.perhapsCalled(&Expr{Kind: Name, Text: p.next().Text}))
}

// lambda passes over one, if it comes next.
func (p *parser) lambda() bool {
	arrow := 1
	if closer := int(p.partners[p.at]); p.is("(") && closer > 0 {
		arrow = closer + 1 - p.at
	}
	if !p.ahead(arrow).Is("->") {
		return false
	}
	if p.at += arrow + 1; p.is("{") {
		p.skipBrackets("{")
	} else {
		p.expr()
	}
	return true
}

func (p *parser) creation() *Expr {
	e := &Expr{Kind: New, Type: p.typeWithoutDims()}
	if !p.is("[") {
		if e.Args = p.arguments(); p.is("{") {
			e.Class = &Class{Span: e.Type.Span}
			p.classBody(e.Class, false)
		}
		return e
	}
	for e.Kind = NewArray; p.is("[") && !p.ahead(1).Is("]"); e.Type.Dims++ {
		p.next()
		if e.A = p.expr(); e.Type.Dims > 0 {
			e.Kind, e.Feature = Unread, wording.JavaGrids
		}
		p.expect("]")
	}
	if e.Type.Dims += p.dims(); e.A == nil {
		e.B = p.braces()
	}
	return e
}

func (p *parser) initializer() *Expr {
	if p.is("{") {
		return p.braces()
	}
	return p.expr()
}

func (p *parser) braces() *Expr {
	defer p.nest()()
	start, e := p.peek().Span, &Expr{Kind: Braces}
	p.expect("{")
	p.list("}", func() { e.Args = append(e.Args, p.initializer()) })
	return p.made(start, e)
}
