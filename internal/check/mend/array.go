package mend

import (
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
	for _, rule := range []func() *queue.Note{h.sizedInBytes, h.overfilled, h.strayedOutside, h.neverPut, h.copiedAsItLies, h.overwritten, h.pouredOnTop, h.indexStays} {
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

func (h *history) overfilled() *queue.Note {
	at := trace.At{Op: h.fault.At.Op}
	if !h.fault.Outside || at.Op == 0 || !h.kind(at).Adds() || h.fault.Index < h.fault.Length || h.held(at.Op-1) < h.fault.Length {
		return nil
	}
	if test := h.last(func(e event) bool { return e.at.Op == at.Op && e.Kind == trace.Check && h.mentionsBound(e) }); test != nil {
		return h.blame(test.at, wording.MendFullTestWrong)
	}
	return h.blame(at, wording.MendNoFullTest)
}

// mentionsBound tells a test for a full queue from one for an empty queue, which compares with 0 or -1.
func (h *history) mentionsBound(test event) bool {
	spelled := strings.ToLower(strings.ReplaceAll(test.Expr, " ", ""))
	return !strings.HasSuffix(spelled, "==-1") && !strings.HasSuffix(spelled, "==0") && !strings.Contains(spelled, "empty")
}

func (h *history) strayedOutside() *queue.Note {
	moved := h.last(func(e event) bool {
		index, picks := h.lane.Index(e.To)
		return h.isIndex(e) && picks && (index < 0) == (h.fault.Index < 0) && (index < 0 || index >= h.fault.Length) && e.at.Op > 0 && e.at != h.fault.At
	})
	switch {
	case !h.fault.Outside || moved == nil || h.fault.At.Op > 0 && h.kind(h.fault.At) == trace.Display:
		return nil
	case h.fault.Index < 0:
		return h.blame(moved.at, wording.MendBeforeStart, h.name(moved.Place))
	}
	return h.blame(moved.at, wording.MendNoWrap, h.name(moved.Place), wording.Number(h.fault.Length-1))
}

func (h *history) neverPut() *queue.Note {
	if h.fault.Kind != trace.WrongResult && h.fault.Kind != trace.UninitializedRead {
		return nil
	}
	put := map[int]bool{}
	for _, e := range h.events {
		put[e.at.Op] = put[e.at.Op] || e.Kind == trace.WriteCell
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
	if made == nil || made.Array == 1 {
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

func (h *history) overwritten() *queue.Note {
	cursor := trace.NewCursor(h.lane)
	for _, e := range h.events {
		if e.Kind != trace.WriteCell || e.at.Op == 0 || !h.kind(e.at).Adds() || e.To.Item() != trace.Item(e.at.Op) || e.From.Item() == 0 {
			continue
		}
		if cursor.At().Op < e.at.Op-1 {
			cursor.Seek(trace.At{Op: e.at.Op - 1})
		}
		if cursor.Queued(e.From.Item()) && h.last(func(copied event) bool {
			return copied.Kind == trace.WriteCell && copied.at.Op == e.at.Op && copied.To == e.From
		}) == nil {
			return h.blame(e.at, wording.MendOverwrites, wording.Typed(h.lane.Text(e.From)), wording.Number(int(e.Place.Slot)))
		}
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
	for op := max(1, h.fault.At.Op-recentOps); op < h.fault.At.Op && !h.fault.Outside; op++ {
		at := trace.At{Op: op}
		changed := h.last(func(e event) bool {
			return e.at.Op == op && (h.isIndex(e) && e.From != e.To || e.Kind == trace.WriteCell || e.Kind == trace.RemoveCell)
		})
		if h.kind(at) == trace.Dequeue && h.lane.Runs[op-1].Ran() && changed == nil {
			return h.blame(at, wording.MendIndexStays)
		}
	}
	return nil
}
