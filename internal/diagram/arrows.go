package diagram

import (
	"cmp"
	"slices"

	"queuelab/internal/trace"
)

const unrouted = -1

var (
	linkOpens   = newForm("<g class='link$' data-link='n{1}.{2}' data-to='n{3}'>")
	linkClasses = newClassList("changed", "ghost", "dangling", "faulty", "routed")
	linkDot     = newForm("<circle cx='{1}' cy='%d' r='3.5'/>", boxMiddle)
	// Both end their group.
	straightShaft = newForm("<path d='M{1} %dH{2}'/><path class='head' d='M{3} %[1]dl-8-4v8z'/></g>", boxMiddle)
	routedShaft   = newForm("<path d='M{1} {2}V{3}q0 %d {4} %[1]dH{5}q{4} 0 {4} -%[1]dV%dq0-4 5-4'/><path class='head' d='M{6} %dl-8-4v8z'/></g>",
		turnRadius, sideEntry+4, sideEntry)
)

func (a *Artist) placeArrows() {
	l := &a.layout
	for i := range l.Boxes {
		box := &l.Boxes[i]
		switch box.Kind {
		case LiveNode:
			for cell, slot := range l.links {
				a.addLink(i, cell, trace.Place{Node: box.Nodes[0], Slot: slot})
			}
		case Fold:
			if to := l.memory.Successor(box.Nodes[len(box.Nodes)-1]); to != 0 {
				l.addArrow(Arrow{From: i, X: box.X + box.Width/2}, to, true)
			}
		default:
		}
	}
	l.assignTracks()
}

func (a *Artist) addLink(box, cell int, place trace.Place) {
	l := &a.layout
	arrow := Arrow{From: box, Cell: cell, X: l.linkCellX(&l.Boxes[box], cell)}
	to, write, forward := l.memory.Value(place).Node(), a.write(place), cell == len(l.links)-1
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
	if !mayRunStraight || arrow.To != arrow.From+1 {
		arrow.Track = unrouted
	}
	l.Arrows = append(l.Arrows, arrow)
}

// span returns the stretch of its track that an arrow takes up.
func (l *Layout) span(arrow Arrow) (left, right int) {
	entry := l.Boxes[arrow.To].X - entryReach
	return min(arrow.X, entry), max(arrow.X, entry)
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
	from, target := &l.Boxes[arrow.From], l.Boxes[arrow.To].X
	classes := linkClasses.of(arrow.Changed, arrow.Ghost, arrow.Dangling, arrow.Faulty, arrow.Track > 0)
	l.put(linkOpens.with(int(from.Nodes[len(from.Nodes)-1]), arrow.Cell, int(l.Boxes[arrow.To].Nodes[0])), classes)
	x, y := from.X+from.Width, boxBottom // of the box's edge
	if !arrow.Ghost && from.Kind != Fold {
		x, y = arrow.X, boxMiddle
		l.put(linkDot.at(x), "")
	}
	if arrow.Track == 0 {
		l.put(straightShaft.with(x, target-headLength, target-1), "")
		return
	}
	entry, turn := target-entryReach, turnRadius
	if entry < arrow.X {
		turn = -turnRadius
	}
	l.putLong(routedShaft.with(arrow.X, y, trackY(arrow.Track)-turnRadius), turn, entry-turn, target-1, "")
}
