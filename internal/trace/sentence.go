package trace

import (
	"html"
	"strings"
	"unicode"
)

// Sentence is text for a learner in which names from the program are marked as code.
// The marks are control characters, which Visible keeps out of anything a user typed.
type Sentence string

const codeStart, codeEnd = "\x02", "\x03"

// Code marks a name or an expression as code, shortened if it would swamp a sentence.
func Code(text string) Sentence {
	const longest = 80
	return Sentence(codeStart + Visible(Clip(text, longest)) + codeEnd)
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
	unmark = strings.NewReplacer(codeStart, "", codeEnd, "")
	markUp = strings.NewReplacer(codeStart, "<code>", codeEnd, "</code>")
)

// Plain returns the sentence without its marks.
func (s Sentence) Plain() string { return unmark.Replace(string(s)) }

// HTML returns the sentence escaped, with its code in code elements.
func (s Sentence) HTML() string { return markUp.Replace(html.EscapeString(string(s))) }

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
