package contents

import (
	"slices"

	"queuelab/internal/trace"
)

// Design is what is known of how a queue keeps its elements. It may be zero.
type Design struct {
	Interval    trace.Interval
	KeepsSpares bool
	// Broken is set for code that has been seen to go wrong.
	Broken bool

	// Where no field shows the elements, a node is taken to hold that of the operation which made it.
	// If even that reads wrong, the queue is opaque, and is taken to hold what it should.
	byBirth, opaque bool
	tails           []string // pointers of broken code that mark the rear, and that no dequeue would start from
	startsWithNode  bool
	// The one node that a set-up makes, what it is given in place of an element, and whether the first element goes there.
	extra        trace.NodeID
	filler       trace.Value
	extraIsBlank bool
}

// Trial returns the scenario that Learn needs a run of: it fills a queue, empties it, and uses it again.
func Trial(adder trace.OpKind) []trace.Op {
	add := func(value string) trace.Op { return trace.Op{Kind: adder, Value: value} }
	take := trace.Op{Kind: trace.Dequeue}
	return []trace.Op{add("1"), add("2"), add("3"), take, take, take, add("4"), {Kind: trace.PushFront, Value: "5"}, take, take, add("6"), {Kind: trace.PopBack}}
}

// Learn returns the design of someone's own code, from its run of Trial and of the scenario in hand.
// If it was edited from a listing, given is that listing's design.
//
// Memory alone cannot tell a bug from a new design: a value that lies outside the listing's interval
// may be either. The trial can. Code that passes it is right, and keeps the interval only if that held
// its elements after every operation. Code that fails it is measured against the interval that it began with.
func Learn(given Design, trial, scenario *trace.Lane) Design {
	design := given
	design.Broken = trial.Fault != nil || scenario.Fault != nil
	design.startsWithNode = trace.NewCursor(trial).Memory.LiveNodes() > 0
	design.learnExtra(trial)
	if !hasEnds(trial, given.Interval) || trial.KeepsArrays && !given.Interval.To.Open || trial.Fault == nil && !readsRight(trial, design) {
		design.Interval, design.KeepsSpares = trace.Interval{}, false
	}
	if design.byBirth = !trial.KeepsArrays && hidesElements(trial); design.byBirth {
		design.Interval = trace.Interval{}
	}
	if trial.Fault == nil {
		design.opaque = !readsRight(trial, design)
	} else {
		design.tails = tails(trial)
	}
	return design
}

func (d *Design) learnExtra(trial *trace.Lane) {
	cursor := trace.NewCursor(trial)
	if memory := cursor.Memory; memory.LiveNodes() == 1 && !memory.Freed(memory.Newest()) {
		d.extra = memory.Newest()
		d.filler = memory.Field(d.extra, trace.Data)
		cursor.Seek(trace.At{Op: min(1, len(trial.Ops))})
		d.extraIsBlank = memory.Field(d.extra, trace.Data).Item() != 0
	}
}

// IsExtra reports whether a node is the one that someone's own set-up made, and still holds only its
// filler, such as a 0. If so, it also tells a blank node from a header.
func (d *Design) IsExtra(memory *trace.Memory, node trace.NodeID) (extra, blank bool) {
	return node == d.extra && d.filler.Item() == 0 && memory.Field(node, trace.Data) == d.filler, d.extraIsBlank
}

func hasEnds(lane *trace.Lane, interval trace.Interval) bool {
	has := func(end trace.End) bool {
		return end.IsNull() || slices.ContainsFunc(lane.Variables, func(v trace.Variable) bool {
			return v.Name == end.Variable && !v.Local && (v.Pointer || v.Indexes != "")
		})
	}
	return has(interval.From) && has(interval.To)
}

func readsRight(lane *trace.Lane, design Design) bool {
	reader := NewReader(trace.NewCursor(lane), design)
	for op := range lane.Ops {
		if reader.Cursor.Seek(trace.At{Op: op + 1}); reader.Read().Astray {
			return false
		}
	}
	return true
}

// hidesElements tells code that stores an element where no picture shows it from code that forgets to store it.
func hidesElements(trial *trace.Lane) bool {
	cursor := trace.NewCursor(trial)
	cursor.Seek(trace.At{Op: min(1, len(trial.Ops))})
	hidden := !slices.ContainsFunc(trial.Fields, func(field trace.Field) bool { return field.Kind == trace.Data })
	for node := trace.NodeID(1); node <= cursor.Memory.Newest(); node++ {
		switch cursor.Memory.Field(node, trace.Data).Kind {
		case trace.Element:
			return false
		case trace.Scalar:
			hidden = true
		default:
		}
	}
	return hidden
}

// tails returns the queue's pointers that the second enqueue moves to a place from which no links lead to
// the first element. If every pointer is such a one, the front is among them, and none is returned.
func tails(trial *trace.Lane) (names []string) {
	const first, second = 1, 2
	if len(trial.Ops) < second {
		return nil
	}
	cursor := trace.NewCursor(trial)
	cursor.Seek(trace.At{Op: first})
	newest := cursor.Memory.Newest()
	cursor.Seek(trace.At{Op: second})
	pointers := len(cursor.Sentinels())
	for slot, value := range cursor.Memory.Variables {
		if variable := trial.Variables[slot]; variable.Pointer && !variable.Local {
			if pointers++; value.Node() > newest && !leadsTo(cursor.Memory, value.Node(), first) {
				names = append(names, variable.Name)
			}
		}
	}
	if len(names) == pointers {
		return nil
	}
	return names
}

func leadsTo(memory *trace.Memory, node trace.NodeID, item trace.Item) bool {
	for range memory.LiveNodes() {
		if memory.Field(node, trace.Data).Item() == item {
			return true
		}
		node = memory.Successor(node)
	}
	return false
}
