// Package compare adds up what a scenario costs in each queue.
package compare

import "queuelab/internal/trace"

// Costs is what a run of operations cost one queue. As in the paper, the set-up is not counted.
type Costs struct {
	trace.Counts
	// Nodes is how many are on the heap afterwards and Peak the most at any moment,
	// with the header, the blank node and the spares.
	Nodes, Peak int
	// WorstOp is the first operation that took WorstSteps, counted from 1, or 0 if none took a step.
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
	if len(steps) > c.WorstSteps {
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

// Measure is one number of Costs. Links and lesson files use its ID.
type Measure struct {
	ID, Name string
	Of       func(Costs) int
}

// Measures are the table's columns, in order.
var Measures = []Measure{
	{"steps", "Steps", func(c Costs) int { return c.Steps }},
	{"checks", "Checks", func(c Costs) int { return c.Checks }},
	{"assignments", "Assignments", func(c Costs) int { return c.Assignments }},
	{"allocations", "Allocations", func(c Costs) int { return c.Allocs }},
	{"frees", "Frees", func(c Costs) int { return c.Frees }},
	{"nodes", "Peak nodes", func(c Costs) int { return c.Peak }},
}

// FindMeasure returns the measure with an id, which may be in the singular.
func FindMeasure(id string) (Measure, error) {
	return find("measure", id, Measures, func(m Measure) string { return m.ID })
}
