package compare

import (
	"context"
	"slices"

	"queuelab/internal/lang"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Table is what one scenario costs in each queue.
type Table struct {
	Language trace.Language // of the built-in queues
	Ops      []trace.Op
	Rows     []Row
}

// Row is one queue's costs.
type Row struct {
	Lane        scenario.Lane
	Name        message.Sentence
	Ops         []trace.Op // the table's, but for a stack
	KeepsArrays bool
	Costs
	// History holds the costs so far: at the start, and after each operation that the queue came to.
	History []Costs
	// Note says why the row cannot be held against the others, if it cannot.
	Note message.Sentence
}

// Run runs a link's scenario.
type Run func(context.Context, scenario.Link) (*playback.Show, error)

// New returns a table with a row for each built-in queue, and then for each lane of the link that has its own code.
func New(ctx context.Context, run Run, link scenario.Link) (*Table, error) {
	table := &Table{Language: link.Language, Ops: link.Ops}
	for _, part := range append(builtInLinks(link.Ops), scenario.Link{Ops: link.Ops, Lanes: OwnLanes(link.Lanes)}) {
		if len(part.Lanes) == 0 {
			continue
		}
		part.Language = link.Language
		show, err := run(ctx, part)
		if err != nil {
			return nil, err
		}
		for _, lane := range show.Lanes {
			table.add(lane)
		}
	}
	return table, nil
}

// builtInLinks gives the stacks a push for each enqueue, since they would otherwise do nothing at all.
func builtInLinks(ops []trace.Op) []scenario.Link {
	queues, stacks := scenario.Link{Ops: ops}, scenario.Link{Ops: slices.Clone(ops)}
	for i, op := range ops {
		if op.Kind == trace.Enqueue {
			stacks.Ops[i].Kind = trace.PushFront
		}
	}
	for _, listing := range queue.Listings() {
		if lane := (scenario.Lane{ID: listing.ID}); lang.BuiltIn(listing).Structure == queue.Stack {
			stacks.Lanes = append(stacks.Lanes, lane)
		} else {
			queues.Lanes = append(queues.Lanes, lane)
		}
	}
	return []scenario.Link{queues, stacks}
}

// OwnLanes returns the lanes that have code of their own.
func OwnLanes(lanes []scenario.Lane) []scenario.Lane {
	return slices.DeleteFunc(slices.Clone(lanes), func(lane scenario.Lane) bool { return lane.Code == "" })
}

func (t *Table) add(lane *playback.Lane) {
	row := Row{Lane: lane.Lane, Name: lane.Name, Ops: lane.Trace.Ops, KeepsArrays: lane.Trace.KeepsArrays, Costs: Tally(lane.Trace, 1, 0), Note: note(lane)}
	if row.Note == "" && !slices.Equal(row.Ops, t.Ops) {
		row.Note = wording.CostsPushes.With(message.Code(trace.Enqueue.String()))
	}
	for n := 2; slices.ContainsFunc(t.Rows, func(other Row) bool { return other.Name == row.Name }); n++ {
		row.Name = wording.NumberedLane.With(lane.Name, wording.Number(n))
	}
	row.History = append(make([]Costs, 0, len(t.Ops)+1), row.Costs)
	for op, run := range lane.Trace.Runs {
		if run.Status == trace.Skipped {
			break
		}
		row.addOp(lane.Trace, op+1)
		row.History = append(row.History, row.Costs)
	}
	t.Rows = append(t.Rows, row)
}

func note(lane *playback.Lane) message.Sentence {
	switch fault := lane.Trace.Fault; {
	case lane.Problem != nil:
		return wording.CostsCannotRun.With()
	case fault != nil && fault.At.Op == 0:
		return wording.CostsStoppedInSetup.With()
	case fault != nil:
		return wording.CostsStopped.With(wording.Number(fault.At.Op))
	}
	var lacks []message.Sentence
	turnedAway := 0
	for op, run := range lane.Trace.Runs {
		if run.Status == trace.Refused && lane.Trace.Ops[op].Kind.Adds() && len(run.Steps) > 0 {
			turnedAway++
		}
		if name := message.Code(lane.Trace.Ops[op].Kind.String()); run.Status == trace.Unsupported && !slices.Contains(lacks, name) {
			lacks = append(lacks, name)
		}
	}
	switch {
	case lacks != nil:
		return wording.CostsLack.With(wording.Together(lacks))
	case turnedAway > 0:
		return wording.CostsTurnedAway.With(wording.Number(turnedAway))
	}
	return ""
}

// WorstLink returns the query that opens a row's worst operation at its first step.
func (t *Table) WorstLink(row Row) string {
	return scenario.Link{Language: t.Language, Ops: row.Ops, Lanes: []scenario.Lane{row.Lane}, At: trace.At{Op: row.WorstOp, Step: 1}, HasAt: true}.Encode()
}

// IsLeast reports whether a row has the lowest value of a column, among rows that ran everything and do not all tie.
func (t *Table) IsLeast(row Row, m Measure) bool {
	counts, higher := func(r Row) bool { return r.Note == "" && m.AppliesTo(r) }, false
	for _, other := range t.Rows {
		if counts(other) && m.Of(other.Costs) < m.Of(row.Costs) {
			return false
		}
		higher = higher || counts(other) && m.Of(other.Costs) > m.Of(row.Costs)
	}
	return higher && counts(row)
}
