package diagram

import (
	"slices"

	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

func (a *Artist) markReached() {
	memory := a.cursor.Memory
	a.reached = zeroed(a.reached, int(memory.Newest())+1)
	a.reached[0] = true
	reach := func(value trace.Value) {
		if node := value.Node(); !a.reached[node] {
			a.reached[node], a.stack = true, append(a.stack, node)
		}
	}
	for _, value := range memory.Variables {
		reach(value)
	}
	for len(a.stack) > 0 {
		node := a.stack[len(a.stack)-1]
		a.stack = a.stack[:len(a.stack)-1]
		for slot := range memory.Lane.Fields {
			reach(memory.Value(trace.Place{Node: node, Slot: int32(slot)}))
		}
	}
}

func (a *Artist) placeBoxes() {
	p, l := &a.plan, &a.layout
	x := margin
	for _, place := range p.slots {
		box := Box{Nodes: place.nodes, X: place.x, Width: p.slotWidth(place), DataWidth: place.dataWidth}
		x = box.X + box.Width + p.scale.gap
		if place.folded() {
			box.Kind, box.DataWidth = Fold, box.Width
			box.Nodes = a.present(box.Nodes)
		} else if !a.describeNode(&box) {
			continue
		}
		if len(box.Nodes) > 0 {
			l.Boxes = append(l.Boxes, box)
		}
	}
	var null, unset bool
	for _, value := range shownPointers(l.memory) {
		null, unset = null || value.Kind == trace.Null, unset || markFor(value) == UnsetMark
	}
	if null {
		l.Boxes = append(l.Boxes, mark(NullMark, x, wording.CaptionNull))
	}
	if p.null {
		x += markWidth + p.scale.gap
	}
	if unset {
		l.Boxes = append(l.Boxes, mark(UnsetMark, x, wording.CaptionUnset))
	}
	const narrowest = 100
	l.Width = max(p.width, narrowest)
}

func mark(kind BoxKind, x int, caption string) Box {
	return Box{Kind: kind, X: x, Width: markWidth, DataWidth: markWidth, Captions: [2]string{caption}}
}

// present returns those of a fold's nodes that exist at this moment.
func (a *Artist) present(nodes []trace.NodeID) []trace.NodeID {
	if !a.plan.roaming {
		return nodes // a node that comes or goes is never folded
	}
	return slices.DeleteFunc(slices.Clone(nodes), func(node trace.NodeID) bool { return !a.cursor.Memory.Shows(node) })
}

// describeNode fills in the box of one node, and reports whether the node is to be seen.
func (a *Artist) describeNode(box *Box) bool {
	memory, node := a.cursor.Memory, box.Nodes[0]
	justFreed := a.noteChanges(box)
	if !memory.Shows(node) && !justFreed {
		return false
	}
	fault := a.cursor.Fault()
	box.Faulty = fault != nil && slices.Contains(fault.Nodes, node)
	if memory.Freed(node) {
		box.Kind = FreedNode
		return true
	}
	value := memory.Field(node, trace.Data)
	item := value.Item()
	current := item != 0 && (a.cursor.Queued(item) || item == a.cursor.Joining())
	if box.Holds = value.Kind != trace.Unset; box.Holds {
		box.Value, box.Stale = memory.Lane.Text(value), item != 0 && !current
	}
	if box.Lost = !a.reached[node]; box.Lost {
		box.Captions[0] = wording.CaptionLost
	} else {
		box.Captions = a.captions(node, item, current)
	}
	return true
}

// noteChanges marks what the step did to a node, and reports whether it freed it.
func (a *Artist) noteChanges(box *Box) (freed bool) {
	step := a.cursor.Step()
	if step == nil {
		return false
	}
	for i := range step.Effects {
		effect := &step.Effects[i]
		if effect.Place.Node != box.Nodes[0] {
			continue
		}
		switch effect.Kind {
		case trace.Alloc:
			box.Made = true
		case trace.Free:
			freed = true
		case trace.Write:
			kind := a.cursor.Lane().Fields[effect.Place.Slot].Kind
			box.Stored = box.Stored || kind == trace.Data
			box.Unlinked = box.Unlinked || kind == trace.Next && effect.To.Node() == 0
		default:
		}
	}
	return freed
}

func (a *Artist) captions(node trace.NodeID, item trace.Item, current bool) [2]string {
	cursor, interval := a.cursor, a.design.Interval
	leaving := item != 0 && item == cursor.Leaving()
	if interval.From.Open && interval.From.Node(cursor.Memory) == node && (!current || leaving) {
		return [2]string{wording.CaptionHeader}
	}
	switch {
	case leaving:
		return [2]string{wording.CaptionLeaving}
	case !current && interval.To.Open && interval.To.Node(cursor.Memory) == node:
		return [2]string{wording.CaptionBlank}
	case cursor.IsNew(node) && !cursor.Queued(item):
		return [2]string{wording.CaptionNew}
	case current && !cursor.Queued(item):
		return [2]string{wording.CaptionJoining}
	case !current && a.design.KeepsSpares:
		return [2]string{wording.CaptionSpare}
	case !current:
		return [2]string{}
	}
	switch items := cursor.Items(); {
	case len(items) == 1:
		return [2]string{wording.CaptionFront, wording.CaptionRear}
	case item == items[0]:
		return [2]string{wording.CaptionFront}
	case item == items[len(items)-1]:
		return [2]string{wording.CaptionRear}
	}
	return [2]string{}
}
