// Package source is files as they were saved: their decoding to UTF-8 with \n line ends,
// sets of them, and positions that name their file. It knows no language.
package source

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"queuelab/internal/problem"
)

// Decode returns the text of a file. Where the file is not Unicode it guesses the code page,
// which suits a source: there, only comments and messages depend on the guess.
func Decode(raw []byte) (string, error) {
	text, _, err := decode(raw)
	return text, err
}

// DecodeExact is Decode for text in which every character counts, such as a script. It refuses a
// file whose code page it would have to guess, and offers the guess as the problem's Fix.
func DecodeExact(raw []byte) (string, error) {
	text, guess, err := decode(raw)
	if err != nil || guess == "" {
		return text, err
	}
	offset := max(0, strings.IndexFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }))
	lineStart := strings.LastIndexByte(text[:offset], '\n') + 1
	line, _, _ := strings.Cut(text[lineStart:], "\n")
	unsure := problem.Newf(problem.Invalid,
		"This file is not UTF-8, so its letters can only be guessed: as %s, this line reads %.60q. Save it as UTF-8.",
		guess, line)
	unsure.Fix = text
	return "", unsure.At(1+strings.Count(text[:offset], "\n"), 1+offset-lineStart)
}

// decode also returns the name of the code page, if it had to guess one.
func decode(raw []byte) (text, guess string, err error) {
	if kind := documentKind(raw); kind != "" {
		return "", "", problem.Newf(problem.Invalid,
			"This is %s, not plain text. Copy the text out of it, or save it as plain text.", kind)
	}
	text, isWide := decodeWide(raw)
	switch {
	case isWide:
	case utf8.Valid(raw):
		text = string(raw)
	default:
		text, guess = decodeLegacy(bytes.TrimPrefix(raw, []byte(byteOrderMark)))
	}
	text = strings.TrimLeft(text, byteOrderMark)
	text = strings.TrimRight(text, "\x1a\x00") // DOS's end-of-file mark, and padding
	if isBinary(text) || (text == "" && bytes.IndexByte(raw, 0) == 0 && !isWide) {
		return "", "", problem.Newf(problem.Invalid, "This is a binary file, not text.")
	}
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	return text, guess, nil
}

const byteOrderMark = "\ufeff"

// \r\r\n is what a second conversion to Windows line ends leaves.
var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

var documents = []struct{ magic, kind string }{
	{"PK\x03\x04", "a zip archive or an office document"},
	{"\xd0\xcf\x11\xe0", "an office document"},
	{"%PDF-", "a PDF"},
	{`{\rtf`, "a rich text (RTF) document"},
	{"\x89PNG", "a picture"},
	{"\xff\xd8\xff", "a picture"},
	{"\x7fELF", "a compiled program"},
}

// documentKind names the files that get handed in by mistake, or returns "".
func documentKind(raw []byte) string {
	for _, document := range documents {
		if bytes.HasPrefix(raw, []byte(document.magic)) {
			return document.kind
		}
	}
	return ""
}

// isBinary lets a stray control character pass, but no NUL.
func isBinary(text string) bool {
	controls := 0
	for i := range len(text) {
		switch c := text[i]; {
		case c == 0:
			return true
		case c < '\t' || (c > '\r' && c < ' '):
			controls++
		}
	}
	return controls > 2+len(text)/20
}
