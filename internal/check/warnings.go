package check

import (
	"slices"
	"strings"

	"queuelab/internal/machine"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// warnings finds what did no harm in any sequence tried, but might.
func (e *examination) warnings() ([]queue.Note, error) {
	warnings, err := e.danglingPointers()
	if err != nil {
		return nil, err
	}
	unguarded, err := e.missingGuard()
	warnings = append(warnings, unguarded...)
	warn := func(line int, says wording.Phrase, fills ...message.Sentence) {
		warnings = append(warnings, queue.Note{Line: line, Says: says.In(e.q.Language()).With(fills...)})
	}
	if f := e.q.Function(trace.Display); e.unguardedDisplay && e.displayHarmsEmpty() {
		warn(f.First, wording.CheckUnguarded, message.Code(f.Name))
	}
	if f := e.q.Function(trace.Front); e.q.FrontMissesEmptied(e.ctx) {
		warn(f.First, wording.CheckMissesEmptied, message.Code(f.Name))
	}
	if f := e.q.Function(trace.Display); f != nil && !e.q.Lists {
		warn(f.First, wording.CheckListsNothing, message.Code(f.Name))
	}
	if f := e.q.Function(trace.Display); e.showedGone {
		warn(f.First, wording.CheckShowsGone, message.Code(f.Name))
	}
	if f := e.q.Function(trace.Destroy); e.leftMemory {
		warn(f.First, wording.CheckLeftMemory, message.Code(f.Name))
	}
	if f := e.q.Function(trace.Empty); f != nil && e.q.EmptyIsInverted() {
		warn(f.First, wording.CheckInverted, message.Code(f.Name))
	}
	if f := e.q.Roles[roles.Full].Function; e.Capacity > 0 && e.q.StartsFull() {
		warn(f.First, wording.CheckStartsFull, message.Code(f.Name))
	}
	if f := e.q.Function(trace.Dequeue); e.q.Language().Collects() && e.q.Loiters(e.ctx) {
		warn(f.First, wording.CheckLoiters, message.Code(f.Name))
	}
	if f := e.q.Function(trace.Dequeue); e.answersUnsetOnEmpty() {
		warn(f.First, wording.CheckUnsetOnEmpty, message.Code(f.Name))
	}
	if site := e.seen.Mismatch; site != nil {
		warn(site.Line, wording.CheckMismatch, message.Code(site.Code))
	}
	for _, f := range e.seen.Unreturned {
		warn(f.Last, wording.CheckUnreturned, message.Code(f.Name))
	}
	if f := e.q.Function(e.q.Adder()); e.unguardedFull {
		warn(f.First, wording.CheckUnguardedFull, message.Code(f.Name))
	}
	return append(warnings, e.earlyRefusal()...), err
}

// displayHarmsEmpty tries a display that seems to have no guard on a new queue and on an emptied one. It may need none.
func (e *examination) displayHarmsEmpty() bool {
	enqueue, dequeue, display := trace.Op{Kind: e.q.Adder(), Value: "1"}, trace.Op{Kind: trace.Dequeue}, trace.Op{Kind: trace.Display}
	fails := func(ops []trace.Op) bool {
		lane, err := e.q.Run(e.ctx, ops, queue.NewBudget())
		return err == nil && lane.Fault != nil
	}
	return slices.ContainsFunc([][]trace.Op{{display, enqueue, dequeue}, {enqueue, dequeue, display, enqueue, dequeue}}, fails)
}

// answersUnsetOnEmpty leaves out a missing return, which has a warning of its own.
func (e *examination) answersUnsetOnEmpty() bool {
	dequeue := e.q.Roles[roles.Dequeue]
	if !slices.Contains(e.Moves, trace.ForcedDequeue) || dequeue.Answers != queue.Returned || slices.Contains(e.seen.Unreturned, dequeue.Function) {
		return false
	}
	answer, returns := e.q.OnEmpty(roles.Dequeue)
	return returns && answer.Kind == machine.Unset
}

// earlyRefusal speaks of an element that was turned away from a queue with room, or from a linked one at all.
func (e *examination) earlyRefusal() []queue.Note {
	var shortest []trace.Op
	held := 0
	for length, ops := range e.refusals {
		if length < e.Capacity && (shortest == nil || len(ops) < len(shortest) || len(ops) == len(shortest) && length < held) {
			shortest, held = ops, length
		}
	}
	f := e.q.Function(e.q.Adder())
	switch {
	case shortest != nil:
		f = e.q.Function(shortest[len(shortest)-1].Kind)
		script := message.Text(strings.ReplaceAll(scenario.FormatScript(shortest, "\n"), "\n", ", "))
		return []queue.Note{{Line: f.First, Says: wording.CheckRefusesEarly.With(message.Code(f.Name), script, wording.Number(held), wording.Number(e.Capacity))}}
	case e.q.Slot == nil && 0 < e.Capacity && e.Capacity < MostHeld:
		return []queue.Note{{Line: f.First, Says: wording.CheckCapacity.With(message.Code(f.Name), wording.Number(e.Capacity))}}
	}
	return nil
}

// orderMatters checks again with arguments evaluated the other way, if any could tell.
func (e *examination) orderMatters() []queue.Note {
	site := e.seen.Reordered
	if site == nil {
		return nil
	}
	other := &examination{ctx: e.ctx, q: new(*e.q)}
	other.q.LeftToRight = true
	if err := other.search(); err != nil || other.failed == e.failed {
		return nil
	}
	says := wording.CheckOrderHelps
	if e.failed {
		says = wording.CheckOrderHarms
	}
	return []queue.Note{{Line: site.Line, Says: says.With()}}
}

// danglingPointers replays the sequence that left one, to learn its name and the line that freed its node.
func (e *examination) danglingPointers() (warnings []queue.Note, err error) {
	if e.dangling == nil {
		return nil, nil
	}
	lane, err := e.q.Run(e.ctx, e.dangling, queue.NewBudget())
	if err != nil {
		return nil, err
	}
	cursor := trace.NewCursor(lane)
	cursor.Seek(trace.At{Op: len(lane.Ops)})
	for slot, value := range cursor.Memory.Variables {
		name := lane.Variables[slot].Name
		if node := value.Node(); node != 0 && cursor.Memory.Freed(node) {
			warnings = append(warnings, queue.Note{Line: lineThatFreed(cursor.Run(), node), Says: wording.CheckDangling.With(message.Code(name))})
		}
	}
	return warnings, nil
}

func lineThatFreed(run *trace.Run, node trace.NodeID) int {
	for _, step := range run.Steps {
		if free := step.Find(trace.Free); free != nil && free.Place.Node == node {
			return step.Line
		}
	}
	return run.In.First
}

// missingGuard dequeues from an empty queue, both a new one and one that has been emptied.
func (e *examination) missingGuard() ([]queue.Note, error) {
	if slices.Contains(e.Moves, trace.ForcedDequeue) {
		return nil, nil
	}
	enqueue, dequeue, forced := trace.Op{Kind: e.q.Adder(), Value: "1"}, trace.Op{Kind: trace.Dequeue}, trace.Op{Kind: trace.ForcedDequeue}
	for _, ops := range [][]trace.Op{{forced, enqueue, dequeue}, {enqueue, dequeue, forced, enqueue, dequeue}} {
		lane, err := e.q.Run(e.ctx, ops, queue.NewBudget())
		if problem.As(err) != nil {
			return nil, nil // the guard does something outside the subset, so there is one
		} else if err != nil {
			return nil, err
		}
		if fault, f := lane.Fault, e.q.Function(trace.Dequeue); fault != nil {
			line := f.First
			if fault.At.Op > 0 && ops[fault.At.Op-1] == forced {
				line = fault.Line
			}
			return []queue.Note{{Line: line, Says: wording.CheckUnguarded.With(message.Code(f.Name))}}, nil
		}
	}
	return nil, nil
}
