package diagram

import (
	"fmt"

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

var (
	nodeOpens = newForm("<g class='node$' data-k='n{1}' transform='translate({2})'><rect y='%d' width='{3}' height='%d' rx='6'/>"+
		"<text class='number' x='{4}' y='%d'>n{1}</text>", boxTop, boxHeight, numberBase)
	// A node with a link back has that cell left of its origin.
	wideNodeOpens = newForm("<g class='node$' data-k='n{1}' transform='translate({2})'><rect x='{5}' y='%d' width='{3}' height='%d' rx='6'/>"+
		"<text class='number' x='{4}' y='%d'>n{1}</text>", boxTop, boxHeight, numberBase)
	nodeClasses = newClassList("freed", "made", "lost", "faulty", "garbage")
	freedText   = newForm("<text class='gone' x='{1}' y='%d'>$</text>", boxMiddle+4)
	hatching    = newForm("<path class='hatch' d='$'/>")

	wall        = fmt.Sprintf("<path class='wall' d='M{1} %dv%d'/>", boxTop, boxHeight)
	pointerCell = newForm("%s", wall)
	nullCell    = newForm("%s<circle class='null$' cx='{2}' cy='%d' r='5'/>", wall, boxMiddle)
	unsetCell   = newForm("%s<text class='unset' x='{2}' y='%d'>?</text>", wall, boxMiddle+5)
	nullClasses = newClassList("changed")

	storedWash = newForm("<rect class='stored' x='3' y='%d' width='{1}' height='%d' rx='4'/>", boxTop+3, boxHeight-6)
	strike     = newForm("<path class='strike' d='M{1} %dl{2} -8'/>", boxMiddle+4)

	largeValue   = newForm("<text class='value' x='{1}' y='%d'>$</text>", boxMiddle+valueFont/3+1)
	staleValue   = newForm("<text class='value stale' x='{1}' y='%d'>$</text>", boxMiddle+valueFont/3+1)
	smallOpens   = newForm("<text class='value small$' x='{1}' y='{2}'>")
	smallClasses = newClassList("stale")
	wholeValue   = newForm("<title>$</title>")
	secondLine   = newForm("<tspan x='{1}' dy='%d'>$</tspan>", valuePitch)
	smallEnds    = newForm("</text>")
)

func (l *Layout) putNode(box *Box) {
	node := box.Nodes[0]
	opens, number := nodeOpens, box.DataWidth+numberInset
	if box.Lead > 0 {
		opens = wideNodeOpens
	}
	for i := range l.Pills {
		if pill := &l.Pills[i]; pill.AtLink && &l.Boxes[pill.Box] == box {
			number = max(number, pill.Port-box.X+backOffset+1)
		}
	}
	l.putLong(opens.with(int(node), box.X, box.Lead+box.Width), number, -box.Lead, 0, nodeClasses.of(box.Kind == FreedNode, box.Made, box.Lost, box.Faulty, box.Garbage))
	if box.Kind == FreedNode {
		l.put(freedText.at((box.Width-box.Lead)/2), l.word(wording.LabelFreed))
		return
	}
	if box.Stored && box.Holds {
		l.put(storedWash.at(box.DataWidth-6), "")
	}
	if box.Holds {
		l.putValue(box.Value, box.DataWidth, box.Stale)
	} else {
		l.putHatching(box.DataWidth)
	}
	for cell, slot := range l.links {
		left := box.DataWidth + cell*l.scale.link
		l.putLinkCell(trace.Place{Node: node, Slot: slot}, left, left+l.scale.link/2, box.Unlinked && cell == len(l.links)-1)
	}
	if box.Lead > 0 {
		l.putLinkCell(trace.Place{Node: node, Slot: l.back}, 0, -box.Lead/2, box.UnlinkedBack)
	}
}

func (l *Layout) putLinkCell(link trace.Place, wall, middle int, changed bool) {
	switch l.memory.Value(link).Kind {
	case trace.Pointer:
		l.put(pointerCell.at(wall), "")
	case trace.Null:
		l.put(nullCell.with(wall, middle, 0), nullClasses.of(changed))
	default:
		l.put(unsetCell.with(wall, middle, 0), "")
	}
}

// putValue writes a value in the middle of a cell: large if it fits, or else small, on one line or two.
func (l *Layout) putValue(value string, cellWidth int, stale bool) {
	label, middle := l.stage.label(value), cellWidth/2
	width := pixels(label.halves, valueFont)
	switch {
	case width > cellWidth-cellPadding:
		width = l.putSmallValue(value, label, cellWidth, stale)
	case stale:
		l.put(staleValue.at(middle), label.text)
	default:
		l.put(largeValue.at(middle), label.text)
	}
	if stale {
		width = min(width+cellPadding, cellWidth-6)
		l.put(strike.with((cellWidth-width)/2, width, 0), "")
	}
}

func (l *Layout) putSmallValue(value string, label label, cellWidth int, stale bool) (width int) {
	first, second, y := label.text, "", boxMiddle+smallValueFont/3+1
	if width = pixels(label.halves, smallValueFont); width > cellWidth-cellPadding {
		first, second, y = label.text[:label.split], label.text[label.split:], y-valuePitch/2
	}
	l.put(smallOpens.with(cellWidth/2, y, 0), smallClasses.of(stale))
	l.put(wholeValue, message.Visible(message.Clip(value, 64)))
	l.put(bareText, first)
	if second != "" {
		l.put(secondLine.at(cellWidth/2), second)
	}
	l.put(smallEnds, "")
	return width
}

// hatches has the lines of an empty cell of each width. A pattern would need an id, and pictures share a page.
var hatches = func() []string {
	const inset, pitch = 3, 9
	paths := make([]string, roomy.widestData+1)
	for cellWidth := compact.data; cellWidth < len(paths); cellWidth++ {
		width, height := cellWidth-2*inset, boxHeight-2*inset
		for reach := pitch; reach < width+height; reach += pitch {
			x, y := max(0, reach-height), min(reach, height)
			paths[cellWidth] += fmt.Sprintf("M%d %dl%d-%[3]d", inset+x, boxTop+inset+y, min(reach, width)-x)
		}
	}
	return paths
}()

// usualHatching has a form for the usual cell of each scale, whose lines then need not be sent.
var usualHatching = func() (forms [3]form) {
	for i, scale := range scales {
		forms[i] = newForm("<path class='hatch' d='%s'/>", hatches[scale.data])
	}
	return forms
}()

func (l *Layout) putHatching(cellWidth int) {
	for i := range scales {
		if scales[i].data == cellWidth {
			l.put(usualHatching[i], "")
			return
		}
	}
	l.put(hatching, hatches[cellWidth])
}
