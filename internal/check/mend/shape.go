package mend

import (
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// recentOps is how far back a misshapen queue is looked for. In a shortest scenario the cause is never far.
const recentOps = 8

// misshapen looks at what the operations before the fault left behind.
func (h *history) misshapen() *queue.Note {
	for op := h.firstRecentOp(); op < h.fault.At.Op && !h.lane.KeepsArrays; op++ {
		at, cursor := trace.At{Op: op}, h.cursorAfter(op)
		var found *queue.Note
		switch kind, held := h.kind(at), len(cursor.Items()); {
		case kind == trace.Enqueue && held == 1:
			found = h.endLeftNull(at, cursor.Memory)
		case kind == trace.Enqueue && held > 1:
			found = h.badlyLinked(at, cursor)
		case (kind.Removes() || kind == trace.Clear) && held == 0:
			found = h.stale(at, cursor.Memory)
		}
		if found != nil {
			return found
		}
	}
	return nil
}

func (h *history) badlyLinked(at trace.At, cursor *trace.Cursor) *queue.Note {
	memory, items := cursor.Memory, cursor.Items()
	newest, previous := holderOf(memory, items[len(items)-1]), holderOf(memory, items[len(items)-2])
	if newest == 0 || previous == 0 {
		return nil
	}
	name := wording.Node(newest)
	link := h.last(func(e event) bool {
		return e.at.Op == at.Op && e.Kind == trace.Write && e.Place.Node == newest && e.To.Node() == previous
	})
	switch {
	case memory.Successor(previous) == newest:
	case link != nil && h.fault.Kind == trace.WrongResult && memory.Successor(newest) == previous && h.kind(h.fault.At) != trace.Front:
		return h.blame(link.at, wording.MendWrongEnd, name)
	case link == nil && h.birth(newest).Op == at.Op:
		return h.blameMaker(newest, wording.MendUnlinked, name)
	default:
		return nil
	}
	for slot, value := range memory.Variables {
		if place := (trace.Place{Slot: slot}); value.Node() == previous && h.isLasting(place) && isRear(h.lane.Name(place)) {
			return h.blame(at, wording.MendRearStays, name, h.name(place))
		}
	}
	return nil
}

func (h *history) endLeftNull(at trace.At, memory *trace.Memory) *queue.Note {
	for slot, value := range memory.Variables {
		place := trace.Place{Slot: slot}
		name := h.lane.Name(place)
		read := h.last(func(e event) bool {
			return e.at.Op > at.Op && e.Kind == trace.Read && e.Place == place && e.To == value
		})
		if value.Kind == trace.Null && h.isLasting(place) && read != nil && (isRear(name) || roles.Split(name).Has(roles.FrontWords)) {
			return h.blame(at, wording.MendLeavesNull, h.name(place), wording.FaultElements.Of(1))
		}
	}
	return nil
}

func isRear(name string) bool { return roles.Split(name).Has(roles.RearWords) }

func holderOf(memory *trace.Memory, item trace.Item) trace.NodeID {
	for node := memory.Newest(); node > 0; node-- {
		if !memory.Freed(node) && memory.Field(node, trace.Data).Item() == item {
			return node
		}
	}
	return 0
}

// stale looks for a pointer that is NULL in a new queue, is not in an emptied one, and was then relied on.
func (h *history) stale(at trace.At, memory *trace.Memory) *queue.Note {
	fresh := h.after(0)
	for slot, value := range memory.Variables {
		place := trace.Place{Slot: slot}
		if value.Node() == 0 || !h.isLasting(place) || fresh.Value(place).Kind != trace.Null {
			continue
		}
		if h.last(func(e event) bool {
			return e.at.Op > at.Op && e.Kind == trace.Read && e.Place == place && e.To == value
		}) != nil {
			if nulled := h.last(func(e event) bool {
				return e.at.Op == at.Op && e.Kind == trace.Write && e.Place.Node == 0 && h.isLasting(e.Place) && e.To.Kind == trace.Null
			}); nulled != nil { // the other end's turn is right after this one's
				at = nulled.at
			}
			return h.blame(at, wording.MendStale, h.name(place), wording.Node(value.Node()))
		}
	}
	return nil
}

// rearMoved looks for a dequeue that takes the rear pointer off an element which stays.
func (h *history) rearMoved() *queue.Note { return h.rearMovedBy(h.fault.At.Op) }

func (h *history) rearMovedBy(op int) *queue.Note {
	for _, e := range h.events {
		if e.at.Op == 0 || e.at.Op > op || e.at.Op < h.fault.At.Op-recentOps || e.Kind != trace.Write || h.kind(e.at) != trace.Dequeue || e.Place.Node != 0 {
			continue
		}
		before := h.cursorAfter(e.at.Op - 1)
		items := before.Items()
		if len(items) < 2 || !h.isLasting(e.Place) || !isRear(h.lane.Name(e.Place)) || e.From == e.To {
			continue
		}
		if last := holderOf(before.Memory, items[len(items)-1]); last != 0 && e.From.Node() == last && h.after(e.at.Op).Value(e.Place) != e.From {
			return h.blame(e.at, wording.MendMovesRear, h.name(e.Place))
		}
	}
	return nil
}
