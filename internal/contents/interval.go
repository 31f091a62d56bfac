package contents

import (
	"slices"

	"queuelab/internal/trace"
)

// walkInterval follows the links from the interval's front end. If they reach the other end, the
// queue is whatever lies between, so the bracket and the heading list the same nodes. If they do
// not, as in the middle of the header queue's last dequeue, it is the elements that the front still leads to.
func (r *Reader) walkInterval() {
	reading, memory, interval := &r.reading, r.Cursor.Memory, &r.Design.Interval
	node, last := interval.From.Node(memory), interval.To.Node(memory)
	if reading.Span, reading.From, reading.To = Whole, node, last; node == last && interval.IsEmpty(memory) {
		return
	}
	if interval.From.Open {
		node = memory.Successor(node)
	}
	arrived := false
	for ; !arrived && node != 0 && !memory.Freed(node) && !reading.inside[node]; node = memory.Successor(node) {
		if arrived = node == last; !arrived || !interval.To.Open {
			r.take(node, memory.Field(node, trace.Data))
		}
	}
	if n := len(reading.Nodes); interval.To.IsNull() {
		arrived = n > 0 && memory.Field(reading.Nodes[n-1], trace.Next).Kind == trace.Null
	}
	switch {
	case !arrived:
		reading.Span = Apart
		r.keepElements()
	case r.Cursor.Unfinished() && slices.ContainsFunc(reading.Nodes, r.isUnfilled):
		reading.Span = Changing
		r.keepElements()
	}
}

// isUnfilled reports whether a node is still to be given its element, or has had it cleared on the way out.
func (r *Reader) isUnfilled(node trace.NodeID) bool {
	language := r.Cursor.Lane().Language
	return (r.Cursor.IsNew(node) || language.Collects() && r.Cursor.Leaving() != 0) && language.IsNothing(r.Cursor.Memory.Field(node, trace.Data))
}

// keepElements drops what only a whole interval would count: blanks, spares, and an element that is still on its way in.
func (r *Reader) keepElements() {
	nodes, values := r.reading.Nodes, r.reading.Values
	r.reading.Nodes, r.reading.Values = nodes[:0], values[:0]
	for i, node := range nodes {
		r.reading.inside[node] = false
		if r.Cursor.Queued(values[i].Item()) {
			r.take(node, values[i])
		}
	}
}
