package diagram

import "queuelab/internal/trace"

// fit chooses the roomiest scale that shows every node, or else folds the row to the width.
func (p *plan) fit(width int) {
	if len(p.row) <= mostBoxes {
		for _, p.scale = range scales {
			if p.fill(func(trace.NodeID) bool { return true }); p.width <= width {
				return
			}
		}
	}
	isKept := func(node trace.NodeID) bool { return p.kept[node] }
	for _, p.scale = range [...]scale{snug, compact} {
		if p.fill(isKept); p.width <= width {
			break
		}
	}
	p.unfold(width)
	p.fill(isKept)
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
			node, rest := fold.nodes[0], fold.nodes[1:]
			if turn%2 == 1 {
				node, rest = fold.nodes[len(rest)], fold.nodes[:len(rest)]
			}
			if grown := p.width + p.lead() + p.boxWidth(p.dataWidth(node)) + p.scale.gap; grown <= width && boxes < mostBoxes {
				p.kept[node], fold.nodes, p.width, shown = true, rest, grown, true
				boxes++
			}
		}
	}
}

// fill makes a slot for each node that shows, and one for each run of the others.
func (p *plan) fill(shows func(trace.NodeID) bool) {
	p.slots = p.slots[:0]
	x := p.left + margin
	for first := 0; first < len(p.row); {
		end := first + 1
		for !shows(p.row[first]) && end < len(p.row) && !shows(p.row[end]) {
			end++
		}
		if end == first+1 {
			x += p.lead()
		}
		place := slot{nodes: p.row[first:end], x: x, dataWidth: p.dataWidth(p.row[first])}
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
	longestNumber := numberInset + pixels(textWidth(trace.NodeID(len(p.text)-1).String()), numberFont)
	p.width = x - p.scale.gap + max(rightMargin, longestNumber-p.scale.link)
}

func (p *plan) lead() int {
	if p.back < 0 {
		return 0
	}
	return p.scale.link
}

func (p *plan) dataWidth(node trace.NodeID) int { return p.scale.dataWidth(p.text[node]) }

func (p *plan) boxWidth(dataWidth int) int { return dataWidth + len(p.links)*p.scale.link }

func (p *plan) slotWidth(s slot) int {
	if s.folded() {
		return foldWidth
	}
	return p.boxWidth(s.dataWidth)
}
