package diagram

import (
	"cmp"
	"slices"

	"queuelab/internal/trace"
)

// pointer is a pointer variable and what it holds.
type pointer struct {
	slot  int32
	value trace.Value
}

// choosePointers finds the pointer variables that get a pill: all of them, unless deep
// recursion has made too many, and then the first and the last few.
func (l *Layout) choosePointers() {
	l.pointers = l.pointers[:0]
	for slot, value := range l.memory.Variables {
		if l.memory.Lane.Variables[slot].Pointer {
			l.pointers = append(l.pointers, pointer{slot, value})
		}
	}
	if l.morePointers = len(l.pointers) > mostPills; l.morePointers {
		l.pointers = slices.Delete(l.pointers, mostPills/2, len(l.pointers)-mostPills/2)
	}
}

// markFor returns the kind of box that a pointer variable with this value points to.
func markFor(value trace.Value) BoxKind {
	switch value.Kind {
	case trace.Pointer:
		return LiveNode
	case trace.Null:
		return NullMark
	default:
		return UnsetMark
	}
}

func (a *Artist) placePills() {
	l := &a.layout
	for _, pointer := range l.pointers {
		slot, value := pointer.slot, pointer.value
		variable := &l.memory.Lane.Variables[slot]
		pill := Pill{Slot: slot, Name: trace.Visible(trace.Clip(variable.Name, pillChars)), Local: variable.Local}
		pill.Width = max(pixels(textWidth(pill.Name), pillFont)+pillPadding, pillBottom-pillTop+2)
		pill.Changed = a.write(trace.Place{Slot: slot}) != nil
		if kind := markFor(value); kind == LiveNode {
			pill.Box, pill.Dangling = l.boxOf(value.Node()), l.memory.Freed(value.Node())
			pill.Faulty = pill.Dangling && l.Boxes[pill.Box].Faulty
		} else {
			pill.Box = slices.IndexFunc(l.Boxes, func(b Box) bool { return b.Kind == kind })
		}
		l.Pills = append(l.Pills, pill)
	}
	slices.SortStableFunc(l.Pills, func(p, q Pill) int { return cmp.Compare(p.Box, q.Box) })
	l.placePorts()
	l.spreadPills()
}

// write returns the step's write to a place, or nil.
func (a *Artist) write(place trace.Place) *trace.Effect {
	if step := a.cursor.Step(); step != nil {
		for i := range step.Effects {
			if effect := &step.Effects[i]; effect.Kind == trace.Write && effect.Place == place {
				return effect
			}
		}
	}
	return nil
}

// placePorts shares the top of each data cell among its pointers. The node's number is over the link cell.
func (l *Layout) placePorts() {
	for first := 0; first < len(l.Pills); {
		end := first
		for end < len(l.Pills) && l.Pills[end].Box == l.Pills[first].Box {
			end++
		}
		box, sharing := &l.Boxes[l.Pills[first].Box], end-first
		left, width := box.X, box.DataWidth
		if len(box.Nodes) == 0 { // a mark is narrow at its top
			left, width = left+width/4, width/2
		}
		for i := range sharing {
			l.Pills[first+i].Port = left + width*(2*i+1)/(2*sharing)
		}
		first = end
	}
}

// spreadPills puts each pill over its port, and centres those that would collide as one group.
func (l *Layout) spreadPills() {
	type group struct{ first, count, width, wanted int } // wanted sums each member's ideal left edge for the group
	left := func(g group) int { return max(g.wanted/g.count, pillTop) }
	var room [mostPills]group
	groups := room[:0]
	for i, pill := range l.Pills {
		next := group{i, 1, pill.Width, pill.Port - pill.Width/2}
		for len(groups) > 0 {
			last := groups[len(groups)-1]
			offset := last.width + pillGap
			if left(last)+offset <= left(next) {
				break
			}
			next = group{last.first, last.count + next.count, offset + next.width, last.wanted + next.wanted - offset*next.count}
			groups = groups[:len(groups)-1]
		}
		groups = append(groups, next)
	}
	for _, g := range groups {
		x := left(g)
		for i := g.first; i < g.first+g.count; i++ {
			l.Pills[i].X = x
			x += l.Pills[i].Width + pillGap
		}
		l.Width = max(l.Width, x)
	}
}
