package diagram

import (
	"queuelab/internal/message"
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

	saysAnything    = newForm("$")
	saysArrayFreed  = wordsForm(wording.TextArrayFreed, "$")
	saysIndex       = wordsForm(wording.TextIndex, "$")
	saysCell        = wordsForm(wording.TextCell, "{1}")
	saysCellRole    = wordsForm(wording.TextRole, "$")
	saysCellHolds   = wordsForm(wording.TextCellHolds, "$")
	saysCellStale   = wordsForm(wording.TextCellStale, "$")
	saysCellEmpty   = wordsForm(wording.TextCellEmpty)
	saysCellsFolded = wordsForm(wording.TextCellsFolded, "{1}", "{2}")
	saysNoArray     = wordsForm(wording.TextNoArray)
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
		l.putLong(cellFoldOpens.with(box.X, box.Count, box.Width), box.Width/2, 0, 0, wording.LabelMore.String())
		return
	case OutsideMark, NoCells:
		l.put(outsideOpens.with(box.X, box.Width, 0), faultClasses.of(box.Faulty))
		if box.Kind == NoCells {
			l.put(freedText.at(box.Width/2), map[bool]string{true: wording.LabelFreed.String(), false: wording.LabelNoCells.String()}[box.Lost])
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
	if box.Caption != "" && len(l.Rows) == 1 {
		l.put(captionText.with(box.Width/2, captionBase+captionPitch, 0), box.Caption)
	}
}

func (l *Layout) putRowsInWords() {
	if len(l.Rows) == 0 {
		l.put(saysNoArray, "")
	}
	for i := range l.Rows {
		row := &l.Rows[i]
		if row.Boxes[0].Lost {
			l.put(saysArrayFreed, row.Name)
		} else {
			l.put(saysAnything, wording.TextArray.With(message.Text(row.Name), wording.CellCount.Of(row.Length)).String())
		}
		for _, pill := range row.Pills {
			l.put(saysIndex, pill.Name)
		}
		for j := range row.Boxes {
			l.putCellInWords(&row.Boxes[j])
		}
	}
}

func (l *Layout) putCellInWords(box *Box) {
	if box.Kind == CellFold {
		l.put(saysCellsFolded.with(box.Index, box.Index+box.Count-1, 0), "")
	}
	if box.Kind != ArrayCell {
		return
	}
	if l.put(saysCell.at(box.Index), ""); box.Caption != "" {
		l.put(saysCellRole, box.Caption)
	}
	switch {
	case box.Stale:
		l.put(saysCellStale, wording.Typed(box.Value).String())
	case box.Holds:
		l.put(saysCellHolds, wording.Typed(box.Value).String())
	default:
		l.put(saysCellEmpty, "")
	}
}
