package trace

// Model is the elements that a correct queue would hold. A copy shares its storage.
type Model struct {
	items      []Item // the elements are items[head:tail]
	head, tail int
}

// Reset empties the model, and makes room for a number of operations.
func (m *Model) Reset(ops int) { *m = Model{Zeroed(m.items, 2*ops+2), ops + 1, ops + 1} }

// Apply does an operation that is not refused. One that adds brings item.
func (m *Model) Apply(kind OpKind, item Item) {
	switch {
	case kind == Enqueue:
		m.items[m.tail] = item
		m.tail++
	case kind == PushFront:
		m.head--
		m.items[m.head] = item
	case kind == PopBack && m.head < m.tail:
		m.tail--
	case kind.Removes() && m.head < m.tail:
		m.head++
	case kind == Clear || kind == Destroy:
		m.head = m.tail
	}
}

// Items returns the elements from front to rear.
func (m *Model) Items() []Item { return m.items[m.head:m.tail] }

// Next returns the element that an operation would take or look at, or zero if there is none.
func (m *Model) Next(kind OpKind) Item {
	switch {
	case m.head == m.tail:
		return 0
	case kind == PopBack:
		return m.items[m.tail-1]
	}
	return m.items[m.head]
}

// Len returns how many elements there are.
func (m *Model) Len() int { return m.tail - m.head }

// Snapshot is a model as it was before one operation.
type Snapshot struct {
	Model
	beforeFront, afterRear Item // the slots that the operation may overwrite, and an earlier snapshot use
}

// Snapshot returns what Restore needs. Snapshots must be restored in reverse order.
func (m *Model) Snapshot() Snapshot { return Snapshot{*m, m.items[m.head-1], m.items[m.tail]} }

// Restore goes back to a snapshot.
func (m *Model) Restore(s Snapshot) {
	*m, s.items[s.head-1], s.items[s.tail] = s.Model, s.beforeFront, s.afterRear
}
