package trace

import (
	"slices"
	"strconv"
)

// ArrayID numbers a lane's arrays from 1 in the order in which they begin. Zero is no array.
type ArrayID int32

func (a ArrayID) String() string { return "a" + strconv.Itoa(int(a)) }

// Array is an array of elements as it begins.
type Array struct {
	Length, CellBytes int
	Fill              Value // what its cells start as
	OnHeap, Container bool
}

// Cell is one cell of an array, or a place just outside it.
type Cell struct {
	Array ArrayID
	Index int
}

func (c Cell) String() string { return c.Array.String() + "[" + strconv.Itoa(c.Index) + "]" }

// Cell returns the cell that an effect on one concerns.
func (e *Effect) Cell() Cell { return Cell{e.Array, int(e.Place.Slot)} }

// Target is what an Address points to: a cell, or if that has no array, a place.
type Target struct {
	Cell
	Place Place
}

func (t Target) spelled(lane *Lane) string {
	switch {
	case t.Array == 0:
		return "&" + lane.Name(t.Place)
	case t.Index == 0:
		return t.Array.String()
	}
	return "&" + t.String()
}

// Target returns what a value points to. It is zero for any but an Address.
func (l *Lane) Target(v Value) Target {
	if v.Kind != Address {
		return Target{}
	}
	return l.Targets[v.Ref]
}

// Index returns the cell that the value of an index picks, and whether it has one.
func (l *Lane) Index(v Value) (int, bool) {
	if v.Kind != Scalar {
		return l.Target(v).Index, l.Target(v).Array != 0
	}
	index, err := strconv.Atoi(l.Scalars[v.Ref])
	return index, err == nil
}

// arrayState holds cells only as far as they have been written, since an array may be far longer than its use.
type arrayState struct {
	cells  []cellState
	length int
	freed  bool
}

type cellState struct {
	value   Value
	written int32 // the number of the last write to it, or 0
}

func (m *Memory) applyToArray(effect *Effect) {
	if effect.Kind == MakeArray {
		m.arrays = append(m.arrays, arrayState{length: m.Lane.Arrays[effect.Array-1].Length})
		return
	}
	switch a, index := &m.arrays[effect.Array-1], int(effect.Place.Slot); effect.Kind {
	case FreeArray:
		a.cells, a.freed = nil, true
	case InsertCell:
		a.cells, a.length = slices.Insert(a.cells, index, cellState{}), a.length+1
	case RemoveCell:
		a.cells, a.length = slices.Delete(a.cells, index, index+1), a.length-1
	default:
		m.writes++
		a.cells = append(a.cells, make([]cellState, max(0, index+1-len(a.cells)))...)
		a.cells[index] = cellState{effect.To, m.writes}
	}
}

// Arrays returns how many arrays have begun so far.
func (m *Memory) Arrays() ArrayID { return ArrayID(len(m.arrays)) }

// Length returns how many cells an array has now, and whether it is still there.
func (m *Memory) Length(array ArrayID) (length int, live bool) {
	return m.arrays[array-1].length, !m.arrays[array-1].freed
}

// At returns what a cell holds, and a number that is higher the later it was written.
func (m *Memory) At(cell Cell) (value Value, written int32) {
	if cells := m.arrays[cell.Array-1].cells; cell.Index < len(cells) && cells[cell.Index].written > 0 {
		return cells[cell.Index].value, cells[cell.Index].written
	}
	return m.Lane.Arrays[cell.Array-1].Fill, 0
}

// Used returns how many of an array's first cells take in all that were ever written.
func (m *Memory) Used(array ArrayID) int { return len(m.arrays[array-1].cells) }

// ArrayOf returns the array that an index variable picks from, or zero. Of rows with one name, it is the nearest.
func (m *Memory) ArrayOf(index int32) (array ArrayID) {
	if array = m.Lane.Target(m.variables[index].value).Array; array != 0 {
		return array
	}
	nearest := int32(len(m.variables))
	for slot, value := range m.Variables {
		variable, distance := &m.Lane.Variables[slot], max(slot-index, index-slot)
		if variable.Row && variable.Name == m.Lane.Variables[index].Indexes && distance < nearest {
			array, nearest = m.Lane.Target(value).Array, distance
		}
	}
	return array
}
