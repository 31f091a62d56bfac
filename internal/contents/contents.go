// Package contents reads from memory which elements a queue holds, and whether those are the ones
// that it should. A lane's heading, its captions, its bracket and its sentences all come from this
// one reading, which is why they agree.
package contents

import (
	"slices"

	"queuelab/internal/trace"
)

// Span says how a queue's interval stands at one moment.
type Span uint8

// The states of an interval.
const (
	NoInterval Span = iota
	Whole           // links lead from one end to the other, or it is empty
	Apart           // no links do, or an index is outside its array
	Changing        // it takes in a node or a cell that the running operation has not finished with
)

// Reading is what a queue holds at one moment.
type Reading struct {
	// Values runs from front to rear. In broken code one may be stale, or never set.
	Values []trace.Value
	// Nodes holds each of Values. It is empty where no picture can show an element.
	Nodes []trace.NodeID
	// Cells does so in an array queue, where FromCell and ToCell are the ends of a Whole interval.
	Cells            []trace.Cell
	FromCell, ToCell trace.Cell
	Span             Span
	// From and To are the live nodes at the interval's ends, or zero.
	From, To trace.NodeID
	// Astray is set when a correct queue would hold something else, which is then in Due.
	Astray bool
	Due    []trace.Item

	inside []bool // by node
}

// Has reports whether a node is among Nodes.
func (r *Reading) Has(node trace.NodeID) bool { return int(node) < len(r.inside) && r.inside[node] }

// Holds reports whether an element is among Values.
func (r *Reading) Holds(item trace.Item) bool {
	return slices.Contains(r.Values, trace.ElementOf(item))
}

func (r *Reading) is(items []trace.Item) bool {
	return slices.EqualFunc(r.Values, items, func(value trace.Value, item trace.Item) bool { return value.Item() == item })
}

// Reader reads the moments of one cursor, and reuses its storage from one to the next.
type Reader struct {
	Cursor *trace.Cursor
	Design Design

	reading Reading
	readAt  trace.At
	hasRead bool
	search  search
}

// NewReader returns a reader of a cursor's moments.
func NewReader(cursor *trace.Cursor, design Design) *Reader {
	return &Reader{Cursor: cursor, Design: design}
}

// Reset makes r what NewReader would return, in the storage that it has.
func (r *Reader) Reset(cursor *trace.Cursor, design Design) {
	r.Cursor, r.Design, r.hasRead, r.search.births = cursor, design, false, r.search.births[:0]
}

// Read returns the reading of the cursor's moment. It is valid until the cursor moves.
func (r *Reader) Read() *Reading {
	reading, cursor := &r.reading, r.Cursor
	if r.hasRead && r.readAt == cursor.At() {
		return reading
	}
	r.hasRead, r.readAt = true, cursor.At()
	r.clear()
	switch {
	case r.Design.opaque:
		for _, item := range cursor.Items() {
			reading.Values = append(reading.Values, trace.ElementOf(item))
		}
	case cursor.Lane().KeepsArrays:
		r.readArrays()
	case r.Design.Interval.Text != "" && !cursor.TornDown():
		r.walkInterval()
	default:
		r.walkPointers()
	}
	reading.Astray = r.isAstray()
	return reading
}

func (r *Reader) clear() {
	reading := &r.reading
	reading.Values, reading.Nodes, reading.Span = reading.Values[:0], reading.Nodes[:0], NoInterval
	reading.From, reading.To, reading.Cells = 0, 0, reading.Cells[:0]
	reading.inside = trace.Zeroed(reading.inside, int(r.Cursor.Memory.Newest())+1)
}

func (r *Reader) take(node trace.NodeID, value trace.Value) {
	reading := &r.reading
	reading.Nodes, reading.Values, reading.inside[node] = append(reading.Nodes, node), append(reading.Values, value), true
}

// isAstray lets an unfinished operation show the queue as it was or as it will be. Code that is
// known to work may also pass through anything else on the way.
func (r *Reader) isAstray() bool {
	reading, cursor := &r.reading, r.Cursor
	if cursor.Step() != nil && (!r.Design.Broken || cursor.Lane().KeepsArrays && cursor.Fault() == nil) {
		return false
	}
	if cursor.TornDown() || reading.is(cursor.Items()) {
		return false
	}
	reading.Due = cursor.AppendDue(reading.Due[:0])
	return !reading.is(reading.Due)
}
