package diagram

import (
	"strconv"

	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

var (
	pictureOpens = newForm("<svg xmlns='http://www.w3.org/2000/svg' class='picture' width='{1}' height='{2}' viewBox='0 0 {1} {2}' role='img' aria-label='")
	wordsEnd     = newForm("'>")
	pictureEnds  = newForm("</svg>")
	bareText     = newForm("$")
	groupEnds    = newForm("</g>")
	captionText  = newForm("<text class='caption' x='{1}' y='{2}'>$</text>")

	foldOpens = newForm("<g class='fold' transform='translate({1})'><rect y='%d' width='%d' height='%d' rx='6'/>"+
		"<text x='%d' y='%d'>{2} <tspan x='%[4]d' dy='13'>$</tspan></text>", boxTop, foldWidth, boxHeight, foldWidth/2, boxMiddle-2)
	nullOpens  = newForm("<g data-k='NULL' transform='translate({1})'><circle class='null' cx='%d' cy='%d' r='11'/>", markWidth/2, boxTop+11)
	unsetOpens = newForm("<g data-k='unset' transform='translate({1})'><text class='value unset' x='%d' y='%d'>?</text>", markWidth/2, boxTop+19)

	pillOpens = newForm("<g class='pointer$' data-k='v{1}' transform='translate({2})'>")
	pillBody  = newForm("<rect y='%d' width='{1}' height='%d' rx='12'/><text x='{2}' y='%d'>$</text>"+
		"<path d='M{2} %dC{2} %d {3} %d {3} %dV%d'/><path class='head' d='M{3} %dl-4-8h8z'/></g>",
		pillTop, pillBottom-pillTop, pillBottom-7, pillBottom, pillBend+2, pillBend-2, numberTop, boxTop-headLength, boxTop-1)
	besideBody = newForm("<rect y='%d' width='{1}' height='%d' rx='12'/><text x='{2}' y='%d'>$</text><path d='M{1} %dH{3}'/><path class='head' d='M{4} %[4]dl-8-4v8z'/></g>",
		pillTop, pillBottom-pillTop, pillBottom-7, (pillTop+pillBottom)/2)
	pillClasses = newClassList("local", "changed", "dangling", "faulty")
)

// AppendSVG adds the picture to out as an svg element, labelled with its text form.
// The markup has no double quote, backslash or control character, so it is a JSON string as it stands.
// Its looks come from picture.css. What can move has a data-k key and a transform, and a link
// has a data-link key, so that a page can follow them from one picture to the next.
func (l *Layout) AppendSVG(out []byte) []byte { return l.appendMarkup(out, l.drawnMarks()) }

// drawnMarks returns the picture's markup as marks, and makes them the first time.
func (l *Layout) drawnMarks() []mark {
	if len(l.marks) > 0 {
		return l.marks
	}
	l.put(pictureOpens.with(l.Width, l.Height, 0), "")
	l.putWords()
	l.words = len(l.marks)
	l.put(wordsEnd, "")
	l.putBands()
	for i := range l.Boxes {
		l.putBox(&l.Boxes[i])
	}
	for i := range l.Arrows {
		l.putArrow(&l.Arrows[i])
	}
	for i := range l.Pills {
		l.putPill(&l.Pills[i])
	}
	if l.Tray.Width > 0 && len(l.Rows) == 0 {
		l.putTray()
	}
	if l.putRows(); len(l.Boxes)+len(l.Rows) == 0 {
		label := wording.LabelNoNodes
		if l.memory.Lane.KeepsArrays {
			label = wording.LabelNoArray
		}
		l.put(captionText.with(l.Width/2, boxMiddle, 0), l.word(label))
	}
	l.put(pictureEnds, "")
	return l.marks
}

func (l *Layout) putBox(box *Box) {
	switch box.Kind {
	case LiveNode, FreedNode:
		l.putNode(box)
	case Fold:
		l.put(foldOpens.with(box.X, len(box.Nodes), 0), l.word(wording.LabelMore))
	case NullMark:
		l.put(nullOpens.at(box.X), "")
	case UnsetMark:
		l.put(unsetOpens.at(box.X), "")
	default:
	}
	switch x := l.captionX(box); {
	case box.Kind == NullMark:
		l.put(captionText.with(x, captionBase, 0), l.memory.Lane.Language.Null())
	case box.Caption == wording.CaptionFrontAndRear && !l.scale.wideCaptions:
		l.put(captionText.with(x, captionBase, 0), l.word(wording.CaptionFront))
		l.put(captionText.with(x, captionBase+captionPitch, 0), l.word(wording.CaptionRear))
	case box.Caption != 0:
		l.put(captionText.with(x, captionBase, 0), l.word(box.Caption))
	}
	l.put(groupEnds, "")
}

func (l *Layout) putPill(pill *Pill) {
	l.put(pillOpens.with(int(pill.Slot), pill.X, 0), pillClasses.of(pill.Local, pill.Changed, pill.Dangling, pill.Faulty))
	if tip := pill.Width + besideGap - 1; pill.Beside {
		l.putLong(besideBody.with(pill.Width, pill.Width/2, tip-headLength+1), tip, 0, 0, pill.Name)
		return
	}
	body := pillBody
	if len(l.Rows) > 1 {
		body = lowPillBody
	}
	l.put(body.with(pill.Width, pill.Width/2, pill.Port-pill.X), pill.Name)
}

// Key returns the data-k of what a place is drawn as: a variable's pill, or a field's node.
func Key(place trace.Place) string {
	if place.Node != 0 {
		return place.Node.String()
	}
	return "v" + strconv.Itoa(int(place.Slot))
}
