package scenario

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// narrow returns the ASCII twin of a full-width character, and any other unchanged.
func narrow(r rune) rune {
	if r >= '！' && r <= '～' {
		return r - '！' + '!'
	}
	return r
}

// punctuation returns the kind of token that r is on its own, or word.
func punctuation(r rune) tokenKind {
	switch narrow(r) {
	case ',', '、':
		return comma
	case ';':
		return semicolon
	case '(':
		return opening
	case ')':
		return closing
	case '\n', '\r', '\v', '\f', '\u0085', '\u2028', '\u2029':
		return lineEnd
	}
	return word
}

func isLineEnd(r rune) bool { return punctuation(r) == lineEnd }

// isLitter reports whether r is something that copying leaves around a word: an invisible mark, or
// Markdown's backtick. Inside a value it is kept.
func isLitter(r rune) bool {
	switch r {
	case '`', '\ufeff', '\u200b', '\u2060', '\u00ad':
		return true
	}
	return r >= utf8.RuneSelf && unicode.Is(unicode.Bidi_Control, r)
}

func startsComment(text string) bool {
	return strings.HasPrefix(text, "#") || strings.HasPrefix(text, "//") ||
		strings.HasPrefix(text, "＃") || strings.HasPrefix(text, "／／")
}

// wordLength returns how many bytes of text come before a space, punctuation or a comment.
func wordLength(text string) int {
	for i, r := range text {
		if r < utf8.RuneSelf && r > ';' {
			continue
		}
		if unicode.IsSpace(r) || punctuation(r) != word || startsComment(text[i:]) {
			return i
		}
	}
	return len(text)
}

func lineLength(text string) int {
	if i := strings.IndexFunc(text, isLineEnd); i >= 0 {
		return i
	}
	return len(text)
}

func isDigit(r rune) bool  { return r >= '0' && r <= '9' }
func isLetter(r rune) bool { return (r >= 'a' && r <= 'z') || (r >= 'A' && r <= 'Z') }

func isDigits(text string) bool { return text != "" && strings.TrimLeftFunc(text, isDigit) == "" }

func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}

func startsAsNumber(text string) bool {
	return isDigit(narrow(firstRune(strings.TrimPrefix(text, "-"))))
}

// position returns the line and the column, in characters, of a byte offset.
func position(text string, offset int) (line, column int) {
	before := strings.TrimPrefix(text[:offset], "\ufeff")
	line, column = 1, 1
	for i, r := range before {
		switch {
		case r == '\n' && i > 0 && before[i-1] == '\r':
		case isLineEnd(r):
			line, column = line+1, 1
		default:
			column++
		}
	}
	return line, column
}

// shown shortens what a user typed to a length that suits a message.
func shown(text string) string {
	const most = 40
	count := 0
	for i := range text {
		if count++; count > most {
			return strings.ToValidUTF8(text[:i], "\ufffd") + "…"
		}
	}
	return strings.ToValidUTF8(text, "\ufffd")
}
