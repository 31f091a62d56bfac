package syntax

import (
	"strconv"
	"unicode/utf8"

	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

// Parse reads each file of a source.
func Parse(text Source) (files []*File) {
	for _, part := range source.Split(string(text)) {
		files = append(files, newParser(text, Scan(part.Text, part.Offset, part.LinesAbove)).file())
	}
	return files
}

// ParseOurs reads a file that we wrote, and so panics on a mistake.
func ParseOurs(text string) *File {
	file := ourParser(text).file()
	if file.Err != nil {
		panic(file.Err)
	}
	return file
}

// ParseStatements reads statements that we wrote.
func ParseStatements(text string) []*Stmt { return ourParser("{" + text + "}").block().List }

func ourParser(text string) *parser {
	tokens := Scan(text, 0, 0)
	for i := range tokens {
		tokens[i].Line = 0
	}
	return newParser(Source(text), tokens)
}

// parser gives up by panicking with a problem.
type parser struct {
	source    Source
	tokens    []Token
	partners  []int32 // for each opening bracket, the index of the one that closes it, or 0
	at, depth int
}

func newParser(text Source, tokens []Token) *parser {
	tokens = withoutAnnotations(tokens)
	p := &parser{source: text, tokens: tokens, partners: make([]int32, len(tokens))}
	var open [2][]int // each kind is matched by itself, so that a lost ) spoils only its own method
	for i, token := range tokens {
		for kind, pair := range [...]string{"{}", "()"} {
			if stack := open[kind]; token.Is(pair[:1]) {
				open[kind] = append(stack, i)
			} else if token.Is(pair[1:]) && len(stack) > 0 {
				p.partners[stack[len(stack)-1]], open[kind] = int32(i), stack[:len(stack)-1]
			}
		}
	}
	return p
}

// withoutAnnotations drops them wherever they stand, since none changes what code does.
func withoutAnnotations(tokens []Token) []Token {
	kept := tokens[:0]
	for i := 0; i < len(tokens); i++ {
		if !tokens[i].Is("@") || !isName(tokens[i+1]) {
			kept = append(kept, tokens[i])
			continue
		}
		for i++; tokens[i+1].Is(".") && isName(tokens[i+2]); {
			i += 2
		}
		for depth := 0; tokens[i+1].Kind != End && (depth > 0 || tokens[i+1].Is("(") && tokens[i].Kind == Word); i++ {
			if tokens[i+1].Is("(") {
				depth++
			} else if tokens[i+1].Is(")") {
				depth--
			}
		}
	}
	return kept
}

func (p *parser) ahead(n int) Token { return p.tokens[min(p.at+n, len(p.tokens)-1)] }

func (p *parser) peek() Token { return p.ahead(0) }

func (p *parser) is(text string) bool { return p.peek().Is(text) }

func (p *parser) next() Token {
	token := p.peek()
	p.at = min(p.at+1, len(p.tokens)-1)
	return token
}

func (p *parser) accept(text string) bool {
	found := p.is(text)
	if found {
		p.at++
	}
	return found
}

func (p *parser) previous() Token { return p.tokens[max(0, p.at-1)] }

// since returns the span from a start to the last token taken.
func (p *parser) since(start Span) Span {
	return Span{start.Line, start.Pos, max(start.End, p.previous().End)}
}

func (p *parser) fail(at Span, says wording.Phrase, fills ...string) {
	found := p.source.Problem(problem.Invalid, at, says, fills...)
	found.Sure = true
	panic(found)
}

func (p *parser) expect(text string) {
	if p.accept(text) {
		return
	}
	if last := p.previous(); p.at > 0 && p.peek().Kind != Illegal {
		p.fail(Span{last.Line, last.End, last.End}, wording.SourceMissingSign, text, p.source.Spelling(last.Span))
	}
	p.unexpected(wording.JavaExpectedMember)
}

func (p *parser) failOnIllegal(token Token) {
	switch token.Text {
	case openComment:
		p.fail(token.Span, wording.SourceOpenComment)
	case openQuotation:
		p.fail(token.Span, wording.SourceOpenQuotation)
	default:
		stray, _ := utf8.DecodeRuneInString(token.Text)
		p.fail(token.Span, wording.JavaStrayCharacter, strconv.QuoteRune(stray))
	}
}

func (p *parser) unexpected(says wording.Phrase) {
	switch token := p.peek(); token.Kind {
	case Illegal:
		p.failOnIllegal(token)
	case End:
		p.fail(token.Span, wording.JavaEndsEarly)
	default:
		p.fail(token.Span, says, p.source.Spelling(token.Span))
	}
}

var keywords = WordsOf(`abstract assert break case catch class const continue default do else enum extends final finally for goto if
	implements import instanceof interface native new package private protected public return static strictfp switch synchronized
	throw throws transient try volatile while`)

func isName(t Token) bool { return t.Kind == Word && !keywords[t.Text] }

func (p *parser) name() Token {
	if !isName(p.peek()) {
		p.unexpected(wording.SourceExpectedName)
	}
	return p.next()
}

// closer returns the index of the bracket that closes the one ahead.
func (p *parser) closer() int {
	if p.partners[p.at] == 0 {
		p.fail(p.peek().Span, wording.SourceNeverClosed, p.peek().Text, map[string]string{"{": "}", "(": ")"}[p.peek().Text])
	}
	return int(p.partners[p.at])
}

func (p *parser) skipBrackets(opener string) {
	if !p.is(opener) {
		p.expect(opener)
	}
	p.at = p.closer() + 1
}

// nest counts a level of nesting until the function that it returns is called.
func (p *parser) nest() func() {
	if p.depth++; p.depth > limits.Nesting {
		p.tooDeep(p.peek().Span)
	}
	return p.unnest
}

func (p *parser) unnest() { p.depth-- }

func (p *parser) tooDeep(at Span) {
	panic(p.source.Problem(problem.TooLarge, at, wording.SourceTooDeep, strconv.Itoa(limits.Nesting)))
}

// list reads items with commas between them, and then the closer.
func (p *parser) list(closer string, item func()) {
	for !p.accept(closer) {
		if item(); !p.accept(",") {
			p.expect(closer)
			return
		}
	}
}
