package diagram

import (
	"cmp"
	"slices"

	"queuelab/internal/trace"
)

const unrouted = -1

// A routed link back leaves its cell this far left of the middle, and enters its target's as far right. It
// comes up from below, inside the loop of a forward link that goes round the same nodes, so a ring has no crossing.
const backOffset, backRadius = 4, 3

var (
	linkOpens   = newForm("<g class='link$' data-link='n{1}.{2}' data-to='n{3}'>")
	linkClasses = newClassList("changed", "ghost", "dangling", "faulty", "routed", "back", "garbage")
	linkDot     = newForm("<circle cx='{1}' cy='%d' r='3.5'/>", boxMiddle)
	// Both end their group.
	straightShaft   = newForm("<path d='M{1} %dH{2}'/><path class='head' d='M{3} %[1]dl-8-4v8z'/></g>", boxMiddle)
	forwardDot      = newForm("<circle cx='{1}' cy='%d' r='3.5'/>", forwardLine)
	forwardShaft    = newForm("<path d='M{1} %dH{2}'/><path class='head' d='M{3} %[1]dl-8-4v8z'/></g>", forwardLine)
	backDot         = newForm("<circle cx='{1}' cy='%d' r='3.5'/>", backLine)
	backShaft       = newForm("<path d='M{1} %dH{2}'/><path class='head' d='M{3} %[1]dl8-4v8z'/></g>", backLine)
	routedBackShaft = newForm("<path d='M{1} {2}V{3}q0 %d {4} %[1]dH{5}q{4} 0 {4} -%[1]dV%d'/><path class='head' d='M{6} %dl-4 8h8z'/></g>",
		backRadius, boxBottom+headLength, boxBottom+1)
	routedShaft = newForm("<path d='M{1} {2}V{3}q0 %d {4} %[1]dH{5}q{4} 0 {4} -%[1]dV%dq0-4 5-4'/><path class='head' d='M{6} %dl-8-4v8z'/></g>",
		turnRadius, sideEntry+4, sideEntry)
)

func (a *Artist) placeArrows() {
	l := &a.layout
	for i := range l.Boxes {
		box := &l.Boxes[i]
		switch box.Kind {
		case LiveNode:
			for cell, slot := range l.links {
				a.addLink(Arrow{From: i, Cell: cell, X: l.linkCellX(box, cell)}, trace.Place{Node: box.Nodes[0], Slot: slot})
			}
			if l.back >= 0 {
				a.addLink(Arrow{From: i, Cell: len(l.links), X: box.X - box.Lead/2 - backOffset, Back: true}, trace.Place{Node: box.Nodes[0], Slot: l.back})
			}
		case Fold:
			if to := l.memory.Successor(box.Nodes[len(box.Nodes)-1]); to != 0 {
				l.addArrow(Arrow{From: i, X: box.X + box.Width/2}, to, true)
			}
			if l.back >= 0 && i > 0 && l.boxOf(l.memory.Value(trace.Place{Node: box.Nodes[0], Slot: l.back}).Node()) == i-1 {
				l.Arrows = append(l.Arrows, Arrow{From: i, To: i - 1, Cell: len(l.links), Back: true})
			}
		default:
		}
	}
	l.assignTracks()
}

func (a *Artist) addLink(arrow Arrow, place trace.Place) {
	l := &a.layout
	to, write, forward := l.memory.Value(place).Node(), a.write(place), arrow.Cell >= len(l.links)-1
	if write != nil && write.From.Node() != 0 && write.From.Node() != to {
		ghost := arrow
		ghost.Ghost = true
		l.addArrow(ghost, write.From.Node(), forward)
	}
	if to != 0 {
		arrow.Changed, arrow.Dangling = write != nil, l.memory.Freed(to)
		l.addArrow(arrow, to, forward)
	}
}

func (l *Layout) addArrow(arrow Arrow, to trace.NodeID, mayRunStraight bool) {
	if arrow.To = l.boxOf(to); arrow.To < 0 {
		return // the old target of a link, freed and gone
	}
	arrow.Faulty = arrow.Dangling && l.Boxes[arrow.To].Faulty
	neighbour := arrow.From + 1
	if arrow.Back {
		neighbour = arrow.From - 1
	}
	if !mayRunStraight || arrow.To != neighbour {
		arrow.Track = unrouted
	}
	l.Arrows = append(l.Arrows, arrow)
}

// span returns the stretch of its track that an arrow takes up.
func (l *Layout) span(arrow Arrow) (left, right int) {
	entry := l.entry(&arrow)
	return min(arrow.X, entry), max(arrow.X, entry)
}

// entry returns where a routed arrow comes up from its track.
func (l *Layout) entry(arrow *Arrow) int {
	target := &l.Boxes[arrow.To]
	if arrow.Back {
		return target.X - target.Lead/2 + backOffset
	}
	return target.X - target.Lead - entryReach
}

// assignTracks gives short arrows the upper tracks, so that nested arrows do not cross.
func (l *Layout) assignTracks() {
	if !slices.ContainsFunc(l.Arrows, func(arrow Arrow) bool { return arrow.Track == unrouted }) {
		return
	}
	length := func(arrow Arrow) int {
		left, right := l.span(arrow)
		return right - left
	}
	slices.SortStableFunc(l.Arrows, func(p, q Arrow) int { return cmp.Compare(length(p), length(q)) })
	for i := range l.Arrows {
		arrow := &l.Arrows[i]
		if arrow.Track != unrouted {
			continue
		}
		left, right := l.span(*arrow)
		inTheWay := func(other Arrow) bool {
			otherLeft, otherRight := l.span(other)
			return other.Track == arrow.Track && otherLeft <= right && left <= otherRight
		}
		for arrow.Track = 1; slices.ContainsFunc(l.Arrows[:i], inTheWay); {
			arrow.Track++
		}
		l.tracks = max(l.tracks, arrow.Track)
	}
}

// putArrow draws a link straight to its neighbour, or else down from the link cell, along its
// track, and up through the gap before its target.
func (l *Layout) putArrow(arrow *Arrow) {
	from, target := &l.Boxes[arrow.From], l.Boxes[arrow.To].X-l.Boxes[arrow.To].Lead
	classes := linkClasses.of(arrow.Changed, arrow.Ghost, arrow.Dangling, arrow.Faulty, arrow.Track > 0, arrow.Back, from.Garbage)
	l.put(linkOpens.with(int(from.Nodes[len(from.Nodes)-1]), arrow.Cell, int(l.Boxes[arrow.To].Nodes[0])), classes)
	if arrow.Back {
		l.putBackArrow(arrow)
		return
	}
	dot, shaft, line := linkDot, straightShaft, boxMiddle
	if l.back >= 0 {
		dot, shaft, line = forwardDot, forwardShaft, forwardLine
	}
	x, y := from.X+from.Width, boxBottom // of the box's edge
	if !arrow.Ghost && from.Kind != Fold {
		x, y = arrow.X, line
		l.put(dot.at(x), "")
	}
	if arrow.Track == 0 {
		l.put(shaft.with(x, target-headLength, target-1), "")
		return
	}
	entry, turn := target-entryReach, turnRadius
	if entry < arrow.X {
		turn = -turnRadius
	}
	l.putLong(routedShaft.with(arrow.X, y, trackY(arrow.Track)-turnRadius), turn, entry-turn, target-1, "")
}

func (l *Layout) putBackArrow(arrow *Arrow) {
	from, to := &l.Boxes[arrow.From], &l.Boxes[arrow.To]
	x, y := from.X-from.Lead, boxBottom
	if !arrow.Ghost && from.Kind != Fold {
		if x, y = arrow.X, backLine; arrow.Track == 0 {
			x += backOffset
		}
		l.put(backDot.at(x), "")
	}
	if edge := to.X + to.Width; arrow.Track == 0 {
		l.put(backShaft.with(x, edge+headLength, edge+1), "")
		return
	}
	entry, turn := l.entry(arrow), backRadius
	if entry < arrow.X {
		turn = -backRadius
	}
	l.putLong(routedBackShaft.with(arrow.X, y, trackY(arrow.Track)-backRadius), turn, entry-turn, entry, "")
}
