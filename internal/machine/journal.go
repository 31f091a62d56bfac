package machine

import "queuelab/internal/wording"

// A machine can go back in time, which is what makes a search cheap. Memory only grows at its end, so all
// that was made after a Mark goes by cutting the slices back. Only a change to something older needs a record,
// and Undo replays those records backwards. The floor keeps kill from reusing cells that a Mark still needs.

// Mark is a moment between calls that a machine can go back to.
type Mark struct {
	level
	outer                      level
	oldCells, oldBlocks        int
	stringBytes, nodes, others int
}

// level is how much memory there was at a Mark. Only changes below it need to be remembered.
type level struct{ cells, blocks, strings int }

type journal struct {
	floor     level // of the latest Mark
	oldCells  []oldCell
	oldBlocks []oldBlock
}

type oldCell struct {
	index int32
	value Value
}

type oldBlock struct {
	id    int32
	block Block
}

// Mark starts to remember changes, until the matching Undo. Marks nest.
func (m *Machine) Mark() Mark {
	mark := Mark{
		level: level{len(m.cells), len(m.blocks), len(m.strings)}, outer: m.floor,
		oldCells: len(m.oldCells), oldBlocks: len(m.oldBlocks), stringBytes: m.stringBytes, nodes: m.nodes, others: m.others,
	}
	m.floor = mark.level
	return mark
}

// Undo puts memory back as it was at a Mark.
func (m *Machine) Undo(mark Mark) {
	for i := len(m.oldCells) - 1; i >= mark.oldCells; i-- {
		m.cells[m.oldCells[i].index] = m.oldCells[i].value
	}
	for i := len(m.oldBlocks) - 1; i >= mark.oldBlocks; i-- {
		m.blocks[m.oldBlocks[i].id] = m.oldBlocks[i].block
	}
	m.journal = journal{mark.outer, m.oldCells[:mark.oldCells], m.oldBlocks[:mark.oldBlocks]}
	m.cells, m.blocks, m.strings = m.cells[:mark.cells], m.blocks[:mark.blocks], m.strings[:mark.strings]
	m.stringBytes, m.nodes, m.others = mark.stringBytes, mark.nodes, mark.others
}

func (m *Machine) noteCell(index int32) {
	const mostChanges = MaxCells / 2
	if int(index) >= m.floor.cells {
		return
	}
	if len(m.oldCells) >= mostChanges {
		m.tooLarge(wording.RunTooManyChanges, mostChanges)
	}
	m.oldCells = append(m.oldCells, oldCell{index, m.cells[index]})
}

// changeBlock returns a block that is about to change.
func (m *Machine) changeBlock(id int32) *Block {
	if int(id) < m.floor.blocks {
		m.oldBlocks = append(m.oldBlocks, oldBlock{id, m.blocks[id]})
	}
	return &m.blocks[id]
}
