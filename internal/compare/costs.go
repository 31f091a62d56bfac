// Package compare adds up what a scenario costs in each queue.
package compare

import "queuelab/internal/trace"

// Costs is what a run of operations cost one queue. As in the paper, the set-up is not counted.
type Costs struct {
	trace.Counts
	// Nodes is how many are on the heap afterwards and Peak the most at any moment,
	// with the header, the blank node and the spares.
	Nodes, Peak int
	// WorstOp is the last operation that took WorstSteps, counted from 1, or 0 if none took a step.
	// The first would nearly always be the opening enqueue, which shows little.
	WorstOp, WorstSteps int
}

// Tally returns the costs of a lane's operations from first to last, counted from 1.
func Tally(lane *trace.Lane, first, last int) Costs {
	costs := Costs{}
	costs.trackNodes(lane.Setup)
	for _, run := range lane.Runs[:first-1] {
		costs.trackNodes(run.Steps)
	}
	costs.Peak = costs.Nodes
	for op := first; op <= last; op++ {
		costs.addOp(lane, op)
	}
	return costs
}

func (c *Costs) addOp(lane *trace.Lane, op int) {
	steps := lane.Runs[op-1].Steps
	c.Add(steps...)
	c.trackNodes(steps)
	if len(steps) >= max(c.WorstSteps, 1) {
		c.WorstOp, c.WorstSteps = op, len(steps)
	}
}

func (c *Costs) trackNodes(steps []trace.Step) {
	for _, step := range steps {
		var counts trace.Counts
		counts.Add(step)
		c.Nodes += counts.Allocs - counts.Frees
		c.Peak = max(c.Peak, c.Nodes)
	}
}

// Measure is one number of Costs.
type Measure struct {
	ID         string // in links and lesson files
	Column     string // in the CSV file
	Name, Axis string // in the table, and on the chart
	Of         func(Costs) int
}

const peakNodes = "nodes"

// Measures are the table's columns, in order.
var Measures = []Measure{
	{"steps", "steps", "Steps", "Steps so far", func(c Costs) int { return c.Steps }},
	{"checks", "checks", "Checks", "Checks so far", func(c Costs) int { return c.Checks }},
	{"assignments", "assignments", "Assignments", "Assignments so far", func(c Costs) int { return c.Assignments }},
	{"allocations", "allocations", "Allocations", "Allocations so far", func(c Costs) int { return c.Allocs }},
	{"frees", "frees", "Frees", "Frees so far", func(c Costs) int { return c.Frees }},
	{peakNodes, "peak_nodes", "Peak nodes", "Nodes in memory", func(c Costs) int { return c.Peak }},
}

// charted returns what the chart follows. For nodes that is their number now, whose highest point is the peak.
func (m Measure) charted(costs Costs) int {
	if m.ID == peakNodes {
		return costs.Nodes
	}
	return m.Of(costs)
}

// FindMeasure returns the measure with an id, which may be in the singular.
func FindMeasure(id string) (Measure, error) {
	return find("measure", id, Measures, func(m Measure) string { return m.ID })
}
