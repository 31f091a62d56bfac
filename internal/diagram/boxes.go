package diagram

import (
	"slices"

	"queuelab/internal/contents"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// markReached marks what the variables lead to, and of a stretch its first node.
func (a *Artist) markReached() {
	memory, stretches := a.cursor.Memory, &a.cursor.Stretches
	a.reached = trace.Zeroed(a.reached, int(memory.Newest())+1)
	a.reached[0] = true
	reach := func(value trace.Value) {
		if node := stretches.First(value.Node()); !a.reached[node] {
			a.reached[node], a.stack = true, append(a.stack, node)
			if last := stretches.Last(node); last != node {
				a.stack = append(a.stack, last)
			}
		}
	}
	for _, value := range memory.Variables {
		reach(value)
	}
	for _, node := range a.cursor.Sentinels() {
		reach(trace.PointerTo(node))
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
	x := p.left + margin
	for _, place := range p.slots {
		l.Boxes = append(l.Boxes, Box{})
		box := &l.Boxes[len(l.Boxes)-1]
		box.Nodes, box.X, box.Width, box.DataWidth = place.nodes, place.x, p.slotWidth(place), place.dataWidth
		x = box.X + box.Width + p.scale.gap
		if box.Lead = p.lead(); place.folded() {
			box.Kind, box.DataWidth, box.Nodes, box.Lead = Fold, box.Width, a.present(box.Nodes), 0
		}
		if len(box.Nodes) == 0 || !place.folded() && !a.describeNode(box) {
			l.Boxes = l.Boxes[:len(l.Boxes)-1]
		}
	}
	var null, unset bool
	for _, pointer := range l.pointers {
		null, unset = null || pointer.value.Kind == trace.Null, unset || markFor(pointer.value) == UnsetMark
	}
	if null {
		l.Boxes = append(l.Boxes, markBox(NullMark, x, 0))
	}
	if p.null {
		x += markWidth + p.scale.gap
	}
	if unset {
		l.Boxes = append(l.Boxes, markBox(UnsetMark, x, wording.CaptionUnset))
	}
}

func markBox(kind BoxKind, x int, caption wording.Phrase) Box {
	return Box{Kind: kind, X: x, Width: markWidth, DataWidth: markWidth, Caption: caption}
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
	extra, _ := a.reader.Design.IsExtra(memory, node)
	if box.Holds = !memory.Lane.Language.IsNothing(value) && !extra; box.Holds {
		box.Value = memory.Lane.Text(value)
	}
	switch {
	case a.reached[a.cursor.Stretches.First(node)]:
		box.Caption = a.caption(node, value.Item())
	case memory.Lane.Language.Collects():
		box.Garbage, box.Caption = true, wording.CaptionGarbage
	default:
		box.Lost, box.Caption = true, wording.CaptionLost
	}
	box.Stale = a.isStale(box, value.Item())
	return true
}

// isStale reports whether a node's value is one that the queue has had and has no more.
func (a *Artist) isStale(box *Box, item trace.Item) bool {
	if item == 0 || a.layout.contents.Has(box.Nodes[0]) || item == a.cursor.Joining() {
		return false
	}
	return !a.cursor.Queued(item) || item == a.cursor.Leaving() && box.Caption == wording.CaptionHeader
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
			freed = !effect.Collected
		case trace.Write:
			kind := a.cursor.Lane().Fields[effect.Place.Slot].Kind
			box.Stored = box.Stored || kind == trace.Data
			box.Unlinked = box.Unlinked || kind == trace.Next && effect.To.Node() == 0
			box.UnlinkedBack = box.UnlinkedBack || effect.Place.Slot == a.plan.back && effect.To.Node() == 0
		default:
		}
	}
	return freed
}

// caption names a node's part in the queue. Front and rear are the ends of what the heading lists.
func (a *Artist) caption(node trace.NodeID, item trace.Item) wording.Phrase {
	cursor, design, held := a.cursor, &a.reader.Design, a.layout.contents
	if held.Has(node) {
		return endCaption(node == held.Nodes[0], node == held.Nodes[len(held.Nodes)-1])
	}
	joining := item != 0 && item == cursor.Joining()
	extra, blank := design.IsExtra(cursor.Memory, node)
	extra = extra && design.Interval.Text == ""
	switch {
	case extra && blank:
		return wording.CaptionBlank
	case extra, design.Interval.From.Open && node == held.From:
		return wording.CaptionHeader
	case item != 0 && item == cursor.Leaving(), item == 0 && cursor.Leaving() != 0 && held.Span == contents.Changing && node == held.From:
		return wording.CaptionLeaving
	case !joining && design.Interval.To.Open && node == held.To:
		return wording.CaptionBlank
	case cursor.IsNew(node):
		return wording.CaptionNew
	case held.Astray && cursor.Queued(item):
		return wording.CaptionOutside
	case joining:
		return wording.CaptionJoining
	case design.KeepsSpares && !cursor.Queued(item):
		return wording.CaptionSpare
	}
	return 0
}

func endCaption(front, rear bool) wording.Phrase {
	switch {
	case front && rear:
		return wording.CaptionFrontAndRear
	case front:
		return wording.CaptionFront
	case rear:
		return wording.CaptionRear
	}
	return 0
}
