package compare

import (
	"slices"

	"queuelab/internal/message"
)

// EachOperation is the id of the chart that Strips make.
const EachOperation = "each"

// Strip is the steps of each of one queue's operations. Ten such lines in one plot would hide one another.
type Strip struct {
	Name         message.Sentence
	Least, Worst int
	Outline      []Point // of its bars, from the bottom left
}

// Strips returns a strip for each row, all to one scale.
func (t *Table) Strips() (strips []Strip) {
	highest, width := 1, max(len(t.Ops), 1)
	for _, row := range t.Rows {
		highest = max(highest, row.WorstSteps)
	}
	for _, row := range t.Rows {
		strip, steps := Strip{Name: row.Name, Least: row.WorstSteps, Worst: row.WorstSteps, Outline: []Point{{0, 100}}}, make([]int, len(row.History)-1)
		for op := range steps {
			if steps[op] = row.History[op+1].Steps - row.History[op].Steps; steps[op] > 0 {
				strip.Least = min(strip.Least, steps[op])
			}
		}
		// In a long scenario a bar stands for the dearest of several operations, so that no spike is lost.
		const mostBars = 125
		done := 0
		for bar := range slices.Chunk(steps, (width+mostBars-1)/mostBars) {
			left, top := percent(done, width), 100-percent(slices.Max(bar), highest)
			done += len(bar)
			if last := &strip.Outline[len(strip.Outline)-1]; last.Y == top && left > 0 {
				last.X = percent(done, width)
			} else {
				strip.Outline = append(strip.Outline, Point{left, top}, Point{percent(done, width), top})
			}
		}
		strip.Outline = append(strip.Outline, Point{percent(done, width), 100})
		strips = append(strips, strip)
	}
	return strips
}
