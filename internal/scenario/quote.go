package scenario

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"queuelab/internal/limits"
)

// closers returns the marks that close an opening quote: its own partners, and those that do when
// a word processor has curled only one of the pair.
func closers(opener rune) (partners, others string) {
	switch opener {
	case '"':
		return `"`, "”“"
	case '\'':
		return "'", "’"
	case '“', '”', '„':
		return "”“", `"`
	case '‘', '’', '‚':
		return "’‘", "'"
	case '＂', '＇':
		return string(opener), ""
	case '«':
		return "»", ""
	case '「':
		return "」", ""
	}
	return "", ""
}

func isOpeningQuote(r rune) bool {
	partners, _ := closers(r)
	return partners != ""
}

// unquote reads the quoted value that text starts with, and returns its length as written.
func unquote(text string) (value string, length int, closed bool) {
	opener, size := utf8.DecodeRuneInString(text)
	partners, others := closers(opener)
	// Looking only a value's length ahead for the partner keeps a line of mixed pairs linear.
	if value, length, closed = readUntil(text[size:], partners, limits.ValueChars); !closed {
		value, length, closed = readUntil(text[size:], partners+others, len(text))
	}
	return value, size + length, closed
}

func readUntil(text, marks string, mostChars int) (value string, length int, closed bool) {
	var read strings.Builder
	for chars := 0; length < len(text) && chars <= mostChars; chars++ {
		r, size := utf8.DecodeRuneInString(text[length:])
		switch {
		case isLineEnd(r):
			return "", 0, false
		case strings.ContainsRune(marks, r) && !isApostrophe(r, text[length+size:]):
			return read.String(), length + size, true
		case r == '\\':
			r, size = readEscape(text[length:])
		}
		read.WriteRune(r)
		length += size
	}
	return "", 0, false
}

// isApostrophe keeps 'don't' one value.
func isApostrophe(r rune, after string) bool {
	return (r == '\'' || r == '’') && unicode.IsLetter(firstRune(after))
}

// readEscape reads the escape that text starts with. Any other backslash stands for itself.
func readEscape(text string) (r rune, size int) {
	if len(text) > 1 && strings.IndexByte(`\"'ntruU`, text[1]) >= 0 {
		if r, _, rest, err := strconv.UnquoteChar(text, text[1]); err == nil {
			return r, len(text) - len(rest)
		}
	}
	return '\\', 1
}

// quote returns value as the script writes it inside quotes.
func quote(value string) string {
	var text strings.Builder
	text.WriteByte('"')
	for _, r := range value {
		if i := strings.IndexRune("\\\"\n\t\r", r); i >= 0 {
			text.WriteByte('\\')
			text.WriteByte(`\"ntr`[i])
		} else if isUnseen(r) {
			fmt.Fprintf(&text, `\u%04x`, r)
		} else {
			text.WriteRune(r)
		}
	}
	text.WriteByte('"')
	return text.String()
}

// isUnseen reports whether r would be lost on a reader, or changed by a text box, unless escaped.
func isUnseen(r rune) bool {
	return r != ' ' && r != '`' && (unicode.IsControl(r) || unicode.IsSpace(r) || isLitter(r))
}
