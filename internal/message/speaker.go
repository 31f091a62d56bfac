package message

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// style is a way to write a sentence out.
type style uint8

const (
	asPlain style = iota
	asHTML
	asMarked // still a Sentence, with its code marked
	styles
)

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

var spellings = [styles]*spelling{
	asPlain: newSpelling(map[byte]string{codeStart: "", codeEnd: ""}),
	asHTML: newSpelling(map[byte]string{
		codeStart: "<code>", codeEnd: "</code>", '&': "&amp;", '<': "&lt;", '>': "&gt;", '\'': "&#39;", '"': "&#34;",
		'\\': "&#92;",
	}),
	asMarked: newSpelling(map[byte]string{codeStart: string(codeStart), codeEnd: string(codeEnd)}),
}

// speaker puts sentences into the words of one language.
type speaker struct {
	table *table
	style style
}

func (p speaker) append(text []byte, s Sentence) []byte {
	spelling, start := spellings[p.style], 0
	for i := 0; i < len(s); i++ {
		char := s[i]
		if !spelling.special[char] {
			continue
		}
		if text = append(text, s[start:i]...); char != opens {
			text, start = append(text, spelling.instead[char]...), i+1
			continue
		}
		text, s = p.appendMessage(text, s[i+1:])
		start, i = 0, -1
	}
	return append(text, s[start:]...)
}

// appendMessage says the message that s begins with, and returns what follows it.
func (p speaker) appendMessage(text []byte, s Sentence) ([]byte, Sentence) {
	var fills [mostFills]Sentence
	key, rest := cutMessage(s, &fills)
	entry, before := &p.table.entries[key], len(text)
	form := entry.forms[0]
	if len(entry.forms) > 1 {
		n, _ := strconv.Atoi(string(fills[0])) // anything else counts as none
		form = entry.forms[entry.plurals.index(n)]
	}
	for i := range form {
		own, start := form[i].text[p.style], len(text)
		if text = append(text, own...); entry.unspaced && i > 0 && strings.HasPrefix(own, " ") {
			text = closeUp(text, start)
		}
		if end := len(text); form[i].gap > 0 {
			if text = p.append(text, fills[form[i].gap-1]); entry.unspaced && end > start && text[end-1] == ' ' {
				text = closeUp(text, end-1)
			}
		}
	}
	if entry.unspaced && strings.HasPrefix(string(rest), " ") {
		if last, _ := utf8.DecodeLastRune(text[before:]); isWideStop(last) {
			rest = rest[1:]
		}
	}
	return text, rest
}

// closeUp takes out the space beside a gap, which a Chinese message has for a name or a number, if the gap got Chinese instead.
func closeUp(text []byte, space int) []byte {
	left, _ := utf8.DecodeLastRune(text[:space])
	right, _ := utf8.DecodeRune(text[space+1:])
	if isWideStop(left) || isWideStop(right) || unicode.Is(unicode.Han, left) && unicode.Is(unicode.Han, right) {
		return slices.Delete(text, space, space+1)
	}
	return text
}

// isWideStop tells punctuation that brings its own room.
func isWideStop(char rune) bool {
	return strings.ContainsRune("。！？；：，、（）“”", char)
}

// piece is some of a message's own text, in each style, and the gap after it or 0.
type piece struct {
	text [styles]string
	gap  int
}

// parseForm cuts a message's text at its gaps. Any other brace is text.
func parseForm(text string) (form []piece) {
	inCode := false
	add := func(literal string, gap int) {
		marked := strings.Map(func(char rune) rune {
			if char != '`' {
				return char
			}
			if inCode = !inCode; inCode {
				return codeStart
			}
			return codeEnd
		}, literal)
		html := speaker{style: asHTML}.append(nil, Sentence(marked))
		form = append(form, piece{[styles]string{asPlain: literal, asHTML: string(html), asMarked: literal}, gap})
	}
	text = string(Text(text))
	start := 0
	for i := 0; i+2 < len(text); i++ {
		if digit := text[i+1]; text[i] == '{' && digit >= '1' && digit <= '9' && text[i+2] == '}' {
			add(text[start:i], int(digit-'0'))
			start = i + len("{1}")
		}
	}
	add(text[start:], 0)
	return form
}
