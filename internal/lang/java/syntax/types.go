package syntax

import "queuelab/internal/wording"

// Primitives are the types that are no objects, and void.
var Primitives = WordsOf("boolean byte char short int long float double void")

// typeEnd returns the index after the type that starts at another, or -1. It looks at no token twice.
func (p *parser) typeEnd(at int) int {
	const longest = 400
	depth, wantsName := 0, true
	for i := at; i < min(at+longest, len(p.tokens)-1); i++ {
		switch t := p.tokens[i]; {
		case wantsName && (isName(t) || depth > 0 && t.Is("?")):
			wantsName = false
		case depth > 0 && t.Is(">"):
			depth, wantsName = depth-1, false
		case wantsName:
			return -1
		case t.Is("<"):
			depth, wantsName = depth+1, true
		case t.Is(".") && isName(p.tokens[i+1]), depth > 0 && (t.Is(",") || t.Is("extends") || t.Is("super") || t.Is("&")):
			wantsName = true
		case t.Is("[") && p.tokens[i+1].Is("]"):
			i++
		case depth > 0:
			return -1
		default:
			return i
		}
	}
	return -1
}

func (p *parser) typeName() *Type {
	t := p.typeWithoutDims()
	t.Dims = p.dims()
	return t
}

func (p *parser) typeWithoutDims() *Type {
	defer p.nest()()
	start := p.peek().Span
	if p.accept("?") {
		if p.accept("extends") || p.accept("super") {
			return p.typeName()
		}
		return &Type{Span: start, Name: "Object"}
	} else if !isName(p.peek()) {
		p.unexpected(wording.SourceExpectedType)
	}
	t := &Type{Name: p.next().Text}
	for t.Args = p.typeArgs(); p.is(".") && isName(p.ahead(1)); t.Args = p.typeArgs() {
		p.next()
		t.Name += "." + p.next().Text
	}
	t.Span = p.since(start)
	return t
}

func (p *parser) typeArgs() (args []*Type) {
	if p.accept("<") {
		p.list(">", func() { args = append(args, p.typeName()) })
	}
	return args
}

func (p *parser) typeList() []*Type {
	types := []*Type{p.typeName()}
	for p.accept(",") {
		types = append(types, p.typeName())
	}
	return types
}

func (p *parser) dims() (n int) {
	for ; p.is("[") && p.ahead(1).Is("]"); n++ {
		p.at += 2
	}
	return n
}

// withDims adds the brackets that may follow a variable's name.
func (p *parser) withDims(t *Type) *Type { return &Type{t.Span, t.Name, t.Args, t.Dims + p.dims()} }

func (p *parser) typeParams() (params []TypeParam) {
	if !p.accept("<") {
		return nil
	}
	p.list(">", func() {
		param := TypeParam{Name: p.name().Text}
		if p.accept("extends") {
			for param.Bound = p.typeName(); p.accept("&"); {
				p.typeName()
			}
		}
		params = append(params, param)
	})
	return params
}

func (p *parser) dottedName() string {
	name := p.name().Text
	for p.accept(".") {
		if p.accept("*") {
			return name + ".*"
		}
		name += "." + p.name().Text
	}
	return name
}
