package mend

import (
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Rules for a count or an index that no longer says how many elements there are.

// miscounted looks for a number that went up with each enqueue, and then lost step with the elements.
func (h *history) miscounted() *queue.Note {
	if h.fault.Kind == trace.Leak && h.fault.At.Op < 2 {
		return nil
	}
	for slot, variable := range h.lane.Variables {
		if place := (trace.Place{Slot: int32(slot)}); !variable.Local && !variable.Pointer && h.isCount(place) && h.bearsOnFault(place) {
			if found := h.firstMiscount(place); found != nil {
				return found
			}
		}
	}
	return nil
}

func (h *history) isCount(place trace.Place) bool {
	if h.sizeIsWrong() && h.sizeOnlyGives(place) {
		return true
	}
	name := roles.Split(h.lane.Name(place))
	isUsed := func(e event) bool {
		return e.at.Op > 0 && (e.Kind == trace.Write && e.Place == place || (e.Kind == trace.Check || e.Kind == trace.Return) && strings.Contains(e.Expr, h.lane.Name(place)))
	}
	if h.lane.KeepsArrays && h.last(isUsed) == nil {
		return false
	}
	return name.Has(roles.SizeWords) && !name.Has(roles.LimitWords) && !name.Has(roles.Words("total")) || name.Has(roles.Words("n cnt sz qtd qtde tam"))
}

// sizeOnlyGives reports whether size does nothing but return a variable that is no index.
func (h *history) sizeOnlyGives(place trace.Place) bool {
	computes := func(x *ir.Expr) bool { return x.Op == ir.Arithmetic || x.Op == ir.Update }
	return h.isReadBy(roles.Size, place) && h.lane.Variables[place.Slot].Indexes == "" && !h.q.Roles[roles.Size].Function.Reaches(computes)
}

// bearsOnFault rules out a count that nothing asked for, and one of two that share the elements, as two stacks do.
func (h *history) bearsOnFault(count trace.Place) bool {
	name := h.ownName(count)
	for slot, variable := range h.lane.Variables {
		if other := (trace.Place{Slot: int32(slot)}); !variable.Local && other != count && h.ownName(other) == name && h.lane.Variables[count.Slot].Indexes != "" {
			return false
		}
	}
	return h.sizeIsWrong() || h.lane.Variables[count.Slot].Indexes != "" || h.last(func(e event) bool {
		return e.at.Op > 0 && (e.Kind != trace.Write || e.Place != count) && strings.Contains(h.step(e.at).Code, name)
	}) != nil
}

func (h *history) firstMiscount(place trace.Place) *queue.Note {
	cursor := trace.NewCursor(h.lane)
	count := func() (int, error) { return strconv.Atoi(h.lane.Text(cursor.Memory.Value(place))) }
	start, err := count()
	for op := 1; op <= h.fault.At.Op && err == nil && (start == 0 || start == -1); op++ {
		cursor.Seek(trace.At{Op: op})
		if n, err := count(); err != nil || n-start == len(cursor.Items()) || cursor.Unfinished() {
			continue
		}
		if op == h.fault.At.Op && h.givesUp() != nil {
			return nil
		} else if write := h.last(func(e event) bool { return e.at.Op == op && e.Kind == trace.Write && e.Place == place }); write != nil {
			return h.blame(write.at, wording.MendCountWrong, h.name(place))
		} else if h.fault.Kind == trace.WrongResult || h.last(func(e event) bool { return e.at.Op > 0 && e.Kind == trace.Write && e.Place == place }) != nil {
			return h.blame(trace.At{Op: op}, wording.MendCountStays, h.name(place))
		}
	}
	return nil
}

// countedTwice finds a number of any name that size reads, and that the last operation moved twice the same way,
// as happens when a function and its helper both count.
func (h *history) countedTwice() *queue.Note {
	if !h.sizeIsWrong() {
		return nil
	}
	moved := map[trace.Place]int{}
	for _, e := range h.events {
		if by := h.change(e); e.at.Op == 0 || e.at.Op != h.fault.At.Op || h.isIndex(e) || by == 0 || by != h.held(e.at.Op)-h.held(e.at.Op-1) {
			continue
		}
		if moved[e.Place]++; moved[e.Place] == 2 && h.isReadBy(roles.Size, e.Place) {
			return h.blame(e.at, wording.MendCountWrong, h.name(e.Place))
		}
	}
	return nil
}

// change returns by how much a write moves a number of the queue's, or zero.
func (h *history) change(e event) int {
	if e.Kind != trace.Write || e.Place.Node != 0 || !h.isLasting(e.Place) {
		return 0
	}
	from, fromErr := strconv.Atoi(h.lane.Text(e.From))
	to, toErr := strconv.Atoi(h.lane.Text(e.To))
	if fromErr != nil || toErr != nil {
		return 0
	}
	return to - from
}

// isReadBy reports whether a role's function looks at a variable. The record has no reads of numbers.
func (h *history) isReadBy(r roles.Role, place trace.Place) bool {
	f := h.q.Roles[r].Function
	return f != nil && f.Reaches(func(x *ir.Expr) bool {
		return x.Op == ir.Global && x.Var.Name == h.ownName(place) || x.Op == ir.Member && x.A.Type.Part(int(x.N)).Name == h.ownName(place)
	})
}

// movedOn finds a remover that takes a count or a stack's index a further step, where it should undo the adder's.
func (h *history) movedOn() *queue.Note {
	for op := max(2, h.firstRecentOp()); op <= h.fault.At.Op; op++ {
		added := trace.At{Op: op - 1}
		if h.leaving(op) == 0 || h.kind(added) != h.q.Adder() {
			continue
		}
		byAdder, byRemover := h.netChanges(added.Op), h.netChanges(op)
		for slot, variable := range h.lane.Variables {
			place, isIndex := trace.Place{Slot: int32(slot)}, variable.Indexes != ""
			by := byAdder[place]
			if by == 0 || byRemover[place] != by || isIndex && h.q.Structure != queue.Stack {
				continue
			}
			start, _ := strconv.Atoi(h.lane.Text(h.after(0).Value(place)))
			if (by == 1 || by == -1 && start > 0) && (isIndex || h.isReadBy(roles.Size, place) || h.isReadBy(roles.Empty, place)) {
				moves := func(e event) bool { return e.Place == place && h.change(e) != 0 }
				return h.blameWrite(op, moves, wording.MendMovesOn, h.name(place), h.culprit(added))
			}
		}
	}
	return nil
}

func (h *history) netChanges(op int) map[trace.Place]int {
	net := map[trace.Place]int{}
	for _, e := range h.events {
		if e.at.Op == op {
			net[e.Place] += h.change(e)
		}
	}
	return net
}

// leftAtStart finds a first enqueue that leaves an index at -1, where a later operation takes that for empty or picks a cell with it.
func (h *history) leftAtStart() *queue.Note {
	op := h.fault.At.Op
	if op < 2 || !h.kind(trace.At{Op: 1}).Adds() || h.kind(h.fault.At).Adds() || h.held(op-1) == 0 {
		return nil
	}
	for slot, variable := range h.lane.Variables {
		place := trace.Place{Slot: int32(slot)}
		moves := func(e event) bool { return e.at.Op > 0 && e.Place == place && h.change(e) != 0 }
		if variable.Local || variable.Indexes == "" || h.lane.Text(h.after(0).Value(place)) != "-1" || h.last(moves) != nil {
			continue
		}
		picks := h.fault.Outside && h.fault.Index == -1 && strings.Contains(h.fault.Subject, "[") && h.picksWith(place)
		turnsBack := h.fault.Kind == trace.WrongResult && !h.changesIn(op) && h.fault.Gave == 0 && h.last(func(e event) bool {
			return e.at.Op == op && (e.Kind == trace.Check || e.Kind == trace.Return) && strings.Contains(strings.ReplaceAll(e.Expr, " ", ""), h.ownName(place)+"==-1")
		}) != nil
		if picks || turnsBack {
			return h.blame(trace.At{Op: 1}, wording.MendLeavesStart, h.name(place), wording.FaultElements.Of(1))
		}
	}
	return nil
}

// deniesEmpty finds a test for emptiness that misleads the very first operation.
func (h *history) deniesEmpty() *queue.Note {
	empty := h.q.Function(trace.Empty)
	answer := h.last(func(e event) bool { return e.at.Op == 1 && e.Kind == trace.Return && h.function(e.at) == empty })
	if h.fault.At.Op != 1 || answer == nil || h.q.EmptyIsInverted() || !slices.Contains([]string{"false", "0"}, h.lane.Text(answer.To)) ||
		h.last(func(e event) bool {
			return e.at.Op == 1 && e.at.Step < answer.at.Step && h.changes(e) && e.Place.Node == 0
		}) != nil {
		return nil
	}
	return h.blame(h.answerOf(empty, trace.At{Op: 1, Step: answer.at.Step + 1}), wording.MendWrongTest)
}
