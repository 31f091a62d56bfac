package diagram

import (
	"strconv"

	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// AppendSVG adds the picture to out as an svg element, labelled with its text form.
// The markup has no double quote, backslash or control character, so it is a JSON string as it stands.
// Its looks come from picture.css. What can move has a data-k key and a transform, so a page can glide it.
func (l *Layout) AppendSVG(out []byte) []byte {
	var room [768]byte
	p := &l.pen
	p.out = out
	p.put("<svg xmlns='http://www.w3.org/2000/svg' class='picture' width='%' height='%' viewBox='0 0 % %' role='img' aria-label='",
		l.Width, l.Height, l.Width, l.Height)
	p.out = appendEscaped(p.out, l.AppendText(room[:0]))
	p.put("'>")
	for _, band := range l.Bands {
		l.stamps.bands.draw(p, bandShape{band, l.bandTop()})
	}
	for i := range l.Boxes {
		l.drawBox(p, i)
	}
	for _, arrow := range l.Arrows {
		if arrow.Track > 0 {
			l.drawRoutedArrow(p, arrow)
		}
	}
	for _, pill := range l.Pills {
		l.stamps.pills.draw(p, pill)
	}
	if len(l.Boxes) == 0 {
		p.label("caption", l.Width/2, boxMiddle, wording.LabelNoNodes)
	}
	p.put("</svg>")
	out, p.out = p.out, nil
	return out
}

func (l *Layout) drawBox(p *pen, index int) {
	box := &l.Boxes[index]
	switch box.Kind {
	case LiveNode, FreedNode:
		p.put("<g class='node")
		p.class(box.Kind == FreedNode, "freed")
		p.class(box.Made, "made")
		p.class(box.Lost, "lost")
		p.class(box.Faulty, "faulty")
		p.put("' data-k='n%' transform='translate(%)'>", int(box.Nodes[0]), box.X)
		l.stamps.nodes.draw(p, l.shapeOf(box))
	case Fold:
		p.put("<g class='fold' transform='translate(%)'><rect y='%' width='%' height='%' rx='6'/>", box.X, boxTop, box.Width, boxHeight)
		p.put("<text x='%' y='%'>% <tspan x='%' dy='13'>"+wording.LabelMore+"</tspan></text>", box.Width/2, boxMiddle-2, len(box.Nodes), box.Width/2)
	case NullMark:
		p.put("<g data-k='NULL' transform='translate(%)'><circle class='null' cx='%' cy='%' r='11'/>", box.X, box.Width/2, boxTop+11)
	case UnsetMark:
		p.put("<g transform='translate(%)'>", box.X)
		p.label("value unset", box.Width/2, boxTop+19, "?")
	}
	l.drawCaptions(p, box)
	for _, arrow := range l.Arrows {
		if arrow.From == index && arrow.Track == 0 {
			l.drawStraightArrow(p, arrow)
		}
	}
	p.put("</g>")
}

func (l *Layout) drawCaptions(p *pen, box *Box) {
	captions := box.Captions
	if captions[1] != "" && l.scale.wideCaptions {
		captions = [2]string{captions[0] + ", " + captions[1]}
	}
	for row, caption := range captions {
		if caption != "" {
			p.label("caption", l.captionX(box), captionBase+row*captionPitch, caption)
		}
	}
}

func openArrow(p *pen, arrow Arrow) {
	p.put("<g class='link")
	p.class(arrow.Changed, "changed")
	p.class(arrow.Ghost, "ghost")
	p.class(arrow.Dangling, "dangling")
}

// closeArrow ends the open shaft, and adds the head and the dot that the link starts from.
func (l *Layout) closeArrow(p *pen, arrow Arrow, shift, y int) {
	p.put("'/><path class='head' d='M% %l-8-4v8z'/>", l.Boxes[arrow.To].X-shift-1, y)
	if !arrow.Ghost && l.Boxes[arrow.From].Kind != Fold {
		p.put("<circle cx='%' cy='%' r='3.5'/>", arrow.X-shift, boxMiddle)
	}
	p.put("</g>")
}

func (l *Layout) drawStraightArrow(p *pen, arrow Arrow) {
	from, start := &l.Boxes[arrow.From], arrow.X
	if arrow.Ghost || from.Kind == Fold {
		start = from.X + from.Width
	}
	openArrow(p, arrow)
	p.put("'><path d='M% %H%", start-from.X, boxMiddle, l.Boxes[arrow.To].X-from.X-headLength)
	l.closeArrow(p, arrow, from.X, boxMiddle)
}

// drawRoutedArrow goes down from the link cell, along its track, and up through the gap before its target.
func (l *Layout) drawRoutedArrow(p *pen, arrow Arrow) {
	const radius = 6
	start, entry, y, turn := boxMiddle, l.Boxes[arrow.To].X-entryReach, trackY(arrow.Track), radius
	if arrow.Ghost || l.Boxes[arrow.From].Kind == Fold {
		start = boxBottom
	}
	if entry < arrow.X {
		turn = -radius
	}
	openArrow(p, arrow)
	p.put(" routed'><path d='M% %V%q0 % % %H%q% 0 % -%V%q0-4 5-4",
		arrow.X, start, y-radius, radius, turn, radius, entry-turn, turn, turn, radius, sideEntry+4)
	l.closeArrow(p, arrow, 0, sideEntry)
}

func (pill Pill) draw(p *pen) {
	middle, port := pill.Width/2, pill.Port-pill.X
	p.put("<g class='pointer")
	p.class(pill.Local, "local")
	p.class(pill.Changed, "changed")
	p.class(pill.Dangling, "dangling")
	p.put("' data-k='v%' transform='translate(%)'><rect y='%' width='%' height='%' rx='12'/><text x='%' y='%'>",
		int(pill.Slot), pill.X, pillTop, pill.Width, pillBottom-pillTop, middle, pillBottom-7)
	p.text(pill.Name)
	p.put("</text><path d='M% %", middle, pillBottom)
	if port != middle {
		bend := (pillBottom + numberTop) / 2
		p.put("C% % % % % %", middle, bend+2, port, bend-2, port, numberTop)
	}
	p.put("V%'/><path class='head' d='M% %l-4-8h8z'/></g>", boxTop-headLength, port, boxTop-1)
}

// Key returns the data-k of what a place is drawn as: a variable's pill, or a field's node.
func Key(place trace.Place) string {
	if place.Node != 0 {
		return place.Node.String()
	}
	return "v" + strconv.Itoa(int(place.Slot))
}

// bandShape is a band at its height.
type bandShape struct {
	Band
	top int
}

func (band bandShape) draw(p *pen) {
	top := band.top
	p.put("<g class='band'><rect x='%' y='%' width='%' height='%' rx='3'/><path d='", band.Left, top, band.Right-band.Left, bandHeight)
	for i, bracket := range [...]byte{band.Opens, band.Ends} {
		x, inward := band.Left, 4
		if i == 1 {
			x, inward = band.Right, -4
		}
		switch bracket {
		case '[', ']':
			p.put("M% %h%v%h%", x+inward, top, -inward, bandHeight, inward)
		case '(', ')':
			p.put("M% %q% % 0 %", x+inward, top, -2*inward, bandHeight/2, bandHeight)
		}
	}
	p.put("'/>")
	if band.Label != "" {
		p.put("<text x='%' y='%'>", band.LabelX, top+bandHeight-4)
		p.text(band.Label)
		p.put("</text>")
	}
	p.put("</g>")
}
