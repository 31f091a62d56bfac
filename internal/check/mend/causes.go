package mend

import (
	"cmp"
	"regexp"
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// freedAgain finds a function that rightly frees a node, and then does so again on another line.
func (h *history) freedAgain() *queue.Note {
	at := h.fault.At
	if h.fault.Kind != trace.DoubleFree || len(h.fault.Nodes) == 0 || at.Op == 0 || at.Step == 0 {
		return nil
	}
	node := h.fault.Nodes[0]
	free := h.last(func(e event) bool { return e.Kind == trace.Free && e.Place.Node == node })
	if free == nil || free.Implicit || free.at.Op != at.Op || h.function(free.at) != h.function(at) || h.step(free.at).Line == h.step(at).Line {
		return nil
	}
	if kind := h.kind(at); kind == trace.Destroy || kind == trace.Clear || kind.Removes() && h.held(at.Op-1) == 1 {
		return h.blame(at, wording.MendFreesAgain, wording.Node(node))
	}
	return nil
}

// leaving returns the element that an operation should take out, or zero.
func (h *history) leaving(op int) trace.Item {
	if op == 0 || !h.kind(trace.At{Op: op}).Removes() {
		return 0
	}
	switch items := h.cursorAfter(op - 1).Items(); {
	case len(items) == 0:
		return 0
	case h.kind(trace.At{Op: op}) == trace.PopBack:
		return items[len(items)-1]
	default:
		return items[0]
	}
}

// tookAnother finds an earlier operation that took the wrong element out of a container, so that its own is met again.
func (h *history) tookAnother() *queue.Note {
	for op := h.firstRecentOp(); op < h.fault.At.Op && h.fault.Kind == trace.WrongResult; op++ {
		due := h.leaving(op)
		removed := h.last(func(e event) bool { return e.at.Op == op && e.Kind == trace.RemoveCell })
		moves := h.last(func(e event) bool {
			return e.at.Op == op && (e.Kind == trace.WriteCell || e.Kind == trace.RemoveCell && e.From.Item() == due)
		})
		if due != 0 && removed != nil && moves == nil && removed.From.Item() != 0 {
			return h.blame(removed.at, wording.MendTakesAnother, wording.Typed(h.lane.Text(removed.From)), wording.Typed(h.lane.Text(trace.ElementOf(due))))
		}
	}
	return nil
}

// seemsEmpty finds an operation that gave up because the queue's own test for emptiness misled it.
func (h *history) seemsEmpty() *queue.Note {
	op, empty := h.fault.At.Op, h.q.Function(trace.Empty)
	if op == 0 || h.fault.Kind != trace.WrongResult || h.leaving(op) == 0 && h.kind(h.fault.At) != trace.Front {
		return nil
	}
	for _, e := range h.events {
		switch {
		case e.at.Op != op || e.at.Step == 0:
		case e.Kind == trace.Write && h.isLasting(e.Place) || e.Kind == trace.RemoveCell:
			return nil // from here on it may be empty indeed
		case h.answersTrue(e, empty):
			return h.blame(e.at, wording.MendSeemsEmpty, wording.FaultElements.Of(h.held(op-1)))
		}
	}
	return nil
}

func (h *history) answersTrue(e event, f *trace.Function) bool {
	return e.Kind == trace.Return && h.function(e.at) == f && slices.Contains([]string{"true", "1"}, h.lane.Text(e.To))
}

// seemsFull finds an element that was turned away because the queue's own test for fullness misled the function.
func (h *history) seemsFull() *queue.Note {
	full := h.fullFunction()
	for op := h.firstRecentOp(); op <= h.fault.At.Op && full != nil && h.fault.Kind == trace.WrongResult; op++ {
		if !h.kind(trace.At{Op: op}).Adds() || h.lane.Runs[op-1].Status == trace.Refused {
			continue
		}
		answer := h.last(func(e event) bool { return e.at.Op == op && h.answersTrue(e, full) })
		changes := h.last(func(e event) bool {
			return e.at.Op == op && (e.Kind == trace.WriteCell || e.Kind == trace.Write && h.isLasting(e.Place))
		})
		if answer != nil && changes == nil && h.hasRoom(op-1) {
			return cmp.Or(h.miscounted(), h.blame(answer.at, wording.MendSeemsFull, wording.FaultElements.Of(h.held(op-1))))
		}
	}
	return nil
}

// hasRoom reports whether each array has room for one more after an operation, even if a cell is to stay free.
func (h *history) hasRoom(op int) bool {
	cursor := h.cursorAfter(op)
	for array := trace.ArrayID(1); array <= cursor.Memory.Arrays(); array++ {
		if length, live := cursor.Memory.Length(array); live && length < len(cursor.Items())+2 {
			return false
		}
	}
	return cursor.Memory.Arrays() > 0
}

// gaveNode finds a Java method that returns the right element's node, where its type promises the element.
func (h *history) gaveNode() *queue.Note {
	at := h.fault.At
	if h.lane.Language != trace.Java || h.fault.Kind != trace.WrongResult || at.Op == 0 || at.Step != 0 || h.fault.In != h.function(at) {
		return nil
	}
	result := h.last(func(e event) bool { return e.at.Op == at.Op && e.Kind == trace.Return })
	if result == nil || h.function(result.at) != h.fault.In || result.To.Node() == 0 || h.q.Roles[queue.RoleOf(h.kind(at))].Function.Result.PointsTo(h.q.Node) {
		return nil
	}
	if h.fault.Gave != 0 || !h.kind(at).Removes() && h.kind(at) != trace.Front {
		return nil
	}
	return h.blame(result.at, wording.MendGivesNode, wording.Node(result.To.Node()))
}

// lostLater finds a dequeue that never frees, whose node some other pointer kept until a later operation.
func (h *history) lostLater() *queue.Note {
	if h.fault.Kind != trace.Leak || len(h.fault.Nodes) != 1 {
		return nil
	}
	lost := h.fault.Nodes[0]
	for op := h.firstRecentOp(); op < h.fault.At.Op; op++ {
		due := h.leaving(op)
		if due == 0 || holderOf(h.after(op-1), due) != lost {
			continue
		}
		frees := h.q.Roles[queue.RoleOf(h.kind(trace.At{Op: op}))].Function.Reaches((*ir.Expr).Frees)
		// A node that is written to may be on its way into a pool, and one whose link is followed is the new header.
		reused := h.last(func(e event) bool {
			return e.Place.Node == lost && (e.Kind == trace.Write && e.at.Op >= op || e.Kind == trace.Read && e.at.Op > op)
		})
		unlinked := h.last(func(e event) bool {
			return e.at.Op == op && e.Kind == trace.Write && h.isLasting(e.Place) && e.From.Node() == lost && e.To != e.From
		})
		if !frees && reused == nil && unlinked != nil {
			return h.blame(unlinked.at, wording.MendNeverFreed, wording.Node(lost))
		}
	}
	return nil
}

// linkedOneWay finds a new node that is linked to its neighbour without the link back, which is later relied on.
func (h *history) linkedOneWay() *queue.Note {
	back := slices.IndexFunc(h.lane.Fields, func(f trace.Field) bool { return f.Kind == trace.OtherLink })
	for op := h.firstRecentOp(); op < h.fault.At.Op && back >= 0; op++ {
		at, cursor := trace.At{Op: op}, h.cursorAfter(op)
		pair := cursor.Items()
		if !h.kind(at).Adds() || len(pair) < 2 {
			continue
		} else if h.kind(at) == trace.Enqueue {
			pair = pair[len(pair)-2:]
		}
		ahead, behind := holderOf(cursor.Memory, pair[0]), holderOf(cursor.Memory, pair[1])
		if ahead == 0 || behind == 0 || cursor.Memory.Successor(ahead) != behind {
			continue
		}
		link := trace.Place{Node: behind, Slot: int32(back)}
		if value := cursor.Memory.Value(link); value.Node() != ahead && h.last(func(e event) bool {
			return e.at.Op > op && e.Kind == trace.Read && e.Place == link && e.To == value
		}) != nil {
			return h.blame(at, wording.MendNoLinkBack, wording.Node(ahead), wording.Node(behind), h.name(link))
		}
	}
	return nil
}

// keptLinked finds a pop_back that moves the rear, but leaves the new last node linked to the old one.
func (h *history) keptLinked() *queue.Note {
	next := slices.IndexFunc(h.lane.Fields, func(f trace.Field) bool { return f.Kind == trace.Next })
	for op := h.firstRecentOp(); op < h.fault.At.Op && !h.lane.KeepsArrays; op++ {
		cursor := h.cursorAfter(op)
		items := cursor.Items()
		if h.kind(trace.At{Op: op}) != trace.PopBack || len(items) == 0 {
			continue
		}
		gone, link := holderOf(h.after(op-1), h.leaving(op)), trace.Place{Node: holderOf(cursor.Memory, items[len(items)-1]), Slot: int32(next)}
		if gone != 0 && link.Node != 0 && h.last(func(e event) bool {
			return e.at.Op > op && e.Kind == trace.Read && e.Place == link && e.To.Node() == gone
		}) != nil {
			return h.blameWrite(op, func(e event) bool { return h.changes(e) && e.From.Node() == gone }, wording.MendKeepsLink, wording.Node(gone), h.name(link))
		}
	}
	return nil
}

var freeing = regexp.MustCompile(`^(free\s*\(|delete\b)`)

// freesAnother finds a dequeue that loses its node because it frees through a pointer that it has already moved on.
func (h *history) freesAnother() *queue.Note {
	op := h.fault.At.Op
	if h.fault.Kind != trace.Leak || len(h.fault.Nodes) != 1 || h.leaving(op) == 0 {
		return nil
	}
	lost := h.fault.Nodes[0]
	freed := h.last(func(e event) bool {
		return e.at.Op == op && e.at.Step > 0 && e.Kind == trace.Read && freeing.MatchString(h.step(e.at).Code)
	})
	if freed == nil || holderOf(h.after(op-1), h.leaving(op)) != lost || h.last(func(e event) bool {
		return e.at.Op == op && e.at.Step < freed.at.Step && e.Kind == trace.Write && e.Place == freed.Place && e.From.Node() == lost
	}) == nil {
		return nil
	}
	return h.blame(freed.at, wording.MendFreesAnother, message.Code(freed.Expr), wording.Node(lost))
}
