package machine

import (
	"queuelab/internal/ir"
	"queuelab/internal/limits"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Kind says how to read a Value.
type Kind uint8

// The kinds of value. The null pointer is the scalar 0, so zeroed memory suits every type.
const (
	Unset   Kind = iota
	Scalar       // N is a number, or the index of a string; Ref is the element it is a copy of, if any
	Pointer      // to cell N of block Ref
)

// Value is what a cell holds.
type Value struct {
	Kind Kind
	Ref  int32
	N    int64
}

func number(n int64) Value { return Value{Kind: Scalar, N: n} }

// Item returns the element that v is a copy of, or zero.
func (v Value) Item() trace.Item {
	if v.Kind != Scalar {
		return 0
	}
	return trace.Item(v.Ref)
}

// Target returns where a pointer points.
func (v Value) Target() Address { return Address{v.Ref, int32(v.N)} }

// Address is a cell of a block. Block 0 is the frames, to which nothing can point.
type Address struct{ Block, Cell int32 }

func (a Address) plus(cells int) Address { return Address{a.Block, a.Cell + int32(cells)} }

func (a Address) pointer() Value { return Value{Pointer, a.Block, int64(a.Cell)} }

// GlobalAddress returns where a global lives.
func GlobalAddress(v *ir.Var) Address { return Address{Block: int32(v.Slot) + 1} }

// Storage says where a block came from.
type Storage uint8

// The kinds of storage.
const (
	Static    Storage = iota
	Automatic         // a local variable
	Given             // made by the caller, and the program's to free in any way
	FromMalloc
	FromNew
	FromNewArray
)

// Block is one allocation: a row of values of one type. Its number is never used again.
type Block struct {
	Type    *ir.Type // nil until malloc's result is first converted
	Storage Storage
	Dead    bool
	zeroed  bool
	Pool    bool // it is a row of nodes
	Elastic bool // it is a container's row, with room for more cells than it has
	room    int32
	sharers int32      // its shared owners beyond the first
	Made    *ir.Site   // the statement that allocated it
	item    trace.Item // the element that a Given block stands for
	base    int32      // its first cell
	cells   int32      // how many may be used: fewer than Type has if malloc was asked for too little
	bytes   int32
}

type memory struct {
	cells       []Value
	blocks      []Block
	strings     []content
	stringBytes int
	nodes       int // live ones on the heap
	others      int // live blocks that the program allocated, and that are no nodes
	journal
	marks   []uint32
	epoch   uint32
	pending []int32
	written []bool  // by chunk of cells; see Machine.setCells
	numbers []int32 // of the blocks in a fingerprint
}

func (m *memory) emptied() memory {
	return memory{
		cells: m.cells[:0], blocks: append(m.blocks[:0], Block{}), strings: append(m.strings[:0], content{}),
		journal: journal{oldCells: m.oldCells[:0], oldBlocks: m.oldBlocks[:0]},
		marks:   m.marks[:0], pending: m.pending[:0], numbers: m.numbers, written: m.written[:0],
	}
}

// Block returns a block by its number.
func (m *Machine) Block(id int32) Block { return m.blocks[id] }

// Cells returns what a live block holds. It is valid until the machine next runs.
func (m *Machine) Cells(id int32) []Value {
	b := &m.blocks[id]
	return m.cells[b.base : b.base+b.cells]
}

// At returns what a live cell holds.
func (m *Machine) At(at Address) Value { return *m.cell(at, "") }

// Size returns roughly how many cells and blocks the machine has room for.
func (m *Machine) Size() int { return cap(m.cells) + cap(m.blocks) + cap(m.stack) + m.stringBytes }

func (m *Machine) isHeapNode(b *Block) bool { return b.Type == m.node && b.Storage >= Given && !b.Pool }

// reserve makes a block that has no type yet.
func (m *Machine) reserve(bytes int64, storage Storage) int32 {
	const largestCell = 32
	if len(m.blocks) >= MaxBlocks {
		m.tooLarge(wording.RunTooManyAllocations, MaxBlocks)
	}
	if uint64(bytes) > MaxCells*largestCell {
		m.outOfCells()
	}
	m.blocks = append(m.blocks, Block{Storage: storage, bytes: int32(bytes), Made: m.site})
	if storage > Given {
		m.others++ // until it turns out to be a node
	}
	return int32(len(m.blocks) - 1)
}

func (m *Machine) outOfCells() {
	m.tooLarge(wording.RunTooManyCells, MaxCells)
}

// shape gives a block its type and its cells.
func (m *Machine) shape(id int32, t *ir.Type) {
	b := m.changeBlock(id)
	cells := t.Cells
	if int(b.bytes) != t.Size {
		m.spend(t.Cells)
		cells = t.CellsWithin(int(b.bytes))
	}
	if b.Pool = t == m.node && (int(b.bytes) >= poolNodes*t.Size || b.Storage == FromNewArray && cells > t.Cells); t == m.node && !b.Pool {
		cells = min(cells, t.Cells) // spare bytes do not make a second node
	}
	base := len(m.cells)
	if base+cells > MaxCells {
		m.outOfCells()
	}
	m.spend(min(cells, chunkCells+cells/chunkCells))
	if base+cells > cap(m.cells) {
		// slices.Grow would round up, past the limit.
		m.cells = append(make([]Value, 0, min(base+max(cells, base), MaxCells)), m.cells...)
	}
	m.cells = m.cells[:base+cells]
	clear(m.cells[base:])
	b.Type, b.base, b.cells = t, int32(base), int32(cells)
	if b.zeroed {
		m.fillCells(id, number(0))
	}
	if m.isHeapNode(b) {
		if m.Changed = true; b.Storage > Given {
			m.others--
		}
		if m.nodes++; m.nodes > limits.LiveNodes {
			m.tooLarge(wording.RunTooManyNodes, limits.LiveNodes)
		}
	}
	if m.Observer != nil && b.Storage >= Given {
		m.Observer.Allocate(id)
	}
}

func (m *Machine) allocate(t *ir.Type, count int64, storage Storage) int32 {
	if uint64(count) > MaxCells {
		m.outOfCells()
	}
	id := m.reserve(int64(t.Size)*count, storage)
	m.shape(id, t)
	return id
}

// bornZero is allocate for memory that never holds anything but zeros before the program writes to it.
func (m *Machine) bornZero(t *ir.Type, count int64, storage Storage) Address {
	if uint64(count) > MaxCells {
		m.outOfCells()
	}
	id := m.reserve(int64(t.Size)*count, storage)
	m.blocks[id].zeroed = true
	m.shape(id, t)
	return Address{Block: id}
}

// fillCells sets every cell of a block that has just been made.
func (m *Machine) fillCells(id int32, v Value) {
	cells := m.Cells(id)
	for i := range cells {
		cells[i] = v
	}
}

// kill ends a block. Its cells are used again if they are the newest.
func (m *Machine) kill(id int32) {
	b := m.changeBlock(id)
	if m.isHeapNode(b) {
		m.nodes--
		m.Freed++
	} else if b.Storage > Given {
		m.others--
	}
	if !b.Elastic && int(b.base+b.cells) == len(m.cells) && int(b.base) >= m.floor.cells {
		m.cells = m.cells[:b.base]
	}
	b.Dead, b.base, b.cells = true, 0, 0
}

// cell returns a cell that the program may use. The place is for the message if it may not.
func (m *Machine) cell(at Address, place string) *Value {
	if at.Block == 0 {
		return &m.stack[at.Cell]
	}
	b := &m.blocks[at.Block]
	if uint32(at.Cell) >= uint32(b.cells) {
		m.badCell(at, place)
	}
	return &m.cells[b.base+at.Cell]
}

func (m *Machine) badCell(at Address, place string) {
	switch b := &m.blocks[at.Block]; {
	case b.Dead:
		m.halt(FreedFollowed, place, at.Block)
	case b.Type == nil:
		m.unsupported(wording.RunUntypedMemory)
	}
	m.pastBlock(at, place)
}

func (m *Machine) store(at Address, v Value, place string, implicit bool) {
	cell := m.cell(at, place)
	if m.Observer != nil {
		m.Observer.Write(at, v, place, implicit)
	}
	if at.Block != 0 && at.Block < m.olderBlocks {
		inSlot := m.Slot != nil && m.isSlot(&m.blocks[at.Block], int(at.Cell))
		if m.Changed, m.Moved = true, m.Moved || !inSlot; cell.Kind == Pointer || v.Kind == Pointer {
			m.Relinked, m.Rehoused = true, m.Rehoused || !inSlot
		}
		m.noteCell(m.blocks[at.Block].base + at.Cell)
	}
	if at.Block != 0 && (m.Slot != nil || m.blocks[at.Block].cells > manyCells) {
		m.noteArrayWrite(at)
	}
	*cell = v
}

// copyCells copies in either direction safely.
func (m *Machine) copyCells(to, from Address, count int, place, source string, implicit bool) {
	m.spend(count)
	for i := range count {
		if to.Block == from.Block && to.Cell > from.Cell {
			i = count - 1 - i
		}
		m.store(to.plus(i), *m.cell(from.plus(i), source), place, implicit)
	}
}

func (m *Machine) zeroCells(at Address, count int, place string, implicit bool) {
	m.spend(count)
	for i := range count {
		m.store(at.plus(i), number(0), place, implicit)
	}
}
