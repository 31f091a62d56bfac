package machine

import (
	"cmp"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/trace"
)

// longestOutput is how many bytes of one statement's output are shown.
const longestOutput = 400

func (m *Machine) print(e *ir.Expr) {
	if e.A != nil {
		m.printInto(e)
		return
	}
	var out []byte
	for _, piece := range e.Args {
		text := piece.Text
		if piece.Op != ir.Chars {
			text = m.printed(m.known(piece), piece)
		}
		if m.Observer != nil {
			out = append(out, text[:min(len(text), longestOutput-len(out))]...)
		}
	}
	if m.Observer != nil {
		m.Observer.Print(strings.ToValidUTF8(string(out), ""))
	}
}

// printed is show that notes the elements.
func (m *Machine) printed(v Value, piece *ir.Expr) string {
	text, item := m.show(v, piece)
	switch {
	case len(m.Printed) >= MaxCells:
	case item != 0:
		m.Printed = append(m.Printed, item)
	case piece.Type.Kind == ir.String:
		m.spend(len(m.mentionsIn(v)))
		for _, shown := range m.mentionsIn(v) {
			m.Printed = append(m.Printed, shown.item)
		}
	}
	return text
}

// printInto writes to characters in memory. They stand for the first element among what is printed.
func (m *Machine) printInto(e *ir.Expr) {
	var out []byte
	var first trace.Item
	for _, piece := range e.Args {
		text, item := piece.Text, trace.Item(0)
		if piece.Op != ir.Chars {
			text, item = m.show(m.known(piece), piece)
		}
		m.spend(len(text))
		out, first = append(out, text...), cmp.Or(first, item)
	}
	if room := m.known(e.B).N; room != 0 {
		out = out[:min(uint64(len(out)), uint64(room-1))]
		m.writeChars(m.eval(e.A), e.A.Text, string(out), first, len(out)+1)
	}
}

// show returns a value as it prints, and the element that it is a copy of.
func (m *Machine) show(v Value, e *ir.Expr) (text string, item trace.Item) {
	switch t := e.Type; {
	case t.IsText():
		return m.readChars(v, e.Text, MaxCells)
	case v.Item() != 0:
		return m.element(v.Item()).Text(), v.Item()
	case v.Kind == Pointer:
		return "(address)", 0
	case t.IsChar():
		return string(rune(byte(v.N))), 0
	case t.Kind == ir.Bool:
		return m.Spell(v, ir.IntType), 0
	default:
		return m.Spell(v, t), 0
	}
}
