// Package compare adds up what a scenario costs in each queue.
package compare

import (
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Costs is what a run of operations cost one queue. As in the paper, the set-up is not counted.
type Costs struct {
	trace.Counts
	// Nodes is how many are on the heap afterwards and Peak the most at any moment,
	// with the header, the blank node and the spares.
	Nodes, Peak int
	// Bytes and PeakBytes are the same for the queue's own variables, its nodes and its arrays, without the allocator's share.
	Bytes, PeakBytes int
	// WorstOp is the last operation that took WorstSteps, counted from 1, or 0 if none took a step.
	// The first would nearly always be the opening enqueue, which shows little.
	WorstOp, WorstSteps int

	arrayBytes []int // by array
}

// Tally returns the costs of a lane's operations from first to last, counted from 1.
func Tally(lane *trace.Lane, first, last int) Costs {
	costs := Costs{Bytes: lane.OwnBytes, arrayBytes: make([]int, len(lane.Arrays)+1)}
	costs.trackMemory(lane, lane.Setup)
	for _, run := range lane.Runs[:first-1] {
		costs.trackMemory(lane, run.Steps)
	}
	costs.Peak, costs.PeakBytes = costs.Nodes, costs.Bytes
	for op := first; op <= last; op++ {
		costs.addOp(lane, op)
	}
	return costs
}

func (c *Costs) addOp(lane *trace.Lane, op int) {
	steps := lane.Runs[op-1].Steps
	c.Add(steps...)
	c.trackMemory(lane, steps)
	if len(steps) >= max(c.WorstSteps, 1) {
		c.WorstOp, c.WorstSteps = op, len(steps)
	}
}

func (c *Costs) trackMemory(lane *trace.Lane, steps []trace.Step) {
	for _, step := range steps {
		for i := range step.Effects {
			switch effect := &step.Effects[i]; {
			case effect.Array != 0:
				c.trackArray(lane.Arrays[effect.Array-1], effect)
			case effect.Implicit && !effect.Collected:
			case effect.Kind == trace.Alloc:
				c.Nodes, c.Bytes = c.Nodes+1, c.Bytes+lane.NodeBytes
			case effect.Kind == trace.Free:
				c.Nodes, c.Bytes = c.Nodes-1, c.Bytes-lane.NodeBytes
			}
			c.PeakBytes = max(c.PeakBytes, c.Bytes)
		}
		c.Peak = max(c.Peak, c.Nodes)
	}
}

func (c *Costs) trackArray(array trace.Array, effect *trace.Effect) {
	change := map[trace.EffectKind]int{
		trace.MakeArray: array.Length * array.CellBytes, trace.FreeArray: -c.arrayBytes[effect.Array],
		trace.InsertCell: array.CellBytes, trace.RemoveCell: -array.CellBytes,
	}[effect.Kind]
	if array.OnHeap || array.Container { // any other is among the queue's own bytes
		c.arrayBytes[effect.Array] += change
		c.Bytes += change
	}
}

// Measure is one number of Costs.
type Measure struct {
	ID         string         // in links and lesson files
	Column     string         // in the CSV file
	Name, Axis wording.Phrase // in the table, and on the chart
	Of         func(Costs) int
}

const peakNodes, peakBytes = "nodes", "bytes"

// Measures are the table's columns, in order.
var Measures = []Measure{
	{"steps", "steps", wording.CostsSteps, wording.CostsStepsAxis, func(c Costs) int { return c.Steps }},
	{"checks", "checks", wording.CostsChecks, wording.CostsChecksAxis, func(c Costs) int { return c.Checks }},
	{"assignments", "assignments", wording.CostsAssignments, wording.CostsAssignmentsAxis, func(c Costs) int { return c.Assignments }},
	{"allocations", "allocations", wording.CostsAllocations, wording.CostsAllocationsAxis, func(c Costs) int { return c.Allocs }},
	{"frees", "frees", wording.CostsFrees, wording.CostsFreesAxis, func(c Costs) int { return c.Frees }},
	{peakNodes, "peak_nodes", wording.CostsPeakNodes, wording.CostsPeakNodesAxis, func(c Costs) int { return c.Peak }},
	{peakBytes, "peak_bytes", wording.CostsPeakBytes, wording.CostsBytesAxis, func(c Costs) int { return c.PeakBytes }},
}

// In returns the measure under the names that it has in a language.
func (m Measure) In(language trace.Language) Measure {
	m.Name, m.Axis = m.Name.In(language), m.Axis.In(language)
	return m
}

// AppliesTo reports whether a row has such a figure: an array has no nodes.
func (m Measure) AppliesTo(row Row) bool { return m.ID != peakNodes || !row.KeepsArrays }

// charted returns what the chart follows. For memory that is how much there is now, whose highest point is the peak.
func (m Measure) charted(costs Costs) int {
	switch m.ID {
	case peakNodes:
		return costs.Nodes
	case peakBytes:
		return costs.Bytes
	}
	return m.Of(costs)
}

// FindMeasure returns the measure with an id, which may be in the singular.
func FindMeasure(id string) (Measure, error) {
	return find(wording.UnknownMeasure, id, Measures, func(m Measure) string { return m.ID })
}
