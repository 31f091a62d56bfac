package syntax

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Scan cuts one file into tokens, the last of them End. The file starts at an offset in its source, below so many lines.
func Scan(text string, offset, linesAbove int) []Token {
	tokens, line := make([]Token, 0, len(text)/6+1), 1+linesAbove
	for pos := 0; pos < len(text); {
		kind, value, length := scanOne(text[pos:])
		if kind != End {
			tokens = append(tokens, Token{Span{int32(line), int32(offset + pos), int32(offset + pos + length)}, kind, value})
		}
		line, pos = line+strings.Count(text[pos:pos+length], "\n"), pos+length
	}
	last := Token{Span: Span{int32(1 + linesAbove), int32(offset), int32(offset)}}
	if len(tokens) > 0 {
		last.Span = tokens[len(tokens)-1].Span
	}
	return append(tokens, last)
}

// terminalColour is what a copy from a terminal may bring along.
var terminalColour = regexp.MustCompile(`^\x1b\[[0-9;]*m`)

var longSigns = strings.Fields("<<= ... ++ -- && || == != <= << += -= *= /= %= &= |= ^= -> ::")

// scanOne reads what some text starts with. Space and comments are of the kind End.
func scanOne(text string) (kind TokenKind, value string, length int) {
	r, size := utf8.DecodeRuneInString(text)
	switch {
	case unicode.IsSpace(r) || r == '\x1a' || unicode.Is(unicode.Cf, r):
		return End, "", size
	case r == '\x1b' && terminalColour.MatchString(text):
		return End, "", len(terminalColour.FindString(text))
	case strings.HasPrefix(text, "//"):
		comment, _, _ := strings.Cut(text, "\n")
		return End, "", len(comment)
	case strings.HasPrefix(text, "/*"):
		if end := strings.Index(text[2:], "*/"); end >= 0 {
			return End, "", end + len("/**/")
		}
		return Illegal, openComment, len(text)
	case isDigit(r) || r == '.' && len(text) > 1 && isDigit(rune(text[1])):
		length = numeralLength(text)
		return Numeral, text[:length], length
	case isWordRune(r):
		if length = strings.IndexFunc(text, func(r rune) bool { return !isWordRune(r) }); length < 0 {
			length = len(text)
		}
		return Word, text[:length], length
	case strings.HasPrefix(text, `"""`):
		return textBlock(text)
	case r == '"' || r == '“' || r == '”':
		return quoted(text, size, Quotation, map[bool]string{true: `"`, false: `"“”`}[r == '"'])
	case r == '\'' || r == '‘' || r == '’':
		return quoted(text, size, Character, "'‘’")
	case r == '–' || r == '−': // as word processors write a minus
		return Sign, "-", size
	case !strings.ContainsRune("(){}[];,.@=<>!~?:+-*/&|^%", r):
		return Illegal, string(r), size
	}
	if i := slices.IndexFunc(longSigns, func(sign string) bool { return strings.HasPrefix(text, sign) }); i >= 0 {
		size = len(longSigns[i])
	}
	return Sign, text[:size], size
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isWordRune(r rune) bool {
	return r == '_' || r == '$' || unicode.IsLetter(r) || unicode.IsDigit(r) || r > unicode.MaxASCII && unicode.IsMark(r)
}

func numeralLength(text string) (n int) {
	hexadecimal := len(text) > 1 && text[1]|0x20 == 'x'
	for n = 1; n < len(text); n++ {
		signsExponent := (text[n] == '-' || text[n] == '+') && text[n-1]|0x20 == 'e' && !hexadecimal
		if c := text[n]; c >= utf8.RuneSelf || !isWordRune(rune(c)) && c != '.' && !signsExponent {
			break
		}
	}
	return n
}

func quoted(text string, opening int, kind TokenKind, closers string) (TokenKind, string, int) {
	escaped := false
	for i, r := range text[opening:] {
		switch {
		case r == '\n':
			return Illegal, openQuotation, opening + i
		case !escaped && strings.ContainsRune(closers, r):
			return kind, unescape(text[opening : opening+i]), opening + i + utf8.RuneLen(r)
		}
		escaped = !escaped && r == '\\'
	}
	return Illegal, openQuotation, len(text)
}

// textBlock keeps the block's indentation, which only shows in what the program prints.
func textBlock(text string) (TokenKind, string, int) {
	const quotes = `"""`
	inside, _, closed := strings.Cut(text[len(quotes):], quotes)
	if !closed {
		return Illegal, openQuotation, len(text)
	}
	return Quotation, unescape(strings.TrimPrefix(inside, "\n")), len(inside) + 2*len(quotes)
}

func unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var value strings.Builder
	for text != "" {
		r, _, rest, err := strconv.UnquoteChar(text, 0)
		if err != nil && len(text) > 1 { // Go lacks \0 and \s, and takes \" and \' only within their own quotes
			r, rest = map[byte]rune{'s': ' ', '"': '"', '\'': '\''}[text[1]], text[2:]
		} else if err != nil {
			break
		}
		value.WriteRune(r)
		text = rest
	}
	return value.String()
}
