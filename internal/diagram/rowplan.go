package diagram

import (
	"math"
	"slices"

	"queuelab/internal/trace"
)

// rowPlan is what the steps of one operation do to the arrays. The cells' places follow from it alone, so
// that none moves during the operation.
type rowPlan struct {
	cells []int // to have in view throughout
	// loops is set when the operation visits more cells than one picture holds. Those are then shown a page at a time.
	loops           bool
	lowest, highest int           // of all the indices
	standing        trace.ArrayID // the arrays up to this one were there before the operation
	resized         []resizing
}

// resizing is the lengths that a container goes through.
type resizing struct {
	array                   trace.ArrayID
	last, shortest, longest int
}

const mostKeptCells = 8

func (p *rowPlan) keep(index int, picks bool) {
	if !picks {
		return
	}
	p.lowest, p.highest = min(p.lowest, index), max(p.highest, index)
	if len(p.cells) <= mostKeptCells && !slices.Contains(p.cells, index) {
		p.cells = append(p.cells, index)
	}
}

func (a *Artist) planRows(steps []trace.Step) {
	p, memory := &a.rowPlan, a.cursor.Memory
	*p = rowPlan{cells: p.cells[:0], lowest: math.MaxInt, highest: math.MinInt, standing: memory.Arrays(), resized: p.resized[:0]}
	for i := range steps {
		p.noteStep(&steps[i], memory)
	}
	if p.loops = len(p.cells) > mostKeptCells; p.loops {
		p.cells = p.cells[:0]
	}
	picked := 0
	for slot, value := range memory.Variables {
		if memory.Lane.Variables[slot].Indexes != "" && picked < mostPills {
			picked++
			index, picks := memory.Lane.Index(value)
			if p.pin(index, picks); !picks {
				p.highest = math.MaxInt // it is drawn past the end
			}
		}
	}
	if cells := a.reader.Read().Cells; len(cells) > 0 && !p.loops {
		a.pinEnds(cells, len(steps) > 0)
	}
}

// pin is keep for a cell that is in view however many others are.
func (p *rowPlan) pin(index int, picks bool) {
	if p.keep(index, picks); picks && !slices.Contains(p.cells, index) {
		p.cells = append(p.cells, index)
	}
}

// pinEnds keeps the queue's first and last cells, and the one that takes the place of an element about to leave.
func (a *Artist) pinEnds(cells []trace.Cell, isAboutToRun bool) {
	p, last := &a.rowPlan, len(cells)-1
	p.pin(cells[0].Index, true)
	p.pin(cells[last].Index, true)
	if !isAboutToRun || last == 0 {
		return
	}
	if kind := a.cursor.Lane().Ops[a.cursor.At().Op].Kind; kind == trace.PopBack {
		p.pin(cells[last-1].Index, true)
	} else if kind.Removes() {
		p.pin(cells[1].Index, true)
	}
}

func (p *rowPlan) noteStep(step *trace.Step, before *trace.Memory) {
	const mostWritten = 4 // of the cells that one call shifts or fills
	lane, written := before.Lane, 0
	for i := range step.Effects {
		switch e := &step.Effects[i]; {
		case e.Kind == trace.WriteCell && written < mostWritten:
			written++
			p.keep(e.Cell().Index, true)
		case e.Kind == trace.Write && e.Place.Node == 0 && lane.Variables[e.Place.Slot].Indexes != "":
			p.keep(lane.Index(e.To))
		case e.Kind == trace.InsertCell:
			p.resize(e.Array, +1, before)
		case e.Kind == trace.RemoveCell:
			p.resize(e.Array, -1, before)
		}
	}
}

func (p *rowPlan) resize(array trace.ArrayID, by int, before *trace.Memory) {
	at := slices.IndexFunc(p.resized, func(r resizing) bool { return r.array == array })
	if at < 0 {
		length := before.Lane.Arrays[array-1].Length
		if array <= p.standing {
			length, _ = before.Length(array)
		}
		at, p.resized = len(p.resized), append(p.resized, resizing{array, length, length, length})
	}
	r := &p.resized[at]
	r.last += by
	r.shortest, r.longest = min(r.shortest, r.last), max(r.longest, r.last)
}

// lengths returns how short and how long a row gets during the operation.
func (p *rowPlan) lengths(row *Row) (shortest, longest int) {
	for _, r := range p.resized {
		if r.array == row.Array {
			return r.shortest, r.longest
		}
	}
	return row.Length, row.Length
}
