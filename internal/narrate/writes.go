package narrate

import (
	"slices"

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

func (m moment) written(write *trace.Effect) message.Sentence {
	switch {
	case write.Place.Node == 0 && !m.memory.Lane.Variables[write.Place.Slot].IsPlain() && !m.memory.Lane.HoldsPointer(write.Place):
		return m.pickerWritten(write)
	case !m.memory.Lane.HoldsPointer(write.Place):
		return m.valueWritten(write)
	case write.To.Kind == trace.Unset:
		return then(wording.CopiesNothing.In(m.language()).With(m.spelled(write)), m.letGo(write.From.Node()))
	case write.To.Kind != trace.Null && write.To.Kind != trace.Pointer:
		return wording.Becomes.With(m.spelled(write), m.value(write.To))
	case write.Place.Node != 0:
		return then(m.linkWritten(write), m.letGo(write.From.Node()))
	}
	return then(m.pointerWritten(write), m.consequence(write))
}

// spelled names a place as the statement did.
func (m moment) spelled(effect *trace.Effect) message.Sentence {
	if effect.Place.Node == 0 || effect.Expr == "" {
		return message.Code(m.memory.Lane.Name(effect.Place))
	}
	return message.Code(effect.Expr)
}

func (m moment) value(value trace.Value) message.Sentence {
	if value.Kind == trace.Element {
		return wording.Typed(m.memory.Lane.Text(value))
	}
	return message.Text(message.Visible(message.Clip(m.memory.Lane.Text(value), 64)))
}

func (m moment) valueWritten(write *trace.Effect) message.Sentence {
	node, value := write.Place.Node, m.value(write.To)
	switch {
	case m.clears(write):
		return wording.ElementCleared.With(m.spelled(write), m.value(write.From))
	case write.To.Kind != trace.Element && write.From.Kind == trace.Scalar && write.From != write.To:
		return wording.Changes.With(m.spelled(write), m.value(write.From), value)
	case write.To.Kind != trace.Element:
		return wording.Becomes.With(m.spelled(write), value)
	case node == 0:
		return wording.Copied.In(m.language()).With(m.spelled(write), value)
	}
	if end := m.Interval.To; end.Open && end.Node(m.memory) == node {
		if write.From.Kind == trace.Element {
			return wording.StoredOnStale.With(wording.Node(node), value, message.Code(end.Variable), m.value(write.From))
		}
		return wording.StoredInBlank.With(wording.Node(node), value, message.Code(end.Variable))
	}
	if h := holdersOf(m.memory, node); h.links == 0 && len(h.queue) == 0 {
		return wording.StoredOutside.With(wording.Node(node), value)
	}
	return wording.Stored.With(wording.Node(node), value)
}

func (m moment) linkWritten(write *trace.Effect) message.Sentence {
	node, from, to := write.Place.Node, write.From.Node(), write.To.Node()
	source, old, target := wording.Node(node), wording.Node(from), wording.Node(to)
	linksIn, _ := m.memory.LinksInto(node)
	switch {
	case m.memory.Lane.Fields[write.Place.Slot].Kind != trace.Next && to == 0:
		return wording.StartsNull.In(m.language()).With(m.spelled(write))
	case m.memory.Lane.Fields[write.Place.Slot].Kind != trace.Next && m.Interval.Text != "":
		return wording.LinkedBack.With(source, target)
	case m.memory.Lane.Fields[write.Place.Slot].Kind != trace.Next:
		return wording.PointsTo.In(m.language()).With(m.spelled(write), target)
	case to == 0 && from == 0:
		return wording.EndsList.In(m.language()).With(source)
	case to == 0:
		return wording.Cut.In(m.language()).With(m.spelled(write), source)
	case m.memory.Freed(to):
		return wording.PointsToFree.With(m.spelled(write), target)
	case to == node:
		return wording.LinkedToSelf.With(source)
	case from == to:
		return wording.Stays.With(m.spelled(write), target)
	case from == 0 && m.Cursor.IsNew(to) && !m.Cursor.IsNew(node):
		return wording.Attached.With(source, target)
	case from == 0 && m.Cursor.IsNew(node) && linksIn == 0 && m.isLetGoNext(to):
		return wording.LinkedAhead.With(source, target)
	case from == 0:
		return wording.Linked.With(source, target)
	case from == node && m.memory.Successor(to) == node:
		return wording.RingOfTwo.With(source, target)
	case m.memory.Successor(from) == to && !m.Cursor.IsNew(to):
		return wording.Skips.In(m.language()).With(m.spelled(write), old, target)
	case m.memory.Successor(to) == from:
		return wording.Inserted.With(source, target, old)
	}
	return wording.Relinked.With(source, old, target)
}

// isLetGoNext reports whether the next write takes a link away from a node.
func (m moment) isLetGoNext(node trace.NodeID) bool {
	write := m.next(trace.Write)
	return write != nil && write.Place.Node != 0 && write.From.Node() == node
}

func (m moment) pointerWritten(write *trace.Effect) message.Sentence {
	name, from, to := m.spelled(write), write.From.Node(), write.To.Node()
	old, target := wording.Node(from), wording.Node(to)
	switch {
	case to == 0 && from == 0:
		return wording.StartsNull.In(m.language()).With(name)
	case to == 0:
		return wording.GoesNull.In(m.language()).With(name, old)
	case m.memory.Freed(to):
		return wording.PointsToFree.With(name, target)
	case from == 0 && m.memory.Lane.Variables[write.Place.Slot].Local && m.doomed() == to:
		return wording.HoldsToFree.In(m.language()).With(name, target)
	case from == 0:
		return wording.PointsTo.In(m.language()).With(name, target)
	case from == to:
		return wording.Stays.With(name, target)
	case m.memory.Successor(from) == to:
		return wording.Advances.With(name, old, target)
	}
	others := slices.DeleteFunc(holdersOf(m.memory, to).queue, func(other message.Sentence) bool { return other == name })
	if len(others) > 0 {
		return wording.Joins.With(name, old, target, others[0])
	}
	return wording.Moves.With(name, old, target)
}

// consequence says what the move of a variable means for the queue.
func (m moment) consequence(write *trace.Effect) message.Sentence {
	variable, from := m.memory.Lane.Variables[write.Place.Slot], write.From.Node()
	isRear := !variable.Local && variable.Name == m.Interval.To.Variable
	isFront := !variable.Local && variable.Name == m.Interval.From.Variable
	joining, leaving := m.Cursor.Joining(), m.Cursor.Leaving()
	switch {
	case isRear && joining != 0 && m.Cursor.Op().Kind == trace.Enqueue && !m.isAstray() && (m.Trusted || m.Contents.Read().Holds(joining)):
		return wording.NowInside.With(wording.Typed(m.Cursor.Op().Value), message.Code(m.Interval.Text))
	case isRear && from != 0 && m.doomed() == from && holdersOf(m.memory, from).onlyLocal():
		return wording.SafeToFree.In(m.language()).With(wording.Node(from), m.spelled(write))
	case isFront && leaving != 0 && m.Interval.To.IsNull():
	case isFront && leaving != 0 && m.Cursor.Op().Kind != trace.PopBack && m.Interval.IsEmpty(m.memory):
		return wording.EndsMeetAlone.With(message.Code(m.Interval.To.Variable))
	case isFront && leaving != 0 && m.KeepsSpares:
		return wording.KeptAsSpare.With(wording.Node(from))
	}
	return m.letGo(from)
}
