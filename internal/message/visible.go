package message

import (
	"strings"
	"unicode"
)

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

// IsPlain reports whether text is all printable ASCII.
func IsPlain(text string) bool {
	for _, char := range []byte(text) {
		if char-' ' > '~'-' ' {
			return false
		}
	}
	return true
}

// controlPictures is where Unicode's signs for the control characters begin.
const controlPictures = 0x2400

// Visible replaces what would break XML, or reorder the text around it, with a sign that shows.
func Visible(text string) string {
	if IsPlain(text) {
		return text
	}
	return strings.Map(func(r rune) rune {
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
