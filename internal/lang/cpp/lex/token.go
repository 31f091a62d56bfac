// Package lex turns C and C++ source into tokens, with the preprocessor applied.
//
// Like the later phases it refuses a source by panicking with a *problem.Error,
// which Catch turns into an ordinary error at each exported entry.
package lex

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"queuelab/internal/message"
	"queuelab/internal/source"
	"queuelab/internal/wording"

	"queuelab/internal/limits"
	"queuelab/internal/problem"
)

// Kind is the class of a token.
type Kind uint8

// The kinds of token. Keywords are words: C programs use C++'s as names.
const (
	EOF Kind = iota
	Word
	Number
	Char    // Text is the decoded content
	String  // Text is the decoded content
	Punct   // an operator or a separator
	Illegal // Text is a stray character, or what opens a comment or a quotation that is not closed
)

const openComment, openQuotation = "/*", `"`

// Span is a range of source bytes and the line it starts on. Line 0 is text of our own making.
type Span struct{ Line, Pos, End int32 }

// To returns the span from the start of s to the end of last.
func (s Span) To(last Span) Span { return Span{s.Line, s.Pos, max(s.End, last.End)} }

// Token is a word, literal or operator. One that a macro made has the span of the macro's use.
type Token struct {
	Text string
	Span
	Kind       Kind
	startsLine bool
}

// Is reports whether the token is the given word or operator.
func (t Token) Is(text string) bool { return t.Text == text && (t.Kind == Word || t.Kind == Punct) }

// Mistake says what is wrong with an Illegal token, should anything try to read it.
func (t Token) Mistake() message.Sentence {
	switch t.Text {
	case openComment:
		return wording.SourceOpenComment.With()
	case openQuotation:
		return wording.SourceOpenQuotation.With()
	}
	stray, _ := utf8.DecodeRuneInString(t.Text)
	return wording.CppStrayCharacter.Naming(strconv.QuoteRune(stray))
}

// IndexOutsideBrackets finds the first of some operators that no round or curly brackets enclose, or returns -1.
func IndexOutsideBrackets(tokens []Token, operators ...string) int {
	depth := 0
	for i, token := range tokens {
		if depth == 0 && slices.ContainsFunc(operators, token.Is) {
			return i
		}
		depth += oneIf(token.Is("(") || token.Is("{")) - oneIf(token.Is(")") || token.Is("}"))
	}
	return -1
}

// Source is the text that spans refer to.
type Source string

// Allowance bounds the tokens that a source's macros may handle, and the parts that its templates
// may grow to. It follows the length, so that a short source is always cheap to compile.
func (s Source) Allowance() int {
	const least = 5000
	return least + len(s)
}

// Spelling returns a span's text on one line, shortened if it is very long.
func (s Source) Spelling(span Span) string {
	const longest = 160
	if span.Line == 0 {
		return ""
	}
	text := string(s[span.Pos:span.End])
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "…"
	}
	if strings.ContainsAny(text, "\n\t") {
		text = strings.Join(strings.Fields(text), " ")
	}
	return text
}

// Problem returns a problem placed at the start of a span.
func (s Source) Problem(kind problem.Kind, at Span, says message.Sentence) *problem.Error {
	err := problem.New(kind, says)
	if at.Line == 0 {
		return err
	}
	return err.At(int(at.Line), source.Column(string(s), int(at.Pos)))
}

// Fail refuses the source for a mistake in it.
func (s Source) Fail(at Span, says message.Sentence) {
	panic(s.Problem(problem.Invalid, at, says))
}

// FailSurely is Fail for a mistake that every compiler would find, if sure is set.
func (s Source) FailSurely(sure bool, at Span, says message.Sentence) {
	err := s.Problem(problem.Invalid, at, says)
	err.Sure = sure && at.Line > 0
	panic(err)
}

// Unsupported refuses the source for a construct outside the subset.
func (s Source) Unsupported(at Span, name message.Sentence) {
	panic(s.Problem(problem.Unsupported, at, wording.SourceOutside.With(name)))
}

// CheckNesting refuses the source if depth is past the limit.
func (s Source) CheckNesting(at Span, depth int) {
	if depth > limits.Nesting {
		panic(s.Problem(problem.TooLarge, at, wording.SourceTooDeep.With(wording.Number(limits.Nesting))))
	}
}

// Catch runs work and returns the problem with which it refused the source, if it did.
func Catch(work func()) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *problem.Error:
			err = cause
		default:
			panic(cause)
		}
	}()
	work()
	return nil
}
