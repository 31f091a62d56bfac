package diagram

import (
	"strings"
	"unicode/utf8"

	"queuelab/internal/message"

	"github.com/rivo/uniseg"
)

// The reader's fonts are unknown, so text is measured in halves of a monospace character, with
// room to spare for glyphs that come from a fallback font.
const (
	asciiWidth  = 2
	narrowWidth = 3
	wideWidth   = 4
)

// pixels returns the width of text that measures halves, in a font size.
func pixels(halves, fontSize int) int { return (halves*fontSize*31 + 99) / 100 }

func textWidth(text string) int {
	if message.IsPlain(text) {
		return len(text) * asciiWidth
	}
	width := 0
	for text != "" {
		size, halves := firstGlyph(text)
		text, width = text[size:], width+halves
	}
	return width
}

// firstGlyph returns the length in bytes and the width of what a reader takes for one character.
func firstGlyph(text string) (size, halves int) {
	if text[0] < utf8.RuneSelf && (len(text) == 1 || text[1] < utf8.RuneSelf) {
		return 1, asciiWidth
	}
	glyph, _, columns, _ := uniseg.FirstGraphemeClusterInString(text, -1)
	if columns < 2 {
		return len(glyph), narrowWidth
	}
	return len(glyph), columns * wideWidth / 2
}

// head returns as much of the beginning of text as fits halves.
func head(text string, halves int) string {
	end := 0
	for end < len(text) {
		size, width := firstGlyph(text[end:])
		if halves -= width; halves < 0 {
			break
		}
		end += size
	}
	return text[:end]
}

// tail returns as much of the end of text as fits halves.
func tail(text string, halves int) string {
	for excess := textWidth(text) - halves; excess > 0; {
		size, width := firstGlyph(text)
		text, excess = text[size:], excess-width
	}
	return text
}

// Letters returns how many letters of a monospace font text is as wide as.
func Letters(text string) int { return (textWidth(text) + asciiWidth - 1) / asciiWidth }

// mayBreak reports whether a line may end between two stretches of text, as it may beside a full-width character.
func mayBreak(before, after string) bool {
	last, size := utf8.DecodeLastRuneInString(before)
	next, _ := utf8.DecodeRuneInString(after)
	if size == 0 || strings.ContainsRune("（“(", last) || strings.ContainsRune("，。、；：！？）”…,.;:!?) ", next) {
		return false
	}
	_, left := firstGlyph(before[len(before)-size:])
	_, right := firstGlyph(after)
	return left >= wideWidth || right >= wideWidth
}

// Wrap breaks text into lines that fit a width in a proportional font of a size.
func Wrap(text string, width, fontSize int) []string {
	// Prose averages well under a monospace character a letter.
	room := width * 100 / (fontSize * 28)
	var lines []string
	start, used, lastBreak := 0, 0, 0
	for end := 0; end < len(text); {
		size, halves := firstGlyph(text[end:])
		if text[end] == ' ' {
			lastBreak = end + 1
		} else if mayBreak(text[:end], text[end:]) {
			lastBreak = end
		}
		if used += halves; used > room && end > start {
			if lastBreak > start {
				end = lastBreak
			}
			lines, start, used = append(lines, text[start:end]), end, 0
			continue
		}
		end += size
	}
	return append(lines, text[start:])
}
