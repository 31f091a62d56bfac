// Package diagram draws memory: an order for the nodes, a layout, and from that
// layout an SVG picture and the same picture in words. It knows no one queue.
package diagram

import (
	"cmp"

	"queuelab/internal/trace"
)

// Bounds on the width that a picture is asked to fit, in CSS pixels.
const (
	MinWidth     = 280
	DefaultWidth = 570
	MaxWidth     = 1400
)

// Design is what is known of a queue beyond its memory. It may be zero.
type Design struct {
	// Interval names the header and the blank node. It is also drawn if MarkInterval is set.
	Interval     trace.Interval
	MarkInterval bool
	KeepsSpares  bool
}

// Artist draws the moments of one cursor, and reuses its storage from one to the next.
type Artist struct {
	cursor *trace.Cursor
	design Design
	width  int

	plan    plan
	layout  Layout
	after   trace.Memory // at the end of the planned operation
	chains  chains
	reached []bool // by node
	stack   []trace.NodeID
	stamps  stampBox
}

// NewArtist returns an artist whose pictures fit width where they can. Zero is the default width.
func NewArtist(cursor *trace.Cursor, design Design, width int) *Artist {
	a := &Artist{}
	a.Reset(cursor, design, width)
	return a
}

// Reset makes a what NewArtist would return, in the storage that it has.
func (a *Artist) Reset(cursor *trace.Cursor, design Design, width int) {
	a.cursor, a.design, a.width = cursor, design, min(max(cmp.Or(width, DefaultWidth), MinWidth), MaxWidth)
	a.plan.links = linkCells(a.plan.links[:0], cursor.Lane().Fields)
}

// Draw lays out the cursor's moment, which must be within the steps last given to Plan.
// The result is valid until the next call.
func (a *Artist) Draw() *Layout {
	if a.plan.roaming {
		a.planStep()
	}
	l := &a.layout
	*l = Layout{
		Boxes: l.Boxes[:0], Pills: l.Pills[:0], Arrows: l.Arrows[:0], Bands: l.Bands[:0],
		scale: a.plan.scale, memory: a.cursor.Memory, links: a.plan.links, stamps: &a.stamps,
	}
	a.markReached()
	a.placeBoxes()
	a.placePills()
	a.placeArrows()
	a.placeBands()
	return l
}

// zeroed returns a slice of n zero values, in the storage of old if that is large enough.
func zeroed[T any](old []T, n int) []T {
	if cap(old) < n {
		return make([]T, n, n+n/2+8)
	}
	clear(old[:n])
	return old[:n]
}
