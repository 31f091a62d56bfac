package diagram

import (
	"cmp"
	"slices"

	"queuelab/internal/message"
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
		if hasPill(&l.memory.Lane.Variables[slot]) {
			l.pointers = append(l.pointers, pointer{slot, value})
		}
	}
	if l.morePointers = len(l.pointers) > mostPills; l.morePointers {
		l.pointers = slices.Delete(l.pointers, mostPills/2, len(l.pointers)-mostPills/2)
	}
}

func hasPill(v *trace.Variable) bool { return v.Pointer || v.Indirect }

// markFor returns the kind of box that a pointer variable with this value points to.
func markFor(value trace.Value) BoxKind {
	switch value.Kind {
	case trace.Pointer, trace.Address:
		return LiveNode
	case trace.Null:
		return NullMark
	default:
		return UnsetMark
	}
}

func (a *Artist) placePills() {
	l := &a.layout
	var beside []Pill
	for _, pointer := range l.pointers {
		slot, value := pointer.slot, pointer.value
		variable := &l.memory.Lane.Variables[slot]
		pill := Pill{Slot: slot, Local: variable.Local, Changed: a.write(trace.Place{Slot: slot}) != nil}
		pill.name(message.Visible(message.Clip(variable.Name, pillChars)))
		node, target := value.Node(), l.memory.Lane.Target(value).Place
		if value.Kind == trace.Address {
			if node, pill.link = target.Node, target.Slot; node == 0 {
				beside = append(beside, pill)
				continue
			}
			pill.AtLink = true
		}
		if kind := markFor(value); kind == LiveNode {
			if pill.Box, pill.Dangling = l.boxOf(node), l.memory.Freed(node); pill.Box < 0 {
				continue // the link of a node that is freed and gone
			}
			pill.Faulty = pill.Dangling && l.Boxes[pill.Box].Faulty
		} else {
			pill.Box = slices.IndexFunc(l.Boxes, func(b Box) bool { return b.Kind == kind })
		}
		l.Pills = append(l.Pills, pill)
	}
	slices.SortStableFunc(l.Pills, func(p, q Pill) int { return cmp.Compare(p.place(), q.place()) })
	placePorts(l.Pills, l.Boxes)
	l.placeIndirect(beside)
	l.Width = max(l.Width, spreadPills(l.Pills, pillTop))
}

func (p *Pill) name(text string) {
	p.Name, p.Width = text, max(pixels(textWidth(text), pillFont)+pillPadding, pillBottom-pillTop+2)
}

// place orders the pills from left to right, and tells those that share a data cell.
func (p *Pill) place() int {
	if p.AtLink {
		return 2*p.Box + 1
	}
	return 2 * p.Box
}

// placeIndirect aims the pointers to pointers: at a link's cell, or from the left at another pill.
func (l *Layout) placeIndirect(beside []Pill) {
	for i := range l.Pills {
		if pill := &l.Pills[i]; pill.AtLink {
			box := &l.Boxes[pill.Box]
			if pill.Port = l.linkCellX(box, max(0, slices.Index(l.links, pill.link))); pill.link == l.back {
				pill.Port = box.X - box.Lead/2
			}
		}
	}
	for _, pill := range beside {
		at := slices.IndexFunc(l.Pills, func(other Pill) bool { return other.Slot == pill.link })
		if at >= 0 && (at == 0 || !l.Pills[at-1].Beside) {
			target := &l.Pills[at]
			pill.Beside, pill.Box, pill.Port = true, target.Box, target.Port-(target.Width+pill.Width)/2-besideGap
			l.Pills = slices.Insert(l.Pills, at, pill)
		}
	}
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
func placePorts(pills []Pill, boxes []Box) {
	for first := 0; first < len(pills); {
		end := first
		for end < len(pills) && pills[end].place() == pills[first].place() {
			end++
		}
		box, sharing := &boxes[pills[first].Box], end-first
		left, width := box.X, box.DataWidth
		if box.Kind == NullMark || box.Kind == UnsetMark { // a mark is narrow at its top
			left, width = left+width/4, width/2
		}
		for i := range sharing {
			pills[first+i].Port = left + width*(2*i+1)/(2*sharing)
		}
		first = end
	}
}

// spreadPills puts each pill over its port, right of a bound, and centres those that would collide as one group.
// It returns where the last ends.
func spreadPills(pills []Pill, bound int) (right int) {
	type group struct{ first, count, width, wanted int } // wanted sums each member's ideal left edge for the group
	left := func(g group) int { return max(g.wanted/g.count, bound) }
	var room [mostPills]group
	groups := room[:0]
	for i := range pills {
		next := group{i, 1, pills[i].room(), pills[i].Port - pills[i].Width/2}
		for len(groups) > 0 {
			last := groups[len(groups)-1]
			if left(last)+last.width <= left(next) && !pills[next.first-1].Beside {
				break
			}
			next = group{last.first, last.count + next.count, last.width + next.width, last.wanted + next.wanted - last.width*next.count}
			groups = groups[:len(groups)-1]
		}
		groups = append(groups, next)
	}
	for _, g := range groups {
		right = left(g)
		for i := g.first; i < g.first+g.count; i++ {
			pills[i].X = right
			right += pills[i].room()
		}
	}
	return right
}

// room returns how far it is from a pill's left edge to the next one's, at least.
func (p *Pill) room() int {
	if p.Beside {
		return p.Width + besideGap
	}
	return p.Width + pillGap
}
