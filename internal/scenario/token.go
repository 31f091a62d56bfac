package scenario

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	endOfText tokenKind = iota
	word
	quoted
	comma
	semicolon
	lineEnd
	opening
	closing
	unclosedQuote
	unclosedComment
	notUTF8
)

type token struct {
	text       string // of a quoted token, the value without quotes and escapes
	start, end int    // byte offsets in the script
	kind       tokenKind
	meaning    meaning // of a word, the operation it names
}

func (t token) isValue() bool { return t.kind == word || t.kind == quoted }
func (t token) namesOp() bool { return t.meaning.known }

// is reports whether t is the given word, in any letter case.
func (t token) is(text string) bool { return t.kind == word && strings.EqualFold(t.text, text) }

func (t token) endsStatement() bool {
	return t.kind == endOfText || t.kind == comma || t.kind == semicolon || t.kind == lineEnd
}

// tokenize splits a script into tokens. The last is endOfText, and what cannot be read is a token
// too, so that the parser keeps the operations before it.
func tokenize(text string) []token {
	tokens := make([]token, 0, estimateTokens(text))
	for offset := 0; offset < len(text); {
		if blank := blankLength(text[offset:]); blank > 0 {
			offset += blank
			continue
		}
		next := scan(text[offset:])
		next.start, next.end = offset, offset+next.end
		if !utf8.ValidString(text[next.start:next.end]) {
			next.kind = notUTF8
		}
		tokens = append(tokens, next)
		offset = next.end
	}
	return append(tokens, token{start: len(text), end: len(text)})
}

// estimateTokens counts the ASCII punctuation and the words between, so that the slice seldom grows.
func estimateTokens(text string) int {
	count, inWord := 1, false
	for i := range len(text) {
		isPunctuation := text[i] < utf8.RuneSelf && punctuation(rune(text[i])) != word
		wasInWord := inWord
		if inWord = !isPunctuation && text[i] != ' '; isPunctuation || (inWord && !wasInWord) {
			count++
		}
	}
	return count
}

// blankLength returns the length of the space, comment or Markdown fence that text starts with.
func blankLength(text string) int {
	r, size := utf8.DecodeRuneInString(text)
	switch {
	case isLetter(r) || isLineEnd(r):
		return 0
	case strings.HasPrefix(text, "```"):
		afterFence := strings.TrimLeft(text, "`")
		rest := strings.TrimLeftFunc(afterFence, isLetter)
		if isLineEnd(firstRune(rest)) { // the letters name the fenced block's language
			return len(text) - len(rest)
		}
		return len(text) - len(afterFence)
	case unicode.IsSpace(r) || isLitter(r):
		return size
	case startsComment(text):
		return lineLength(text)
	case strings.HasPrefix(text, "/*"):
		if inside, _, closed := strings.Cut(text[2:], "*/"); closed {
			return len(inside) + len("/**/")
		}
	}
	return 0
}

// scan reads the token that text starts with.
func scan(text string) token {
	r, size := utf8.DecodeRuneInString(text)
	if kind := punctuation(r); kind != word {
		return token{kind: kind, text: text[:size], end: size}
	}
	if isOpeningQuote(r) {
		if value, length, closed := unquote(text); closed {
			return token{kind: quoted, text: value, end: length}
		}
		return token{kind: unclosedQuote, text: text[:size], end: lineLength(text)}
	}
	if strings.HasPrefix(text, "/*") {
		return token{kind: unclosedComment, end: len(text)}
	}
	text = strings.TrimRightFunc(text[:wordLength(text)], isLitter)
	return token{kind: word, text: text, end: len(text), meaning: meaningOf(text)}
}
