package diagram

import (
	"slices"
	"strconv"
)

// cellFolding says which cells of an array have a place of their own. Between two of those lies a gap: a fold, or
// if a loop passes through it, a window that shows one page of its cells. No cell is on two pages, so none ever moves.
type cellFolding struct {
	cellWidth       int
	shown           []int
	page            int // how many cells a window shows between two folds, or 0 if there are no windows
	lowest, highest int // the cells that the loop visits
}

// foldCells takes the widest cell at which a whole array fits, and otherwise folds it to the room.
func (a *Artist) foldCells(row *Row, room int) cellFolding {
	p := &a.rowPlan
	shortest, longest := p.lengths(row)
	if p.highest >= shortest {
		room -= outsideGap + outsideWidth
	}
	f := cellFolding{lowest: p.lowest, highest: p.highest}
	numbered := pixels(textWidth(strconv.Itoa(longest-1)), indexFont) + 2
	for _, scale := range scales {
		if f.cellWidth = max(scale.dataWidth(a.stage.widest), numbered); longest <= mostBoxes && longest*f.cellWidth <= room {
			for index := range longest {
				f.shown = append(f.shown, index)
			}
			return f
		}
	}
	ends := []int{0, shortest - 1, longest - 1}
	f.show(slices.Concat(ends, p.cells), longest)
	if !p.loops {
		f.unfold(room, longest)
		return f
	}
	if f.page = 1; row.Array > p.standing || !f.fits(room) {
		f.show(ends, longest)
	}
	for f.page < mostBoxes && f.fits(room) {
		f.page++
	}
	f.page = max(1, f.page-1)
	return f
}

func (f *cellFolding) show(cells []int, length int) {
	f.shown = slices.DeleteFunc(slices.Sorted(slices.Values(cells)), func(index int) bool { return index < 0 || index >= length })
	f.shown = withoutSingleGaps(slices.Compact(f.shown))
}

// unfold spends the room that is left on the neighbours of the cells that show.
func (f *cellFolding) unfold(room, length int) {
	for grew := true; grew; {
		grew = false
		for _, index := range slices.Clone(f.shown) {
			for _, next := range [...]int{index + 1, index - 1} {
				at, found := slices.BinarySearch(f.shown, next)
				if found || next < 0 || next >= length {
					continue
				}
				more := *f
				if more.shown = withoutSingleGaps(slices.Insert(slices.Clone(f.shown), at, next)); more.fits(room) {
					*f, grew = more, true
				}
			}
		}
	}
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

func (f *cellFolding) fits(room int) bool {
	width, cells := len(f.shown)*f.cellWidth, len(f.shown)
	for i := 1; i < len(f.shown); i++ {
		gap := cellRange{f.shown[i-1] + 1, f.shown[i]}
		if width += f.gapWidth(gap); f.isWindow(gap) {
			cells += min(gap.count(), f.page+2)
		}
	}
	return width <= room && cells <= mostBoxes
}

// cellRange is the cells from first up to end.
type cellRange struct{ first, end int }

func (r cellRange) count() int { return r.end - r.first }

func (r cellRange) has(index int) bool { return r.first <= index && index < r.end }

func (f *cellFolding) isWindow(gap cellRange) bool {
	return f.page > 0 && gap.first <= f.highest && f.lowest < gap.end
}

func (f *cellFolding) gapWidth(gap cellRange) int {
	if f.isWindow(gap) {
		return min(gap.count()*f.cellWidth, f.page*f.cellWidth+2*max(foldWidth, f.cellWidth))
	}
	return min(gap.count(), 1) * foldWidth
}

// pageOf returns the cells of a gap that show: the page with the first of wanted that lies in it, or else its first page.
func (f *cellFolding) pageOf(gap cellRange, wanted []int) cellRange {
	switch {
	case !f.isWindow(gap):
		return cellRange{gap.first, gap.first}
	case gap.count()*f.cellWidth == f.gapWidth(gap):
		return gap
	}
	// The first and the last page need only one fold, and have a cell in place of the other.
	inner := cellRange{gap.first + f.page + 1, max(gap.first+f.page+1, gap.end-f.page-1)}
	at := slices.IndexFunc(wanted, gap.has)
	switch {
	case at < 0 || wanted[at] < inner.first:
		return cellRange{gap.first, inner.first}
	case wanted[at] >= inner.end:
		return cellRange{inner.end, gap.end}
	}
	first := wanted[at] - (wanted[at]-inner.first)%f.page
	return cellRange{first, min(first+f.page, inner.end)}
}
