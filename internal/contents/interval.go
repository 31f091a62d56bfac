package contents

import "queuelab/internal/trace"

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
	arrived, unfilled := false, false
	for ; !arrived && node != 0 && !memory.Freed(node) && !reading.inside[node]; node = memory.Successor(node) {
		if end := r.takeStretch(node, last); end != 0 {
			node = end
		} else if arrived = node == last; !arrived || !interval.To.Open {
			r.take(node, memory.Field(node, trace.Data))
			unfilled = unfilled || r.isUnfilled(node)
		}
	}
	if n := len(reading.Nodes); interval.To.IsNull() {
		arrived = n > 0 && memory.Field(reading.Nodes[n-1], trace.Next).Kind == trace.Null
	}
	switch {
	case !arrived:
		reading.Span = Apart
		r.keepElements()
	case unfilled && r.Cursor.Unfinished():
		reading.Span = Changing
		r.keepElements()
	}
}

// takeStretch takes a stretch of elements that begins at node, if a walk to last would take it all, and returns its end or zero.
func (r *Reader) takeStretch(node, last trace.NodeID) trace.NodeID {
	reading, stretches := &r.reading, &r.Cursor.Stretches
	stretch, end := stretches.Of(node), stretches.Last(node)
	if stretch == nil || stretch.Nodes[0] != node || !stretch.Filled || stretch == stretches.Of(last) || reading.inside[end] {
		return 0
	}
	reading.Nodes, reading.Values = append(reading.Nodes, stretch.Nodes[:]...), append(reading.Values, stretch.Values[:]...)
	inside := reading.inside
	for _, member := range &stretch.Nodes {
		inside[member] = true
	}
	return end
}

// isUnfilled reports whether a node is still to be given its element, or has had it cleared on the way out.
func (r *Reader) isUnfilled(node trace.NodeID) bool {
	language := r.Cursor.Lane().Language
	return (r.Cursor.IsNew(node) || language.Collects() && r.Cursor.Leaving() != 0) && language.IsNothing(r.Cursor.Memory.Field(node, trace.Data))
}

// keepElements drops what only a whole interval would count: blanks, spares, and an element that is still on its way in.
func (r *Reader) keepElements() {
	nodes, values, kept := r.reading.Nodes, r.reading.Values, 0
	for i, value := range values {
		if r.Cursor.Queued(value.Item()) {
			nodes[kept], values[kept] = nodes[i], value
			kept++
		} else {
			r.reading.inside[nodes[i]] = false
		}
	}
	r.reading.Nodes, r.reading.Values = nodes[:kept], values[:kept]
}
