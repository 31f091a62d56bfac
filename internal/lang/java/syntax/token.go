// Package syntax turns Java text into a tree. A mistake in a method's body stays with that method,
// so that the rest of the file can still run.
package syntax

import (
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/source"

	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// TokenKind is the class of a token.
type TokenKind uint8

// The kinds of token.
const (
	End TokenKind = iota
	Word
	Numeral
	Character // Text is its value
	Quotation // Text is its value
	Sign
	Illegal // Text is a stray character, or what opens a comment or a quotation that is not closed
)

const openComment, openQuotation = "/*", `"`

// Span is a stretch of the source. One with no Line is in code of ours, which has no spelling and takes no step.
type Span struct{ Line, Pos, End int32 }

// Token is a word, a literal or a sign. Each > is one of its own, since only the parser can tell a shift from two brackets.
type Token struct {
	Span
	Kind TokenKind
	Text string
}

// Is reports whether the token is a word or a sign with some text.
func (t Token) Is(text string) bool { return t.Text == text && (t.Kind == Word || t.Kind == Sign) }

// Source is the text that spans refer to.
type Source string

// Spelling returns a span's text on one line.
func (s Source) Spelling(at Span) string {
	const longest = 400
	if at.Line == 0 {
		return ""
	}
	text := string(s[at.Pos:min(at.End, at.Pos+longest)])
	if message.IsPlain(text) && !strings.Contains(text, "  ") {
		return text
	}
	return strings.Join(strings.Fields(strings.ToValidUTF8(text, "")), " ")
}

// Problem returns an error at a place.
func (s Source) Problem(kind problem.Kind, at Span, says wording.Phrase, fills ...string) *problem.Error {
	return s.place(problem.New(kind, says.Quoting(fills...)), at)
}

// Outside returns the refusal of something that Java has and we do not.
func (s Source) Outside(at Span, name wording.Phrase, fills ...string) *problem.Error {
	return s.place(problem.New(problem.Unsupported, wording.SourceOutside.With(name.Quoting(fills...))), at)
}

// OutsideLibrary is Outside for a class of Java's library, or for a class and its member.
func (s Source) OutsideLibrary(at Span, path ...string) *problem.Error {
	names := make([]message.Sentence, len(path))
	for i, name := range path {
		names[i] = wording.Excerpt(name)
	}
	return s.place(problem.New(problem.Unsupported, wording.SourceOutside.With(message.Join(names, "."))), at)
}

func (s Source) place(found *problem.Error, at Span) *problem.Error {
	if at.Line == 0 {
		return found
	}
	return found.At(int(at.Line), source.Column(string(s), int(at.Pos)))
}

// Catch returns the problem with which work gave up, if it did.
func Catch(work func()) (found *problem.Error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *problem.Error:
			found = cause
		default:
			panic(cause)
		}
	}()
	work()
	return nil
}

// Words is a set of names.
type Words map[string]bool

// WordsOf makes a set of a list with spaces.
func WordsOf(list string) Words {
	words := Words{}
	for word := range strings.FieldsSeq(list) {
		words[word] = true
	}
	return words
}

// WordsIn returns the words among some tokens.
func WordsIn(tokens []Token) Words {
	words := Words{}
	for _, token := range tokens {
		if token.Kind == Word {
			words[token.Text] = true
		}
	}
	return words
}
