package diagram

import (
	"bytes"

	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// AppendText adds the picture in words to out: every pointer, then every node with its links.
func (l *Layout) AppendText(out []byte) []byte {
	for slot, value := range shownPointers(l.memory) {
		variable := l.memory.Lane.Variables[slot]
		if variable.Local {
			out = wording.TextLocal.Append(out)
		}
		out = l.appendPointer(out, variable.Name, value)
	}
	if countPointers(l.memory) > len(l.Pills) {
		out = wording.TextMorePoints.Append(out)
	}
	nodes := false
	for i := range l.Boxes {
		box := &l.Boxes[i]
		nodes = nodes || len(box.Nodes) > 0
		switch box.Kind {
		case LiveNode:
			out = l.appendNode(out, box)
		case FreedNode:
			out = wording.TextFreed.Append(out, wording.Node(box.Nodes[0]))
		case Fold:
			first, last := box.Nodes[0], box.Nodes[len(box.Nodes)-1]
			out = wording.TextFold.Append(out, wording.Number(len(box.Nodes)), wording.Node(first), wording.Node(last))
		default:
		}
	}
	if !nodes {
		out = wording.TextNoNodes.Append(out)
	}
	return bytes.TrimSuffix(out, []byte(" "))
}

func (l *Layout) appendNode(out []byte, box *Box) []byte {
	node := box.Nodes[0]
	out = append(out, node.String()...)
	switch first, second := trace.Sentence(box.Captions[0]), trace.Sentence(box.Captions[1]); {
	case second != "":
		out = wording.TextRoles.Append(out, first, second)
	case first != "":
		out = wording.TextRole.Append(out, first)
	}
	switch {
	case box.Stale:
		out = wording.TextHoldsStale.Append(out, wording.Typed(box.Value))
	case box.Holds:
		out = wording.TextHolds.Append(out, wording.Typed(box.Value))
	default:
		out = wording.TextHoldsNone.Append(out)
	}
	for _, slot := range l.links {
		out = l.appendPointer(out, l.memory.Lane.Fields[slot].Name, l.memory.Value(trace.Place{Node: node, Slot: slot}))
	}
	return out
}

func (l *Layout) appendPointer(out []byte, name string, value trace.Value) []byte {
	const longestName = 40
	named := trace.Sentence(trace.Visible(trace.Clip(name, longestName)))
	switch node := value.Node(); {
	case value.Kind == trace.Null:
		return wording.TextNull.Append(out, named)
	case node == 0:
		return wording.TextUnset.Append(out, named)
	case l.memory.Freed(node):
		return wording.TextDangles.Append(out, named, wording.Node(node))
	default:
		return wording.TextPoints.Append(out, named, wording.Node(node))
	}
}
