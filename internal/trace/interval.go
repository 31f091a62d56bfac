package trace

import "strings"

// Interval is the stretch of nodes that holds the elements, as in "[left, right)".
// The zero Interval has no ends.
type Interval struct {
	Text     string
	From, To End
}

// End is one end of an interval: a variable, the node after it, or NULL.
type End struct {
	Variable  string
	Successor bool
	Open      bool

	path string
}

// ParseInterval reads an interval such as "(H, R]" or "[right->next, right)".
func ParseInterval(text string) Interval {
	from, to, found := strings.Cut(strings.Trim(text, "()[]"), ", ")
	if !found {
		return Interval{}
	}
	return Interval{text, parseEnd(from, text[0] == '('), parseEnd(to, text[len(text)-1] == ')')}
}

func parseEnd(path string, open bool) End {
	variable, _, successor := strings.Cut(strings.Replace(path, ".", "->", 1), "->")
	return End{variable, successor, open, path}
}

// Node returns the live node at this end, or zero.
func (e End) Node(m *Memory) NodeID {
	node := e.pointer(m).Node()
	if e.Successor {
		node = m.Successor(node)
	}
	if m.Freed(node) {
		return 0
	}
	return node
}

// Name returns the end as the interval spells it.
func (e End) Name() string { return e.path }

// IsNull reports whether the interval runs to the end of the links.
func (e End) IsNull() bool { return e.Variable == Cpp.Null() || e.Variable == Java.Null() }

// Slot returns the variable of this end, or -1.
func (e End) Slot(m *Memory) int32 {
	for slot := range m.Lane.Variables {
		if variable := &m.Lane.Variables[slot]; !variable.Local && m.variables[slot].live && variable.Name == e.Variable {
			return int32(slot)
		}
	}
	return -1
}

func (e End) pointer(m *Memory) Value {
	if slot := e.Slot(m); slot >= 0 {
		return m.variables[slot].value
	}
	return Value{}
}

// Cell returns the cell at this end of an interval in an array, and whether there is one.
func (e End) Cell(m *Memory) (Cell, bool) {
	index, isSet := m.Lane.Index(e.pointer(m))
	if !isSet || m.ArrayOf(e.Slot(m)) == 0 {
		return Cell{}, false
	}
	array := m.ArrayOf(e.Slot(m))
	length, live := m.Length(array)
	return Cell{array, index}, live && 0 <= index && index < length
}

// IsEmpty reports whether the ends of a half-open interval have met, or those of a closed one are both NULL.
func (i Interval) IsEmpty(m *Memory) bool {
	switch {
	case m.Lane.KeepsArrays:
		return i.From.pointer(m) == i.To.pointer(m)
	case i.To.IsNull():
		return i.From.pointer(m).Kind == Null
	case i.From.Open == i.To.Open:
		return i.From.pointer(m).Kind == Null && i.To.pointer(m).Kind == Null
	}
	from := i.From.Node(m)
	return from != 0 && from == i.To.Node(m)
}
