package diagram

import (
	"queuelab/internal/wording"
)

var (
	rowOpens    = newForm("<g transform='translate(0 {1})'>")
	lowPillBody = newForm("<rect y='%d' width='{1}' height='%d' rx='12'/><text x='{2}' y='%d'>$</text><path d='M{2} %dL{3} %d'/><path class='head' d='M{3} %dl-4-8h8z'/></g>",
		pillTop, pillBottom-pillTop, pillBottom-7, pillBottom, boxTop-rowLift-headLength, boxTop-rowLift-1)
	rowName   = newForm("<text class='name' x='2' y='%d'>$</text>", pillBottom-7)
	cellOpens = newForm("<g class='node cell$' data-k='a{1}[{2}]' transform='translate({3})'><rect y='%d' width='{4}' height='%d'/>"+
		"<text class='index' x='{5}' y='%d'>{2}</text>", boxTop, boxHeight, boxBottom+12)
	cellFoldOpens = newForm("<g class='fold' transform='translate({1})'><rect y='%d' width='{3}' height='%d' rx='6'/>"+
		"<text x='{4}' y='%d'>{2} <tspan x='{4}' dy='13'>$</tspan></text>", boxTop, boxHeight, boxMiddle-2)
	cellClasses  = newClassList("made")
	outsideOpens = newForm("<g class='freed$' transform='translate({1})'><rect y='%d' width='{2}' height='%d' rx='6'/>", boxTop, boxHeight)
	faultClasses = newClassList("faulty")
)

// putRows leaves an only row outside any group, so that a page can move its parts as it does nodes and pointers.
// Several must fit the height of one, so their arrows are short and they have no captions.
func (l *Layout) putRows() {
	several := len(l.Rows) > 1
	group := func(top int, put func()) {
		if several {
			l.put(rowOpens.at(top), "")
			defer l.put(groupEnds, "")
		}
		put()
	}
	for i := range l.Rows {
		row := &l.Rows[i]
		group(i*rowPitch-rowLift, func() {
			if i == 0 && l.Tray.Width > 0 {
				l.putTray()
			}
			for j := range row.Boxes {
				l.putCell(row, &row.Boxes[j])
				l.put(groupEnds, "")
			}
		})
		group(i*rowPitch, func() {
			l.put(rowName, row.Name)
			for j := range row.Pills {
				l.putPill(&row.Pills[j])
			}
		})
	}
}

func (l *Layout) putCell(row *Row, box *Box) {
	switch box.Kind {
	case CellFold:
		l.putLong(cellFoldOpens.with(box.X, box.Count, box.Width), box.Width/2, 0, 0, l.word(wording.LabelMore))
		return
	case OutsideMark, NoCells:
		l.put(outsideOpens.with(box.X, box.Width, 0), faultClasses.of(box.Faulty))
		if box.Kind == NoCells {
			label := wording.LabelNoCells
			if box.Lost {
				label = wording.LabelFreed
			}
			l.put(freedText.at(box.Width/2), l.word(label))
		}
		return
	default:
	}
	l.putLong(cellOpens.with(int(row.Array), box.Index, box.X), box.Width, box.Width/2, 0, cellClasses.of(row.Made))
	if box.Stored && box.Holds {
		l.put(storedWash.at(box.Width-6), "")
	} else if !box.Holds || box.Stale {
		l.putHatching(box.Width)
	}
	if box.Holds {
		l.putValue(box.Value, box.Width, box.Stale)
	}
	if box.Caption != 0 && len(l.Rows) == 1 {
		l.put(captionText.with(box.Width/2, captionBase+captionPitch, 0), l.word(box.Caption))
	}
}
