package syntax

import (
	"strings"

	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/wording"
)

// File is a parsed source. Namespaces are dissolved into it.
type File struct {
	lex.Text
	Decls      []*Decl
	Namespaces map[string]bool

	types     map[string]bool // every name declared as a type, in whatever scope
	templates map[string]bool
	// C programs may name a function new or delete.
	functions map[string]bool
}

type parser struct {
	*File
	tokens []lex.Token
	pos    int
	depth  int
	// halfShift is set when the first > of a >> has closed a template argument list.
	halfShift bool
}

// Parse reads the declarations of a source.
func Parse(source lex.Source) (*File, error) {
	text, err := lex.Read(source)
	if err != nil {
		return nil, err
	}
	file := &File{
		Text: text, Namespaces: map[string]bool{"std": true},
		types: map[string]bool{}, templates: map[string]bool{}, functions: map[string]bool{},
	}
	p := parser{File: file, tokens: text.Tokens}
	err = lex.Catch(func() {
		file.Decls = p.declarations(nil)
		if p.peek().Kind != lex.EOF {
			p.Source.Fail(p.peek().Span, wording.CppClosesNothing.With())
		}
	})
	return file, err
}

// Body parses the body of a function. It refuses a faulty one as package lex describes.
func (f *File) Body(tokens []lex.Token) *Stmt {
	p := parser{File: f, tokens: tokens}
	return p.block()
}

// Declarations parses tokens as if they stood at the end of the file. It refuses faulty ones as Body does.
func (f *File) Declarations(tokens []lex.Token) []*Decl {
	p := parser{File: f, tokens: tokens}
	return p.declarations(nil)
}

// IsDeclaration reports whether a statement declares something.
func (f *File) IsDeclaration(statement []lex.Token) bool {
	p := parser{File: f, tokens: statement}
	return p.atDeclaration()
}

// DeclaresType reports whether a name is that of a type, in whatever scope.
func (f *File) DeclaresType(name string) bool { return f.types[name] }

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

var reserved = wordSet(`if else while do for switch case default break continue return goto sizeof
	struct enum union typedef const static extern void char short int long float double signed unsigned`)

func (p *parser) peek() lex.Token { return p.ahead(0) }

func (p *parser) ahead(n int) lex.Token {
	if p.pos+n < len(p.tokens) {
		return p.tokens[p.pos+n]
	}
	if len(p.tokens) == 0 {
		return lex.Token{}
	}
	return lex.Token{Span: p.tokens[len(p.tokens)-1].Span}
}

func (p *parser) next() lex.Token {
	token := p.peek()
	p.pos = min(p.pos+1, len(p.tokens))
	return token
}

func (p *parser) at(texts ...string) bool { return isAny(p.peek(), texts...) }

func isAny(token lex.Token, texts ...string) bool {
	for _, text := range texts {
		if token.Is(text) {
			return true
		}
	}
	return false
}

func isName(token lex.Token) bool { return token.Kind == lex.Word && !reserved[token.Text] }

func (p *parser) accept(text string) bool {
	found := p.at(text)
	if found {
		p.pos++
	}
	return found
}

// since returns the span from start to the last token read.
func (p *parser) since(start lex.Span) lex.Span { return start.To(p.tokens[max(p.pos, 1)-1].Span) }

func (p *parser) expect(text string) {
	if p.accept(text) {
		return
	}
	if p.at("...") {
		p.Source.Unsupported(p.peek().Span, wording.CppVariadic.With())
	}
	if p.pos > 0 && p.peek().Kind != lex.Illegal && (text == ";" || text == ")" || text == "]") {
		last := p.tokens[p.pos-1].Span
		endsLine := text == ";" && p.peek().Line > last.Line && !p.at("{") && !p.looksLikeMacro()
		p.Source.FailSurely(endsLine, lex.Span{Line: last.Line, Pos: last.End}, wording.SourceMissingSign.Naming(text, p.Source.Spelling(last)))
	}
	p.unexpected(wantedSign, text)
}

// looksLikeMacro reports whether the line just read starts with a word in capitals, which a header may define as anything.
func (p *parser) looksLikeMacro() bool {
	first := p.pos - 1
	for first > 0 && p.tokens[first-1].Line == p.tokens[first].Line {
		first--
	}
	word := p.tokens[first].Text
	return len(word) > 2 && word == strings.ToUpper(word)
}

// wanted is what is said where something should come: if another token does, which fills the last gap, and if none does.
type wanted struct{ other, none wording.Phrase }

var (
	wantedSign      = wanted{wording.CppExpectedSign, wording.CppEndsBeforeSign}
	wantedName      = wanted{wording.SourceExpectedName, wording.CppEndsBeforeName}
	wantedType      = wanted{wording.SourceExpectedType, wording.CppEndsBeforeType}
	wantedValue     = wanted{wording.SourceExpectedValue, wording.CppEndsBeforeValue}
	wantedBracketed = wanted{wording.CppExpectedBracketed, wording.CppEndsBeforeBracketed}
)

func (p *parser) unexpected(says wanted, fills ...string) {
	switch token := p.peek(); token.Kind {
	case lex.Illegal:
		p.Source.Fail(token.Span, token.Mistake())
	case lex.EOF:
		p.Source.Fail(token.Span, says.none.Naming(fills...))
	default:
		p.Source.Fail(token.Span, says.other.Naming(append(fills, p.Source.Spelling(token.Span))...))
	}
}

func (p *parser) word() lex.Token {
	if !isName(p.peek()) {
		p.unexpected(wantedName)
	}
	return p.next()
}

// descend counts a level of nesting, and returns the depth to go back to.
func (p *parser) descend() int {
	p.depth++
	p.Source.CheckNesting(p.peek().Span, p.depth)
	return p.depth - 1
}

func (p *parser) ascend(depth int) { p.depth = depth }

var closers = map[string]string{"(": ")", "[": "]", "{": "}"}

// bracketed passes from an opening bracket to its partner, and returns those tokens.
func (p *parser) bracketed() []lex.Token {
	start := p.pos
	opener := p.next()
	closer := closers[opener.Text]
	for depth := 1; depth > 0; {
		switch token := p.next(); {
		case token.Kind == lex.EOF:
			p.Source.Fail(opener.Span, wording.SourceNeverClosed.Naming(opener.Text, closer))
		case token.Is(opener.Text):
			depth++
		case token.Is(closer):
			depth--
		}
	}
	return p.tokens[start:p.pos]
}

// skipUntil passes tokens, and brackets whole, up to one of the given ones.
func (p *parser) skipUntil(stops ...string) {
	for p.peek().Kind != lex.EOF && !p.at(stops...) {
		if p.at("(", "[", "{") {
			p.bracketed()
		} else {
			p.next()
		}
	}
}
