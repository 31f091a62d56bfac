package trace

import "slices"

// Memory is a lane's variables and nodes at one moment. It only moves forward.
type Memory struct {
	Lane *Lane

	variables []variableState
	nodes     []nodeState // indexed by NodeID; the first is unused
	cells     []Value     // len(Lane.Fields) for each of nodes
	liveNodes int
	arrays    []arrayState // by ArrayID, from 1
	writes    int32        // to cells, so far
	// firstField gives the slot of the first field of each kind, or -1.
	firstField [OtherData + 1]int32
}

type variableState struct {
	value Value
	live  bool
}

type nodeState struct {
	freed bool
	// Links into the node from live nodes: how many, and their sources XORed together,
	// which names the source when there is just one. This keeps every query O(1).
	linksIn int32
	sources NodeID
}

// NewMemory returns the memory of a lane before its set-up.
func NewMemory(lane *Lane) *Memory {
	const usualNodes = 8
	m := &Memory{nodes: make([]nodeState, 0, usualNodes), cells: make([]Value, 0, usualNodes*len(lane.Fields))}
	m.reset(lane)
	return m
}

func (m *Memory) reset(lane *Lane) {
	*m = Memory{Lane: lane, variables: Zeroed(m.variables, len(lane.Variables)), nodes: Zeroed(m.nodes, 1), cells: Zeroed(m.cells, len(lane.Fields))}
	for kind := range m.firstField {
		m.firstField[kind] = int32(slices.IndexFunc(lane.Fields, func(f Field) bool { return f.Kind == FieldKind(kind) }))
	}
}

// Zeroed returns n zero values, in the storage of old if that is large enough.
func Zeroed[T any](old []T, n int) []T {
	if cap(old) < n {
		return make([]T, n, n+n/2+8)
	}
	clear(old[:n])
	return old[:n]
}

// CopyFrom makes m an independent copy of the nodes and variables of other, reusing m's storage.
func (m *Memory) CopyFrom(other *Memory) {
	m.Lane, m.liveNodes, m.firstField = other.Lane, other.liveNodes, other.firstField
	m.variables = append(m.variables[:0], other.variables...)
	m.nodes = append(m.nodes[:0], other.nodes...)
	m.cells = append(m.cells[:0], other.cells...)
}

// Apply replays steps.
func (m *Memory) Apply(steps ...Step) {
	for _, step := range steps {
		for i := range step.Effects {
			m.apply(&step.Effects[i])
		}
	}
}

func (m *Memory) apply(effect *Effect) {
	place := effect.Place
	switch effect.Kind {
	case Alloc:
		m.nodes = append(m.nodes, nodeState{})
		m.cells = append(m.cells, make([]Value, len(m.Lane.Fields))...)
		m.liveNodes++
	case Free:
		for slot := range m.Lane.Fields {
			m.write(Place{place.Node, int32(slot)}, Value{})
		}
		m.nodes[place.Node].freed = true
		m.liveNodes--
	case Write:
		m.write(place, effect.To)
	case Declare:
		m.write(place, Value{})
	case Leave:
		m.variables[place.Slot] = variableState{}
	case MakeArray, FreeArray, WriteCell, InsertCell, RemoveCell:
		m.applyToArray(effect)
	default:
	}
}

func (m *Memory) write(place Place, value Value) {
	if place.Node == 0 {
		m.variables[place.Slot] = variableState{value, true}
		return
	}
	cell := m.cell(place)
	m.countLink(place.Node, cell.Node(), -1)
	m.countLink(place.Node, value.Node(), +1)
	*cell = value
}

func (m *Memory) countLink(source, target NodeID, change int32) {
	if target != 0 {
		m.nodes[target].linksIn += change
		m.nodes[target].sources ^= source
	}
}

func (m *Memory) cell(place Place) *Value {
	return &m.cells[int(place.Node)*len(m.Lane.Fields)+int(place.Slot)]
}

// EndLocals ends every local variable, as the end of an operation does.
func (m *Memory) EndLocals() {
	for slot, variable := range m.Lane.Variables {
		if variable.Local {
			m.variables[slot] = variableState{}
		}
	}
}

// Value returns what a place holds. The fields of a freed node are unset.
func (m *Memory) Value(place Place) Value {
	if place.Node == 0 {
		return m.variables[place.Slot].value
	}
	return *m.cell(place)
}

// Field returns what a node holds in its first field of a kind.
func (m *Memory) Field(node NodeID, kind FieldKind) Value {
	slot := m.firstField[kind]
	if slot < 0 || node == 0 {
		return Value{}
	}
	return *m.cell(Place{node, slot})
}

// Successor returns the node that a node's forward link points to, or zero.
func (m *Memory) Successor(node NodeID) NodeID { return m.Field(node, Next).Node() }

// Variables yields each variable that exists now, with its slot.
func (m *Memory) Variables(yield func(int32, Value) bool) {
	for slot, variable := range m.variables {
		if variable.live && !yield(int32(slot), variable.value) {
			return
		}
	}
}

// Newest returns the last node allocated so far.
func (m *Memory) Newest() NodeID { return NodeID(len(m.nodes) - 1) }

// LiveNodes returns how many nodes are allocated and not freed.
func (m *Memory) LiveNodes() int { return m.liveNodes }

// Freed reports whether a node has been freed.
func (m *Memory) Freed(node NodeID) bool { return m.nodes[node].freed }

// LinksInto returns how many links of live nodes point to a node and, if just one, whose it is.
func (m *Memory) LinksInto(node NodeID) (count int, only NodeID) {
	state := m.nodes[node]
	if state.linksIn == 1 {
		only = state.sources
	}
	return int(state.linksIn), only
}

// Named reports whether a variable points to a node.
func (m *Memory) Named(node NodeID) bool {
	return slices.ContainsFunc(m.variables, func(v variableState) bool { return v.value == PointerTo(node) })
}

// Shows reports whether a node belongs in a picture: it is live, or something still points to it.
func (m *Memory) Shows(node NodeID) bool {
	if node > m.Newest() {
		return false
	}
	if m.Lane.Language.Collects() {
		return !m.nodes[node].freed
	}
	return !m.nodes[node].freed || m.nodes[node].linksIn > 0 || m.Named(node) || m.awaitsFault(node)
}

// awaitsFault reports whether the lane's fault will be about a node. What points to it may be
// something that no picture has, such as a pointer to one of its fields.
func (m *Memory) awaitsFault(node NodeID) bool {
	fault := m.Lane.Fault
	return fault != nil && len(fault.Nodes) > 0 && fault.Nodes[0] == node
}

// IsGarbage reports whether a node waits to be collected because no variable and no link refers to it.
func (m *Memory) IsGarbage(node NodeID) bool {
	return m.Lane.Language.Collects() && node != 0 && !m.nodes[node].freed && m.nodes[node].linksIn == 0 && !m.Named(node)
}

// Collect ends the garbage that goes with a step, and does nothing else of that step.
func (m *Memory) Collect(step *Step) {
	for i := range step.Effects {
		if effect := &step.Effects[i]; effect.Collected && effect.Kind == Free {
			m.apply(effect)
		}
	}
}
