package diagram

import (
	"slices"
	"strconv"

	"queuelab/internal/contents"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// placeCells lays an array out from the left, with room on either side for an index that has left it.
func (a *Artist) placeCells(row *Row, kept rowPlan) {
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
	if kept.before {
		if slices.ContainsFunc(row.Pills, func(pill Pill) bool { return pill.Index < 0 }) {
			row.Boxes = append(row.Boxes, a.outside(x, -1, row))
		}
		x += outsideWidth + outsideGap
	}
	isPast := slices.ContainsFunc(row.Pills, func(pill Pill) bool { return pill.Index >= length })
	width, shown := a.fitCells(length, kept.cells, a.width-x-rightMargin, isPast)
	for i, index := range shown {
		if i > 0 && index > shown[i-1]+1 {
			first := trace.Cell{Array: row.Array, Index: shown[i-1] + 1}
			fold := Box{Kind: CellFold, X: x, Width: foldWidth, DataWidth: foldWidth, Index: first.Index, Count: index - first.Index}
			fold.Inside = slices.Contains(l.contents.Cells, first)
			row.Boxes, x = append(row.Boxes, fold), x+foldWidth
		}
		box := Box{Kind: ArrayCell, X: x, Width: width, DataWidth: width, Index: index}
		a.describeCell(&box, trace.Cell{Array: row.Array, Index: index})
		row.Boxes, x = append(row.Boxes, box), x+width
	}
	if isPast {
		row.Boxes, x = append(row.Boxes, a.outside(x+outsideGap, length, row)), x+outsideGap+outsideWidth
	}
	l.Width = max(l.Width, x+rightMargin)
}

func (a *Artist) outside(x, index int, row *Row) Box {
	fault := a.cursor.Fault()
	faulty := fault != nil && fault.Outside && fault.Length == row.Length && (fault.Index < 0) == (index < 0)
	return Box{Kind: OutsideMark, X: x, Width: outsideWidth, DataWidth: outsideWidth, Index: index, Faulty: faulty}
}

// fitCells returns the widest cell at which a whole array fits, or else the cells that a folded one shows:
// those that must be kept, and as many of their neighbours as there is room for.
func (a *Artist) fitCells(length int, kept []int, room int, isPast bool) (width int, shown []int) {
	if isPast {
		room -= outsideGap + outsideWidth
	}
	numbered := pixels(textWidth(strconv.Itoa(length-1)), indexFont) + 2
	for _, scale := range scales {
		if width = max(scale.dataWidth(a.stage.widest), numbered); length <= mostBoxes && length*width <= room {
			for index := range length {
				shown = append(shown, index)
			}
			return width, shown
		}
	}
	shown = slices.DeleteFunc(append([]int{0, length - 1}, kept...), func(index int) bool { return index < 0 || index >= length })
	slices.Sort(shown)
	shown = withoutSingleGaps(slices.Compact(shown))
	for grew := true; grew; {
		grew = false
		for _, index := range slices.Clone(shown) {
			for _, next := range [...]int{index + 1, index - 1} {
				at, found := slices.BinarySearch(shown, next)
				if found || next < 0 || next >= length {
					continue
				}
				if more := withoutSingleGaps(slices.Insert(slices.Clone(shown), at, next)); len(more) <= mostBoxes && foldedWidth(more, width) <= room {
					shown, grew = more, true
				}
			}
		}
	}
	return width, shown
}

// withoutSingleGaps shows a cell that would be a fold of one.
func withoutSingleGaps(shown []int) []int {
	for i := 1; i < len(shown); i++ {
		if shown[i] == shown[i-1]+2 {
			shown = slices.Insert(shown, i, shown[i]-1)
		}
	}
	return shown
}

func foldedWidth(shown []int, cellWidth int) int {
	width := len(shown) * cellWidth
	for i := 1; i < len(shown); i++ {
		if shown[i] > shown[i-1]+1 {
			width += foldWidth
		}
	}
	return width
}

func (a *Artist) describeCell(box *Box, cell trace.Cell) {
	cursor, held := a.cursor, a.layout.contents
	value, written := cursor.Memory.At(cell)
	item, at := value.Item(), slices.Index(held.Cells, cell)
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
