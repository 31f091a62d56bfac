package diagram

import (
	"slices"

	"queuelab/internal/contents"
	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

var (
	bandOpens     = newForm("<g class='band'><rect x='{1}' y='{2}' width='{3}' height='%d' rx='3'/>", bandHeight)
	squareBracket = newForm("<path d='M{1} {2}h{3}v%dh{4}'/>", bandHeight)
	roundBracket  = newForm("<path d='M{1} {2}q{3} %d 0 %d'/>", bandHeight/2, bandHeight)
	bandText      = newForm("<text x='{1}' y='{2}'>$</text>")
	noteText      = newForm("<text class='apart' x='{1}' y='{2}'>$</text>")
)

// placeBands marks the interval. It covers exactly the nodes inside: an open end stops short of its node.
func (a *Artist) placeBands() {
	l, interval := &a.layout, &a.reader.Design.Interval
	l.Height = l.bandTop() + bandHeight + 2
	switch l.contents.Span {
	case contents.Whole:
		l.placeWhole(interval)
	case contents.Apart:
		l.placeNote(wording.LabelApart.With(message.Text(interval.From.Name()), message.Text(interval.To.Name())))
	case contents.Changing:
		l.placeNote(wording.LabelChanging.With(message.Text(interval.Text)))
	default:
	}
}

func (l *Layout) placeNote(note message.Sentence) {
	l.Note = l.inWords(note)
	l.Width = max(l.Width, pixels(textWidth(l.Note), bandFont))
}

func (l *Layout) placeWhole(interval *trace.Interval) {
	held := l.contents
	if len(held.Nodes) > 0 {
		inside := func(box *Box) bool { return len(box.Nodes) > 0 && held.Has(box.Nodes[0]) }
		l.placeBrackets(interval, l.Boxes, l.boxOf(held.Nodes[0]), l.boxOf(held.Nodes[len(held.Nodes)-1]), inside)
		return
	}
	at := l.boxOf(held.From)
	if at < 0 {
		at = slices.IndexFunc(l.Boxes, func(b Box) bool { return b.Kind == NullMark })
	}
	if at >= 0 {
		l.placeEmptyBrackets(interval, &l.Boxes[at])
	}
}

// placeEmptyBrackets puts the two brackets together under the box where the interval's ends are.
func (l *Layout) placeEmptyBrackets(interval *trace.Interval, at *Box) {
	const emptyWidth = 13
	left := at.X + (at.DataWidth-emptyWidth)/2
	opens, ends := brackets(interval)
	l.Bands = append(l.Bands, Band{Left: left, Right: left + emptyWidth, Opens: opens, Ends: ends})
	label := l.inWords(wording.LabelEmpty.With(message.Text(interval.Text)))
	if labelWidth(label) > max(left, l.Width-left-emptyWidth) {
		label = l.inWords(wording.LabelEmpty.With(wording.LabelTheQueue.With()))
	}
	l.labelBand(label)
}

// placeBrackets lays a band under each run of the queue's nodes. There is more than one run where
// the queue wraps round a ring, or where its links pass over a node that keeps its place in the row.
func (l *Layout) placeBrackets(interval *trace.Interval, boxes []Box, front, rear int, holds func(*Box) bool) {
	const inset, runOn = 4, 7
	inside := func(box int) bool { return box == front || box == rear || box < len(boxes) && holds(&boxes[box]) }
	opens, ends := brackets(interval)
	reach := func(end trace.End) int { // a round bracket stands in the gap, towards the node that it leaves out
		if end.Open {
			return max(0, min(l.scale.gap, margin)-inset)
		}
		return 0
	}
	for first := 0; first < len(boxes); first++ {
		if !inside(first) {
			continue
		}
		last := first
		for inside(last + 1) {
			last++
		}
		left, right := boxes[first].X-boxes[first].Lead, boxes[last].X+boxes[last].Width
		band := Band{Left: left - runOn, Right: right + runOn}
		if first <= front && front <= last {
			band.Left, band.Opens = left-reach(interval.From), opens
		}
		if first <= rear && rear <= last {
			band.Right, band.Ends = min(right+reach(interval.To), l.Width-1), ends
		}
		l.Bands, first = append(l.Bands, band), last
	}
	l.labelBand(interval.Text)
}

func brackets(interval *trace.Interval) (opens, ends byte) {
	return interval.Text[0], interval.Text[len(interval.Text)-1]
}

func labelWidth(label string) int {
	const padding = 8
	return pixels(textWidth(label), bandFont) + 2*padding
}

// labelBand writes the interval inside its widest part, or beside the parts if none has room.
func (l *Layout) labelBand(label string) {
	width := labelWidth(label)
	first, last := &l.Bands[0], &l.Bands[len(l.Bands)-1]
	widest := last
	if first.Right-first.Left > last.Right-last.Left {
		widest = first
	}
	switch {
	case widest.Right-widest.Left >= width:
		widest.Label, widest.LabelX = label, (widest.Left+widest.Right)/2
	case last.Right+width > l.Width && first.Left >= width:
		first.Label, first.LabelX = label, first.Left-width/2
	default:
		last.Label, last.LabelX = label, last.Right+width/2
		l.Width = max(l.Width, last.Right+width)
	}
}

func (l *Layout) putBands() {
	top := l.bandTop()
	baseline := top + bandHeight - 4
	if l.Note != "" {
		l.put(noteText.with(l.Width/2, baseline, 0), l.Note)
	}
	for i := range l.Bands {
		band := &l.Bands[i]
		l.put(bandOpens.with(band.Left, top, band.Right-band.Left), "")
		l.putBracket(band.Opens, band.Left, top, 4)
		l.putBracket(band.Ends, band.Right, top, -4)
		if band.Label != "" {
			l.put(bandText.with(band.LabelX, baseline, 0), band.Label)
		}
		l.put(groupEnds, "")
	}
}

func (l *Layout) putBracket(bracket byte, x, top, inward int) {
	switch bracket {
	case '[', ']':
		l.putLong(squareBracket.with(x+inward, top, -inward), inward, 0, 0, "")
	case '(', ')':
		l.put(roundBracket.with(x+inward, top, -2*inward), "")
	}
}
