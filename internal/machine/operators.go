package machine

import (
	"cmp"

	"queuelab/internal/ir"
	"queuelab/internal/wording"
)

func (m *Machine) compare(e *ir.Expr) bool {
	a, b := m.known(e.A).fitted(), m.known(e.B).fitted()
	if e.Operator <= ir.NotEqual && e.A.Type.Kind == ir.Pointer && (a.Kind == Pointer || b.Kind == Pointer || a.Ref|b.Ref == 0) {
		return (a == b) == (e.Operator == ir.Equal)
	}
	if a.Kind == Pointer || b.Kind == Pointer {
		if e.Operator > ir.NotEqual && a.Kind == b.Kind && a.Ref != b.Ref {
			m.unsupported(wording.RunOrdersPointers)
		}
		return e.Operator.Accepts(cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Ref, b.Ref), cmp.Compare(a.N, b.N)))
	}
	if e.Operator > ir.NotEqual && a.Item() != 0 && b.Item() != 0 && a.Item() != b.Item() {
		m.unsupported(wording.RunRanksElements)
	}
	m.judge(a)
	m.judge(b)
	if e.A.Type.Kind == ir.String {
		m.spend(len(m.text(a)))
		return e.Operator.Accepts(cmp.Compare(m.text(a), m.text(b)))
	}
	return e.Operator.Accepts(e.A.Type.Order(a.N, b.N))
}

// convert keeps an element's identity through every change of type but a test of its truth.
func (m *Machine) convert(e *ir.Expr) Value {
	v := m.eval(e.A)
	switch {
	case v.Kind == Unset:
	case v.Kind == Pointer && e.Type.Kind == ir.Bool:
		return number(1)
	case v.Kind == Pointer:
		m.unsupported(wording.RunAddressAsNumber)
	case e.Type.Kind == ir.Bool:
		m.judge(v)
		return number(ir.ConvertNumber(v.N, e.A.Type, e.Type))
	case e.Type.Kind != ir.Pointer:
		v.N = ir.ConvertNumber(v.N, e.A.Type, e.Type)
	}
	return v
}

// arithmetic on an unset value gives an unset one, which is a fault only once it matters.
func (m *Machine) arithmetic(e *ir.Expr) Value {
	a, b := m.eval(e.A), m.eval(e.B)
	m.Inspected = m.Inspected || a.Item()|b.Item() != 0
	switch {
	case a.Kind != Scalar || b.Kind != Scalar:
		return Value{}
	case e.Type.Kind == ir.String:
		return m.newString(m.text(a)+m.text(b), 0)
	}
	n, ok := e.Operator.Apply(e.Type, a.N, b.N)
	if !ok {
		m.raise(m.program.Raised.DividedByZero, &Halt{Reason: DividedByZero, Site: m.site, Expr: e.B.Text})
	}
	return number(n)
}

func (m *Machine) advance(e *ir.Expr) Value {
	v, count := m.eval(e.A), m.subscript(e).N
	if v.Kind != Pointer || count == 0 {
		return v
	}
	if v.N > MaxCells {
		m.follow(v, e.A.Text)
	}
	// Far outside any block is as wrong as further still, and cannot wrap around.
	v.N = max(-MaxCells, min(v.N+max(-MaxCells, min(count, MaxCells))*int64(e.Type.Elem.Cells), MaxCells))
	return v
}
