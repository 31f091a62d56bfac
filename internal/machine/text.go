package machine

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"queuelab/internal/ir"
	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// A string that a program builds, as toString does, remembers which elements it shows and where.
// Printing it then prints those elements, and a cut that goes into one loses it.

// mention is an element within a string, from one character to before another.
type mention struct {
	item     trace.Item
	from, to int32
}

// content is a string's text, and the elements that it was put together from.
type content struct {
	text     string
	mentions []mention
}

func (m *Machine) newString(text string, item trace.Item) Value {
	return m.keep(content{text: text}, item)
}

// keep stores a string. Past the limit it gives an empty one, and the call is refused only when it ends: a loop
// that builds text for ever gets there long before it has run out of steps, and should be found as the fault that it is.
func (m *Machine) keep(c content, item trace.Item) Value {
	const overhead, noString = 16, -1
	size := len(c.text) + overhead*(1+len(c.mentions))
	if m.outOfText == nil && m.stringBytes+size > MaxStringBytes {
		m.outOfText = m.limit(wording.RunTooMuchText, MaxStringBytes)
	}
	if m.outOfText != nil {
		m.spend(size) // it was made all the same
		return Value{Scalar, 0, noString}
	}
	m.stringBytes += size
	m.spend(len(c.text))
	m.strings = append(m.strings, c)
	return Value{Scalar, int32(item), int64(len(m.strings) - 1)}
}

func (m *Machine) content(v Value) content {
	if uint64(v.N) >= uint64(len(m.strings)) {
		return content{}
	}
	return m.strings[v.N]
}

// text returns the content of a string.
func (m *Machine) text(v Value) string { return m.content(v).text }

func (m *Machine) mentionsIn(v Value) []mention {
	if v.Item() != 0 {
		return []mention{{v.Item(), 0, int32(m.units(m.text(v)))}}
	}
	return m.content(v).mentions
}

// units counts a text's characters as Java does.
func (m *Machine) units(text string) int {
	if m.spend(len(text) / 16); message.IsPlain(text) {
		return len(text)
	}
	return len(utf16.Encode([]rune(text)))
}

func (m *Machine) textRoutine(e *ir.Expr, args [3]Value) Value {
	switch ir.Routine(e.N) {
	case ir.Join:
		return m.join(args[0], args[1])
	case ir.Cut:
		return m.cut(args[0], int32(args[1].N), int32(args[2].N))
	case ir.Units:
		return number(int64(m.units(m.text(args[0]))))
	case ir.UnitAt:
		units := m.encoded(args[0])
		return Value{Scalar, args[0].Ref, int64(append(units, 0)[min(uint64(args[1].N), uint64(len(units)))])}
	case ir.FromUnit:
		if args[0].Item() != 0 {
			return m.newString(m.show(args[0], e.Args[0]))
		}
		return m.newString(string(rune(args[0].N)), 0)
	case ir.FromReal:
		text := strconv.FormatFloat(ir.Float(args[0].N), 'f', -1, 8*e.Args[0].Type.Size)
		if args[0].Item() != 0 {
			return m.newString(m.show(args[0], e.Args[0]))
		} else if !strings.ContainsAny(text, ".NI") {
			text += ".0"
		}
		return m.newString(text, 0)
	case ir.ToUpper, ir.ToLower: // which keep each character in its place
		recase := map[ir.Routine]func(string) string{ir.ToUpper: strings.ToUpper, ir.ToLower: strings.ToLower}[ir.Routine(e.N)]
		return m.keep(content{recase(m.text(args[0])), m.content(args[0]).mentions}, args[0].Item())
	case ir.ToNumber:
		if item := args[0].Item(); item != 0 {
			return Value{Scalar, int32(item), m.element(item).Number(e.Type)}
		}
		n, err := strconv.ParseInt(m.text(args[0]), 10, 64)
		if err != nil {
			m.unsupported(wording.RunNotANumber)
		}
		return number(ir.ConvertNumber(n, ir.LongType, e.Type))
	default:
		b := m.blocks[m.follow(args[0], "").Block]
		return m.newString(b.Type.Name+"@1", b.item)
	}
}

func (m *Machine) encoded(v Value) []uint16 {
	m.spend(len(m.text(v)) / 4)
	return utf16.Encode([]rune(m.text(v)))
}

func (m *Machine) join(a, b Value) Value {
	switch {
	case m.text(a) == "" && a.Item() == 0:
		return b
	case m.text(b) == "" && b.Item() == 0:
		return a
	}
	joined := content{m.text(a) + m.text(b), slices.Clip(m.mentionsIn(a))}
	for _, later := range m.mentionsIn(b) {
		shift := int32(m.units(m.text(a)))
		joined.mentions = append(joined.mentions, mention{later.item, later.from + shift, later.to + shift})
	}
	return m.keep(joined, 0)
}

func (m *Machine) cut(v Value, from, to int32) Value {
	units := m.encoded(v)
	to = max(0, min(to, int32(len(units))))
	if from = max(0, min(from, to)); from == 0 && int(to) == len(units) {
		return v
	}
	part := content{text: string(utf16.Decode(units[from:to]))}
	for _, shown := range m.mentionsIn(v) {
		if from <= shown.from && shown.to <= to {
			part.mentions = append(part.mentions, mention{shown.item, shown.from - from, shown.to - from})
		}
	}
	return m.keep(part, 0)
}
