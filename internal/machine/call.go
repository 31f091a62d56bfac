package machine

import (
	"cmp"
	"slices"

	"queuelab/internal/ir"
)

// call runs a Call expression.
func (m *Machine) call(e *ir.Expr) Value {
	frame, ordered := len(m.stack), e.Args
	if e.N > 0 && !m.LeftToRight {
		ordered = e.Args[:e.N-1]
	}
	for _, arg := range ordered {
		v := m.operand(arg)
		m.stack = append(m.stack, v)
	}
	if len(ordered) < len(e.Args) {
		m.Reordered = cmp.Or(m.Reordered, m.site)
		m.stack = append(m.stack, make([]Value, len(e.Args)-len(ordered))...)
		for i := len(e.Args) - 1; i >= len(ordered); i-- {
			v := m.operand(e.Args[i])
			m.stack[frame+i] = v
		}
	}
	if e.Overrides != nil {
		return m.enter(m.dispatch(e, m.follow(m.stack[frame], e.Args[0].Text)), frame)
	}
	return m.enter(e.Func, frame)
}

// dispatch returns the function that a virtual call runs for an object. A base lies at the start of
// what derives from it, so the object's class is the outermost that starts there and has an override.
func (m *Machine) dispatch(e *ir.Expr, object Address) *ir.Func {
	t := m.blocks[object.Block].Type
	if t != nil && !t.IsAggregate() { // a container's row goes by the type of its cells
		if i := slices.IndexFunc(e.Overrides, func(o ir.Override) bool { return o.Class == t }); i >= 0 {
			return e.Overrides[i].Func
		}
		return e.Func
	}
	m.cell(object, e.Text)
	for cell := int(object.Cell) % t.Cells; t.IsAggregate(); {
		for class := t; cell == 0 && class != nil; class = class.Base {
			if i := slices.IndexFunc(e.Overrides, func(o ir.Override) bool { return o.Class == class }); i >= 0 {
				return e.Overrides[i].Func
			}
		}
		part := t.Part(cell)
		t, cell = part.Type, cell-part.Cell
	}
	return e.Func
}

func (m *Machine) destroy(destructor *ir.Func, object Address) {
	if destructor != nil {
		m.stack = append(m.stack, object.pointer())
		m.enter(destructor, len(m.stack)-1)
	}
}

func (m *Machine) disarm(at Address) {
	m.spend(len(m.locals))
	for i := range m.locals {
		m.locals[i].moved = m.locals[i].moved || m.locals[i].at == at
	}
}

// downcast takes an element to be of whatever class is asked for, since its caller chose it. It can then be kept, but not followed.
func (m *Machine) downcast(v Value, e *ir.Expr) Value {
	if v.Kind != Pointer {
		return v
	}
	switch b := m.blocks[m.follow(v, e.Args[0].Text).Block]; {
	case b.Type != nil && b.Type.Holds(int(v.N), e.Type.Elem):
		return v
	case b.item != 0:
		return Value{Scalar, int32(b.item), 1}
	}
	return number(0)
}
