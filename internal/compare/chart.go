package compare

import (
	"cmp"
	"slices"
	"strconv"

	"queuelab/internal/message"
)

// Chart is one measure as it grows through a scenario. Its positions are percentages of the plot, from the top left.
type Chart struct {
	Measure        Measure
	Lines          []Line // from the highest at the end to the lowest
	XTicks, YTicks []Tick
	NameHeight     float64 // the room for one name beside the plot
}

// Line is the queues that have one and the same history. Drawn one over another, all but the last would be hidden.
type Line struct {
	Names []message.Sentence
	// Style is the first queue's row, so that a queue keeps its dashes and its marker from chart to chart.
	Style   int
	Own     bool // that queue is a learner's code
	Last    int  // the value at its end
	Points  []Point
	Markers []Point
	LabelY  float64 // beside its end, moved clear of the other labels

	values []int
}

// Point is a place in the plot.
type Point struct{ X, Y float64 }

// Tick is a number on an axis.
type Tick struct {
	At    float64
	Label string
}

// Chart returns the chart of a measure.
func (t *Table) Chart(measure Measure) Chart {
	chart, highest := Chart{Measure: measure.In(t.Language), NameHeight: min(roomyName, 100/float64(len(t.Rows)))}, 0
	for i, row := range t.Rows {
		if !measure.AppliesTo(row) {
			continue
		}
		values := make([]int, len(row.History))
		for op, costs := range row.History {
			values[op] = measure.charted(costs)
		}
		highest = max(highest, slices.Max(values))
		if same := slices.IndexFunc(chart.Lines, func(line Line) bool { return slices.Equal(line.values, values) }); same >= 0 {
			chart.Lines[same].Names = append(chart.Lines[same].Names, row.Name)
		} else {
			chart.Lines = append(chart.Lines, Line{Names: []message.Sentence{row.Name}, Style: i, Own: row.Lane.Code != "", Last: values[len(values)-1], values: values})
		}
	}
	slices.SortStableFunc(chart.Lines, func(a, b Line) int { return cmp.Compare(b.Last, a.Last) })
	step := tickStep(highest)
	width, height := max(len(t.Ops), 1), max((highest+step-1)/step, 1)*step
	for value := 0; value <= height; value += step {
		chart.YTicks = append(chart.YTicks, Tick{100 - percent(value, height), strconv.Itoa(value)})
	}
	for op := 0; op <= width; op += tickStep(width) {
		chart.XTicks = append(chart.XTicks, Tick{percent(op, width), strconv.Itoa(op)})
	}
	for i := range chart.Lines {
		chart.Lines[i].place(width, height, float64(i+1)/float64(len(chart.Lines)+1))
	}
	spreadLabels(chart.Lines, chart.NameHeight)
	return chart
}

func percent(part, whole int) float64 { return 100 * float64(part) / float64(whole) }

// tickStep returns the least of 1, 2, 5, 10, 20… that cuts a range into at most six.
func tickStep(highest int) int {
	const mostSteps = 6
	for power := 1; ; power *= 10 {
		for _, step := range []int{power, 2 * power, 5 * power} {
			if step*mostSteps >= highest {
				return step
			}
		}
	}
}

// place lays a line out. Its markers are shifted by a share of their spacing, to miss those of close neighbours.
func (l *Line) place(width, height int, shift float64) {
	const markers = 4
	at := func(op int) Point { return Point{percent(op, width), 100 - percent(l.values[op], height)} }
	for _, op := range outline(l.values) {
		l.Points = append(l.Points, at(op))
	}
	last := len(l.values) - 1
	for i := range markers {
		l.Markers = append(l.Markers, at(int((float64(i)+shift)*float64(last)/markers)))
	}
	l.Markers = slices.Compact(append(l.Markers, at(last)))
	l.LabelY = at(last).Y
}

// outline returns the indices that draw a long series in a bounded size: both ends, and each stretch's lowest and highest.
func outline(values []int) []int {
	const stretches = 100
	indices, size := []int{0}, (len(values)+stretches-1)/stretches
	for start := 0; start < len(values); start += size {
		stretch := values[start:min(start+size, len(values))]
		low, high := slices.Index(stretch, slices.Min(stretch)), slices.Index(stretch, slices.Max(stretch))
		indices = append(indices, start+min(low, high), start+max(low, high))
	}
	return slices.Compact(append(indices, len(values)-1))
}

const roomyName = 7.5

// spreadLabels pushes labels down until none overlaps the one above, and then up until all are beside the plot.
func spreadLabels(lines []Line, nameHeight float64) {
	floor := 0.0
	for i := range lines {
		lines[i].LabelY = max(lines[i].LabelY, floor)
		floor = lines[i].LabelY + nameHeight*float64(len(lines[i].Names))
	}
	ceiling := 100 + nameHeight
	for i := len(lines) - 1; i >= 0; i-- {
		lines[i].LabelY = min(lines[i].LabelY, ceiling-nameHeight*float64(len(lines[i].Names)))
		ceiling = lines[i].LabelY
	}
}
