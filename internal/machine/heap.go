package machine

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/wording"
)

func (m *Machine) evalNew(e *ir.Expr) Value {
	t, count, storage := e.Type.Elem, int64(1), FromNew
	if e.Implicit {
		storage = Given
	}
	if e.A != nil {
		if count = m.known(e.A).N; !e.Implicit {
			storage = FromNewArray
		}
	}
	if e.N == ir.BornZero {
		return m.bornZero(t, count, storage).pointer()
	}
	at := Address{Block: m.allocate(t, count, storage)}
	if e.N == 1 {
		m.zeroCells(at, int(count)*t.Cells, "", true)
	}
	if e.Func != nil {
		m.eachElement(e.Func, at.Block)
	}
	return at.pointer()
}

func (m *Machine) evalDelete(e *ir.Expr) {
	v, storage := m.known(e.A), FromNew
	if e.N == 1 {
		storage = FromNewArray
	}
	if !m.freeable(v, e.A.Text) {
		return
	}
	if e.A.Type.Holding == ir.Shared && m.blocks[v.Ref].sharers > 0 {
		m.changeBlock(v.Ref).sharers--
		return
	}
	destructor := e.Func
	if e.Overrides != nil {
		destructor = m.dispatch(e, v.Target())
	}
	if destructor != nil && e.N == 1 {
		m.eachElement(destructor, v.Ref)
	} else if destructor != nil {
		m.destroy(destructor, v.Target())
		m.freeable(v, e.A.Text)
	}
	m.free(v.Ref, storage, e.A.Text, e.Implicit)
}

// freeable reports whether a pointer is not NULL, and halts if it must not be freed.
func (m *Machine) freeable(v Value, pointer string) bool {
	if v.Kind != Pointer {
		if v.N != 0 {
			m.unsupported(wording.RunNumberAsAddress)
		}
		return false
	}
	switch b := &m.blocks[v.Ref]; {
	case b.Storage < Given || v.fitted().N != 0:
		m.halt(FreedNonHeap, pointer, v.Ref)
	case b.Dead:
		m.halt(FreedAgain, pointer, v.Ref)
	}
	return true
}

func (m *Machine) free(block int32, expected Storage, pointer string, implicit bool) {
	if storage := m.blocks[block].Storage; storage != expected && storage != Given && m.Mismatch == nil {
		m.Mismatch = m.site
	}
	if m.Observer != nil {
		m.Observer.Free(block, pointer, implicit)
	}
	if block < m.olderBlocks {
		m.Changed, m.Relinked, m.Rehoused = true, true, true
	}
	m.kill(block)
}

// Release frees a heap block that the program has handed to its caller.
func (m *Machine) Release(block int32) (err error) {
	defer m.settle(new(*Halt), &err)
	if b := m.blocks[block]; !b.Dead && b.Storage >= Given && !b.Pool {
		m.free(block, b.Storage, "", true)
	}
	return nil
}

// handOver makes what an answer points to, other than nodes, the caller's to free.
func (m *Machine) handOver(at Address, cells, depth int) {
	for i := 0; i < cells && depth > 0 && !m.program.Language.Collects(); i++ {
		v := m.At(at.plus(i))
		if v.Kind != Pointer || m.blocks[v.Ref].Dead {
			continue
		}
		b := m.blocks[v.Ref]
		if b.Type == m.node && m.blocks[at.Block].Type == m.node {
			continue
		}
		if b.Type != m.node && b.Storage > Given {
			m.others--
			m.changeBlock(v.Ref).Storage = Given
		}
		m.spend(int(b.cells))
		m.handOver(Address{Block: v.Ref}, int(b.cells), depth-1)
	}
}

// reshape lets a pointer stand for a type. The first to do so gives malloc's memory that type.
func (m *Machine) reshape(v Value, t *ir.Type) Value {
	if v = v.fitted(); v.Kind != Pointer || t.Cells == 0 || m.blocks[v.Ref].Dead {
		return v
	}
	switch b := m.blocks[v.Ref]; {
	case b.Type == nil && b.item != 0:
		m.changeBlock(v.Ref).bytes = int32(t.Size)
		m.shape(v.Ref, t)
		m.fill(v.Target(), t, m.element(b.item))
	case b.Type == nil:
		if t.HasString {
			m.unsupported(wording.RunUnconstructedString)
		}
		m.shape(v.Ref, t)
	case b.Storage > Given && b.Type.IsNumber() && t.Kind == ir.Struct && v.N == 0 && !slices.ContainsFunc(m.Cells(v.Ref), Value.isSet):
		m.shape(v.Ref, t) // (Node*)new int
	case v.N < 0 || !b.Type.Holds(int(v.N), t):
		v.N += misfit
	}
	return v
}

// misfit marks a pointer of the wrong type. C lets one be copied, tested and freed, so only following it is refused.
const misfit = 1 << 40

func (v Value) fitted() Value {
	if v.Kind == Pointer {
		v.N = int64(int32(v.N))
	}
	return v
}

func (v Value) isSet() bool { return v.Kind != Unset }

// Room for this many nodes in one allocation is a pool, not a slip in a sizeof.
const poolNodes = 8

func (m *Machine) malloc(bytes int64, zeroed bool) Value {
	id := m.reserve(bytes, FromMalloc)
	m.blocks[id].zeroed = zeroed
	return Address{Block: id}.pointer()
}

// span returns how many cells some bytes cover, from an address on.
func (m *Machine) span(at Address, bytes int64, pointer string) int {
	b := m.blocks[at.Block]
	if b.Type == nil {
		m.unsupported(wording.RunUntypedBytes)
	}
	if at.Cell < 0 {
		m.halt(PastBlock, pointer, at.Block)
	}
	_, start := b.Type.Leaf(int(at.Cell))
	if bytes < 0 || bytes > int64(int(b.bytes)-start) {
		m.halt(PastBlock, pointer, at.Block)
	}
	m.spend(b.Type.Cells)
	return min(b.Type.CellsWithin(start+int(bytes)), int(b.cells)) - int(at.Cell)
}

func (m *Machine) memset(e *ir.Expr, target Value, fill, bytes int64) {
	at := m.follow(target, e.Args[0].Text)
	if t := m.blocks[at.Block].Type; fill == -1 && t != nil {
		for i := range m.span(at, bytes, e.Args[0].Text) {
			m.store(at.plus(i), number(-1), e.Args[0].Text, true)
		}
		return
	} else if fill != 0 {
		m.unsupported(wording.RunMemsetValue)
	}
	if b := m.blocks[at.Block]; b.Type == nil && int64(b.bytes) == bytes {
		m.changeBlock(at.Block).zeroed = true
		return
	}
	m.zeroCells(at, m.span(at, bytes, e.Args[0].Text), e.Args[0].Text, true)
}

func (m *Machine) memcpy(e *ir.Expr, target, source Value, bytes int64) {
	toText, fromText := e.Args[0].Text, e.Args[1].Text
	to, from := m.follow(target, toText), m.follow(source, fromText)
	if given := m.blocks[from.Block]; given.Type == nil && given.item != 0 && m.blocks[to.Block].Type == nil {
		m.changeBlock(to.Block).item = given.item // a copy of an element that nothing has looked into
		return
	}
	count := m.span(from, bytes, fromText)
	fromType := m.blocks[from.Block].Type
	if m.blocks[to.Block].Type == nil && from.Cell == 0 {
		m.shape(to.Block, fromType)
	}
	alike := m.span(to, bytes, toText) == count
	for i := 0; i < count && alike; i++ {
		a, _ := m.blocks[to.Block].Type.Leaf(int(to.Cell) + i)
		b, _ := fromType.Leaf(int(from.Cell) + i)
		alike = a.Same(b) && a.Kind != ir.String
	}
	if !alike {
		m.unsupported(wording.RunMemcpyTypes)
	}
	m.copyCells(to, from, count, toText, fromText, false)
}
