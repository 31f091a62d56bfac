package lex

import (
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/source"
	"queuelab/internal/wording"
)

// Text is a source after preprocessing.
type Text struct {
	Source Source
	Files  source.Bundle
	Tokens []Token // without a closing EOF
	// Headers are the files included in quotes, that are not among Files.
	Headers []string
	// Included says of each of Files whether another includes it.
	Included []bool
}

type preprocessor struct {
	Text
	macros   map[string]*macro
	branches []branch
	made     int // tokens that macros have produced
	depth    int

	names   []string  // of the files
	scanned [][]Token // by file; nil once it has been read
	current int
}

// branch is an open #if.
type branch struct {
	at            Span
	active, taken bool
}

// Read scans and preprocesses a source. Its files make one program, in which each is read once.
func Read(text Source) (Text, error) {
	p := preprocessor{Text: Text{Source: text, Files: source.Split(string(text))}, macros: map[string]*macro{}}
	err := Catch(p.readFiles)
	return p.Text, err
}

// Synthetic scans text of our own making. Its tokens have no place in any source.
func Synthetic(text string) []Token {
	tokens := Scan(text)
	for i := range tokens {
		tokens[i].Span = Span{}
	}
	return tokens
}

func startsDirective(t Token) bool { return t.startsLine && t.Is("#") }

func (p *preprocessor) run(tokens []Token) {
	outer := len(p.branches)
	for len(tokens) > 0 {
		directive := startsDirective(tokens[0])
		length := 1 + slices.IndexFunc(tokens[1:], func(t Token) bool {
			return startsDirective(t) || directive && t.startsLine
		})
		if length == 0 {
			length = len(tokens)
		}
		if directive && length > 1 {
			p.directive(tokens[1], tokens[2:length])
		} else if !directive && p.active() {
			p.Tokens = p.expand(p.Tokens, tokens[:length])
		}
		tokens = tokens[length:]
	}
	if len(p.branches) > outer {
		p.Source.Fail(p.branches[outer].at, wording.CppOpenIf.With())
	}
}

func (p *preprocessor) active() bool {
	return len(p.branches) == 0 || p.branches[len(p.branches)-1].active
}

func (p *preprocessor) directive(name Token, rest []Token) {
	switch name.Text {
	case "if", "ifdef", "ifndef":
		p.Source.CheckNesting(name.Span, len(p.branches)+1)
		holds := p.active() && p.holds(name, rest)
		p.branches = append(p.branches, branch{name.Span, holds, holds || !p.active()})
	case "elif", "else", "endif":
		if len(p.branches) == 0 {
			p.Source.Fail(name.Span, wording.CppNoIf.Naming(name.Text))
		}
		open := &p.branches[len(p.branches)-1]
		if name.Text == "endif" {
			p.branches = p.branches[:len(p.branches)-1]
			return
		}
		open.active = !open.taken && (name.Text == "else" || p.holds(name, rest))
		open.taken = open.taken || open.active
	default:
		if p.active() && len(rest) > 0 {
			p.command(name, rest)
		}
	}
}

func (p *preprocessor) command(name Token, rest []Token) {
	switch name.Text {
	case "define":
		p.define(rest[0], rest[1:])
	case "undef":
		delete(p.macros, rest[0].Text)
	case "include":
		p.include(rest)
	case "pragma":
		if rest[0].Is("pack") {
			p.Source.Unsupported(name.Span, wording.Piece("#pragma pack"))
		}
	}
}

func (p *preprocessor) holds(directive Token, condition []Token) bool {
	if len(condition) == 0 {
		p.Source.Fail(directive.Span, wording.CppNothingToTest.Naming(directive.Text))
	}
	if strings.HasSuffix(directive.Text, "def") {
		return (p.macros[condition[0].Text] != nil) == (directive.Text == "ifdef")
	}
	var plain []Token
	for i := 0; i < len(condition); i++ {
		token := condition[i]
		if token.Is("defined") && i+1 < len(condition) {
			i++
			name := condition[i]
			if name.Is("(") && i+2 < len(condition) {
				name = condition[i+1]
				i += 2
			}
			token.Kind, token.Text = Number, strconv.Itoa(oneIf(p.macros[name.Text] != nil))
		}
		plain = append(plain, token)
	}
	return p.evaluate(directive.Span, p.expand(nil, plain), 0) != 0
}

func oneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// The operators of #if, loosest first.
var conditionOperators = []struct {
	text  string
	apply func(a, b int) bool
}{
	{"||", func(a, b int) bool { return a != 0 || b != 0 }},
	{"&&", func(a, b int) bool { return a != 0 && b != 0 }},
	{"==", func(a, b int) bool { return a == b }},
	{"!=", func(a, b int) bool { return a != b }},
	{"<=", func(a, b int) bool { return a <= b }},
	{">=", func(a, b int) bool { return a >= b }},
	{"<", func(a, b int) bool { return a < b }},
	{">", func(a, b int) bool { return a > b }},
}

func (p *preprocessor) evaluate(at Span, tokens []Token, depth int) int {
	p.Source.CheckNesting(at, depth)
	for _, operator := range conditionOperators {
		if i := IndexOutsideBrackets(tokens, operator.text); i >= 0 {
			return oneIf(operator.apply(p.evaluate(at, tokens[:i], depth+1), p.evaluate(at, tokens[i+1:], depth+1)))
		}
	}
	switch last := len(tokens) - 1; {
	case last == 0 && tokens[0].Kind == Word:
		return oneIf(tokens[0].Is("true"))
	case last == 0:
		if n, err := strconv.Atoi(strings.TrimRight(tokens[0].Text, "uUlL")); err == nil {
			return n
		}
	case last > 0 && tokens[0].Is("!"):
		return oneIf(p.evaluate(at, tokens[1:], depth+1) == 0)
	case last > 0 && tokens[0].Is("(") && tokens[last].Is(")"):
		return p.evaluate(at, tokens[1:last], depth+1)
	}
	p.Source.Unsupported(at, wording.CppIfArithmetic.With())
	return 0
}
