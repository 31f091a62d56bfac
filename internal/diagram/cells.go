package diagram

import (
	"slices"

	"queuelab/internal/contents"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// placeCells lays an array out from the left, with room on either side for an index that has left it.
func (a *Artist) placeCells(row *Row) {
	l, memory := &a.layout, a.cursor.Memory
	length, live := memory.Length(row.Array)
	row.Length = length
	if step := a.cursor.Step(); step != nil {
		made := step.Find(trace.MakeArray)
		row.Made = made != nil && made.Array == row.Array
	}
	x := a.plan.left + margin
	if !live || length == 0 {
		row.Boxes = append(row.Boxes, Box{Kind: NoCells, X: x, Width: 2 * roomy.data, DataWidth: 2 * roomy.data, Lost: !live})
		return
	}
	if a.rowPlan.lowest < 0 {
		if slices.ContainsFunc(row.Pills, func(pill Pill) bool { return pill.Index < 0 }) {
			row.Boxes = append(row.Boxes, a.outside(x, -1, row))
		}
		x += outsideWidth + outsideGap
	}
	folding, wanted := a.foldCells(row, a.width-x-rightMargin), a.wantedCells(row)
	for i, index := range folding.shown {
		if i > 0 && index > folding.shown[i-1]+1 {
			gap := cellRange{folding.shown[i-1] + 1, index}
			a.placeGap(row, &folding, gap, folding.pageOf(gap, wanted), x)
			x += folding.gapWidth(gap)
		}
		x = a.placeRun(row, cellRange{index, index + 1}, x, folding.cellWidth)
	}
	if slices.ContainsFunc(row.Pills, func(pill Pill) bool { return pill.Index >= length }) {
		last := &row.Boxes[len(row.Boxes)-1]
		row.Boxes = append(row.Boxes, a.outside(last.X+last.Width+outsideGap, length, row))
		x = max(x, row.Boxes[len(row.Boxes)-1].X+outsideWidth)
	}
	l.Width = max(l.Width, x+rightMargin)
}

// wantedCells returns the cells of a row that a loop's step should show, the most telling first.
func (a *Artist) wantedCells(row *Row) (wanted []int) {
	if !a.rowPlan.loops {
		return nil
	}
	if step := a.cursor.Step(); step != nil {
		if write := step.Find(trace.WriteCell); write != nil && write.Array == row.Array {
			wanted = append(wanted, write.Cell().Index)
		}
	}
	for _, pill := range row.Pills {
		if pill.Changed {
			wanted = append(wanted, pill.Index)
		}
	}
	for _, pill := range slices.Backward(row.Pills) { // the innermost variable is the last
		wanted = append(wanted, pill.Index)
	}
	return append(wanted, row.Length-1)
}

// placeGap shows a page of a gap's cells, and fills the rest of the gap's width with folds.
func (a *Artist) placeGap(row *Row, folding *cellFolding, gap, page cellRange, x int) {
	before, after := cellRange{gap.first, page.first}, cellRange{page.end, gap.end}
	spare := folding.gapWidth(gap) - page.count()*folding.cellWidth
	if before.count() > 0 {
		width := foldWidth
		if after.count() == 0 {
			width = spare
		}
		a.placeFold(row, before, x, width)
		x, spare = x+width, spare-width
	}
	a.placeFold(row, after, a.placeRun(row, page, x, folding.cellWidth), spare)
}

// placeRun returns where the cells end. A container may not have them all at this step, and they keep their room.
func (a *Artist) placeRun(row *Row, cells cellRange, x, width int) int {
	for index := cells.first; index < min(cells.end, row.Length); index++ {
		box := Box{Kind: ArrayCell, X: x + (index-cells.first)*width, Width: width, DataWidth: width, Index: index}
		a.describeCell(&box, trace.Cell{Array: row.Array, Index: index})
		row.Boxes = append(row.Boxes, box)
	}
	return x + cells.count()*width
}

func (a *Artist) placeFold(row *Row, cells cellRange, x, width int) {
	if cells.end = min(cells.end, row.Length); cells.count() > 0 {
		inside := a.layout.contents.IndexOf(trace.Cell{Array: row.Array, Index: cells.first}) >= 0
		row.Boxes = append(row.Boxes, Box{Kind: CellFold, X: x, Width: width, DataWidth: width, Index: cells.first, Count: cells.count(), Inside: inside})
	}
}

// covers reports whether a box is a cell, or the fold that has it.
func (b *Box) covers(index int) bool {
	return b.Kind == ArrayCell && b.Index == index || b.Kind == CellFold && cellRange{b.Index, b.Index + b.Count}.has(index)
}

func (a *Artist) outside(x, index int, row *Row) Box {
	fault := a.cursor.Fault()
	faulty := fault != nil && fault.Outside && fault.Length == row.Length && (fault.Index < 0) == (index < 0)
	return Box{Kind: OutsideMark, X: x, Width: outsideWidth, DataWidth: outsideWidth, Index: index, Faulty: faulty}
}

func (a *Artist) describeCell(box *Box, cell trace.Cell) {
	cursor, held := a.cursor, a.layout.contents
	value, written := cursor.Memory.At(cell)
	item, at := value.Item(), held.IndexOf(cell)
	if box.Inside, box.Holds = at >= 0, !cursor.Lane().Language.IsNothing(value) && (written > 0 || at >= 0); box.Holds {
		box.Value = cursor.Lane().Text(value)
	}
	joining := item != 0 && item == cursor.Joining() && !held.Holds(item)
	isCopy := cursor.Unfinished() && cursor.Queued(item) && len(a.layout.Rows) > 1
	box.Stale = box.Holds && !box.Inside && !joining && !isCopy
	if step := cursor.Step(); step != nil {
		box.Stored = slices.ContainsFunc(step.Effects, func(e trace.Effect) bool { return e.Kind == trace.WriteCell && e.Cell() == cell })
	}
	switch {
	case at == 0 && len(held.Cells) == 1:
		box.Caption = wording.CaptionOnly
	case at == 0:
		box.Caption = wording.CaptionFirst
	case at > 0 && at == len(held.Cells)-1:
		box.Caption = wording.CaptionLast
	case joining:
		box.Caption = wording.CaptionNew
	case held.Span == contents.Whole && cell == held.ToCell:
		box.Caption = wording.CaptionSpare
	}
}
