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
	return End{variable, successor, open}
}

// Node returns the live node at this end, or zero.
func (e End) Node(m *Memory) NodeID {
	for slot, value := range m.Variables {
		if variable := m.Lane.Variables[slot]; variable.Local || variable.Name != e.Variable {
			continue
		}
		node := value.Node()
		if e.Successor {
			node = m.Successor(node)
		}
		if !m.Freed(node) {
			return node
		}
	}
	return 0
}

// IsEmpty reports whether the ends of a half-open interval have met.
func (i Interval) IsEmpty(m *Memory) bool {
	from := i.From.Node(m)
	return from != 0 && from == i.To.Node(m) && i.From.Open != i.To.Open
}
