package mend

import (
	"cmp"

	"queuelab/internal/queue"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Rules for an element that was lost some operations before anything missed it.

// cutOff finds the node of a queued element that nothing leads to. Where nodes are freed by hand, that is a leak already.
// The loss may itself follow from an end or a link that was left wrong, so those are asked first.
func (h *history) cutOff() *queue.Note {
	for op := h.firstRecentOp(); op < h.fault.At.Op && h.lane.Language.Collects() && !h.lane.KeepsArrays; op++ {
		cursor := h.cursorAfter(op)
		reached := h.reachedIn(cursor.Memory)
		for _, item := range cursor.Items() {
			if reached[holderOf(cursor.Memory, item)] {
				continue
			}
			stored := h.last(func(e event) bool {
				return e.at.Op <= op && e.Kind == trace.Write && e.Place.Node != 0 && e.To.Item() == item
			})
			if stored != nil && !reached[stored.Place.Node] {
				return cmp.Or(h.rearMovedBy(op), h.misshapen(), h.linkedOneWay(), h.blameLoss(op, stored.Place.Node, reached))
			}
		}
	}
	return nil
}

// reachedIn returns the nodes that the queue's variables lead to.
func (h *history) reachedIn(memory *trace.Memory) map[trace.NodeID]bool {
	reached := map[trace.NodeID]bool{}
	var pending []trace.NodeID
	for slot, value := range memory.Variables {
		if h.isLasting(trace.Place{Slot: slot}) {
			pending = append(pending, value.Node())
		}
	}
	for i := 0; i < len(pending); i++ {
		if node := pending[i]; node != 0 && !reached[node] {
			reached[node] = true
			for slot := range h.lane.Fields {
				pending = append(pending, memory.Value(trace.Place{Node: node, Slot: int32(slot)}).Node())
			}
		}
	}
	return reached
}

func (h *history) blameLoss(op int, node trace.NodeID, reached map[trace.NodeID]bool) *queue.Note {
	cut := h.last(func(e event) bool {
		return e.at.Op == op && e.Kind == trace.Write && h.isLasting(e.Place) && e.From != e.To && e.From.Node() != 0 && !reached[e.From.Node()] &&
			(e.From.Node() == node || h.birth(node).Op < op && holds(h.after(op-1), e.From.Node(), h.cursorAfter(op)))
	})
	switch {
	case cut != nil:
		return h.blame(cut.at, wording.MendCutsOff, wording.Node(cut.From.Node()))
	case h.birth(node).Op == op:
		return h.blameMaker(node, wording.MendUnreached, wording.Node(node))
	}
	return nil
}

// holds reports whether a node has an element that is queued at some moment.
func holds(memory *trace.Memory, node trace.NodeID, at *trace.Cursor) bool {
	return node <= memory.Newest() && at.Queued(memory.Field(node, trace.Data).Item())
}

// linkedAfterMoving finds a push that moves the top to its node first, and then links that node to the top.
func (h *history) linkedAfterMoving() *queue.Note {
	link := h.last(func(e event) bool {
		return h.isRecent(e) && e.at.Op < h.fault.At.Op && h.kind(e.at) == trace.PushFront && e.Kind == trace.Write && e.Place.Node != 0 && e.To.Node() == e.Place.Node
	})
	if link == nil || h.after(link.at.Op).Value(link.Place) != link.To {
		return nil
	}
	moved := h.last(func(e event) bool {
		return e.at.Op == link.at.Op && e.at.Step < link.at.Step && e.Kind == trace.Write && e.Place.Node == 0 && h.isLasting(e.Place) && e.To == link.To
	})
	linking := h.outOfSetters(link.at)
	if moved == nil || h.last(func(e event) bool { return e.at == linking && e.Kind == trace.Read && e.Place == moved.Place }) == nil {
		return nil
	}
	second := h.usual.last(func(e event) bool {
		return e.at.Op == 2 && e.Kind == trace.Write && e.Place.Node != 0 && h.usual.step(e.at).Site == h.step(link.at).Site
	})
	switch {
	case second == nil || h.q.Structure != queue.Stack:
		return nil // only a single node is linked to itself, as in a ring
	case second.To.Node() == second.Place.Node:
		return h.blame(link.at, wording.MendLinksLate, wording.Node(link.Place.Node), h.name(moved.Place))
	}
	return h.blame(moved.at, wording.MendFallsThrough, wording.Node(link.Place.Node))
}

// leftInOldArray finds a growth that does not carry every element over.
func (h *history) leftInOldArray() *queue.Note {
	made := h.last(func(e event) bool {
		return e.Kind == trace.MakeArray && e.at.Op > 0 && !h.lane.Arrays[e.Array-1].Container
	})
	if made == nil || h.fault.Kind != trace.WrongResult && h.fault.Kind != trace.UninitializedRead {
		return nil
	}
	var copying *event
	copied := map[trace.Item]bool{h.leaving(made.at.Op): true}
	for i, e := range h.events {
		if item := e.To.Item(); e.Kind == trace.WriteCell && e.Array == made.Array && e.at.Op == made.at.Op && item != 0 && item != trace.Item(e.at.Op) {
			copied[item], copying = true, &h.events[i]
		}
	}
	if last := h.last(func(e event) bool { return e.Kind == trace.WriteCell && e.To.Item() != 0 }); copying == nil || last.Array != made.Array || h.overwritten() != nil {
		return nil // the array was only borrowed for a while, or the element was lost before
	}
	for _, item := range h.cursorAfter(made.at.Op - 1).Items() {
		if !copied[item] {
			return h.blame(copying.at, wording.MendCopyMisses, wording.Typed(h.lane.Text(trace.ElementOf(item))))
		}
	}
	return nil
}
