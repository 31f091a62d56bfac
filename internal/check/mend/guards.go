package mend

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Rules for the tests at the start of an operation. A test has noticed something if it comes out as it never
// does in the usual run, and a message is about that if the usual run never prints it.

func usualRun(ctx context.Context, q *queue.Queue) *history {
	ops := []trace.Op{{Kind: q.Adder(), Value: "1"}, {Kind: q.Adder(), Value: "2"}, {Kind: trace.Display}, {Kind: trace.Dequeue}}
	lane, err := q.Run(ctx, ops, queue.NewBudget())
	if err != nil {
		return &history{}
	}
	return newHistory(q, lane)
}

// isUnusual reports whether the usual run, past its first element, never has this effect or outcome at this statement.
func (h *history) isUnusual(e event) bool {
	return h.usual.last(func(other event) bool {
		return other.at.Op > 1 && other.Kind == e.Kind && other.Outcome == e.Outcome && h.usual.step(other.at).Site == h.step(e.at).Site
	}) == nil
}

func (h *history) isTest(e event) bool {
	return e.Kind == trace.Check && strings.HasPrefix(strings.TrimPrefix(h.step(e.at).Code, "else "), "if")
}

func (h *history) changes(e event) bool {
	return e.Kind == trace.WriteCell || e.Kind == trace.RemoveCell || e.Kind == trace.Write && h.isLasting(e.Place) && e.From != e.To
}

func (h *history) changesIn(op int) bool {
	return h.last(func(e event) bool { return e.at.Op == op && h.changes(e) }) != nil
}

// complaint returns the unusual message that an operation prints after a test, before it has changed anything, or nil.
func (h *history) complaint(op int) *event {
	tested := false
	for i, e := range h.events {
		switch {
		case e.at.Op != op:
		case h.changes(e) || e.at == h.fault.At:
			return nil
		case e.Kind == trace.Print && tested && h.isUnusual(e):
			return &h.events[i]
		default:
			tested = tested || h.isTest(e) && h.isUnusual(e)
		}
	}
	return nil
}

// harmedWhenEmpty returns the first operation that was tried on an empty queue, and changed it or faulted, or zero.
func (h *history) harmedWhenEmpty() int {
	for op := h.firstRecentOp(); op <= h.fault.At.Op; op++ {
		if kind := h.kind(trace.At{Op: op}); kind != trace.ForcedDequeue && kind != trace.Display || h.held(op-1) > 0 {
			continue
		}
		if op == h.fault.At.Op && h.fault.At.Step > 0 || h.changesIn(op) {
			return op
		}
	}
	return 0
}

// guardGoesOn finds the message about an empty queue that no return follows.
func (h *history) guardGoesOn() *queue.Note {
	if op := h.harmedWhenEmpty(); op > 0 {
		if message := h.complaint(op); message != nil {
			return h.blame(message.at, wording.MendGuardGoesOn)
		}
	}
	return nil
}

// guardMisses finds a test for an empty queue that knows only a new one, and not one that has been emptied.
func (h *history) guardMisses() *queue.Note {
	op := h.harmedWhenEmpty()
	if op <= 1 || h.kind(trace.At{Op: op}) != trace.ForcedDequeue {
		return nil
	}
	i := slices.IndexFunc(h.events, func(e event) bool {
		return e.at.Op == op && (h.isTest(e) && h.looksAtQueue(e) || h.changes(e) || e.Kind == trace.Write && strings.Contains(h.step(e.at).Code, "["))
	})
	if i < 0 || !h.isTest(h.events[i]) || h.isUnusual(h.events[i]) {
		return nil
	}
	return h.blame(h.answerOf(h.q.Function(trace.Empty), h.events[i].at), wording.MendMissesEmpty)
}

// looksAtQueue tells a test of an index or a count from one of an argument.
func (h *history) looksAtQueue(test event) bool {
	if h.answerOf(h.q.Function(trace.Empty), test.at) != test.at {
		return true
	}
	for slot, variable := range h.lane.Variables {
		if !variable.Local && !variable.Row && slices.Contains(namesIn(test.Expr), h.ownName(trace.Place{Slot: int32(slot)})) {
			return true
		}
	}
	return false
}

// answerOf returns the step at which a function that a test has just called returned, or else that test.
func (h *history) answerOf(f *trace.Function, test trace.At) trace.At {
	if before := (trace.At{Op: test.Op, Step: test.Step - 1}); before.Step > 0 && h.function(before) == f {
		if first := h.last(func(e event) bool {
			return e.at.Op == test.Op && e.at.Step < test.Step && e.Kind == trace.Check && h.function(e.at) == f
		}); first != nil {
			return first.at
		}
		return before
	}
	return test
}

var refusing = regexp.MustCompile(`^(throw\b|return\b[\s(]*(-?\d+|null|NULL|nullptr|[\w.]*[A-Z_]{3})[\s)]*;)`)

var printsOnlyWords = regexp.MustCompile(`^[\w.:]+\s*(\(|<<)\s*"[^"]*"\s*(\)|<<\s*[\w:]*endl)?;$`)

// givesUp finds the test that makes a dequeue or a front turn back from a queue that holds elements.
func (h *history) givesUp() *queue.Note {
	op := h.fault.At.Op
	if op == 0 || h.fault.Kind != trace.WrongResult || h.fault.Gave != 0 || h.leaving(op) == 0 && h.kind(h.fault.At) != trace.Front || h.sizeIsWrong() {
		return nil
	}
	test := h.last(func(e event) bool { return e.at.Op == op && (e.Kind == trace.Check || h.changes(e)) })
	if test == nil || !h.isTest(*test) || h.changesIn(op) {
		return nil
	}
	steps := h.steps(op)
	if last := steps[len(steps)-1]; last.In != h.function(test.at) || !refusing.MatchString(last.Code) && !printsOnlyWords.MatchString(last.Code) {
		return nil
	}
	link := h.last(func(e event) bool {
		return e.at == test.at && e.Kind == trace.Read && e.To.Kind == trace.Null && e.Place.Node != 0
	})
	if link != nil && op > 1 && h.kind(trace.At{Op: op - 1}).Adds() && h.after(op-1).Field(link.Place.Node, trace.Data).Item() == 0 { // a header's, so the test is right
		return h.blame(trace.At{Op: op - 1}, wording.MendLeavesNull, h.name(link.Place), wording.FaultElements.Of(h.held(op-1)))
	}
	return h.blame(test.at, wording.MendGivesUp, wording.FaultElements.Of(h.held(op-1)))
}

// fullTest blames what an enqueue did about a full array, or returns nil if it did nothing.
func (h *history) fullTest(op int) *queue.Note {
	if message := h.complaint(op); message != nil {
		return h.blame(message.at, wording.MendFullGoesOn)
	}
	put := h.last(func(e event) bool { return e.Kind == trace.WriteCell && e.To.Item() == trace.Item(op) })
	test := h.last(func(e event) bool {
		return e.at.Op == op && (put == nil || e.at.Step < put.at.Step) && h.isTest(e) && h.mentionsBound(e) && h.step(e.at).In != h.fullFunction()
	})
	if test == nil {
		return nil
	} else if answer := h.answerOf(h.fullFunction(), test.at); !h.isUnusual(*test) {
		return h.blame(answer, wording.MendFullTestWrong)
	}
	return h.blame(test.at, wording.MendFullTestWrong)
}

func (h *history) fullFunction() *trace.Function {
	if full := h.q.Roles[roles.Full].Function; full != nil {
		return &full.Function
	}
	return nil
}

// linkedToItself finds an enqueue that deals with its first node, and then falls into the code for all the others.
func (h *history) linkedToItself() *queue.Note {
	link := h.last(func(e event) bool {
		return e.at.Op > 0 && e.Kind == trace.Write && e.Place.Node != 0 && e.To.Node() == e.Place.Node && h.kind(e.at) == trace.Enqueue
	})
	if link == nil || link.at.Op == h.fault.At.Op || h.after(link.at.Op+1).Value(link.Place) != link.To || h.usual.lane == nil || len(h.usual.steps(2)) == 0 {
		return nil
	}
	two := h.usual.after(2)
	appends := h.usual.last(func(e event) bool {
		return e.at.Op == 2 && e.Kind == trace.Write && e.Place.Node != 0 && e.To.Node() == two.Newest() && h.usual.step(e.at).Site == h.step(link.at).Site
	})
	first := h.last(func(e event) bool {
		return e.at.Op == link.at.Op && e.at.Step < link.at.Step && e.Kind == trace.Write && e.Place.Node == 0 && h.isLasting(e.Place) && e.To == link.To
	})
	if appends == nil || first == nil || two.Successor(two.Newest()) != 0 {
		return nil
	}
	return h.blame(first.at, wording.MendFallsThrough, wording.Node(link.Place.Node))
}
