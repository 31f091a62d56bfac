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

var (
	plainSpelling = [256]string{}
	htmlSpelling  = [256]string{
		codeStart: "<code>", codeEnd: "</code>", '&': "&amp;", '<': "&lt;", '>': "&gt;", '\'': "&#39;", '"': "&#34;",
	}
)

// Plain returns the sentence without its marks.
func (s Sentence) Plain() string { return s.spelled(&plainSpelling) }

// HTML returns the sentence escaped, with its code in code elements.
func (s Sentence) HTML() string { return s.spelled(&htmlSpelling) }

func (s Sentence) spelled(spelling *[256]string) string {
	var room [384]byte
	text, start := room[:0], 0
	for i := range len(s) {
		if char := s[i]; char <= '>' && (char == codeStart || char == codeEnd || spelling[char] != "") {
			text, start = append(append(text, s[start:i]...), spelling[char]...), i+1
		}
	}
	if start == 0 {
		return string(s)
	}
	return string(append(text, s[start:]...))
}

// Visible replaces what would break XML, or reorder the text around it, with a sign that shows.
func Visible(text string) string {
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
