package trace

import (
	"strings"
	"unicode"
)

// Sentence is text for a learner in which names from the program are marked as code.
// The marks are control characters, which Visible keeps out of anything a user typed.
type Sentence string

const codeStart, codeEnd = '\x02', '\x03'

// Code marks a name or an expression as code, shortened if it would swamp a sentence.
func Code(text string) Sentence {
	const longest = 80
	return Sentence(string(codeStart) + Visible(Clip(text, longest)) + string(codeEnd))
}

// Clip shortens text to at most chars characters, the last of them an ellipsis.
func Clip(text string, chars int) string {
	if len(text) <= chars {
		return text
	}
	count, cut := 0, 0
	for offset := range text {
		if count++; count == chars {
			cut = offset
		} else if count > chars {
			return text[:cut] + "…"
		}
	}
	return text
}

// spelling says what to write for the characters that do not stand for themselves.
type spelling struct {
	special [256]bool
	instead [256]string
}

func newSpelling(instead map[byte]string) *spelling {
	made := &spelling{}
	for control := range ' ' {
		made.special[control], made.instead[control] = true, " "
	}
	for char, text := range instead {
		made.special[char], made.instead[char] = true, text
	}
	return made
}

var (
	plainSpelling = newSpelling(map[byte]string{codeStart: "", codeEnd: ""})
	htmlSpelling  = newSpelling(map[byte]string{
		codeStart: "<code>", codeEnd: "</code>", '&': "&amp;", '<': "&lt;", '>': "&gt;", '\'': "&#39;", '"': "&#34;",
		'\\': "&#92;",
	})
)

// Plain returns the sentence without its marks.
func (s Sentence) Plain() string { return string(s.appendSpelled(make([]byte, 0, 384), plainSpelling)) }

// HTML returns the sentence escaped, with its code in code elements.
func (s Sentence) HTML() string { return string(s.AppendHTML(make([]byte, 0, 384))) }

// AppendHTML adds the sentence's HTML to text. That has no double quote, backslash or control character, so JSON can hold it as it is.
func (s Sentence) AppendHTML(text []byte) []byte { return s.appendSpelled(text, htmlSpelling) }

func (s Sentence) appendSpelled(text []byte, spelling *spelling) []byte {
	start := 0
	for i := range len(s) {
		if char := s[i]; spelling.special[char] {
			text, start = append(append(text, s[start:i]...), spelling.instead[char]...), i+1
		}
	}
	return append(text, s[start:]...)
}

// IsPlain reports whether text is all printable ASCII.
func IsPlain(text string) bool {
	for _, char := range []byte(text) {
		if char-' ' > '~'-' ' {
			return false
		}
	}
	return true
}

// Visible replaces what would break XML, or reorder the text around it, with a sign that shows.
func Visible(text string) string {
	if IsPlain(text) {
		return text
	}
	return strings.Map(func(r rune) rune {
		const controlPictures = 0x2400
		switch {
		case r < ' ':
			return controlPictures + r
		case r < unicode.MaxASCII:
			return r
		case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r), r == 0xFFFE, r == 0xFFFF:
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
