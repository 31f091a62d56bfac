package contents

import (
	"slices"

	"queuelab/internal/trace"
)

// search is the storage of walkPointers.
type search struct {
	seen   []bool         // by node
	holder []trace.NodeID // by element: the first node found with it
	stale  []trace.Item
	stack  []trace.NodeID
	places []place      // by element, in an array queue
	births []trace.Item // by node: the element of the operation that made it
}

// walkPointers reads a queue with no known interval: it holds the elements that its own pointers lead to.
// Nothing tells which way such a queue's links run, or where its ring begins, so they are listed in the
// order in which they came. A value that has been dequeued is taken for a header's or a spare's, until a
// wrong result shows that the code still counts it.
func (r *Reader) walkPointers() {
	cursor, s := r.Cursor, &r.search
	s.seen = trace.Zeroed(s.seen, int(cursor.Memory.Newest())+1)
	s.holder, s.stale = trace.Zeroed(s.holder, cursor.At().Op+1), s.stale[:0]
	for _, node := range cursor.Sentinels() {
		r.follow(node)
	}
	for slot, value := range cursor.Memory.Variables {
		if variable := cursor.Lane().Variables[slot]; !variable.Local && !slices.Contains(r.Design.tails, variable.Name) {
			r.follow(value.Node())
		}
	}
	slices.Sort(s.stale)
	switch joining := cursor.Joining(); {
	case joining == 0 || cursor.Queued(joining):
		r.takeFound(s.stale, cursor.Items())
	case cursor.Lane().Ops[joining-1].Kind == trace.PushFront:
		r.takeFound(s.stale, []trace.Item{joining}, cursor.Items())
	default:
		r.takeFound(s.stale, cursor.Items(), []trace.Item{joining})
	}
}

func (r *Reader) follow(root trace.NodeID) {
	cursor, s := r.Cursor, &r.search
	memory, fault := cursor.Memory, cursor.Fault()
	countsStale := fault != nil && fault.Kind == trace.WrongResult
	for s.stack = append(s.stack[:0], root); len(s.stack) > 0; {
		node := s.stack[len(s.stack)-1]
		if s.stack = s.stack[:len(s.stack)-1]; node == 0 || s.seen[node] || memory.Freed(node) {
			continue
		}
		s.seen[node] = true
		if item := r.itemIn(node); item != 0 && s.holder[item] == 0 {
			s.holder[item] = node
			isHeader := node == root && r.Design.startsWithNode
			if countsStale && !isHeader && !cursor.Queued(item) && item != cursor.Joining() {
				s.stale = append(s.stale, item)
			}
		}
		for slot, field := range memory.Lane.Fields {
			// In broken code, a link back from the rear must not hide that the front has lost an element.
			if field.Kind == trace.Next || field.Kind == trace.OtherLink && len(r.Design.tails) == 0 {
				s.stack = append(s.stack, memory.Value(trace.Place{Node: node, Slot: int32(slot)}).Node())
			}
		}
	}
}

func (r *Reader) itemIn(node trace.NodeID) trace.Item {
	if !r.Design.byBirth {
		return r.Cursor.Memory.Field(node, trace.Data).Item()
	}
	if len(r.search.births) == 0 {
		r.noteBirths()
	}
	return r.search.births[node]
}

func (r *Reader) noteBirths() {
	lane, s := r.Cursor.Lane(), &r.search
	note := func(steps []trace.Step, item trace.Item) {
		for _, step := range steps {
			for i := range step.Effects {
				if step.Effects[i].Kind == trace.Alloc {
					s.births = append(s.births, item)
				}
			}
		}
	}
	s.births = append(s.births, 0)
	note(lane.Setup, 0)
	for op := range lane.Runs {
		note(lane.Runs[op].Steps, trace.Item(op+1))
	}
}

func (r *Reader) takeFound(lists ...[]trace.Item) {
	for _, items := range lists {
		for _, item := range items {
			if node := r.search.holder[item]; node != 0 {
				r.take(node, trace.ElementOf(item))
			}
		}
	}
}
