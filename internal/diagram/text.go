package diagram

import (
	"bytes"
	"html"

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// wordsForm makes a form of a phrase, each of whose gaps takes a form's gap.
func wordsForm(phrase wording.Phrase, gaps ...message.Sentence) form {
	return newForm("%s", appendEscaped(nil, phrase.With(gaps...).String()))
}

var (
	saysPoints      = wordsForm(wording.TextPoints, "$", "n{1}")
	saysDangles     = wordsForm(wording.TextDangles, "$", "n{1}")
	saysNull        = wordsForm(wording.TextNull, "$")
	saysRefers      = wordsForm(wording.TextPoints.In(trace.Java), "$", "n{1}")
	saysJavaNull    = wordsForm(wording.TextNull.In(trace.Java), "$")
	saysUnset       = wordsForm(wording.TextUnset, "$")
	saysLocal       = wordsForm(wording.TextLocal)
	saysNode        = newForm("n{1}")
	saysNodeAndRole = newForm("n{1}%s", wording.TextRole.With("$"))
	saysHolds       = wordsForm(wording.TextHolds, "$")
	saysHoldsStale  = wordsForm(wording.TextHoldsStale, "$")
	saysHoldsNone   = wordsForm(wording.TextHoldsNone)
	saysFreed       = wordsForm(wording.TextFreed, "n{1}")
	saysFold        = wordsForm(wording.TextFold, "{1}", "n{2}", "n{3}")
	saysNoNodes     = wordsForm(wording.TextNoNodes)
	saysHandedOut   = wordsForm(wording.TextHandedOut, "$")
)

// AppendText adds the picture in words to out: every pointer, then every node with its links.
func (l *Layout) AppendText(out []byte) []byte {
	marks := l.drawnMarks()
	return append(out, html.UnescapeString(string(bytes.TrimSpace(appendMarkup(nil, marks[1:l.words]))))...)
}

func (l *Layout) putWords() {
	if l.memory.Lane.KeepsArrays {
		l.putRowsInWords()
	} else {
		l.putNodesInWords()
	}
	if l.Tray.Width > 0 {
		l.put(saysHandedOut, wording.Typed(l.Tray.Value).String())
	}
}

func (l *Layout) putNodesInWords() {
	for _, pointer := range l.pointers {
		variable := &l.memory.Lane.Variables[pointer.slot]
		if variable.Local {
			l.put(saysLocal, "")
		}
		l.putPointerInWords(variable.Name, pointer.value)
	}
	if l.morePointers {
		l.put(saysAnything, wording.TextMorePoints.In(l.memory.Lane.Language).String())
	}
	nodes := false
	for i := range l.Boxes {
		box := &l.Boxes[i]
		nodes = nodes || len(box.Nodes) > 0
		switch box.Kind {
		case LiveNode:
			l.putNodeInWords(box)
		case FreedNode:
			l.put(saysFreed.at(int(box.Nodes[0])), "")
		case Fold:
			l.put(saysFold.with(len(box.Nodes), int(box.Nodes[0]), int(box.Nodes[len(box.Nodes)-1])), "")
		default:
		}
	}
	if !nodes {
		l.put(saysNoNodes, "")
	}
}

func (l *Layout) putNodeInWords(box *Box) {
	node := box.Nodes[0]
	if box.Caption == "" {
		l.put(saysNode.at(int(node)), "")
	} else {
		l.put(saysNodeAndRole.at(int(node)), box.Caption)
	}
	switch {
	case box.Stale:
		l.put(saysHoldsStale, wording.Typed(box.Value).String())
	case box.Holds:
		l.put(saysHolds, wording.Typed(box.Value).String())
	default:
		l.put(saysHoldsNone, "")
	}
	if l.back >= 0 {
		l.putPointerInWords(l.memory.Lane.Fields[l.back].Name, l.memory.Value(trace.Place{Node: node, Slot: l.back}))
	}
	for _, slot := range l.links {
		l.putPointerInWords(l.memory.Lane.Fields[slot].Name, l.memory.Value(trace.Place{Node: node, Slot: slot}))
	}
}

func (l *Layout) putPointerInWords(name string, value trace.Value) {
	const longestName = 40
	name = message.Visible(message.Clip(name, longestName))
	points, null := saysPoints, saysNull
	if l.memory.Lane.Language == trace.Java {
		points, null = saysRefers, saysJavaNull
	}
	switch node := value.Node(); {
	case value.Kind == trace.Null:
		l.put(null, name)
	case value.Kind == trace.Address:
		target := message.Visible(message.Clip(l.memory.Lane.Name(l.memory.Lane.Target(value).Place), longestName))
		l.put(saysIndex, wording.TextIndirect.With(message.Text(name), message.Text(target)).String())
	case node == 0:
		l.put(saysUnset, name)
	case l.memory.Freed(node):
		l.put(saysDangles.at(int(node)), name)
	default:
		l.put(points.at(int(node)), name)
	}
}
