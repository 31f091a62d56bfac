package machine

import (
	"iter"
	"math"

	"queuelab/internal/ir"
	"queuelab/internal/wording"
)

// An array may have a hundred thousand cells, of which a check uses a few. So the machine notes which chunks
// of its large blocks were ever written, and a look at all of memory passes over the rest.
const chunkCells, manyCells = 64, 256

// setCells yields a block's cells. Of a large block it leaves out those that are as they were made.
func (m *Machine) setCells(id int32) iter.Seq2[int, Value] {
	return func(yield func(int, Value) bool) {
		b, cells := &m.blocks[id], m.Cells(id)
		sparse, fresh := len(cells) > manyCells && !b.Elastic, Value{Kind: Kind(ir.Truth(b.zeroed))}
		for i := 0; i < len(cells); i++ {
			if chunk := (int(b.base) + i) / chunkCells; sparse && (chunk >= len(m.written) || !m.written[chunk]) {
				i = (chunk+1)*chunkCells - int(b.base) - 1
			} else if (!sparse || cells[i] != fresh) && !yield(i, cells[i]) {
				return
			}
		}
	}
}

func (m *Machine) noteArrayWrite(at Address) {
	b := &m.blocks[at.Block]
	if b.cells > manyCells {
		chunk := int(b.base+at.Cell) / chunkCells
		m.written = append(m.written, make([]bool, max(0, chunk+1-len(m.written)))...)
		m.written[chunk] = true
	}
	m.Kept = m.Kept || m.Element.Item != 0 && b.Storage != Automatic && m.isSlot(b, int(at.Cell))
}

// IsRow reports whether a whole block is an array of elements.
func (m *Machine) IsRow(b *Block) bool {
	return m.Slot != nil && b.Type != nil && b.Type.Same(m.Slot) && (b.Elastic || b.Storage == FromNewArray || b.Storage == FromMalloc || b.Storage == Given && int(b.bytes) > m.Slot.Size && !m.Slot.IsChar())
}

func (m *Machine) isSlot(b *Block, cell int) bool {
	if m.Slot == nil || m.IsRow(b) {
		return m.Slot != nil
	}
	for t, cell := b.Type, cell%b.Type.Cells; t.IsAggregate(); {
		if t.Kind == ir.Array && t.Elem.Same(m.Slot) {
			return true
		}
		part := t.Part(cell)
		t, cell = part.Type, cell-part.Cell
	}
	return false
}

func (m *Machine) pastBlock(at Address, place string) {
	b := &m.blocks[at.Block]
	halt := &Halt{Reason: PastBlock, Site: m.site, Expr: place, Block: at.Block, Bytes: int(b.bytes)}
	if halt.InRow = b.Elastic || m.IsRow(b) && b.cells > 0 || m.program.Raised.Outside != nil; halt.InRow {
		halt.Index = int(math.Floor(float64(at.Cell) / float64(b.Type.Cells)))
		halt.Length = int(b.cells) / b.Type.Cells
	}
	m.raise(m.program.Raised.Outside, halt)
}

// eachElement calls a constructor or a destructor on each element of a row.
func (m *Machine) eachElement(f *ir.Func, block int32) {
	for cell := int32(0); cell < m.blocks[block].cells; cell += int32(m.blocks[block].Type.Cells) {
		m.destroy(f, Address{block, cell})
	}
}

// realloc always moves, as AddressSanitizer's does, so that a pointer into the old memory is seen to dangle.
func (m *Machine) realloc(old Value, bytes int64, pointer string) Value {
	if !m.freeable(old, pointer) {
		return m.malloc(bytes, false)
	}
	moved := m.malloc(bytes, false)
	if t := m.blocks[old.Ref].Type; t != nil {
		m.shape(moved.Ref, t)
		count := int(min(m.blocks[old.Ref].cells, m.blocks[moved.Ref].cells))
		m.copyCells(moved.Target(), old.Target(), count, pointer, pointer, true)
	}
	m.free(old.Ref, FromMalloc, pointer, false)
	return moved
}

func (m *Machine) rowRoutine(e *ir.Expr, args [3]Value) Value {
	if ir.Routine(e.N) == ir.OpenRow {
		id := m.reserve(0, Given)
		m.blocks[id].Elastic = true
		m.shape(id, e.Type.Elem)
		return Address{Block: id}.pointer()
	}
	row, width := m.follow(args[0], e.Args[0].Text), int64(e.Args[0].Type.Elem.Cells)
	switch ir.Routine(e.N) {
	case ir.Distance:
		if args[1].Ref != args[0].Ref {
			m.unsupported(wording.RunPointerDistance)
		}
		return number((args[0].N - args[1].N) / width)
	case ir.Splice:
		m.splice(row.Block, args[1].N, args[2].N)
	default:
	}
	return number(int64(m.blocks[row.Block].cells) / width)
}

// splice changes a container's row in place. How much room it has to spare is hidden from the program,
// so two containers with the same elements are the same state, and any use past the end is seen.
func (m *Machine) splice(id int32, index, change int64) {
	width := int64(m.blocks[id].Type.Cells)
	length := int64(m.blocks[id].cells) / width
	if index < 0 || index > length+min(change, 0) {
		m.pastBlock(Address{id, int32(max(-1, min(index, MaxCells)) * width)}, "")
	} else if change > MaxCells || length+change > MaxCells/width {
		m.outOfCells()
	}
	b, size, from := m.changeBlock(id), int32((length+change)*width), index*width
	if size > b.room {
		if len(m.cells)+2*int(size) > MaxCells {
			m.outOfCells()
		}
		old := m.Cells(id)
		b.base, b.room = int32(len(m.cells)), 2*size
		m.cells = append(append(m.cells, old...), make([]Value, int(b.room)-len(old))...)
	}
	cells := m.cells[b.base : b.base+max(size, b.cells)]
	for cell := int32(from); cell < int32(len(cells)); cell++ {
		m.noteCell(b.base + cell)
	}
	m.spend(1 + (len(cells)-int(from))/8)
	if copy(cells[from+max(change, 0)*width:], cells[from-min(change, 0)*width:b.cells]); change > 0 {
		clear(cells[from : from+change*width])
	}
	if b.cells, b.bytes = size, int32(int(length+change)*b.Type.Size); id < m.olderBlocks {
		m.Changed = true
	}
	if m.Observer != nil {
		m.Observer.Splice(id, int(index), int(change))
	}
}
