package lex

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The scanner never refuses a stray character: it may stand in a function that nothing reaches.
type scanner struct {
	text string
	pos  int
	line int32
}

var (
	longOperators = []string{
		"<<=", ">>=", "...", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=",
		"&&", "||", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "::", "##",
	}
	spelledOperators = map[string]string{"and": "&&", "or": "||", "not": "!", "not_eq": "!="}
)

var terminalColour = regexp.MustCompile(`^\x1b\[[0-9;]{0,30}[mK]`)

const shortOperators = "+-*/%&|^~!=<>?:;,.(){}[]#"

// Scan splits one file into tokens, with no preprocessing.
func Scan(text string) []Token { return scanFrom(text, 0, 1) }

func scanFrom(text string, pos, line int) []Token {
	s := scanner{text: text, pos: pos, line: int32(line)}
	tokens := make([]Token, 0, (len(text)-pos)/4)
	for {
		startsLine := s.skipBlanks() || len(tokens) == 0
		if s.pos == len(s.text) {
			return tokens
		}
		span := Span{Line: s.line, Pos: int32(s.pos)}
		kind, text := s.token()
		span.End = int32(s.pos)
		tokens = append(tokens, Token{text, span, kind, startsLine})
	}
}

func (s *scanner) advance(n int) {
	s.line += int32(strings.Count(s.text[s.pos:s.pos+n], "\n"))
	s.pos += n
}

// skipBlanks passes spaces and comments, and reports whether a logical line ended among them.
func (s *scanner) skipBlanks() (newLine bool) {
	for s.pos < len(s.text) {
		rest := s.text[s.pos:]
		r, size := utf8.DecodeRuneInString(rest)
		switch {
		case r == '\\' && strings.HasPrefix(strings.TrimLeft(rest[1:], " \t\r"), "\n"):
			size = strings.IndexByte(rest, '\n') + 1
		case strings.HasPrefix(rest, "//"):
			size = lineLength(rest)
		case strings.HasPrefix(rest, "/*") && strings.Contains(rest[2:], "*/"):
			size = strings.Index(rest[2:], "*/") + len("/**/")
		case r == '\x1b' && terminalColour.MatchString(rest):
			size = len(terminalColour.FindString(rest))
		case unicode.IsSpace(r) || r == '\x1a' || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r):
			newLine = newLine || r == '\n'
		default:
			return newLine
		}
		s.advance(size)
	}
	return newLine
}

func lineLength(text string) int {
	if end := strings.IndexByte(text, '\n'); end >= 0 {
		return end
	}
	return len(text)
}

func isWordPart(r rune) bool {
	return r == '_' || r == '$' || unicode.IsLetter(r) || unicode.IsDigit(r) || r > unicode.MaxASCII && unicode.IsMark(r)
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

func (s *scanner) token() (Kind, string) {
	rest := s.text[s.pos:]
	r, size := utf8.DecodeRuneInString(rest)
	switch {
	case isDigit(rest[0]) || r == '.' && len(rest) > 1 && isDigit(rest[1]):
		return Number, s.take(numberLength(rest))
	case isWordPart(r):
		word := s.take(len(rest) - len(strings.TrimLeftFunc(rest, isWordPart)))
		if operator, ok := spelledOperators[word]; ok {
			return Punct, operator
		}
		return Word, word
	case r == '"':
		return s.quoted(String, size, `"`)
	case r == '\'':
		return s.quoted(Char, size, `'`)
	case r == '“' || r == '”':
		return s.quoted(String, size, `“”"`)
	case r == '‘' || r == '’':
		return s.quoted(Char, size, `‘’'`)
	case r == '–' || r == '−': // what slide programs make of a minus
		s.pos += size
		if strings.HasPrefix(rest[size:], ">") {
			s.pos++
			return Punct, "->"
		}
		return Punct, "-"
	case strings.HasPrefix(rest, "/*"):
		s.advance(len(rest))
		return Illegal, openComment
	case !strings.ContainsRune(shortOperators, r):
		s.pos += size
		return Illegal, string(r)
	}
	for _, operator := range longOperators {
		if strings.HasPrefix(rest, operator) {
			return Punct, s.take(len(operator))
		}
	}
	return Punct, s.take(1)
}

func (s *scanner) take(n int) string {
	s.pos += n
	return s.text[s.pos-n : s.pos]
}

func numberLength(text string) int {
	for i := 1; i < len(text); i++ {
		c := text[i]
		exponentSign := (c == '-' || c == '+') && (text[i-1] == 'e' || text[i-1] == 'E')
		separator := c == '\'' && i+1 < len(text) && isDigit(text[i+1])
		if c >= utf8.RuneSelf || !isWordPart(rune(c)) && c != '.' && !exponentSign && !separator {
			return i
		}
	}
	return len(text)
}

func (s *scanner) quoted(kind Kind, opening int, closers string) (Kind, string) {
	start := s.pos
	s.pos += opening
	var content strings.Builder
	for s.pos < len(s.text) && s.text[s.pos] != '\n' {
		r, size := utf8.DecodeRuneInString(s.text[s.pos:])
		s.pos += size
		switch {
		case strings.ContainsRune(closers, r):
			return kind, content.String()
		case r == '\\' && s.pos < len(s.text) && !s.followsInclude(start):
			content.WriteString(s.escape())
		default:
			content.WriteRune(r)
		}
	}
	return Illegal, openQuotation
}

// followsInclude reports whether a quotation is a file's name, in which a backslash is Windows' slash.
func (s *scanner) followsInclude(quote int) bool {
	const reach = len("include") + 4
	return strings.HasSuffix(strings.TrimSpace(s.text[max(0, quote-reach):quote]), "include")
}

// escape decodes what follows a backslash.
func (s *scanner) escape() string {
	rest := s.text[s.pos:]
	digits, base, skip := "01234567", 8, 0
	if rest[0] == 'x' {
		digits, base, skip = "0123456789abcdefABCDEF", 16, 1
	}
	code := rest[skip:min(len(rest), 3)]
	code = code[:len(code)-len(strings.TrimLeft(code, digits))]
	if value, err := strconv.ParseUint(code, base, 8); err == nil {
		s.pos += skip + len(code)
		return string([]byte{byte(value)})
	}
	r, size := utf8.DecodeRuneInString(rest)
	s.advance(size)
	if i := strings.IndexRune("abfnrtv", r); i >= 0 {
		return "\a\b\f\n\r\t\v"[i : i+1]
	}
	return strings.TrimSuffix(string(r), "\n")
}
