package trace

import "slices"

const stretchNodes = 32

// Stretch is a run of nodes that a pass over memory may take as one. Each links to the next, and in a doubly linked
// list to the one before. No variable points to them, and no other link leads in or out but at the two ends.
type Stretch struct {
	Nodes  [stretchNodes]NodeID
	Values [stretchNodes]Value // of their Data fields
	Filled bool                // each of those is an element
}

// Stretches groups the quiet middle of a long queue, so that a moment costs little more than one of a short queue.
// No result depends on how the nodes are grouped. In the zero value each node is by itself.
type Stretches struct {
	of []*Stretch // by node
	// skipped has the nodes that no picture shows any more, and all but the oldest of each stretch.
	skipped []bool
}

// Of returns the stretch that a node is in, or nil.
func (s *Stretches) Of(node NodeID) *Stretch {
	if int(node) >= len(s.of) {
		return nil
	}
	return s.of[node]
}

// First returns the first node of a node's stretch, or the node if it is in none.
func (s *Stretches) First(node NodeID) NodeID {
	if stretch := s.Of(node); stretch != nil {
		return stretch.Nodes[0]
	}
	return node
}

// Last is like First.
func (s *Stretches) Last(node NodeID) NodeID {
	if stretch := s.Of(node); stretch != nil {
		return stretch.Nodes[stretchNodes-1]
	}
	return node
}

// AppendPieces adds to nodes, in rising order up to newest, the oldest node of each stretch and each other node that may show.
func (s *Stretches) AppendPieces(nodes []NodeID, newest NodeID) []NodeID {
	for node, skipped := range s.skipped {
		if !skipped {
			nodes = append(nodes, NodeID(node))
		}
	}
	for node := NodeID(max(1, len(s.skipped))); node <= newest; node++ {
		nodes = append(nodes, node)
	}
	return nodes
}

// Loosen makes a node a piece by itself, and so the rest of its stretch.
func (s *Stretches) Loosen(node NodeID) {
	if stretch := s.Of(node); stretch != nil {
		for _, member := range stretch.Nodes {
			s.of[member], s.skipped[member] = nil, false
		}
	} else if node != 0 && int(node) < len(s.skipped) {
		s.skipped[node] = false
	}
}

// loosenFor loosens all that steps are about to touch.
func (s *Stretches) loosenFor(steps []Step, memory *Memory) {
	if len(s.of) == 0 {
		return
	}
	for i := range steps {
		for j := range steps[i].Effects {
			effect := &steps[i].Effects[j]
			s.Loosen(effect.Place.Node)
			s.Loosen(effect.From.Node())
			s.Loosen(effect.To.Node())
			if effect.Kind == Free && effect.Place.Node <= memory.Newest() { // a stretch never begins a chain
				s.Loosen(memory.Successor(effect.Place.Node))
			}
		}
	}
}

// Regroup makes stretches of the nodes that the next operation leaves alone. The cursor must be about to run one.
// It takes a pass over the nodes that are in none, so it pays only for a cursor that stops at many moments.
func (c *Cursor) Regroup() {
	s, memory := &c.Stretches, c.Memory
	if memory.Newest() < stretchNodes {
		return
	}
	added := int(memory.Newest()) + 1 - len(s.of)
	s.of, s.skipped = append(s.of, make([]*Stretch, added)...), append(s.skipped, make([]bool, added)...)
	s.skipped[0] = true
	var room [4 * stretchNodes]NodeID
	for _, node := range s.AppendPieces(room[:0], memory.Newest()) {
		if !memory.Shows(node) {
			s.skipped[node] = true
		} else if before := c.quietAfter(node); before != 0 && c.quietAfter(before) == 0 {
			c.groupFrom(node)
		}
	}
	s.loosenFor(c.Lane().Runs[c.op].Steps, memory)
}

func (c *Cursor) groupFrom(node NodeID) {
	var nodes [stretchNodes]NodeID
	for count := 0; c.quietAfter(node) != 0; node = c.Memory.Successor(node) {
		nodes[count] = node
		if count++; count == stretchNodes {
			c.Stretches.add(&Stretch{Nodes: nodes, Filled: true}, c.Memory)
			count = 0
		}
	}
}

func (s *Stretches) add(stretch *Stretch, memory *Memory) {
	for i, node := range stretch.Nodes {
		stretch.Values[i] = memory.Field(node, Data)
		stretch.Filled = stretch.Filled && stretch.Values[i].Kind == Element
		s.of[node], s.skipped[node] = stretch, true
	}
	s.skipped[slices.Min(stretch.Nodes[:])] = false
}

// quietAfter returns the node before one that could join a stretch, or zero for one that could not.
func (c *Cursor) quietAfter(node NodeID) NodeID {
	m := c.Memory
	next := m.Successor(node)
	if next == 0 || c.Stretches.Of(node) != nil || m.Named(node) || slices.Contains(c.sentinels, node) {
		return 0
	}
	before, linksBack := m.nodes[node].sources, m.countOtherLinks(next, node)
	if linksBack == 1 {
		before ^= next
	}
	if linksBack > 1 || int(m.nodes[node].linksIn) != 1+linksBack || before == next || m.Successor(before) != node {
		return 0
	}
	if m.countOtherLinks(node, before) != linksBack || m.countOtherLinks(node, 0) != len(m.Lane.Fields)-1-linksBack {
		return 0
	}
	return before
}

// countOtherLinks returns how many of a node's fields, but for its forward link, point to a target, or with zero to no node.
func (m *Memory) countOtherLinks(node, target NodeID) (count int) {
	for slot := range int32(len(m.Lane.Fields)) {
		if slot != m.firstField[Next] && m.cell(Place{node, slot}).Node() == target {
			count++
		}
	}
	return count
}
