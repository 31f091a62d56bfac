package source

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"queuelab/internal/message"
	"queuelab/internal/wording"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

const westernPage = "Windows-1252"

var mixedPages = wording.DecodeMixed.With()

// decodeLegacy guesses the code page of bytes that are not UTF-8, and names it.
//
// The guess matters beyond comments. The second byte of a Chinese or Japanese character can be that
// of a backslash, which read alone would join the next line to a comment; and a Western letter read
// as a first byte would swallow the character after it.
func decodeLegacy(raw []byte) (text string, name message.Sentence) {
	if isMostlyUTF8(raw) {
		return decodeWestern(raw, true), mixedPages
	}
	if looksDoubleByte(raw) {
		shiftJIS, isShiftJIS := decodeCleanly(japanese.ShiftJIS, raw)
		if isShiftJIS && strings.ContainsFunc(shiftJIS, isKana) {
			return shiftJIS, "Shift-JIS"
		}
		if gbk, isGBK := decodeCleanly(simplifiedchinese.GB18030, raw); isGBK {
			return gbk, "GBK"
		}
		if big5, isBig5 := decodeCleanly(traditionalchinese.Big5, raw); isBig5 {
			return big5, "Big5"
		}
		if isShiftJIS {
			return shiftJIS, "Shift-JIS"
		}
	}
	return decodeWestern(raw, false), westernPage
}

// decodeCleanly reports whether raw is in the code page, allowing for a little damage.
func decodeCleanly(page encoding.Encoding, raw []byte) (string, bool) {
	text, err := page.NewDecoder().Bytes(raw)
	extraBytes := len(text) - utf8.RuneCount(text)
	return string(text), err == nil && bytes.Count(text, []byte("\ufffd")) <= extraBytes/50
}

// isKana leaves out the half-width forms, which is how GBK looks when read as Shift-JIS.
func isKana(r rune) bool { return r < 0xff00 && unicode.In(r, unicode.Hiragana, unicode.Katakana) }

// isMostlyUTF8 spots a UTF-8 file into which another editor put a few bytes.
func isMostlyUTF8(raw []byte) bool {
	good, bad := 0, 0
	for len(raw) > 0 {
		_, size := utf8.DecodeRune(raw)
		if size > 1 {
			good++
		} else if raw[0] >= utf8.RuneSelf {
			bad++
		}
		raw = raw[size:]
	}
	return good >= 3*bad
}

// looksDoubleByte reads each high byte as the first of a pair, and lets the pairs vote.
// Chinese and Japanese characters come in runs; Western accents stand alone among ASCII letters.
func looksDoubleByte(raw []byte) bool {
	const noBreakSpace = 0xa0
	at := func(i int) byte {
		if i < 0 || i >= len(raw) {
			return ' '
		}
		return raw[i]
	}
	votes, lastPairEnd := 0, -1
	for i := 0; i < len(raw); i++ {
		if raw[i] < utf8.RuneSelf {
			continue
		}
		first, second, after := raw[i], at(i+1), at(i+2)
		if first == noBreakSpace || second < '@' {
			votes--
			continue
		}
		inRun := i == lastPairEnd || after >= utf8.RuneSelf
		inWord := isLetter(at(i-1)) || isLetter(after) || isLetter(second)
		if inRun || !inWord {
			votes++
		} else {
			votes--
		}
		i++
		lastPairEnd = i + 1
	}
	return votes > 0
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

func decodeWestern(raw []byte, keepUTF8 bool) string {
	var text strings.Builder
	for len(raw) > 0 {
		r, size := utf8.DecodeRune(raw)
		if size == 1 || !keepUTF8 {
			r, size = charmap.Windows1252.DecodeByte(raw[0]), 1
		}
		text.WriteRune(r)
		raw = raw[size:]
	}
	return text.String()
}
