package machine

import (
	"queuelab/internal/ir"
	"queuelab/internal/wording"
)

// discard evaluates an expression for its effects.
func (m *Machine) discard(e *ir.Expr) {
	switch {
	case e.Op == ir.Store:
		m.assign(e)
	case e.Op == ir.Then:
		m.first(e)
		m.discard(e.B)
	case e.Op == ir.Call:
		m.call(e)
	case e.IsPlace():
		m.place(e)
	default:
		m.eval(e)
	}
}

func (m *Machine) assign(e *ir.Expr) (v Value) {
	var at Address
	if e.N == ir.PlaceFirst {
		at = m.place(e.A)
		v = m.eval(e.B)
	} else {
		v = m.eval(e.B)
		at = m.place(e.A)
	}
	m.store(at, v, e.A.Text, false)
	return v
}

// first evaluates the first half of a Then. Chains of them are the one nesting that the parser does not bound.
func (m *Machine) first(e *ir.Expr) {
	const deepest = 4000
	if m.nesting++; m.nesting > deepest {
		m.tooLarge(wording.RunInitializersTooDeep, deepest)
	}
	m.discard(e.A)
	m.nesting--
}

// place returns the address that an expression names.
func (m *Machine) place(e *ir.Expr) Address {
	switch e.Op {
	case ir.Local:
		slot := m.frame + e.Var.Slot
		if !e.Var.Boxed {
			return Address{Cell: int32(slot)}
		}
		if m.stack[slot].Kind != Pointer {
			m.unsupported(wording.RunSkipsDeclaration, e.Var.Name)
		}
		return m.stack[slot].Target()
	case ir.Global:
		return GlobalAddress(e.Var)
	case ir.Deref:
		return m.follow(m.eval(e.A), e.A.Text)
	case ir.Member:
		if e.A.Op == ir.Deref {
			return m.follow(m.operand(e.A.A), e.A.A.Text).plus(int(e.N))
		}
		return m.place(e.A).plus(int(e.N))
	case ir.Element:
		return m.index(e)
	case ir.Temporary:
		at := m.begin(e.Var)
		if e.A != nil {
			m.discard(e.A)
		}
		return at
	case ir.Then:
		m.first(e)
		return m.place(e.B)
	default:
		return m.place(m.branch(e))
	}
}

func (m *Machine) index(e *ir.Expr) Address {
	array, index := m.place(e.A), m.subscript(e)
	if index.N < 0 || index.N >= int64(e.A.Type.Length) {
		panic(&Halt{Reason: PastArray, Site: m.site, Expr: e.Text, Block: array.Block, Index: int(index.N), Length: e.A.Type.Length, InRow: true})
	}
	return array.plus(int(index.N) * e.Type.Cells)
}

func (m *Machine) subscript(e *ir.Expr) Value {
	index := m.known(e.B)
	m.Inspected = m.Inspected || index.Item() != 0
	if index.Item() != 0 && (m.Slot != nil || e.Op == ir.Element && !e.Type.IsNumber()) {
		m.unsupported(wording.RunElementPicks)
	}
	return index
}

// follow returns where a pointer points, if the program may go there.
func (m *Machine) follow(v Value, pointer string) Address {
	if v.Kind != Pointer || m.blocks[v.Ref].Dead || v.N > MaxCells {
		m.badPointer(v, pointer)
	}
	return Address{v.Ref, int32(v.N)}
}

func (m *Machine) badPointer(v Value, pointer string) {
	switch {
	case v.Kind == Pointer && !m.blocks[v.Ref].Dead:
		m.unsupported(wording.RunMisfitPointer, m.blocks[v.Ref].Type.String())
	case v.Kind == Pointer:
		m.halt(FreedFollowed, pointer, v.Ref)
	case v.Kind == Unset:
		m.halt(UnsetFollowed, pointer, 0)
	case v.Item() != 0:
		m.unsupported(wording.RunPointerInElement)
	case v.N == 0:
		m.raise(m.program.Raised.Null, &Halt{Reason: NullFollowed, Site: m.site, Expr: pointer})
	default:
		m.unsupported(wording.RunNumberAsAddress)
	}
}

// operand is eval with a short cut for the commonest expression, a plain local.
func (m *Machine) operand(e *ir.Expr) Value {
	if e.Op == ir.Load && e.A.Op == ir.Local && m.Observer == nil && !e.A.Var.Boxed {
		return m.stack[m.frame+e.A.Var.Slot]
	}
	return m.eval(e)
}

// known evaluates an expression whose value decides something, and so must be set.
func (m *Machine) known(e *ir.Expr) Value {
	if e.Op == ir.Const {
		return number(e.N)
	}
	v := m.eval(e)
	if v.Kind == Unset {
		m.halt(UnsetTested, e.Text, 0)
	}
	return v
}

// branch returns the side of a ?: that its condition picks.
func (m *Machine) branch(e *ir.Expr) *ir.Expr {
	holds := m.known(e.A).N != 0
	if m.Observer != nil && e.A.Text != "" {
		m.Observer.Check(e.A.Text, holds)
	}
	if holds {
		return e.B
	}
	return e.C
}

func (m *Machine) load(place *ir.Expr) Value {
	if m.Observer == nil && place.Op == ir.Local && !place.Var.Boxed {
		return m.stack[m.frame+place.Var.Slot]
	}
	if m.Observer == nil && place.Op == ir.Member && place.A.Op == ir.Deref {
		return m.loadField(place)
	}
	at := m.place(place)
	v := *m.cell(at, place.Text)
	if m.Observer != nil && place.Type.PointsTo(m.node) {
		m.Observer.Read(at, v, place.Text)
	}
	return v
}

// loadField reads p->field in one go, which is most of what a check does. A freed block has no cells.
func (m *Machine) loadField(place *ir.Expr) Value {
	pointer := m.operand(place.A.A)
	if pointer.Kind == Pointer {
		if b, cell := &m.blocks[pointer.Ref], pointer.N+place.N; uint64(cell) < uint64(b.cells) {
			return m.cells[int64(b.base)+cell]
		}
	}
	return *m.cell(m.follow(pointer, place.A.A.Text).plus(int(place.N)), place.Text)
}

// eval returns the value of an expression that is not a place.
func (m *Machine) eval(e *ir.Expr) Value {
	switch e.Op {
	case ir.Const:
		return number(e.N)
	case ir.Load:
		return m.load(e.A)
	case ir.Store:
		return m.assign(e)
	case ir.Address:
		return m.place(e.A).pointer()
	case ir.Begin:
		m.declare(e)
		return Value{}
	case ir.Call:
		v := m.call(e)
		if m.ranOffEnd && e.Type.Kind == ir.Pointer && e.Type.Elem.Kind == ir.Struct {
			m.halt(NoReturn, e.Func.Name, 0)
		}
		return v
	case ir.Compare:
		return number(ir.Truth(m.compare(e)))
	case ir.Not:
		return number(ir.Truth(m.known(e.A).N == 0))
	case ir.And:
		return number(ir.Truth(m.known(e.A).N != 0 && m.known(e.B).N != 0))
	case ir.Or:
		return number(ir.Truth(m.known(e.A).N != 0 || m.known(e.B).N != 0))
	case ir.Then:
		m.first(e)
		return m.eval(e.B)
	case ir.Choose:
		return m.eval(m.branch(e))
	default:
		return m.evalRarer(e)
	}
}

func (m *Machine) evalRarer(e *ir.Expr) Value {
	switch e.Op {
	case ir.Chars:
		return m.newChars(e.Text, 0, Static)
	case ir.Literal:
		return m.newString(e.Text, 0)
	case ir.Caught:
		return m.thrown
	case ir.Update:
		return m.update(e)
	case ir.Old:
		return m.old
	case ir.Convert:
		return m.convert(e)
	case ir.Reshape:
		return m.reshape(m.eval(e.A), e.Type.Elem)
	case ir.Arithmetic:
		return m.arithmetic(e)
	case ir.Advance:
		return m.advance(e)
	case ir.New:
		return m.evalNew(e)
	case ir.Library:
		return m.library(e)
	default:
		m.perform(e)
		return number(0)
	}
}

// perform evaluates the expressions that have no value worth keeping.
func (m *Machine) perform(e *ir.Expr) {
	switch e.Op {
	case ir.Copy:
		from := m.place(e.B)
		m.copyCells(m.place(e.A), from, e.A.Type.Cells, e.A.Text, e.B.Text, false)
	case ir.Zero:
		m.zeroCells(m.place(e.A), e.A.Type.Cells, e.A.Text, e.Implicit)
	case ir.Delete:
		m.evalDelete(e)
	case ir.Print:
		m.print(e)
	case ir.Input:
		m.input(e)
	case ir.Report:
		at := m.place(e.A)
		m.Answer = m.identify(at, e.A.Type)
		m.handOver(at, e.A.Type.Cells, pointersFollowed)
	case ir.Quit:
		if e.A != nil && m.known(e.A).N != 0 {
			return
		}
		if e.N == 1 {
			m.throw(e)
		}
		m.halt(GaveUp, e.Text, 0)
	default:
		m.unsupported(wording.RunOddUse, e.Text)
	}
}

func (m *Machine) declare(e *ir.Expr) {
	if e.A == nil {
		m.begin(e.Var)
		return
	}
	v := m.eval(e.A)
	m.store(m.begin(e.Var), v, e.Var.Name, false)
}

func (m *Machine) update(e *ir.Expr) Value {
	at := m.place(e.A)
	old := *m.cell(at, e.A.Text)
	m.old = old // Old is the first thing that e.C evaluates
	v := m.eval(e.C)
	m.store(at, v, e.A.Text, false)
	if e.N == 1 {
		return old
	}
	return v
}
