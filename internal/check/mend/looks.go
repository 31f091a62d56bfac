package mend

import (
	"slices"

	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Rules for a function that changes what it should leave alone.

func (h *history) disturbed() *queue.Note {
	for _, e := range h.events {
		if e.at.Op > 0 && h.kind(e.at).Asks() && e.Kind == trace.Write && h.isLasting(e.Place) && e.From != e.To && (h.isStructure(e) || h.movesEnd(e) || h.movesHeader(e) || h.addsUp(e)) && !h.pours(e.at.Op) {
			return h.blame(h.outOfRoles(e.at), wording.MendDisturbs, message.Code(e.Expr))
		}
	}
	return nil
}

// pours reports whether an operation moves elements to another array, as the front of two stacks may.
func (h *history) pours(op int) bool {
	return h.last(func(e event) bool {
		return e.at.Op == op && e.Kind == trace.WriteCell && e.Array > 1 && e.To.Item() != 0
	}) != nil
}

// isStructure tells the queue's own pointers and counts from a global that a function only uses as its scratch.
func (h *history) isStructure(e event) bool {
	return e.Place.Node != 0 && h.birth(e.Place.Node).Op != e.at.Op || e.Place.Node == 0 && slices.ContainsFunc(h.events, func(other event) bool {
		return other.Place == e.Place && other.Kind == trace.Write && other.at.Op > 0 && h.kind(other.at).Adds()
	})
}

// movesEnd reports whether a write leaves an end of the queue elsewhere, in an operation that rearranges nothing.
func (h *history) movesEnd(e event) bool {
	name := h.ownName(e.Place)
	if e.Place.Node != 0 || !isRear(name) && !roles.Split(name).Has(roles.FrontWords) {
		return false
	}
	return h.last(func(other event) bool {
		return other.at.Op == e.at.Op && (other.Kind == trace.WriteCell || other.Kind == trace.Write && other.Place.Node != 0)
	}) == nil && h.after(e.at.Op-1).Value(e.Place) != h.after(e.at.Op).Value(e.Place)
}

// movesHeader reports whether a write takes a pointer off the node that the set-up gave it, for the next operation to read.
func (h *history) movesHeader(e event) bool {
	if e.Place.Node != 0 || e.From.Node() == 0 || h.after(0).Value(e.Place) != e.From || h.after(e.at.Op).Value(e.Place) == e.From {
		return false
	}
	next := slices.IndexFunc(h.events, func(later event) bool {
		return later.at.Op > e.at.Op && later.Place == e.Place && (later.Kind == trace.Read || later.Kind == trace.Write)
	})
	return next >= 0 && h.events[next].Kind == trace.Read
}

// addsUp reports whether a size counts on in a variable that it never starts afresh.
func (h *history) addsUp(e event) bool {
	return h.sizeIsWrong() && h.kind(e.at) == trace.Size && h.lane.Text(e.From) == "0" && h.lane.Text(h.after(e.at.Op).Value(e.Place)) != "0" &&
		h.last(func(other event) bool {
			return other.at.Op > 0 && other.Kind == trace.Write && other.Place == e.Place && h.lane.Text(other.To) == "0"
		}) == nil
}

// takenUnasked finds an element that a look or an enqueue takes out of a container, and puts nowhere else.
func (h *history) takenUnasked() *queue.Note {
	for _, e := range h.events {
		if !h.isRecent(e) || e.Kind != trace.RemoveCell || !h.kind(e.at).Asks() && !h.kind(e.at).Adds() || e.From.Item() == 0 {
			continue
		}
		if !h.savesElsewhere(e) {
			says := map[bool]wording.Phrase{false: wording.MendLookTakes, true: wording.MendDropsOldest}[h.kind(e.at).Adds()]
			return h.blame(h.outOfRoles(e.at), says, wording.Typed(h.lane.Text(e.From)))
		}
	}
	return nil
}
