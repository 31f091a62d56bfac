package mend

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// In a correct array queue the front index keeps one distance from the cell of the front element, round the
// ring. The first enqueue shows what that distance is. The first operation after which it differs has moved
// the index wrongly, or, if it refilled an emptied queue, the one before has left the two ends out of step.

// cellOf returns where an element was last put in the queue's array. That is the newest, unless the queue starts with several.
func (h *history) cellOf(memory *trace.Memory, item trace.Item) (cell, length int, found bool) {
	array := memory.Arrays()
	if array == 0 || h.last(func(e event) bool { return e.at.Op == 0 && e.Kind == trace.MakeArray && e.Array > 1 }) != nil {
		return 0, 0, false
	}
	var newest int32
	for i := range memory.Used(array) {
		if value, written := memory.At(trace.Cell{Array: array, Index: i}); value.Item() == item && written > newest {
			cell, newest = i, written
		}
	}
	length, _ = memory.Length(array)
	return cell, length, newest > 0
}

// isFrontIndex tells the index that a dequeue moves from one that an enqueue does, whatever they are called.
func (h *history) isFrontIndex(slot int) bool {
	variable := h.lane.Variables[slot]
	movesIn := func(kind trace.OpKind) bool {
		return h.usual.last(func(e event) bool {
			return e.at.Op > 1 && h.usual.kind(e.at) == kind && h.usual.isIndex(e) && e.From != e.To && h.usual.lane.Name(e.Place) == variable.Name
		}) != nil
	}
	return !variable.Local && movesIn(trace.Dequeue) && !movesIn(h.q.Adder())
}

// skipsACell finds an enqueue that leaves a gap behind the last element.
func (h *history) skipsACell() *queue.Note {
	for op := max(2, h.fault.At.Op-recentOps); op < h.fault.At.Op && h.fault.Kind == trace.WrongResult; op++ {
		cursor := h.cursorAfter(op)
		items := cursor.Items()
		if h.kind(trace.At{Op: op}) != trace.Enqueue || len(items) < 2 || items[len(items)-1] != trace.Item(op) || cursor.Memory.Arrays() != h.after(op-1).Arrays() {
			continue
		}
		previous, _, had := h.cellOf(cursor.Memory, items[len(items)-2])
		if newest, length, has := h.cellOf(cursor.Memory, trace.Item(op)); had && has && newest == previous+2 && length > 3 {
			return h.blameWrite(op, h.isIndex, wording.MendSkipsCell, wording.Number(previous+1))
		}
	}
	return nil
}

func (h *history) frontStrays() *queue.Note {
	for slot := range h.lane.Variables {
		if h.isFrontIndex(slot) && h.fault.Kind == trace.WrongResult {
			if found := h.firstStray(trace.Place{Slot: int32(slot)}); found != nil {
				return found
			}
		}
	}
	return nil
}

func (h *history) firstStray(front trace.Place) *queue.Note {
	cursor, distance, known, emptied := trace.NewCursor(h.lane), 0, false, 0
	for op := 1; op < h.fault.At.Op; op++ {
		previous, _ := h.lane.Index(cursor.Memory.Value(front))
		cursor.Seek(trace.At{Op: op})
		index, picks := h.lane.Index(cursor.Memory.Value(front))
		if len(cursor.Items()) == 0 {
			emptied = cmp.Or(emptied, op)
			continue
		}
		cell, length, found := h.cellOf(cursor.Memory, cursor.Items()[0])
		switch {
		case !picks || !found:
			return nil
		case !known:
			distance, known = index-cell, true
		case (index-cell-distance)%length == 0:
		case emptied > 0 && (previous-cell-distance)%length != 0:
			return h.blameWrite(emptied, h.isIndex, wording.MendOutOfStep, h.name(front))
		default:
			movesOrGrows := func(e event) bool { return e.Kind == trace.Write && e.Place == front || e.Kind == trace.MakeArray }
			return h.blameWrite(op, movesOrGrows, wording.MendFrontStrays,
				h.name(front), wording.Number(index), wording.Number(cell), wording.Number(((cell+distance)%length+length)%length))
		}
		emptied = 0
	}
	return nil
}

// blameWrite marks an operation's last write of some kind, or its function if it has none.
func (h *history) blameWrite(op int, matches func(event) bool, says wording.Phrase, fills ...message.Sentence) *queue.Note {
	at := trace.At{Op: op}
	if write := h.last(func(e event) bool { return e.at.Op == op && matches(e) }); write != nil {
		at = write.at
	}
	return h.blame(at, says, fills...)
}

// misplaced explains an element that overwrites another while the array has room.
func (h *history) misplaced(put event, length int) *queue.Note {
	if moved := h.last(func(e event) bool {
		return h.isRecent(e) && h.isIndex(e) && e.From != e.To && h.kind(e.at) == trace.Dequeue && isRear(h.ownName(e.Place)) && h.held(e.at.Op) > 0 &&
			h.last(func(shift event) bool {
				return shift.at.Op == e.at.Op && shift.Kind == trace.WriteCell && shift.To.Item() != 0
			}) == nil
	}); moved != nil {
		return h.blame(moved.at, wording.MendMovesRear, h.name(moved.Place))
	}
	wraps := h.last(func(e event) bool {
		to, _ := h.lane.Index(e.To)
		return e.at.Op == put.at.Op && e.at.Step < put.at.Step && h.isIndex(e) && to == 0
	})
	if wraps != nil && put.Place.Slot == 0 && h.last(func(e event) bool {
		return e.Kind == trace.WriteCell && int(e.Place.Slot) == length-1 && e.To.Item() != 0
	}) == nil {
		return h.blame(wraps.at, wording.MendWrapsEarly, h.name(wraps.Place), wording.Number(length-1))
	}
	return h.blame(put.at, wording.MendMisplaces, wording.Typed(h.lane.Text(put.From)), wording.Number(int(put.Place.Slot)))
}

var wrapsLastTerm = regexp.MustCompile(`\w\s*\+\s*[\w.]+\s*%`)

// bracketsMissing finds rear + 1 % size, on the faulting line or on the one that last moved its index.
func (h *history) bracketsMissing() *queue.Note {
	if !h.fault.Outside || h.fault.At.Step == 0 {
		return nil
	} else if wrapsLastTerm.MatchString(h.fault.Subject) {
		return h.blame(h.fault.At, wording.MendBrackets)
	}
	if moved := h.last(func(e event) bool { return h.isIndex(e) && h.picksWith(e.Place) }); moved != nil && wrapsLastTerm.MatchString(h.step(moved.at).Code) {
		return h.blame(moved.at, wording.MendBrackets)
	}
	return nil
}

// picksWith reports whether a variable is in the subscript that faulted, or there is none to tell by.
func (h *history) picksWith(index trace.Place) bool {
	_, subscript, found := strings.Cut(h.fault.Subject, "[")
	return !found || slices.Contains(namesIn(subscript), h.ownName(index))
}

// loopRunsOver finds a loop whose own counter leaves the array.
func (h *history) loopRunsOver() *queue.Note {
	at := h.fault.At
	loop := h.last(func(e event) bool {
		return e.at.Op == at.Op && e.Kind == trace.Check && !h.isTest(e) && h.function(e.at) == h.function(at)
	})
	counter := h.last(func(e event) bool {
		return e.at.Op == at.Op && e.Kind == trace.Write && !h.isLasting(e.Place) && strings.Contains(h.fault.Subject, "[") && h.picksWith(e.Place)
	})
	if !h.fault.Outside || at.Op == 0 || at.Step == 0 || loop == nil || !loop.Outcome || counter == nil || h.fault.Index != h.fault.Length {
		return nil
	}
	before := h.cursorAfter(at.Op - 1)
	if items := before.Items(); len(items) > 0 && h.q.Structure != queue.Stack {
		first, _, _ := h.cellOf(before.Memory, items[0])
		if last, _, found := h.cellOf(before.Memory, items[len(items)-1]); found && last < first {
			return h.blame(at, wording.MendLoopNoWrap, wording.Number(h.fault.Length-1))
		}
	}
	return h.blame(loop.at, wording.MendLoopRunsOver, message.Code(h.fault.Subject), wording.Number(h.fault.Length-1))
}

// readWrongCell goes back from the return of a wrong answer to the line that took it from the array.
func (h *history) readWrongCell() *queue.Note {
	op := h.fault.At.Op
	if !h.lane.KeepsArrays || op == 0 || h.fault.At.Step != 0 || h.fault.Kind != trace.WrongResult || h.fault.In != h.function(h.fault.At) || h.leaving(op) == 0 && h.kind(h.fault.At) != trace.Front {
		return nil
	}
	answer := h.last(func(e event) bool { return e.at.Op == op && e.Kind == trace.Return })
	read := h.last(func(e event) bool {
		return answer != nil && e.at.Op == op && (e.Kind == trace.Return || e.Kind == trace.Write && !h.isLasting(e.Place)) && e.To == answer.To &&
			h.function(e.at) == h.fault.In && strings.Contains(h.step(e.at).Code, "[")
	})
	if read == nil {
		return nil
	}
	return h.blame(read.at, wording.MendWrongCell)
}
