package machine

import (
	"slices"

	"queuelab/internal/trace"
)

// Survey is what the globals reach between calls.
type Survey struct {
	Cells      int  // how many were looked at
	Blocks     int  // how many they reach
	Nodes      int  // the heap nodes that they reach
	Lost       int  // the heap nodes that they do not
	LostOthers int  // the other blocks of the program's that they do not reach
	Unset      int  // the cells reached that were never set
	Dangling   bool // something reached that is not a node points to a freed node
}

// Survey follows every pointer from the globals. It sets held[item] for each element that it meets, if held has room.
func (m *Machine) Survey(held []bool) Survey {
	m.epoch++
	for len(m.marks) < len(m.blocks) {
		m.marks = append(m.marks, 0)
	}
	pending := m.pending[:0]
	for _, v := range m.program.Globals {
		id := GlobalAddress(v).Block
		m.marks[id], pending = m.epoch, append(pending, id)
	}
	hold := func(item trace.Item) {
		if int(item) < len(held) {
			held[item] = true
		}
	}
	survey := Survey{LostOthers: m.others}
	for i := 0; i < len(pending); i++ {
		b := &m.blocks[pending[i]]
		if m.isHeapNode(b) {
			survey.Nodes++
		} else if b.Storage > Given {
			survey.LostOthers--
		}
		hold(b.item)
		survey.Cells++
		for _, v := range m.setCells(pending[i]) {
			survey.Cells++
			switch {
			case v.Kind == Unset:
				survey.Unset++
			case v.Kind != Pointer:
				hold(v.Item())
			case m.blocks[v.Ref].Dead:
				survey.Dangling = survey.Dangling || b.Type != m.node && m.blocks[v.Ref].Type == m.node
			case m.marks[v.Ref] != m.epoch:
				m.marks[v.Ref], pending = m.epoch, append(pending, v.Ref)
			}
		}
	}
	m.pending, m.work = pending, m.work+survey.Cells
	survey.Lost, survey.Blocks = m.nodes-survey.Nodes, len(pending)
	return survey
}

// Nodes returns the live heap nodes: all of them, or those that the last Survey did not reach.
func (m *Machine) Nodes(onlyLost bool) (blocks []int32) {
	for id := range m.blocks {
		if b := &m.blocks[id]; m.isHeapNode(b) && !b.Dead && (!onlyLost || m.marks[id] != m.epoch) {
			blocks = append(blocks, int32(id))
		}
	}
	return blocks
}

// Lost returns the live heap blocks, nodes or not, that the last Survey did not reach and that the program made.
func (m *Machine) Lost() (blocks []int32) {
	for id, b := range m.blocks {
		if !b.Dead && b.Storage > Given && m.marks[id] != m.epoch {
			blocks = append(blocks, int32(id))
		}
	}
	return blocks
}

// HoldsMemory reports whether anything that the program allocated, a node or not, is still not freed.
func (m *Machine) HoldsMemory() bool {
	return slices.ContainsFunc(m.blocks, func(b Block) bool { return b.Storage > Given && !b.Dead })
}

// LiveNodes returns how many heap nodes are not freed.
func (m *Machine) LiveNodes() int { return m.nodes }
