package trace

import "strings"

// Interval is the stretch of nodes that holds the elements, as in "[left, right)".
// The zero Interval has no ends.
type Interval struct {
	Text     string
	From, To End
}

// End is one end of an interval: a variable, or the node after it.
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
	variable, _, successor := strings.Cut(path, "->")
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

func (e End) pointer(m *Memory) Value {
	for slot := range m.Lane.Variables {
		if variable := &m.Lane.Variables[slot]; !variable.Local && m.variables[slot].live && variable.Name == e.Variable {
			return m.variables[slot].value
		}
	}
	return Value{}
}

// IsEmpty reports whether the ends of a half-open interval have met, or those of a closed one are both NULL.
func (i Interval) IsEmpty(m *Memory) bool {
	if i.From.Open == i.To.Open {
		return i.From.pointer(m).Kind == Null && i.To.pointer(m).Kind == Null
	}
	from := i.From.Node(m)
	return from != 0 && from == i.To.Node(m)
}
