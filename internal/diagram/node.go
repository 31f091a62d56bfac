package diagram

import (
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// nodeShape is all that decides how the inside of a node's box looks.
type nodeShape struct {
	node                                  trace.NodeID
	freed, holds, stale, stored, unlinked bool
	links                                 [mostLinkCells]trace.ValueKind
	linkCells, linkWidth, dataWidth       int
	value                                 string
}

func (l *Layout) shapeOf(box *Box) nodeShape {
	n := nodeShape{
		node: box.Nodes[0], freed: box.Kind == FreedNode, holds: box.Holds, stale: box.Stale, stored: box.Stored, unlinked: box.Unlinked,
		linkCells: len(l.links), linkWidth: l.scale.link, dataWidth: box.DataWidth, value: box.Value,
	}
	for cell, slot := range l.links {
		n.links[cell] = l.memory.Value(trace.Place{Node: n.node, Slot: slot}).Kind
	}
	return n
}

func (n nodeShape) draw(p *pen) {
	width := n.dataWidth + n.linkCells*n.linkWidth
	p.put("<rect y='%' width='%' height='%' rx='6'/><text class='number' x='%' y='%'>n%</text>",
		boxTop, width, boxHeight, n.dataWidth+numberInset, numberBase, int(n.node))
	if n.freed {
		p.label("gone", width/2, boxMiddle+4, wording.LabelFreed)
		return
	}
	if n.holds {
		n.drawValue(p)
	} else {
		drawHatching(p, n.dataWidth)
	}
	for cell, link := range n.links[:n.linkCells] {
		wall := n.dataWidth + cell*n.linkWidth
		p.put("<path class='wall' d='M% %v%'/>", wall, boxTop, boxHeight)
		switch x := wall + n.linkWidth/2; link {
		case trace.Pointer:
		case trace.Null:
			p.put("<circle class='null")
			p.class(n.unlinked && cell == n.linkCells-1, "changed")
			p.put("' cx='%' cy='%' r='5'/>", x, boxMiddle)
		default:
			p.label("unset", x, boxMiddle+5, "?")
		}
	}
}

func (n nodeShape) drawValue(p *pen) {
	text, small := fitValue(n.value, n.dataWidth)
	if text == "" {
		text = "“”"
	}
	if n.stored {
		p.put("<rect class='stored' x='3' y='%' width='%' height='%' rx='4'/>", boxTop+3, n.dataWidth-6, boxHeight-6)
	}
	font := valueFont
	if small {
		font = smallValueFont
	}
	p.put("<text class='value")
	p.class(small, "small")
	p.class(n.stale, "stale")
	p.put("' x='%' y='%'>", n.dataWidth/2, boxMiddle+font/3+1)
	if small {
		p.put("<title>")
		p.text(trace.Visible(trace.Clip(n.value, 64)))
		p.put("</title>")
	}
	p.text(text)
	p.put("</text>")
	if n.stale {
		width := min(pixels(textWidth(text), font)+cellPadding, n.dataWidth-6)
		p.put("<path class='strike' d='M% %l% -8'/>", (n.dataWidth-width)/2, boxMiddle+4, width)
	}
}

// drawHatching draws the lines themselves: a pattern would need an id, and pictures share a page.
func drawHatching(p *pen, cellWidth int) {
	const inset, pitch = 3, 9
	width, height := cellWidth-2*inset, boxHeight-2*inset
	p.put("<path class='hatch' d='")
	for reach := pitch; reach < width+height; reach += pitch {
		x, y := max(0, reach-height), min(reach, height)
		length := min(reach, width) - x
		p.put("M% %l%-%", inset+x, boxTop+inset+y, length, length)
	}
	p.put("'/>")
}
