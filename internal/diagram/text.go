package diagram

import (
	"bytes"
	"html"

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// pointerSayings tell where a pointer or a link leads.
type pointerSayings struct{ points, null, refers, javaNull, dangles, unset, indirect saying }

func newPointerSayings(pointer message.Sentence) *pointerSayings {
	return &pointerSayings{
		points:   newSaying(wording.TextPoints.With(pointer, node1)),
		null:     newSaying(wording.TextNull.With(pointer)),
		refers:   newSaying(wording.TextPoints.In(trace.Java).With(pointer, node1)),
		javaNull: newSaying(wording.TextNull.In(trace.Java).With(pointer)),
		dangles:  newSaying(wording.TextDangles.With(pointer, node1)),
		unset:    newSaying(wording.TextUnset.With(pointer)),
		indirect: newSaying(wording.TextPoints.With(pointer, text2)),
	}
}

// valueSayings tell what a node or a cell holds, without a caption and with one.
type valueSayings [2]struct{ holds, stale, nothing saying }

func newValueSayings(name message.Sentence, holds, stale, nothing wording.Phrase) *valueSayings {
	var all valueSayings
	for i, subject := range [...]message.Sentence{name, wording.TextWithCaption.With(name, text2)} {
		all[i].holds, all[i].stale = newSaying(holds.With(subject, text1)), newSaying(stale.With(subject, text1))
		all[i].nothing = newSaying(nothing.With(subject))
	}
	return &all
}

var (
	saysOfPointer = newPointerSayings(text1)
	saysOfLocal   = newPointerSayings(wording.TextLocal.With(text1))
	saysOfNode    = newValueSayings(node1, wording.TextHolds, wording.TextHoldsStale, wording.TextHoldsNone)
	saysFreed     = newSaying(wording.TextFreed.With(node1))
	saysFold      = newSaying(wording.TextFold.With(number1, node2, node3))
	saysNoNodes   = newSaying(wording.TextNoNodes.With())
	saysHandedOut = newSaying(wording.TextHandedOut.With(text1))

	saysOfCell      = newValueSayings(wording.TextCell.With(number1), wording.TextCellHolds, wording.TextCellStale, wording.TextCellEmpty)
	saysArrayFreed  = newSaying(wording.TextArrayFreed.With(text1))
	saysIndex       = newSaying(wording.TextIndex.With(text1))
	saysCellsFolded = newSaying(wording.TextCellsFolded.With(number1, number2))
	saysNoArray     = newSaying(wording.TextNoArray.With())
)

// AppendText adds the picture in words to out: every pointer, then every node with its links.
func (l *Layout) AppendText(out []byte) []byte {
	marks := l.drawnMarks()
	return append(out, html.UnescapeString(string(bytes.TrimSpace(l.appendMarkup(nil, marks[1:l.words]))))...)
}

func (l *Layout) putWords() {
	if l.memory.Lane.KeepsArrays {
		l.putRowsInWords()
	} else {
		l.putNodesInWords()
	}
	if l.Tray.Width > 0 {
		l.say(saysHandedOut, l.typed(l.Tray.Value), "")
	}
}

// sayWhole is for a sentence that is too rare to have a form, or whose words depend on a number.
func (l *Layout) sayWhole(sentence message.Sentence) { l.put(bareText, l.inWords(sentence+" ")) }

func (l *Layout) putNodesInWords() {
	for _, pointer := range l.pointers {
		variable, says := &l.memory.Lane.Variables[pointer.slot], saysOfPointer
		if variable.Local {
			says = saysOfLocal
		}
		l.putPointerInWords(says, variable.Name, pointer.value)
	}
	if l.morePointers {
		l.sayWhole(wording.TextMorePoints.In(l.memory.Lane.Language).With())
	}
	nodes := false
	for i := range l.Boxes {
		box := &l.Boxes[i]
		nodes = nodes || len(box.Nodes) > 0
		switch box.Kind {
		case LiveNode:
			l.putNodeInWords(box)
		case FreedNode:
			l.say(saysFreed, "", "", int(box.Nodes[0]))
		case Fold:
			l.say(saysFold, "", "", len(box.Nodes), int(box.Nodes[0]), int(box.Nodes[len(box.Nodes)-1]))
		default:
		}
	}
	if !nodes {
		l.say(saysNoNodes, "", "")
	}
}

func (l *Layout) putNodeInWords(box *Box) {
	node, fields := box.Nodes[0], l.memory.Lane.Fields
	l.putValueInWords(saysOfNode, box, int(node))
	if l.back >= 0 {
		l.putPointerInWords(saysOfPointer, fields[l.back].Name, l.memory.Value(trace.Place{Node: node, Slot: l.back}))
	}
	for _, slot := range l.links {
		l.putPointerInWords(saysOfPointer, fields[slot].Name, l.memory.Value(trace.Place{Node: node, Slot: slot}))
	}
}

func (l *Layout) putValueInWords(all *valueSayings, box *Box, number int) {
	says, caption := &all[0], l.word(box.Caption)
	if caption != "" {
		says = &all[1]
	}
	switch {
	case box.Stale:
		l.say(says.stale, l.typed(box.Value), caption, number)
	case box.Holds:
		l.say(says.holds, l.typed(box.Value), caption, number)
	default:
		l.say(says.nothing, "", caption, number)
	}
}

func (l *Layout) putPointerInWords(says *pointerSayings, name string, value trace.Value) {
	const longestName = 40
	lane := l.memory.Lane
	name = message.Visible(message.Clip(name, longestName))
	points, null := says.points, says.null
	if lane.Language == trace.Java {
		points, null = says.refers, says.javaNull
	}
	switch node := value.Node(); {
	case value.Kind == trace.Null:
		l.say(null, name, "")
	case value.Kind == trace.Address:
		l.say(says.indirect, name, message.Visible(message.Clip(lane.Name(lane.Target(value).Place), longestName)))
	case node == 0:
		l.say(says.unset, name, "")
	case l.memory.Freed(node):
		l.say(says.dangles, name, "", int(node))
	default:
		l.say(points, name, "", int(node))
	}
}

func (l *Layout) putRowsInWords() {
	if len(l.Rows) == 0 {
		l.say(saysNoArray, "", "")
	}
	for i := range l.Rows {
		row := &l.Rows[i]
		if row.Boxes[0].Lost {
			l.say(saysArrayFreed, row.Name, "")
		} else {
			l.sayWhole(wording.TextArray.With(message.Text(row.Name), wording.CellCount.Of(row.Length)))
		}
		for _, pill := range row.Pills {
			l.say(saysIndex, pill.Name, "")
		}
		for j := range row.Boxes {
			switch box := &row.Boxes[j]; box.Kind {
			case CellFold:
				l.say(saysCellsFolded, "", "", box.Index, box.Index+box.Count-1)
			case ArrayCell:
				l.putValueInWords(saysOfCell, box, box.Index)
			default:
			}
		}
	}
}
