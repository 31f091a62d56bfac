package diagram

import (
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// placeBands marks the interval. It covers exactly the nodes inside: an open end stops short of its node.
func (a *Artist) placeBands() {
	l, interval := &a.layout, a.design.Interval
	l.Height = l.bandTop() + bandHeight + 2
	if !a.design.MarkInterval {
		return
	}
	from, to := l.boxOf(interval.From.Node(l.memory)), l.boxOf(interval.To.Node(l.memory))
	if from < 0 || to < 0 {
		return
	}
	const inset, emptyWidth = 4, 13
	first, last := &l.Boxes[from], &l.Boxes[to]
	band := Band{Left: first.X, Right: last.X + last.Width, Opens: '[', Ends: ']'}
	if interval.From.Open {
		band.Left, band.Opens = first.X+first.Width+inset, '('
	}
	if interval.To.Open {
		band.Right, band.Ends = last.X-inset, ')'
	}
	label := interval.Text
	switch {
	case interval.IsEmpty(l.memory):
		band.Left = first.X + (first.DataWidth-emptyWidth)/2
		band.Right, label = band.Left+emptyWidth, string(wording.LabelEmpty.With(trace.Sentence(label)))
	case to < from:
		l.Bands = append(l.Bands, Band{Left: 2, Right: band.Right, Ends: band.Ends})
		band.Right, band.Ends = a.plan.width-2, 0
	}
	l.Bands = append(l.Bands, band)
	l.labelBand(label)
}

// labelBand writes the interval inside its widest part, or after the last part if none has room.
func (l *Layout) labelBand(label string) {
	const padding = 8
	width := pixels(textWidth(label), bandFont) + 2*padding
	last := &l.Bands[len(l.Bands)-1]
	widest := last
	if first := &l.Bands[0]; first.Right-first.Left > last.Right-last.Left {
		widest = first
	}
	if widest.Right-widest.Left >= width {
		widest.Label, widest.LabelX = label, (widest.Left+widest.Right)/2
		return
	}
	last.Label, last.LabelX = label, last.Right+width/2
	if len(l.Bands) == 1 && last.Right+width > l.Width && last.Left >= width {
		last.LabelX = last.Left - width/2
		return
	}
	l.Width = max(l.Width, last.Right+width)
}
