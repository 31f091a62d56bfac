package mend

import (
	"cmp"
	"regexp"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

func (h *history) inArray() *queue.Note {
	if !h.lane.KeepsArrays {
		return nil
	}
	for _, rule := range []func() *queue.Note{
		h.sizedInBytes, h.madeWithoutCells, h.overfilled, h.bracketsMissing, h.guardMisses, h.loopRunsOver, h.strayedOutside, h.neverPut, h.leftAtStart, h.copiedAsItLies, h.leftInOldArray,
		h.overfilledRing, h.indexStays, h.skipsACell, h.frontStrays, h.overwritten, h.pouredOnTop,
	} {
		if note := rule(); note != nil {
			return note
		}
	}
	return nil
}

func (h *history) isIndex(e event) bool {
	return e.Kind == trace.Write && e.Place.Node == 0 && h.isLasting(e.Place) && h.lane.Variables[e.Place.Slot].Indexes != ""
}

func (h *history) sizedInBytes() *queue.Note {
	maker := h.fault.Makers[0]
	if h.fault.Kind != trace.OutOfBounds || maker == nil || !strings.Contains(maker.Code, "alloc") || strings.Contains(maker.Code, "sizeof") && h.fault.Length > 2 {
		return nil
	}
	return note(maker.Line, wording.MendTooShort, message.Code(maker.In.Name))
}

// madeWithoutCells finds an array of length 0, which no doubling makes longer.
func (h *history) madeWithoutCells() *queue.Note {
	made := h.last(func(e event) bool { return e.Kind == trace.MakeArray })
	if made == nil || h.lane.Arrays[made.Array-1].Length > 0 || h.lane.Arrays[made.Array-1].Container || !h.fault.Outside && h.last(func(e event) bool { return e.at.Op > 0 && h.changes(e) }) != nil {
		return nil
	}
	return h.blame(made.at, wording.MendNoCells)
}

func (h *history) overfilled() *queue.Note {
	at := trace.At{Op: h.fault.At.Op}
	if !h.fault.Outside || at.Op == 0 || !h.kind(at).Adds() || h.fault.Index < h.fault.Length || h.held(at.Op-1) < h.fault.Length {
		return nil
	}
	return cmp.Or(h.fullTest(at.Op), h.blame(at, wording.MendNoFullTest))
}

// mentionsBound tells a test for a full queue from one for an empty queue, which compares with 0 or -1.
func (h *history) mentionsBound(test event) bool {
	spelled := strings.ToLower(strings.ReplaceAll(test.Expr, " ", ""))
	return strings.ContainsAny(spelled, "<>=(") && !strings.HasSuffix(spelled, "==-1") && !strings.HasSuffix(spelled, "==0") && !strings.Contains(spelled, "empty")
}

func (h *history) strayedOutside() *queue.Note {
	moved := h.last(func(e event) bool {
		index, picks := h.lane.Index(e.To)
		return h.isIndex(e) && picks && (index < 0) == (h.fault.Index < 0) && (index < 0 || index >= h.fault.Length) && e.at.Op > 0 && h.picksWith(e.Place) &&
			(e.at != h.fault.At || index == h.fault.Index)
	})
	switch {
	case !h.fault.Outside || moved == nil || h.fault.At.Op > 0 && h.kind(h.fault.At) == trace.Display:
		return nil
	case h.fault.Index > 0 && h.kind(moved.at).Adds() && !h.kind(h.fault.At).Adds() && h.held(h.fault.At.Op-1) == h.fault.Length:
		return nil // it counts the elements of a full array, and is no cell to read
	case h.fault.Index < 0:
		return h.blame(moved.at, wording.MendBeforeStart, h.name(moved.Place))
	}
	return h.blame(moved.at, wording.MendNoWrap, h.name(moved.Place), wording.Number(h.fault.Length-1))
}

var storesLiteral = regexp.MustCompile(`\]\s*=\s*-?\d+;$`)

func (h *history) neverPut() *queue.Note {
	if h.fault.Kind != trace.WrongResult && h.fault.Kind != trace.UninitializedRead {
		return nil
	}
	put := map[int]bool{}
	for _, e := range h.events {
		put[e.at.Op] = put[e.at.Op] || e.Kind == trace.WriteCell && (e.To.Kind != trace.Scalar || e.at.Op == 0 || !storesLiteral.MatchString(h.step(e.at).Code))
	}
	for n, op := range h.ops() {
		finished := n+1 < h.fault.At.Op || h.fault.At.Step == 0
		if run := h.lane.Runs[n]; op.Kind.Adds() && run.Ran() && finished && !put[n+1] {
			return h.blame(trace.At{Op: n + 1, Step: len(run.Steps)}, wording.MendNeverPut, wording.Typed(op.Value))
		}
	}
	return nil
}

// copiedAsItLies finds a growth that copies cell for cell, though the elements had wrapped round.
func (h *history) copiedAsItLies() *queue.Note {
	made := h.last(func(e event) bool {
		return e.Kind == trace.MakeArray && e.at.Op > 0 && h.lane.Arrays[e.Array-1].OnHeap && h.kind(e.at).Adds()
	})
	if made == nil || made.Array == 1 || h.q.Structure == queue.Stack {
		return nil
	}
	before := h.cursorAfter(made.at.Op - 1)
	items := before.Items()
	for _, e := range h.events {
		if e.Kind != trace.WriteCell || e.Array != made.Array || e.Place.Slot != 0 || len(items) == 0 {
			continue
		}
		if item := e.To.Item(); item != items[0] && before.Queued(item) {
			return h.blame(e.at, wording.MendCopiesAsItLies)
		}
	}
	return nil
}

// overwriting returns the first write of a new element over one that is still queued, with the array's length and how many it held.
func (h *history) overwriting() (put *event, length, held int) {
	cursor := trace.NewCursor(h.lane)
	for i, e := range h.events {
		if e.Kind != trace.WriteCell || e.at.Op == 0 || !h.kind(e.at).Adds() || e.To.Item() != trace.Item(e.at.Op) || e.From.Item() == 0 {
			continue
		}
		if cursor.At().Op < e.at.Op-1 {
			cursor.Seek(trace.At{Op: e.at.Op - 1})
		}
		if cursor.Queued(e.From.Item()) && !h.savesElsewhere(e) {
			return &h.events[i], h.lane.Arrays[e.Array-1].Length, len(cursor.Items())
		}
	}
	return nil, 0, 0
}

func (h *history) overfilledRing() *queue.Note {
	put, length, held := h.overwriting()
	if put == nil || held < length {
		return nil
	}
	overwrites := h.blame(put.at, wording.MendOverwrites, wording.Typed(h.lane.Text(put.From)), wording.Number(int(put.Place.Slot)))
	asksFull := h.last(func(e event) bool { return e.at.Op == put.at.Op && h.function(e.at) == h.fullFunction() }) != nil
	if asksFull || h.complaint(put.at.Op) != nil {
		return cmp.Or(h.fullTest(put.at.Op), overwrites)
	}
	return overwrites
}

func (h *history) overwritten() *queue.Note {
	if put, length, _ := h.overwriting(); put != nil {
		return h.misplaced(*put, length)
	}
	return nil
}

// pouredOnTop finds a queue of two stacks that pours into the second while it still holds elements.
func (h *history) pouredOnTop() *queue.Note {
	at := h.fault.At
	if h.fault.Gave == 0 || h.q.Structure != queue.Fifo || h.kind(at).Adds() {
		return nil
	}
	poured := h.last(func(e event) bool {
		return e.Kind == trace.WriteCell && e.at.Op == at.Op && e.To.Item() == h.fault.Gave && e.Array > 1
	})
	if poured == nil || poured.Place.Slot == 0 {
		return nil
	}
	return h.blame(poured.at, wording.MendPoursOnTop)
}

// indexStays finds a dequeue that moves no index, and so leaves its element where the next finds it.
func (h *history) indexStays() *queue.Note {
	for op := h.firstRecentOp(); (op < h.fault.At.Op || op == h.fault.At.Op && h.sizeIsWrong()) && !h.fault.Outside; op++ {
		at := trace.At{Op: op}
		counts := h.last(func(e event) bool { return e.at.Op == op && h.change(e) != 0 }) != nil
		changed := h.last(func(e event) bool {
			return e.at.Op == op && (h.isIndex(e) && e.From != e.To || e.Kind == trace.WriteCell && (counts || e.To.Item() != 0) || e.Kind == trace.RemoveCell)
		})
		if h.kind(at) == trace.Dequeue && h.lane.Runs[op-1].Ran() && changed == nil {
			if op == h.fault.At.Op {
				return cmp.Or(h.miscounted(), h.blame(at, wording.MendIndexStays))
			}
			return h.blame(at, wording.MendIndexStays)
		}
	}
	return nil
}
