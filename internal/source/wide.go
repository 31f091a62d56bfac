package source

import (
	"bytes"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

type wideForm struct {
	mark     string
	unitSize int
	lowByte  int // where in a unit an ASCII character's byte is
	encoding encoding.Encoding
}

// UTF-32 comes first, since its little-endian mark begins with UTF-16's.
var wideForms = []wideForm{
	{"\xff\xfe\x00\x00", 4, 0, utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xfe\xff", 4, 3, utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xff\xfe", 2, 0, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\xfe\xff", 2, 1, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
}

// decodeWide reads UTF-16 and UTF-32, and reports whether raw is one of them.
func decodeWide(raw []byte) (string, bool) {
	form, found := findWideForm(raw)
	if !found {
		return "", false
	}
	// A shell's >> can add a one-byte line end, which is no whole unit.
	if len(raw)%form.unitSize == 1 {
		raw = bytes.TrimSuffix(raw, []byte("\n"))
	}
	text, err := form.encoding.NewDecoder().Bytes(raw)
	return string(text), err == nil
}

func findWideForm(raw []byte) (wideForm, bool) {
	for _, form := range wideForms {
		if bytes.HasPrefix(raw, []byte(form.mark)) {
			return form, true
		}
	}
	if bytes.Count(raw, []byte{0}) < 2 {
		return wideForm{}, false
	}
	// With no mark, ASCII shows the form: every script and source has plenty, even among Chinese.
	var best wideForm
	bestBytes := len(raw) / 5
	for _, form := range wideForms {
		if ascii := form.asciiBytes(raw); ascii > bestBytes {
			best, bestBytes = form, ascii
		}
	}
	return best, best.encoding != nil
}

// asciiBytes counts the bytes of raw that belong to ASCII characters in this form.
func (f wideForm) asciiBytes(raw []byte) int {
	count := 0
	for ; len(raw) >= f.unitSize; raw = raw[f.unitSize:] {
		unit := raw[:f.unitSize]
		if c := unit[f.lowByte]; c >= '\t' && c <= '~' && bytes.Count(unit, []byte{0}) == f.unitSize-1 {
			count += f.unitSize
		}
	}
	return count
}
