package contents

import (
	"slices"

	"queuelab/internal/trace"
)

// IndexOf returns where a cell is among Cells, or -1.
func (r *Reading) IndexOf(cell trace.Cell) int {
	if r.Span != Whole {
		return slices.Index(r.Cells, cell)
	}
	at := cell.Index - r.FromCell.Index
	if at < 0 { // the interval may have wrapped round to it
		at = len(r.Cells) - (r.ToCell.Index - cell.Index)
	}
	if at < 0 || at >= len(r.Cells) || r.Cells[at] != cell {
		return -1
	}
	return at
}

func (r *Reader) readArrays() {
	reading, cursor := &r.reading, r.Cursor
	if r.Design.Interval.Text != "" && !cursor.TornDown() {
		r.walkCells()
		reading.Due = cursor.AppendDue(reading.Due[:0])
		if midway := cursor.Unfinished() && cursor.Fault() == nil; reading.Span == Whole && (!midway || reading.is(cursor.Items()) || reading.is(reading.Due)) {
			return
		} else if midway {
			reading.Span = Changing
		}
	}
	r.findCells()
}

// walkCells reads a half-open interval, which may wrap round the end of its array.
func (r *Reader) walkCells() {
	reading, memory := &r.reading, r.Cursor.Memory
	from, hasFrom := r.Design.Interval.From.Cell(memory)
	to, hasTo := r.Design.Interval.To.Cell(memory)
	if reading.Span = Apart; !hasFrom || !hasTo || from.Array != to.Array {
		return
	}
	reading.Span, reading.FromCell, reading.ToCell = Whole, from, to
	length, _ := memory.Length(from.Array)
	count := (to.Index - from.Index + length) % length
	cells, values := slices.Grow(reading.Cells, count)[:count], slices.Grow(reading.Values, count)[:count]
	for i, cell := 0, from; i < count; i++ {
		cells[i] = cell
		values[i], _ = memory.At(cell)
		if cell.Index++; cell.Index == length {
			cell.Index = 0
		}
	}
	reading.Cells, reading.Values = cells, values
}

// findCells takes an array queue with no known interval to hold those of its elements that any cell still has.
// A shift or a copy leaves old copies behind, so each is where it was last written.
func (r *Reader) findCells() {
	reading, cursor, s := &r.reading, r.Cursor, &r.search
	reading.Cells, reading.Values = reading.Cells[:0], reading.Values[:0]
	s.places = trace.Zeroed(s.places, cursor.At().Op+1)
	for array := trace.ArrayID(1); array <= cursor.Memory.Arrays(); array++ {
		if isReplaced(cursor.Memory, array) {
			continue
		}
		for index := range cursor.Memory.Used(array) {
			cell := trace.Cell{Array: array, Index: index}
			if value, written := cursor.Memory.At(cell); written > s.places[value.Item()].written {
				s.places[value.Item()] = place{cell, written}
			}
		}
	}
	for _, item := range cursor.Items() {
		if found := s.places[item]; found.written > 0 {
			reading.Cells, reading.Values = append(reading.Cells, found.cell), append(reading.Values, trace.ElementOf(item))
		}
	}
}

// isReplaced reports whether an array is garbage that has not gone yet: the variables have left it for a newer one.
func isReplaced(memory *trace.Memory, array trace.ArrayID) (replaced bool) {
	if !memory.Lane.Language.Collects() {
		return false
	}
	for _, value := range memory.Variables {
		named := memory.Lane.Target(value).Array
		if named == array {
			return false
		}
		replaced = replaced || named > array
	}
	return replaced
}

type place struct {
	cell    trace.Cell
	written int32
}
