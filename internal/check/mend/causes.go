package mend

import (
	"regexp"
	"slices"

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
	for op := max(1, h.fault.At.Op-recentOps); op < h.fault.At.Op && h.fault.Kind == trace.WrongResult; op++ {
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
		case e.Kind == trace.Return && h.function(e.at) == empty && slices.Contains([]string{"true", "1"}, h.lane.Text(e.To)):
			return h.blame(e.at, wording.MendSeemsEmpty, wording.FaultElements.Of(h.held(op-1)))
		}
	}
	return nil
}

// linkedOneWay finds a new node that is linked to its neighbour without the link back, which is later relied on.
func (h *history) linkedOneWay() *queue.Note {
	back := slices.IndexFunc(h.lane.Fields, func(f trace.Field) bool { return f.Kind == trace.OtherLink })
	for op := max(1, h.fault.At.Op-recentOps); op < h.fault.At.Op && back >= 0; op++ {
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
