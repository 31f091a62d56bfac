package mend

import (
	"slices"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Rules for a pointer, a count or an array that never got its value, or lost it.

func (h *history) neverSet() *queue.Note {
	if h.fault.Kind != trace.UninitializedRead {
		return nil
	}
	place, found := h.origin(trace.Value{}, true)
	if !found {
		place, found = h.unsetData()
	}
	switch {
	case !found && h.q.Borrowed && h.fault.At.Op <= 1 && h.fault.Subject != "":
		return note(h.q.SetUpLine, wording.MendNeverSet, message.Code(h.fault.Subject))
	case !found:
		return nil
	case place.Node != 0:
		place.Node = h.originalOf(place)
		return h.blameMaker(place.Node, wording.MendFieldUnset, wording.Node(place.Node), message.Code(h.lane.Fields[place.Slot].Name))
	case h.isLasting(place) && slices.Contains(h.ops(), trace.Op{Kind: trace.Copy}):
		copier := h.q.Function(trace.Copy)
		return note(copier.First, wording.MendCopyUnset, message.Code(copier.Name), h.name(place))
	case h.isLasting(place):
		return note(h.q.SetUpLine, wording.MendNeverSet, h.name(place))
	case h.fault.At.Step > 0:
		return h.blame(h.fault.At, wording.MendLocalUnset, h.name(place))
	}
	return nil
}

// neverMade finds an array or a list that is still null at the first operation. Only Java starts one so.
func (h *history) neverMade() *queue.Note {
	readsNode := h.last(func(e event) bool { return e.at == h.fault.At && e.Kind == trace.Read && e.To.Kind == trace.Null }) != nil
	if h.lane.Language != trace.Java || h.fault.Kind != trace.NullDereference || h.fault.At.Op > 1 || readsNode || strings.ContainsAny(h.fault.Subject, "([") || h.fault.Subject == "" {
		return nil
	}
	return note(h.q.SetUpLine, wording.MendNeverSet, message.Code(h.fault.Subject))
}

// clearedAway finds a clear that drops the array or the list itself.
func (h *history) clearedAway() *queue.Note {
	dropped := h.last(func(e event) bool {
		return e.at.Op > 0 && h.kind(e.at) == trace.Clear && e.Kind == trace.Write && e.Place.Node == 0 && h.lane.Variables[e.Place.Slot].Row && e.To.Kind == trace.Null
	})
	if dropped == nil || h.fault.Kind != trace.NullDereference {
		return nil
	}
	return h.blame(dropped.at, wording.MendClearsAway, h.name(dropped.Place))
}

// unsetData finds a count, or an element's field, that has no value. The record has no reads of those to follow back.
func (h *history) unsetData() (trace.Place, bool) {
	memory := h.after(h.fault.At.Op - 1)
	for slot, variable := range h.lane.Variables {
		if !variable.Local && !variable.Pointer && memory.Value(trace.Place{Slot: int32(slot)}).Kind == trace.Unset {
			return trace.Place{Slot: int32(slot)}, true
		}
	}
	slot := slices.IndexFunc(h.lane.Fields, func(f trace.Field) bool { return f.Kind == trace.Data })
	node := memory.Newest()
	unset := slot >= 0 && node > 0 && h.birth(node).Op > 0 && !memory.Freed(node) && memory.Field(node, trace.Data).Kind == trace.Unset
	return trace.Place{Node: node, Slot: int32(slot)}, unset
}
