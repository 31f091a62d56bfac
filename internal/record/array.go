package record

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/machine"
	"queuelab/internal/trace"
)

// row is an array of elements within a block.
type row struct {
	id    trace.ArrayID
	first int32 // its first cell
}

func (r *Recorder) beginRow(at machine.Address, length int, onHeap bool) trace.ArrayID {
	b := r.m.Block(at.Block)
	array := trace.Array{Length: length, CellBytes: r.Slot.Size, OnHeap: onHeap, Container: b.Elastic}
	if cells := r.m.Cells(at.Block); int(at.Cell) < len(cells) {
		array.Fill = r.project(cells[at.Cell], r.Slot)
	}
	r.lane.Arrays, r.arrays = append(r.lane.Arrays, array), append(r.arrays, nil)
	id, v := trace.ArrayID(len(r.arrays)), r.view(at.Block)
	v.rows = append(v.rows, row{id, at.Cell})
	r.emit(trace.Effect{Kind: trace.MakeArray, Array: id, Implicit: !onHeap || b.Elastic})
	return id
}

func (r *Recorder) endRows(block int32, pointer string, implicit bool) {
	for _, row := range r.view(block).rows {
		r.emit(trace.Effect{Kind: trace.FreeArray, Array: row.id, Expr: pointer, Implicit: implicit || !r.lane.Arrays[row.id-1].OnHeap, Collected: r.view(block).isGarbage})
	}
}

// cellAt returns the element of an array that an address lies in, and how far into it. Slack lets it lie that far outside.
func (r *Recorder) cellAt(at machine.Address, slack int) (cell trace.Cell, within int) {
	for _, row := range r.view(at.Block).rows {
		array, offset := &r.lane.Arrays[row.id-1], int(at.Cell-row.first)
		if array.OnHeap || -slack*r.Slot.Cells <= offset && offset < (array.Length+slack)*r.Slot.Cells {
			return trace.Cell{Array: row.id, Index: offset / r.Slot.Cells}, offset % r.Slot.Cells
		}
	}
	return cell, 0
}

// writeCell reports whether an address is an array's. Of an element with several parts, only a change of element shows.
func (r *Recorder) writeCell(at machine.Address, value machine.Value, expr string, implicit bool) bool {
	cell, within := r.cellAt(at, 0)
	if cell.Array == 0 {
		return false
	}
	cells, fill := &r.arrays[cell.Array-1], r.lane.Arrays[cell.Array-1].Fill
	for len(*cells) <= cell.Index {
		*cells = append(*cells, fill)
	}
	from, to := (*cells)[cell.Index], r.project(value, r.Slot)
	if from == to && (implicit || within > 0) || within > 0 && to.Item() == 0 {
		return true
	}
	(*cells)[cell.Index] = to
	r.emit(trace.Effect{Kind: trace.WriteCell, Array: cell.Array, Place: trace.Place{Slot: int32(cell.Index)}, From: from, To: to, Expr: expr, Implicit: implicit})
	return true
}

// Splice implements machine.Observer.
func (r *Recorder) Splice(block int32, index, change int) {
	for _, row := range r.view(block).rows {
		cells := &r.arrays[row.id-1]
		effect := trace.Effect{Kind: trace.InsertCell, Array: row.id, Place: trace.Place{Slot: int32(index)}}
		if change > 0 {
			*cells = slices.Insert(*cells, index, trace.Value{})
		} else {
			effect.Kind, effect.From = trace.RemoveCell, (*cells)[index]
			*cells = slices.Delete(*cells, index, index+1)
		}
		r.emit(effect)
	}
}

// targetOf returns the cell, or the pointer, that a pointer of a type points to.
func (r *Recorder) targetOf(v machine.Value, t *ir.Type) (target trace.Target, known bool) {
	switch {
	case r.isRow(t):
		target.Cell, _ = r.cellAt(v.Target(), 1)
		return target, target.Array != 0
	case r.isIndirect(t):
		place := r.find(v.Target())
		return trace.Target{Place: place.Place}, place.typ != nil && place.typ.PointsTo(r.Node)
	}
	return target, false
}

func (r *Recorder) address(target trace.Target) trace.Value {
	index, known := r.targets[target]
	if !known {
		if r.targets == nil {
			r.targets = map[trace.Target]int32{}
		}
		index = int32(len(r.lane.Targets))
		r.lane.Targets, r.targets[target] = append(r.lane.Targets, target), index
	}
	return trace.Value{Kind: trace.Address, Ref: index}
}
