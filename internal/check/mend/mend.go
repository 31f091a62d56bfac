// Package mend finds the line that a teacher would mark. A fault shows where a bad value is used, but the
// mistake is where that value was made, often an operation earlier. Each rule knows one kind of mistake and
// looks for it in the record of the failing scenario; the first that finds one is believed.
package mend

import (
	"cmp"
	"context"
	"regexp"

	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Find returns the line to mend for a lane that has a fault, and why.
func Find(ctx context.Context, q *queue.Queue, lane *trace.Lane) queue.Note {
	h := newHistory(q, lane)
	h.usual = usualRun(ctx, q)
	for _, rule := range []func() *queue.Note{
		h.suspected, h.neverReturned, h.assignsInTest, h.standsStill, h.disturbed, h.takenUnasked, h.guardGoesOn, h.copiedBadly, h.freedAgain, h.freed, h.gaveNode,
		h.linkedToItself, h.linkedAfterMoving, h.seemsFull, h.movedOn, h.inArray, h.tookAnother,
		h.neverStored, h.neverSet, h.neverMade, h.clearedAway, h.tooShort, h.miscounted, h.countedTwice, h.deniesEmpty, h.cutOff, h.rearMoved, h.keptLinked, h.misshapen, h.linkedOneWay, h.leftNull,
		h.freesAnother, h.lostLater, h.leaked, h.untested, h.seemsEmpty, h.givesUp, h.readWrongCell,
	} {
		if note := rule(); note != nil {
			return *note
		}
	}
	in := h.function(h.fault.At)
	if h.fault.At.Step == 0 {
		in = cmp.Or(h.fault.In, in)
	}
	if h.fault.Gave != 0 && h.lane.KeepsArrays {
		return *note(h.fault.Line, wording.MendWrongCell, message.Code(in.Name))
	} else if h.fault.Gave != 0 {
		return *note(h.fault.Line, wording.MendWrongSource, message.Code(in.Name))
	}
	for kind, says := range wrongAnswers {
		if h.fault.Kind == trace.WrongResult && h.fault.At.Step == 0 && in == q.Function(kind) {
			if loop := h.last(func(e event) bool { return e.at.Op == h.fault.At.Op && e.Kind == trace.Check && !h.isTest(e) }); loop != nil && kind == trace.Display {
				in = h.function(loop.at) // which a display may only call
			}
			if h.fault.ShowsMore {
				says = wording.MendShowsMore
			}
			return *note(in.First, says, message.Code(in.Name))
		}
	}
	return *note(h.fault.Line, wording.MendHere, message.Code(in.Name))
}

// wrongAnswers is what to say of a function that answers wrongly about a queue in which no mistake was found.
var wrongAnswers = map[trace.OpKind]wording.Phrase{trace.Size: wording.MendMiscounts, trace.Display: wording.MendSkips, trace.Empty: wording.MendWrongTest}

func note(line int, says wording.Phrase, fills ...message.Sentence) *queue.Note {
	return &queue.Note{Line: line, Says: says.With(fills...), Rule: says}
}

// blame marks a step, or for a whole operation its function, and names that function first.
func (h *history) blame(at trace.At, says wording.Phrase, fills ...message.Sentence) *queue.Note {
	at = h.outOfSetters(at)
	line := h.function(at).First
	if at.Step > 0 {
		line = h.step(at).Line
	}
	found := note(line, says.In(h.lane.Language), append([]message.Sentence{h.culprit(at)}, fills...)...)
	found.Rule = says
	return found
}

// blameMaker marks the statement that allocated a node. The step that shows it may be one of a constructor's.
func (h *history) blameMaker(node trace.NodeID, says wording.Phrase, fills ...message.Sentence) *queue.Note {
	site := h.fault.Makers[node]
	if site == nil {
		return h.blame(h.birth(node), says, fills...)
	}
	return note(site.Line, says, append([]message.Sentence{message.Code(site.In.Name)}, fills...)...)
}

// suspected believes the front end about a function that has run.
func (h *history) suspected() *queue.Note {
	found := h.q.Suspects[roles.Setup]
	if size := h.q.Suspects[roles.Size]; size != nil && size.Rule == wording.MendUnwritten && h.sizeIsWrong() {
		return size
	}
	for _, op := range h.ops() {
		found = cmp.Or(found, h.q.Suspects[queue.RoleOf(op.Kind)])
	}
	return found
}

func (h *history) neverReturned() *queue.Note {
	if f := h.fault.Unreturned; f != nil {
		return note(f.Last, wording.MendNoReturn, message.Code(f.Name))
	}
	return nil
}

var bareAssignment = regexp.MustCompile(`^if\s*\(\s*[\w.>*-]*\w\s*=[^=()]+\)`)

// assignsInTest finds = for ==. A loop's condition is left alone, since there it is often meant.
func (h *history) assignsInTest() *queue.Note {
	for _, e := range h.events {
		if e.Kind == trace.Check && e.at.Step > 0 && bareAssignment.MatchString(h.step(e.at).Code) && h.last(func(write event) bool {
			return write.at == e.at && write.Kind == trace.Write && h.isLasting(write.Place) && write.From != write.To
		}) != nil {
			return h.blame(e.at, wording.MendAssignsInTest)
		}
	}
	return nil
}

func (h *history) neverStored() *queue.Note {
	for n, op := range h.ops() {
		at := trace.At{Op: n + 1}
		stored := func(e event) bool {
			return e.Kind == trace.Write && e.Place.Node != 0 && e.To.Item() == trace.Item(at.Op)
		}
		made := h.last(func(e event) bool { return e.Kind == trace.Alloc && e.at.Op == at.Op })
		if op.Kind.Adds() && n < recentOps && made != nil && h.fault.Kind == trace.WrongResult && h.fault.At.Step == 0 && h.last(stored) == nil {
			return h.blameMaker(made.Place.Node, wording.MendNeverStored, wording.Node(made.Place.Node))
		}
	}
	return nil
}

func (h *history) copiedBadly() *queue.Note {
	for n, op := range h.ops() {
		at := trace.At{Op: n + 1}
		switch op.Kind {
		case trace.SelfAssign:
			return h.blame(at, wording.MendSelfAssign)
		case trace.Copy, trace.Assign:
			if h.isAboutFreeing() && h.last(func(e event) bool { return e.at.Op == at.Op && e.Kind == trace.Alloc }) == nil {
				return h.blame(at, wording.MendShares)
			} else if h.fault.Kind == trace.WrongResult || h.fault.Kind == trace.NullDereference && at.Op < h.fault.At.Op {
				return h.blame(at, wording.MendCopyDiffers)
			}
		default:
		}
	}
	return nil
}

func (h *history) isAboutFreeing() bool {
	return (h.fault.Kind == trace.UseAfterFree || h.fault.Kind == trace.DoubleFree) && len(h.fault.Nodes) > 0
}

func (h *history) freed() *queue.Note {
	if !h.isAboutFreeing() {
		return nil
	}
	node := h.fault.Nodes[0]
	free := h.last(func(e event) bool { return e.Kind == trace.Free && e.Place.Node == node })
	if free == nil {
		return nil
	}
	holder, found := h.origin(trace.PointerTo(node), false)
	born := h.birth(node)
	switch earlier := free.at.Op < h.fault.At.Op; {
	case free.Implicit && born.Op == free.at.Op && born.Op > 0 && h.kind(born).Adds():
		return h.blame(born, wording.MendLocalNode, wording.Node(node))
	case earlier && found && h.isLasting(holder):
		return h.blame(free.at, wording.MendLeavesDangling, wording.Node(node), h.name(holder))
	case earlier:
		return h.blame(free.at, wording.MendLeavesPointer, wording.Node(node))
	}
	return h.blame(free.at, wording.MendFreesEarly, wording.Node(node))
}

func (h *history) tooShort() *queue.Note {
	maker := h.fault.Makers[0]
	if h.fault.Kind != trace.OutOfBounds || maker == nil || h.fault.Outside && h.lane.KeepsArrays {
		return nil
	}
	return note(maker.Line, wording.MendTooShort, message.Code(maker.In.Name))
}

func (h *history) leftNull() *queue.Note {
	place, found := h.origin(trace.Value{Kind: trace.Null}, false)
	if h.fault.Kind != trace.NullDereference || !found || place.Node != 0 || !h.isLasting(place) {
		return nil
	}
	before := h.fault.At.Op - 1
	write := h.last(func(e event) bool { return e.Kind == trace.Write && e.Place == place })
	switch held := h.held(before); {
	case write == nil || write.at.Op > before:
	case held > 0 && write.at.Op == before:
		return h.blame(write.at, wording.MendLeavesNull, h.name(place), wording.FaultElements.Of(held))
	case held > 0:
		return h.blame(trace.At{Op: before}, wording.MendLeavesNull, h.name(place), wording.FaultElements.Of(held))
	case h.after(0).Value(place).Node() != 0:
		return h.blame(write.at, wording.MendNullsStart, h.name(place))
	}
	return nil
}

func (h *history) untested() *queue.Note {
	read := h.last(func(e event) bool { return e.at == h.fault.At && e.Kind == trace.Read && e.To.Kind == trace.Null })
	if h.fault.Kind != trace.NullDereference || read == nil {
		return nil
	}
	return h.blame(read.at, wording.MendUntested, message.Code(read.Expr))
}

func (h *history) leaked() *queue.Note {
	whole := trace.At{Op: h.fault.At.Op}
	switch {
	case h.fault.Kind != trace.Leak:
		return nil
	case len(h.fault.Nodes) == 0:
		return h.blame(whole, wording.MendMemory)
	}
	node := h.fault.Nodes[0]
	name, cause := wording.Node(node), cmp.Or(h.fault.Cause, whole)
	filled := h.last(func(e event) bool { return e.Kind == trace.Write && e.Place.Node == node && e.To.Item() != 0 })
	linked := h.last(func(e event) bool { return e.Kind == trace.Write && e.Place.Node == node && e.To.Node() != 0 })
	switch {
	case whole.Op > 0 && (h.kind(whole) == trace.Destroy || h.kind(whole) == trace.Clear):
		return h.blame(whole, wording.MendLeavesBehind, name)
	case filled == nil && linked == nil:
		return h.blameMaker(node, wording.MendNeedless, name)
	case h.birth(node).Op == whole.Op && whole.Op > 0 && h.kind(whole).Adds():
		return h.blameMaker(node, wording.MendUnlinked, name)
	case whole.Op > 0 && h.kind(whole).Removes() && len(h.fault.Nodes) == 1 && (filled == nil || filled.To.Item() == h.cursorAfter(whole.Op).Dequeued()):
		return h.blame(cause, wording.MendNeverFreed, name)
	}
	return h.blame(cause, wording.MendCutsOff, name)
}
