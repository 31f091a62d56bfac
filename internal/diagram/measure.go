package diagram

import (
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"queuelab/internal/trace"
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

// shorten returns text, or as much of it as fits halves together with an ellipsis.
func shorten(text string, halves int) string {
	if textWidth(text) <= halves {
		return text
	}
	end := 0
	for room := halves - asciiWidth; ; {
		size, width := firstGlyph(text[end:])
		if room -= width; room < 0 {
			return text[:end] + "…"
		}
		end += size
	}
}

// fitValue returns a value as it is written in a cell, and whether that needs the small font.
func fitValue(value string, cellWidth int) (text string, small bool) {
	text = trace.Visible(value)
	room := cellWidth - cellPadding
	if pixels(textWidth(text), valueFont) <= room {
		return text, false
	}
	return shorten(text, room*100/(smallValueFont*31)), true
}

// Wrap breaks text into lines that fit a width in a proportional font of a size.
func Wrap(text string, width, fontSize int) []string {
	// Prose averages well under a monospace character a letter.
	room := width * 100 / (fontSize * 28)
	var lines []string
	start, used, lastSpace := 0, 0, 0
	for end := 0; end < len(text); {
		size, halves := firstGlyph(text[end:])
		if text[end] == ' ' {
			lastSpace = end + 1
		}
		if used += halves; used > room && end > start {
			if lastSpace > start {
				end = lastSpace
			}
			lines, start, used = append(lines, text[start:end]), end, 0
			continue
		}
		end += size
	}
	return append(lines, text[start:])
}
