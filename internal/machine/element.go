package machine

import (
	"cmp"
	"strconv"

	"queuelab/internal/ir"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Element is a value that the user typed. Whatever type it is given in, each of its cells
// carries its Item, so it can be shown as typed and told from an equal one.
type Element struct {
	Item trace.Item // zero when no element is on offer
	// Ops holds the text of this and every earlier element, by Item.
	Ops []trace.Op
}

func (m *Machine) element(item trace.Item) Element { return Element{item, m.Element.Ops} }

// Text returns the element as it was typed.
func (e Element) Text() string { return e.Ops[e.Item-1].Value }

// Number returns what a program sees of the element in a type: its own value if that fits, or else its Item.
func (e Element) Number(t *ir.Type) int64 {
	text := e.Text()
	if t.IsChar() && len(text) == 1 {
		return t.Wrap(int64(text[0]))
	}
	n := int64(e.Item)
	if text != "" && text[0] <= '9' { // spares most words the cost of an error
		if parsed, err := strconv.ParseInt(text, 10, 32); err == nil {
			n = parsed
		}
	}
	return ir.ConvertNumber(n, ir.LongType, t)
}

func (m *Machine) input(e *ir.Expr) {
	if m.Element.Item == 0 && m.Capacity != 0 && e.A != nil && e.A.Type.Kind == ir.Integer {
		m.store(m.place(e.A), number(m.Capacity), e.A.Text, false)
		m.ReadCapacity = true
		return
	}
	if m.Element.Item == 0 && m.Capacity != 0 && e.Implicit {
		m.store(m.place(e.A), m.newString(strconv.FormatInt(m.Capacity, 10), 0), "", false) // a line, which may be the number
		return
	} else if m.Element.Item == 0 {
		m.unsupported(wording.RunInputElsewhere)
	}
	if m.judgedInput && e.N == 1 {
		m.refuseInputThatDecides()
	}
	m.tookInput = m.tookInput || e.N == 1
	if text := m.Element.Text(); e.B != nil {
		m.writeChars(m.eval(e.B), e.B.Text, text, m.Element.Item, len(text)+1)
	} else if at := m.place(e.A); e.A.Type.Kind == ir.Pointer {
		m.store(at, m.boxed(e.A.Type.Elem, m.Element), e.A.Text, false)
	} else {
		m.cell(at, e.A.Text)
		m.fill(at, e.A.Type, m.Element)
	}
}

// judge notes a test of an element, and above all of the one on offer.
func (m *Machine) judge(v Value) {
	if v.Item() == 0 {
		return
	}
	if m.Inspected = true; v.Item() == m.Element.Item {
		m.Judged, m.judgedInput = m.site, m.tookInput
	}
}

// refuseInputThatDecides declines to guess what a user would type to a count or to "more?".
func (m *Machine) refuseInputThatDecides() {
	m.site = m.Judged
	m.unsupported(wording.RunInputDecides)
}

// boxed returns a pointer to a new copy of an element.
func (m *Machine) boxed(t *ir.Type, e Element) Value {
	if t.IsChar() {
		return m.newChars(e.Text(), e.Item, Given)
	}
	at := Address{Block: m.reserve(int64(t.Size), Given)}
	if t != m.node { // a node only holds an element, and may later hold another
		m.blocks[at.Block].item = e.Item
	}
	if t.Cells > 0 {
		m.shape(at.Block, t)
		m.fill(at, t, e)
	}
	return at.pointer()
}

// fill makes every part of a value stand for an element.
func (m *Machine) fill(at Address, t *ir.Type, e Element) {
	m.spend(1)
	switch {
	case t.Kind == ir.Array && t.IsText():
		text := e.Text()
		m.writeChars(at.pointer(), "", text[:min(len(text), t.Length-1)], e.Item, t.Length)
	case t.Kind == ir.Array:
		for i := range t.Length {
			m.fill(at.plus(i*t.Elem.Cells), t.Elem, e)
		}
	case t.Container:
		m.unsupported(wording.RunElementContainer)
	case t.Kind == ir.Struct:
		for _, field := range t.Fields {
			m.fill(at.plus(field.Cell), field.Type, e)
		}
	case t.IsText():
		m.store(at, m.newChars(e.Text(), e.Item, Given), "", false)
	case t.PointsTo(m.node):
		m.store(at, number(0), "", false)
	case t.Kind == ir.Pointer:
		m.store(at, Value{Kind: Scalar, Ref: int32(e.Item)}, "", false)
	case t.Kind == ir.String:
		m.store(at, m.newString(e.Text(), e.Item), "", false)
	default:
		m.store(at, Value{Scalar, int32(e.Item), e.Number(t)}, "", false)
	}
}

// Answer is a value that a driver reported.
type Answer struct {
	Value Value // its first cell
	Type  *ir.Type
	Item  trace.Item // the element that it is, holds or points to
}

// pointersFollowed is how far from an answer its element may lie.
const pointersFollowed = 3

// identify finds the element in a value, following pointers as a caller who used it would.
func (m *Machine) identify(at Address, t *ir.Type) Answer {
	answer := Answer{Value: m.At(at), Type: t}
	if t.IsAggregate() {
		answer.Value.Kind = Unset // until a cell is found that is set
	}
	if v := answer.Value; t.PointsTo(m.node) && v.Kind == Pointer && m.blocks[v.Ref].Dead {
		return answer // only the caller knows whether it would follow this one
	}
	answer.Item = m.search(at, t.Cells, pointersFollowed, &answer)
	return answer
}

func (m *Machine) search(at Address, cells, depth int, answer *Answer) trace.Item {
	m.spend(cells)
	for i := range cells {
		v := m.At(at.plus(i))
		answer.Value.Kind = cmp.Or(answer.Value.Kind, v.Kind)
		if v.Item() != 0 {
			return v.Item()
		}
		if t := m.blocks[at.Block].Type; v.Kind == Scalar && at.Block != 0 && t.HasString && isString(t, int(at.Cell)+i) && len(m.mentionsIn(v)) > 0 {
			return m.mentionsIn(v)[0].item
		}
		if v.Kind != Pointer || depth == 0 {
			continue
		}
		b := m.blocks[v.Ref]
		if b.Type == m.node && m.blocks[at.Block].Type == m.node {
			continue // a link leads to other elements
		}
		target := m.follow(v, "")
		if b.Type != nil && b.Type.IsChar() {
			_, b.item = m.readChars(v, "", MaxCells)
		} else if b.item == 0 && target.Cell >= 0 {
			b.item = m.search(target, int(b.cells-target.Cell), depth-1, answer)
		}
		if b.item != 0 {
			return b.item
		}
	}
	return 0
}

// ItemAt returns the element that a pointer's target starts with, or zero. It never halts.
func (m *Machine) ItemAt(v Value) trace.Item {
	b := m.blocks[v.Ref]
	if v.N >= 0 && v.N < int64(b.cells) && b.item == 0 {
		return m.At(v.Target()).Item()
	}
	return b.item
}
