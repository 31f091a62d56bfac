package diagram

import (
	"slices"

	"queuelab/internal/trace"
)

func (p *plan) findKept() {
	shown, kept := p.shown[:0], p.kept
	for at, node := range p.row {
		if kept[node] {
			shown = append(shown, at)
		}
	}
	p.shown = shown
}

// fit chooses the roomiest scale that shows every node, or else folds the row to the width.
func (p *plan) fit(width int) {
	if len(p.row) <= mostBoxes {
		for _, p.scale = range scales {
			if p.fill(false); p.width <= width {
				return
			}
		}
	}
	for _, p.scale = range [...]scale{snug, compact} {
		if p.fill(true); p.width <= width {
			break
		}
	}
	p.unfold(width)
	slices.Sort(p.shown)
	p.fill(true)
}

// unfold spends the width that is left on the nodes next to the folds, from both ends in turn.
func (p *plan) unfold(width int) {
	boxes := len(p.slots)
	for turn, shown := 0, true; shown; turn++ {
		shown = false
		for i := range p.slots {
			fold := &p.slots[i]
			if len(fold.nodes) <= 2 {
				continue
			}
			at, rest := fold.first, slot{nodes: fold.nodes[1:], first: fold.first + 1}
			if turn%2 == 1 {
				at, rest = fold.first+len(rest.nodes), slot{nodes: fold.nodes[:len(rest.nodes)], first: fold.first}
			}
			if grown := p.width + p.lead() + p.boxWidth(p.dataWidth(p.row[at])) + p.scale.gap; grown <= width && boxes < mostBoxes {
				p.shown, *fold, p.width, shown = append(p.shown, at), rest, grown, true
				boxes++
			}
		}
	}
}

// fill makes a slot for each node, or if it folds, for each that is shown and for each run of the others.
func (p *plan) fill(folds bool) {
	p.slots = p.slots[:0]
	x, shown := p.left+margin, p.shown
	for first := 0; first < len(p.row); {
		end := first + 1
		switch {
		case !folds:
		case len(shown) == 0:
			end = len(p.row)
		case shown[0] == first:
			shown = shown[1:]
		default:
			end = shown[0]
		}
		if end == first+1 {
			x += p.lead()
		}
		place := slot{nodes: p.row[first:end], first: first, x: x, dataWidth: p.dataWidth(p.row[first])}
		p.slots = append(p.slots, place)
		x += p.slotWidth(place) + p.scale.gap
		first = end
	}
	for _, needed := range [...]bool{p.null, p.unset} {
		if needed {
			x += markWidth + p.scale.gap
		}
	}
	// A long number reaches past its link cell.
	longestNumber := numberInset + pixels(textWidth(trace.NodeID(len(p.written)-1).String()), numberFont)
	p.width = x - p.scale.gap + max(rightMargin, longestNumber-p.scale.link)
}

func (p *plan) lead() int {
	if p.back < 0 {
		return 0
	}
	return p.scale.link
}

func (p *plan) dataWidth(node trace.NodeID) int {
	halves := int(p.written[node])
	if node <= p.before.Newest() {
		halves = max(halves, p.halves(p.before.Field(node, trace.Data)))
	}
	return p.scale.dataWidth(halves)
}

func (p *plan) boxWidth(dataWidth int) int { return dataWidth + len(p.links)*p.scale.link }

func (p *plan) slotWidth(s slot) int {
	if s.folded() {
		return foldWidth
	}
	return p.boxWidth(s.dataWidth)
}
