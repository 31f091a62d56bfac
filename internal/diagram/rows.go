package diagram

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/contents"
	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Row is an array: its cells, and the indices that pick from it.
type Row struct {
	Array  trace.ArrayID
	Name   string
	Length int
	Made   bool
	Boxes  []Box
	Pills  []Pill
}

const (
	mostRows = 3
	rowLift  = 20 // how much closer to their indices the cells are, where there are several rows
	rowPitch = boxBottom - rowLift + 14
)

func (a *Artist) drawRows() {
	l := &a.layout
	a.findRows()
	for i := range l.Rows {
		row := &l.Rows[i]
		a.findIndices(row, i == 0)
		a.placeCells(row)
		l.placeIndices(row)
	}
	a.placeRowBands()
	a.placeTray()
}

// findRows gives a row to each array that a variable names, the oldest first.
func (a *Artist) findRows() {
	l, memory := &a.layout, a.cursor.Memory
	for slot, value := range memory.Variables {
		variable, array := &memory.Lane.Variables[slot], memory.Lane.Target(value).Array
		if !variable.Row || array == 0 {
			continue
		}
		name := message.Visible(message.Clip(variable.Name, pillChars))
		if at := slices.IndexFunc(l.Rows, func(row Row) bool { return row.Array == array }); at < 0 {
			l.Rows = append(l.Rows, Row{Array: array, Name: name})
		} else if !strings.Contains(l.Rows[at].Name, ", ") {
			l.Rows[at].Name += ", " + name
		}
	}
	if cells := l.contents.Cells; len(l.Rows) == 0 && len(cells) > 0 {
		l.Rows = append(l.Rows, Row{Array: cells[0].Array, Name: cells[0].Array.String()})
	}
	slices.SortFunc(l.Rows, func(p, q Row) int { return cmp.Compare(p.Array, q.Array) })
	l.Rows = l.Rows[:min(len(l.Rows), mostRows)]
}

// findIndices gives the first row also those whose own array is not drawn.
func (a *Artist) findIndices(row *Row, isFirst bool) {
	memory := a.cursor.Memory
	for slot, value := range memory.Variables {
		variable := &memory.Lane.Variables[slot]
		if variable.Indexes == "" || len(row.Pills) == mostPills {
			continue
		}
		array := memory.ArrayOf(slot)
		isStray := !slices.ContainsFunc(a.layout.Rows, func(other Row) bool { return other.Array == array })
		if array != row.Array && (!isFirst || !isStray) || variable.Local && value.Kind == trace.Unset {
			continue
		}
		pill := Pill{Slot: slot, Local: variable.Local, Changed: a.write(trace.Place{Slot: slot}) != nil, Index: math.MaxInt}
		number := "?"
		if index, picks := memory.Lane.Index(value); picks {
			pill.Index, number = index, strconv.Itoa(index)
		}
		pill.name(message.Visible(message.Clip(variable.Name, pillChars)) + "=" + number)
		row.Pills = append(row.Pills, pill)
	}
}

func (l *Layout) placeIndices(row *Row) {
	for i := range row.Pills {
		pill := &row.Pills[i]
		pill.Box = max(0, slices.IndexFunc(row.Boxes, func(box Box) bool {
			return box.Kind == OutsideMark && (box.Index < 0) == (pill.Index < 0) && (pill.Index < 0 || pill.Index >= row.Length) ||
				box.covers(pill.Index)
		}))
	}
	slices.SortStableFunc(row.Pills, func(p, q Pill) int {
		if p.Box == q.Box && row.Boxes[p.Box].Kind == CellFold {
			return cmp.Compare(p.Index, q.Index)
		}
		return cmp.Compare(p.Box, q.Box)
	})
	placePorts(row.Pills, row.Boxes)
	nameWidth := pixels(textWidth(row.Name), pillFont) + 2*pillGap
	l.Width = max(l.Width, nameWidth, spreadPills(row.Pills, nameWidth))
}

// placeRowBands brackets the interval of an only row. While there are several, a copy is under way.
func (a *Artist) placeRowBands() {
	l, interval := &a.layout, &a.reader.Design.Interval
	l.Height = max(l.bandTop()+bandHeight+2, len(l.Rows)*rowPitch)
	switch held := l.contents; {
	case len(l.Rows) != 1:
	case held.Span == contents.Apart:
		l.placeNote(wording.LabelOutside.With(message.Text(interval.Text)))
	case held.Span == contents.Changing:
		l.placeNote(wording.LabelChanging.With(message.Text(interval.Text)))
	case held.Span == contents.Whole:
		boxes := l.Rows[0].Boxes
		boxOf := func(cell trace.Cell) int {
			return slices.IndexFunc(boxes, func(box Box) bool { return box.covers(cell.Index) })
		}
		if len(held.Cells) == 0 {
			l.placeEmptyBrackets(interval, &boxes[boxOf(held.FromCell)])
		} else {
			l.placeBrackets(interval, boxes, boxOf(held.Cells[0]), boxOf(held.Cells[len(held.Cells)-1]), func(box *Box) bool { return box.Inside })
		}
	}
}
