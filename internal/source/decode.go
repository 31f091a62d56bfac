// Package source is files as they were saved: their decoding to UTF-8 with \n line ends,
// sets of them, and positions that name their file. It knows no language.
package source

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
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
	unsure := problem.New(problem.Invalid, wording.DecodeGuessed.With(guess, wording.Quoted(fmt.Sprintf("%.60s", line))))
	unsure.Fix = text
	return "", unsure.At(1+strings.Count(text[:offset], "\n"), 1+offset-lineStart)
}

// decode also returns the name of the code page, if it had to guess one.
func decode(raw []byte) (text string, guess message.Sentence, err error) {
	if kind := documentKind(raw); kind != 0 {
		return "", "", problem.New(problem.Invalid, wording.DecodeDocument.With(kind.With()))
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
		return "", "", problem.New(problem.Invalid, wording.DecodeBinary.With())
	}
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	return text, guess, nil
}

const byteOrderMark = "\ufeff"

// \r\r\n is what a second conversion to Windows line ends leaves.
var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

var documents = []struct {
	magic string
	kind  wording.Phrase
}{
	{"PK\x03\x04", wording.DecodeZip},
	{"\xd0\xcf\x11\xe0", wording.DecodeOffice},
	{"%PDF-", wording.DecodePDF},
	{`{\rtf`, wording.DecodeRichText},
	{"\x89PNG", wording.DecodePicture},
	{"\xff\xd8\xff", wording.DecodePicture},
	{"\x7fELF", wording.DecodeProgram},
}

// documentKind names the files that get handed in by mistake, or returns none.
func documentKind(raw []byte) wording.Phrase {
	for _, document := range documents {
		if bytes.HasPrefix(raw, []byte(document.magic)) {
			return document.kind
		}
	}
	return 0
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
