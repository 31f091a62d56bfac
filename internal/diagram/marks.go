package diagram

import (
	"fmt"
	"strconv"
	"strings"
)

// A picture's SVG is a list of marks, and a mark is a form with its gaps filled. Marks are cheap to make
// and to compare, so a step can be sent as the few that differ from the step before: see AppendChanges.

// mark is a stretch of markup. Its form and its numbers are packed into two words, so that it is made
// in registers and most comparisons take one instruction.
type mark struct {
	form, more form
	text       string // it has been through message.Visible
}

// form is an index into a vocabulary's patterns, and above that three signed numbers.
type form uint64

const (
	indexBits     = 7
	numberBits    = 19 // enough for every node's number
	numbersInWord = 3
	numberMask    = 1<<numberBits - 1
)

// with fills the first three gaps.
func (f form) with(first, second, third int) form {
	return f | form(first&numberMask)<<indexBits | form(second&numberMask)<<(indexBits+numberBits) | form(third)<<(indexBits+2*numberBits)
}

// at fills the first gap.
func (f form) at(first int) form { return f.with(first, 0, 0) }

func (v *vocabulary) pattern(m *mark) *pattern { return &v.patterns[m.form&(1<<indexBits-1)] }

// first returns the number in the first gap.
func (f form) first() int { return int(int64(f<<(64-indexBits-numberBits)) >> (64 - numberBits)) }

func (m *mark) number(gap int) int {
	if gap >= numbersInWord {
		return (m.more >> ((gap - numbersInWord) * numberBits)).first()
	}
	return (m.form >> (gap * numberBits)).first()
}

// pattern is markup with gaps: {1} to {6} for a mark's numbers, and $ for its text.
// Attributes are in single quotes, which JSON need not escape.
type pattern struct {
	index   int
	markup  string
	pieces  []piece
	numbers int
	hasText bool
}

// piece is literal markup and the gap after it: a number's index, or one of the two below.
type piece struct {
	literal string
	gap     int
}

const textGap, noGap = -1, -2

// shapes are the patterns that have no words, and so are the same in every locale.
var shapes []pattern

// newForm takes markup as a format, for the sizes that never vary.
func newForm(format string, constants ...any) form {
	return addForm(&shapes, fmt.Sprintf(format, constants...))
}

func addForm(patterns *[]pattern, markup string) form {
	made := pattern{index: len(*patterns), markup: markup}
	rest := made.markup
	for at := strings.IndexAny(rest, "{$"); at >= 0; at = strings.IndexAny(rest, "{$") {
		if rest[at] == '$' {
			made.pieces, made.hasText, rest = append(made.pieces, piece{rest[:at], textGap}), true, rest[at+1:]
			continue
		}
		gap := int(rest[at+1] - '1')
		made.pieces, made.numbers, rest = append(made.pieces, piece{rest[:at], gap}), max(made.numbers, gap+1), rest[at+len("{1}"):]
	}
	made.pieces = append(made.pieces, piece{rest, noGap})
	if *patterns = append(*patterns, made); len(*patterns) > 1<<indexBits {
		panic("there are more forms than a mark can tell apart")
	}
	return form(made.index)
}

// put adds a mark to the picture.
func (l *Layout) put(f form, text string) { l.putLong(f, 0, 0, 0, text) }

// putLong is put for a form with more than three gaps for numbers.
func (l *Layout) putLong(f form, fourth, fifth, sixth int, text string) {
	l.marks = append(l.marks, mark{})
	m := &l.marks[len(l.marks)-1]
	m.form, m.more, m.text = f, form(0).with(fourth, fifth, sixth), text
}

func (l *Layout) appendMarkup(out []byte, marks []mark) []byte {
	for i := range marks {
		m := &marks[i]
		for _, piece := range l.vocabulary.pattern(m).pieces {
			out = append(out, piece.literal...)
			if piece.gap >= 0 {
				out = appendNumber(out, m.number(piece.gap))
			} else if piece.gap == textGap {
				out = appendEscaped(out, m.text)
			}
		}
	}
	return out
}

// appendNumber is several times quicker than strconv on a picture's small numbers.
func appendNumber(out []byte, n int) []byte {
	switch {
	case n < 0 || n >= 1000:
		return strconv.AppendInt(out, int64(n), 10)
	case n >= 100:
		return append(out, byte('0'+n/100), byte('0'+n/10%10), byte('0'+n%10))
	case n >= 10:
		return append(out, byte('0'+n/10), byte('0'+n%10))
	}
	return append(out, byte('0'+n))
}

var entities = [256]string{'&': "&amp;", '<': "&lt;", '>': "&gt;", '\'': "&#39;", '"': "&#34;", '\\': "&#92;"}

// appendEscaped makes text safe in an element, in an attribute and in a JSON string.
func appendEscaped(out []byte, text string) []byte {
	start := 0
	for i := range len(text) {
		if entity := entities[text[i]]; entity != "" {
			out = append(append(out, text[start:i]...), entity...)
			start = i + 1
		}
	}
	return append(out, text[start:]...)
}

// classList has every choice of some class names ready, each name after a space.
type classList []string

func newClassList(names ...string) classList {
	list := classList{""}
	for _, name := range names {
		for _, others := range list {
			list = append(list, others+" "+name)
		}
	}
	return list
}

// of takes, for each name in turn, whether it applies.
func (c classList) of(applies ...bool) string {
	index := 0
	for bit, on := range applies {
		if on {
			index |= 1 << bit
		}
	}
	return c[index]
}
