package diagram

import "queuelab/internal/trace"

// chains puts nodes in a row so that as many links as possible lead to the right-hand neighbour.
// The row is a circular list through node 0, so that a chain can be spliced in anywhere.
// In it a stretch goes by its first node.
type chains struct {
	stretches      *trace.Stretches
	pieces         []trace.NodeID
	next, previous []trace.NodeID
	placed, linked []bool
}

func (c *chains) reset(nodes int) {
	c.next, c.previous = trace.Zeroed(c.next, nodes+1), trace.Zeroed(c.previous, nodes+1)
	c.placed, c.linked = trace.Zeroed(c.placed, nodes+1), trace.Zeroed(c.linked, nodes+1)
}

func (c *chains) insertBefore(anchor, node trace.NodeID) {
	before := c.previous[anchor]
	c.next[before], c.previous[node], c.next[node], c.previous[anchor] = node, before, anchor, node
	c.placed[node] = true
}

func (c *chains) appendRow(row []trace.NodeID) []trace.NodeID {
	for node := c.next[0]; node != 0; node = c.next[node] {
		if stretch := c.stretches.Of(node); stretch != nil {
			row = append(row, stretch.Nodes[:]...)
		} else {
			row = append(row, node)
		}
	}
	return row
}

func (c *chains) successor(memory *trace.Memory, node trace.NodeID) trace.NodeID {
	return memory.Successor(c.stretches.Last(node))
}

// arrange orders the nodes that memory shows, leaving room for nodes up to newest.
func (c *chains) arrange(memory *trace.Memory, newest trace.NodeID) {
	c.reset(int(newest))
	c.pieces = c.stretches.AppendPieces(c.pieces[:0], memory.Newest())
	for _, node := range c.pieces {
		c.linked[c.successor(memory, node)] = true
	}
	for _, node := range c.pieces {
		if !c.linked[c.stretches.First(node)] && memory.Shows(node) {
			c.follow(memory, node)
		}
	}
	// What is left are rings.
	for _, node := range c.pieces {
		if !c.placed[c.stretches.First(node)] && !memory.Freed(node) {
			c.stretches.Loosen(node) // the ring may be cut here
			c.follow(memory, c.ringStart(memory, node))
		}
	}
}

// follow places the chain that begins at head: before the node where it joins another, or else last.
func (c *chains) follow(memory *trace.Memory, head trace.NodeID) {
	length, joins := 0, head
	for ; joins != 0 && !c.placed[joins]; joins = c.successor(memory, joins) {
		c.placed[joins] = true
		length++
	}
	if c.next[joins] == 0 && c.previous[0] != joins {
		joins = 0 // it ran into itself, which is not in the row yet
	}
	for node := head; length > 0; node, length = c.successor(memory, node), length-1 {
		c.insertBefore(joins, node)
	}
}

// ringStart returns where to cut a ring. A ring held by one pointer is cut just after it, which
// puts its front first. Any other is cut at its oldest node, so that the pointers travel and the nodes stay.
func (c *chains) ringStart(memory *trace.Memory, oldest trace.NodeID) trace.NodeID {
	pointers, held := 0, trace.NodeID(0)
	for slot, value := range memory.Variables {
		if value.Node() != 0 && !memory.Lane.Variables[slot].Local {
			pointers, held = pointers+1, value.Node()
		}
	}
	if pointers != 1 {
		return oldest
	}
	for node := memory.Successor(oldest); node != held; node = c.successor(memory, node) {
		if node == oldest {
			return oldest
		}
	}
	return memory.Successor(held)
}

// order returns one row for a whole operation: the nodes as they stand before it,
// with each node that it allocates where that node ends up.
func (c *chains) order(row []trace.NodeID, before, after *trace.Memory) []trace.NodeID {
	row = row[:0]
	if after.Newest() > before.Newest() {
		c.arrange(after, after.Newest())
		for node := c.next[0]; node != 0; node = c.next[node] {
			row = append(row, c.stretches.Last(node))
		}
	}
	c.arrange(before, after.Newest())
	neighbour := trace.NodeID(0)
	for _, node := range row {
		if node = c.stretches.First(node); !c.placed[node] {
			c.insertBefore(c.next[neighbour], node)
		}
		neighbour = node
	}
	for node := before.Newest() + 1; node <= after.Newest(); node++ {
		if !c.placed[node] {
			c.insertBefore(0, node)
		}
	}
	return c.appendRow(row[:0])
}
