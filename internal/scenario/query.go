package scenario

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// Query holds a link's parameters, decoded and valid UTF-8. Of a repeated one, the first counts.
type Query map[string]string

// ParseQuery reads a query, with or without its "?". Unlike net/url it keeps a raw ";" and
// understands "&amp;". With an error it still returns all that could be read.
func ParseQuery(raw string) (Query, error) {
	query, _, err := parseQuery(raw, func(string) bool { return true })
	return query, err
}

// parseQuery reports damage only in the parameters that matter. It also returns the last
// parameter as it was written, since that is the one a mail program cuts or adds to.
func parseQuery(raw string, matters func(name string) bool) (query Query, last string, err error) {
	query = Query{}
	for rest := strings.TrimPrefix(raw, "?"); rest != ""; {
		var pair string
		pair, rest, _ = strings.Cut(rest, "&")
		if rest = trimEntity(rest); pair == "" {
			continue
		}
		last = pair
		rawName, rawValue, _ := strings.Cut(pair, "=")
		name, _ := unescape(rawName)
		if strings.ContainsAny(name, " \t\r\n") { // a wrapped line
			name = strings.Join(strings.Fields(name), "")
		}
		if _, seen := query[name]; seen {
			continue
		}
		value, found := unescape(rawValue)
		query[name] = value
		if found != intact && err == nil && matters(name) {
			err = found.problem(name, rest == "")
		}
	}
	return query, last, err
}

// trimEntity drops what is left of an & that was written for HTML, once or several times over.
func trimEntity(text string) string {
	for {
		before := len(text)
		for _, entity := range [...]string{"amp;", "amp%3B", "amp%3b", "#38;", "#038;", "#x26;"} {
			text = strings.TrimPrefix(text, entity)
		}
		if len(text) == before {
			return text
		}
	}
}

type damage uint8

const (
	intact      damage = iota
	cutEscape          // the text stops inside an escape, or inside a character made of several
	strayEscape        // a % with no two hex digits after it
	otherCharset
)

func (d damage) problem(name string, isLast bool) error {
	switch {
	case d == cutEscape && isLast:
		return problem.New(problem.Invalid, wording.LinkCutInCharacter.With(message.Text(shown(name)))+" "+wording.LinkAskAgain.With())
	case d == otherCharset:
		return problem.New(problem.Invalid, wording.LinkNotUTF8.With(message.Text(shown(name))))
	}
	return problem.New(problem.Invalid, wording.LinkBrokenEscape.With(message.Text(shown(name))))
}

// unescape decodes what it can: a stray % stays, and a cut character is dropped.
func unescape(raw string) (string, damage) {
	if !strings.ContainsAny(raw, "%+") && utf8.ValidString(raw) {
		return raw, intact
	}
	found := intact
	text := make([]byte, 0, len(raw))
	for i := 0; i < len(raw); i++ {
		switch c := raw[i]; c {
		case '+':
			text = append(text, ' ')
		case '%':
			digits := raw[i+1 : min(i+3, len(raw))]
			n, err := strconv.ParseUint(digits, 16, 8)
			switch {
			case err == nil && len(digits) == 2:
				text = append(text, byte(n))
				i += 2
			case err == nil || digits == "":
				found, i = max(found, cutEscape), len(raw)
			default:
				found, text = strayEscape, append(text, c)
			}
		default:
			text = append(text, c)
		}
	}
	if whole := wholeCharacters(text); len(whole) < len(text) {
		found, text = max(found, cutEscape), whole
	}
	if !utf8.Valid(text) {
		return strings.ToValidUTF8(string(text), "\ufffd"), otherCharset
	}
	return string(text), found
}

// wholeCharacters drops the start of a UTF-8 character from the end of text.
func wholeCharacters(text []byte) []byte {
	for i := len(text) - 1; i >= max(0, len(text)-utf8.UTFMax); i-- {
		if utf8.RuneStart(text[i]) {
			if !utf8.FullRune(text[i:]) {
				return text[:i]
			}
			break
		}
	}
	return text
}

// writeEscaped leaves readable only what ends no link in Markdown, HTML or mail.
func writeEscaped(link *strings.Builder, text string) {
	const hex = "0123456789ABCDEF"
	for i := range len(text) {
		c := text[i]
		isInner := i < len(text)-1 && strings.IndexByte(",.:", c) >= 0
		switch {
		case isLetter(rune(c)) || isDigit(rune(c)) || c == '-' || c == '_' || isInner:
			link.WriteByte(c)
		case c == ' ':
			link.WriteByte('+')
		default:
			link.Write([]byte{'%', hex[c>>4], hex[c&0xf]})
		}
	}
}
