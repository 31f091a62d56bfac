package diagram

import (
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/trace"
)

// lineHalves is what one line of the narrowest cell holds. A cell has room for two.
const lineHalves = 12

// label is a value as cells and headings write it.
type label struct {
	text   string
	halves int // its width
	split  int // where its second line begins, if it needs one
}

// wholeLabel returns a value as it is, and whether two lines hold it.
func wholeLabel(value string) (whole label, fits bool) {
	if whole.text = message.Visible(value); value == "" {
		whole.text = "“”"
	}
	whole.halves = textWidth(whole.text)
	if whole.halves <= asciiWidth {
		return whole, true
	}
	for _, room := range [...]int{(whole.halves + asciiWidth) / 2, lineHalves} {
		if whole.split = len(head(whole.text, min(room, lineHalves))); textWidth(whole.text[whole.split:]) <= lineHalves {
			return whole, true
		}
	}
	return whole, false
}

// shortLabel is the beginning of a text, and after an ellipsis as much of another part as fits.
func shortLabel(text, part string) label {
	first := head(text, lineHalves)
	short := first + "…" + head(part, lineHalves-narrowWidth)
	return label{short, textWidth(short), len(first)}
}

func endLabel(text string) label { return shortLabel(text, tail(text, lineHalves-narrowWidth)) }

// shortenApart gives each value that is too long for a cell a label that no other value has. It shows the
// value's two ends; failing that, the place where it first differs from its likest neighbour; failing that, a number.
func shortenApart(ops []trace.Op) map[string]label {
	var long []string
	for _, op := range ops {
		if len(op.Value) <= lineHalves/asciiWidth {
			continue
		}
		if _, fits := wholeLabel(op.Value); !fits {
			long = append(long, op.Value)
		}
	}
	if long == nil {
		return nil
	}
	slices.Sort(long)
	long = slices.Compact(long)
	labels := make(map[string]label, len(long))
	relabel := func(shorten func(index int, text string) label) {
		uses := map[string]int{}
		for _, value := range long {
			uses[labels[value].text]++
		}
		for i, value := range long {
			if old := labels[value].text; old == "" || uses[old] > 1 {
				labels[value] = shorten(i, message.Visible(value))
			}
		}
	}
	relabel(func(_ int, text string) label { return endLabel(text) })
	relabel(func(i int, text string) label {
		same := 0
		for _, other := range long[max(i-1, 0):min(i+2, len(long))] {
			if other != long[i] {
				same = max(same, sharedGlyphs(text, message.Visible(other)))
			}
		}
		return shortLabel(text, text[same:])
	})
	relabel(func(i int, text string) label { return shortLabel(text, strconv.Itoa(i+1)) })
	return labels
}

// sharedGlyphs returns how many bytes two texts begin with alike, in whole glyphs.
func sharedGlyphs(text, other string) (same int) {
	for same < len(text) {
		size, _ := firstGlyph(text[same:])
		if !strings.HasPrefix(other[same:], text[same:same+size]) {
			break
		}
		same += size
	}
	return same
}
