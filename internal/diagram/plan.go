package diagram

import (
	"slices"

	"queuelab/internal/trace"
)

// plan gives each node its place for a whole operation.
type plan struct {
	row     []trace.NodeID
	links   []int32 // the link fields that get a cell, the forward link last
	back    int32   // the one other link, which gets a cell before the value, or -1
	stage   *Stage
	before  *trace.Memory // at the operation's start
	written []uint8       // by node: the width in half characters of the widest value that the operation gives it
	kept    []bool        // by node: it must not be folded away
	shown   []int         // the places in row of the nodes that are not, in order
	// roaming is set when the operation visits more nodes than one picture holds, as a loop does.
	// The fold then follows it from step to step.
	roaming     bool
	null, unset bool // some pointer variable is NULL, or unset

	left  int // the room before the row, for the tray
	scale scale
	slots []slot
	width int
}

// slot is the place of one node, or of a folded run of them.
type slot struct {
	nodes        []trace.NodeID
	first        int // in the row
	x, dataWidth int
}

func (s slot) folded() bool { return len(s.nodes) > 1 }

// PlanRest fixes the places of the nodes for the cursor's moment, which is between operations.
func (a *Artist) PlanRest() { a.planSteps(nil, a.cursor.Dequeued() != 0) }

// PlanNext fixes the places of the nodes for all steps of the operation that the cursor is about to run.
func (a *Artist) PlanNext() {
	if a.hasPlanned {
		a.cursor.Regroup()
	}
	a.hasPlanned = true
	lane, next := a.cursor.Lane(), a.cursor.At().Op
	a.planSteps(lane.Runs[next].Steps, lane.Ops[next].Kind.Removes())
}

func (a *Artist) planSteps(steps []trace.Step, handsOut bool) {
	p, before := &a.plan, a.cursor.Memory
	// Where there is room, the tray's place is always kept, so that the nodes need not move for it.
	if p.left = 0; handsOut || a.stage.width <= a.width {
		p.left = a.stage.trayRoom()
	}
	if before.Lane.KeepsArrays {
		p.roaming, p.width, p.scale = false, 0, scale{}
		a.planRows(steps)
		return
	}
	after := before
	if len(steps) > 0 {
		after = &a.after
		after.CopyFrom(before)
		after.Apply(steps...)
		if before.Lane.Language.Collects() { // garbage goes with the first step, and needs no place
			a.swept.CopyFrom(before)
			a.swept.Collect(&steps[0])
			before = &a.swept
		}
	}
	p.row = a.chains.order(p.row, before, after)
	p.before, p.written = before, trace.Zeroed(p.written, int(after.Newest())+1)
	p.null, p.unset = false, false
	a.keepLandmarks()
	for i := range steps {
		a.noteStep(&steps[i])
	}
	const mostKept = 9
	p.findKept()
	if p.roaming = len(p.shown) > mostKept; !p.roaming {
		p.fit(a.width)
	} else if before == a.cursor.Memory {
		a.swept.CopyFrom(before)
		p.before = &a.swept
	}
}

func (a *Artist) planStep() {
	a.keepLandmarks()
	if step := a.cursor.Step(); step != nil {
		a.noteStep(step)
	}
	a.plan.findKept()
	a.plan.fit(a.width)
}

func linkCells(links []int32, fields []trace.Field) []int32 {
	for _, kind := range []trace.FieldKind{trace.OtherLink, trace.Next} {
		for slot, field := range fields {
			if field.Kind == kind {
				links = append(links, int32(slot))
			}
		}
	}
	return links[max(0, len(links)-mostLinkCells):]
}

// keepLandmarks keeps the ends of the row and of the queue, and what a pointer or a fault names.
func (a *Artist) keepLandmarks() {
	p, memory := &a.plan, a.cursor.Memory
	p.kept = trace.Zeroed(p.kept, len(p.written))
	a.layout.memory = memory
	a.layout.choosePointers()
	for _, pointer := range a.layout.pointers {
		p.notePointer(pointer.value, memory.Lane)
	}
	if len(p.row) == 0 {
		return
	}
	p.kept[p.row[0]], p.kept[p.row[len(p.row)-1]] = true, true
	if items := a.cursor.Items(); len(items) > 0 {
		a.keepHolder(items[0])
		a.keepHolder(items[len(items)-1])
	}
	if fault := a.cursor.Fault(); fault != nil && len(fault.Nodes) > 0 {
		p.kept[fault.Nodes[0]] = true
	}
}

// keepHolder keeps the first node of the row that has an element.
func (a *Artist) keepHolder(item trace.Item) {
	p, memory, element := &a.plan, a.cursor.Memory, trace.ElementOf(item)
	for i := 0; i < len(p.row); i++ {
		node := p.row[i]
		if stretch := a.cursor.Stretches.Of(node); stretch != nil && stretch.Nodes[0] == node && !slices.Contains(stretch.Values[:], element) {
			i += len(stretch.Nodes) - 1
		} else if node <= memory.Newest() && memory.Field(node, trace.Data) == element {
			p.kept[node] = true
			return
		}
	}
}

func (p *plan) notePointer(value trace.Value, lane *trace.Lane) {
	if value.Kind == trace.Address {
		p.kept[lane.Target(value).Place.Node] = true
		return
	}
	p.kept[value.Node()] = true
	p.null = p.null || value.Kind == trace.Null
	p.unset = p.unset || value.Kind != trace.Null && value.Kind != trace.Pointer
}

// halves returns the width of a value in half characters. No label is wider than two lines of a cell.
func (p *plan) halves(value trace.Value) int {
	if lane := p.before.Lane; !lane.Language.IsNothing(value) {
		return p.stage.label(lane.Text(value)).halves
	}
	return 0
}

func (a *Artist) noteStep(step *trace.Step) {
	p, lane := &a.plan, a.cursor.Lane()
	touched := 0
	for i := range step.Effects {
		effect := &step.Effects[i]
		node, writes := effect.Place.Node, effect.Kind == trace.Write
		switch {
		case node == 0 && (writes || effect.Kind == trace.Declare) && hasPill(&lane.Variables[effect.Place.Slot]):
			p.notePointer(effect.To, lane)
		case writes && node != 0 && lane.Fields[effect.Place.Slot].Kind == trace.Data:
			p.written[node] = max(p.written[node], uint8(p.halves(effect.To)))
		}
		if node != 0 && !effect.Collected && touched < mostTouched {
			touched++
			p.kept[node], p.kept[effect.From.Node()], p.kept[effect.To.Node()] = true, true, true
		}
	}
}
