package mend

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// history is a failing run, laid out for looking backwards.
type history struct {
	q      *queue.Queue
	lane   *trace.Lane
	fault  *trace.Fault
	events []event
	usual  *history // of a short scenario that meets no empty and no full queue
}

type event struct {
	*trace.Effect
	at trace.At
}

func newHistory(q *queue.Queue, lane *trace.Lane) *history {
	h := &history{q: q, lane: lane, fault: lane.Fault}
	last := len(lane.Runs)
	if lane.Fault != nil {
		last = lane.Fault.At.Op
	}
	for op := 0; op <= last; op++ {
		for i, step := range h.steps(op) {
			for j := range step.Effects {
				h.events = append(h.events, event{&step.Effects[j], trace.At{Op: op, Step: i + 1}})
			}
		}
	}
	return h
}

func (h *history) ops() []trace.Op { return h.lane.Ops[:h.fault.At.Op] }

func (h *history) kind(at trace.At) trace.OpKind { return h.lane.Ops[at.Op-1].Kind }

func (h *history) steps(op int) []trace.Step {
	if op == 0 {
		return h.lane.Setup
	}
	return h.lane.Runs[op-1].Steps
}

func (h *history) step(at trace.At) trace.Step { return h.steps(at.Op)[at.Step-1] }

// function returns the one that holds a step, or that an operation calls.
func (h *history) function(at trace.At) *trace.Function {
	switch {
	case at.Step > 0:
		return h.step(at).In
	case at.Op > 0:
		return h.lane.Runs[at.Op-1].In
	}
	return cmp.Or(h.fault.In, h.q.Origin.In)
}

// callerOf goes from a step out to the call that led there, for as long as it is in a function to skip. A call's own step comes after those of its callee.
func (h *history) callerOf(at trace.At, skips func(*trace.Function) bool) trace.At {
	for later := at; at.Step > 0 && later.Step <= len(h.steps(at.Op)) && skips(h.function(at)); later.Step++ {
		if h.function(later) != h.function(at) && strings.Contains(h.step(later).Code, h.function(at).Name+"(") {
			at = later
		}
	}
	return at
}

// outOfSetters leaves a method such as setNext, which only does as it is told.
func (h *history) outOfSetters(at trace.At) trace.At {
	const longestSetter = 3 // lines below its first
	return h.callerOf(at, func(f *trace.Function) bool {
		n := roles.Split(f.Name)
		return len(n) > 1 && n[0] == "set" && f.Last-f.First <= longestSetter
	})
}

// outOfRoles leaves the dequeue that a display calls, which is right to change the queue.
func (h *history) outOfRoles(at trace.At) trace.At {
	return h.callerOf(at, func(f *trace.Function) bool {
		return f == h.q.Function(trace.Dequeue) || roles.Split(f.Name).Has(roles.RemoveWords)
	})
}

func (h *history) culprit(at trace.At) message.Sentence { return message.Code(h.function(at).Name) }

func (h *history) name(place trace.Place) message.Sentence { return message.Code(h.lane.Name(place)) }

// ownName leaves out the object that a variable belongs to.
func (h *history) ownName(place trace.Place) string {
	name := h.lane.Name(place)
	return name[strings.LastIndexAny(name, ".>")+1:]
}

// sizeIsWrong reports whether the fault is the answer of size, which is asked after every operation.
func (h *history) sizeIsWrong() bool {
	return h.fault.Kind == trace.WrongResult && h.fault.At.Step == 0 && h.fault.In != nil && h.fault.In == h.q.Function(trace.Size)
}

func (h *history) isLasting(place trace.Place) bool {
	return place.Node != 0 || !h.lane.Variables[place.Slot].Local
}

func (h *history) last(matches func(event) bool) *event {
	for i, e := range slices.Backward(h.events) {
		if matches(e) {
			return &h.events[i]
		}
	}
	return nil
}

// savesElsewhere reports whether the operation that empties or overwrites a cell also writes its element to one.
func (h *history) savesElsewhere(lost event) bool {
	return h.last(func(e event) bool { return e.at.Op == lost.at.Op && e.Kind == trace.WriteCell && e.To == lost.From }) != nil
}

func (h *history) firstRecentOp() int { return max(1, h.fault.At.Op-recentOps) }

func (h *history) isRecent(e event) bool { return e.at.Op >= h.firstRecentOp() }

func (h *history) birth(node trace.NodeID) trace.At {
	if made := h.last(func(e event) bool { return e.Kind == trace.Alloc && e.Place.Node == node }); made != nil {
		return made.at
	}
	return trace.At{}
}

func (h *history) cursorAfter(op int) *trace.Cursor {
	cursor := trace.NewCursor(h.lane)
	cursor.Seek(trace.At{Op: max(op, 0)})
	return cursor
}

func (h *history) after(op int) *trace.Memory { return h.cursorAfter(op).Memory }

func (h *history) held(op int) int { return len(h.cursorAfter(op).Items()) }

// origin returns where the bad pointer that the faulting step read had come from. It follows copies back
// through locals, or with toTheEnd through all places, for as long as each write's own step read that value.
func (h *history) origin(bad trace.Value, toTheEnd bool) (place trace.Place, found bool) {
	wantsRead, during := true, h.fault.At
	for _, e := range slices.Backward(h.events) {
		switch {
		case wantsRead && e.Kind == trace.Read && e.To == bad && (e.at == during || !found && e.at.Op == during.Op):
			if place, found, wantsRead = e.Place, true, false; h.isLasting(place) && !toTheEnd {
				return place, true
			}
		case !wantsRead && e.Kind == trace.Write && e.Place == place:
			wantsRead, during = true, e.at
		}
	}
	return place, found
}

// originalOf sees through a whole node that was copied to a local: it returns the first node whose like field was never written.
func (h *history) originalOf(field trace.Place) trace.NodeID {
	if h.fault.Makers[field.Node] == nil || h.last(func(e event) bool { return e.Kind == trace.Write && e.Place == field }) == nil {
		return field.Node
	}
	for node := trace.NodeID(1); node < field.Node; node++ {
		if h.last(func(e event) bool {
			return e.Kind == trace.Write && e.Place == trace.Place{Node: node, Slot: field.Slot}
		}) == nil {
			return node
		}
	}
	return field.Node
}

func namesIn(code string) []string {
	return strings.FieldsFunc(code, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}
