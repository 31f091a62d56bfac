// Package diagram draws memory: an order for the nodes, a layout, and from that
// layout an SVG picture and the same picture in words. It knows no one queue.
package diagram

import (
	"cmp"

	"queuelab/internal/contents"
	"queuelab/internal/message"
	"queuelab/internal/trace"
)

// Bounds on the width that a picture is asked to fit, in CSS pixels.
const (
	MinWidth     = 280
	DefaultWidth = 570
	MaxWidth     = 1400
)

// Artist draws the moments of one cursor, and reuses its storage from one to the next.
type Artist struct {
	cursor *trace.Cursor
	reader *contents.Reader
	stage  *Stage
	width  int

	hasPlanned bool // an operation, so the cursor is being stepped and did not just jump

	plan    plan
	rowPlan rowPlan
	layout  Layout
	after   trace.Memory // at the end of the planned operation
	swept   trace.Memory // at its start, without the garbage, where the cursor's own will not do
	chains  chains
	reached []bool // by node
	stack   []trace.NodeID
}

// NewArtist returns an artist for a reader's cursor, whose pictures fit width where they can. Zero is the default width.
func NewArtist(reader *contents.Reader, stage *Stage, width int, locale message.Locale) *Artist {
	a := &Artist{}
	a.Reset(reader, stage, width, locale)
	return a
}

// Reset makes a what NewArtist would return, in the storage that it has.
func (a *Artist) Reset(reader *contents.Reader, stage *Stage, width int, locale message.Locale) {
	a.cursor, a.reader, a.stage, a.layout.vocabulary = reader.Cursor, reader, stage, vocabularyOf(locale)
	a.width = min(max(cmp.Or(width, DefaultWidth), MinWidth), MaxWidth)
	a.plan.stage, a.chains.stretches, a.hasPlanned = stage, &a.cursor.Stretches, false
	a.layout.sent, a.layout.isSent = a.layout.sent[:0], false
	a.plan.links, a.plan.back = linkCells(a.plan.links[:0], a.cursor.Lane().Fields), -1
	if links := a.plan.links; len(links) == 2 {
		a.plan.links, a.plan.back = links[1:], links[0]
	}
}

// Draw lays out the cursor's moment, which must be one that was last planned.
// The result is valid until the next call.
func (a *Artist) Draw() *Layout {
	if a.plan.roaming {
		a.planStep()
	}
	l := &a.layout
	if l.isSent {
		l.marks, l.sent, l.isSent = l.sent, l.marks, false
	}
	l.Boxes, l.Pills, l.Arrows, l.Bands, l.marks = l.Boxes[:0], l.Pills[:0], l.Arrows[:0], l.Bands[:0], l.marks[:0]
	l.Tray, l.Note, l.tracks = Tray{}, "", 0
	l.scale, l.links, l.stage, l.memory, l.contents = a.plan.scale, a.plan.links, a.stage, a.cursor.Memory, a.reader.Read()
	l.Width, l.Rows, l.back = max(a.plan.width, min(a.stage.width, a.width)), l.Rows[:0], a.plan.back
	if l.memory.Lane.KeepsArrays {
		a.drawRows()
		return l
	}
	l.choosePointers()
	a.markReached()
	a.placeBoxes()
	a.placePills()
	a.placeArrows()
	a.placeBands()
	a.placeTray()
	return l
}
