package narrate

import (
	"slices"

	"queuelab/internal/contents"
	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// leavingNode returns the node whose element a built-in queue is taking out, while a local holds it.
func (m moment) leavingNode() trace.NodeID {
	if leaving := m.Cursor.Leaving(); leaving != 0 && m.Interval.Text != "" {
		for slot, value := range m.memory.Variables {
			if m.memory.Lane.Variables[slot].Local && m.memory.Field(value.Node(), trace.Data).Item() == leaving {
				return value.Node()
			}
		}
	}
	return 0
}

// clears reports whether a write puts null over the element that is leaving.
func (m moment) clears(write *trace.Effect) bool {
	isStorage := write.Place.Node != 0 || write.Kind == trace.WriteCell
	return m.language().Collects() && isStorage && write.To.Kind == trace.Null && write.From.Item() != 0 && write.From.Item() == m.Cursor.Leaving()
}

// oldArray speaks of the array that a variable has just let go of.
func (m moment) oldArray(write *trace.Effect) message.Sentence {
	if old := m.memory.Lane.Target(write.From).Array; m.language().Collects() && old != 0 && m.arrayName(old) == "" {
		return wording.OldArrayIsGarbage.With()
	}
	return ""
}

// garbage names the first node that the operation which has just ended let go of.
func (n Narrator) garbage() message.Sentence {
	if !n.language().Collects() || n.isAstray() { // which is the greater news
		return ""
	}
	for _, step := range n.Cursor.Run().Steps {
		for i := range step.Effects {
			if node := step.Effects[i].From.Node(); n.Cursor.Memory.IsGarbage(node) {
				return wording.IsGarbage.With(wording.Node(node))
			}
		}
	}
	return ""
}

// collected names the garbage that goes from the picture with a step.
func collected(step *trace.Step) message.Sentence {
	var nodes []message.Sentence
	for i := range step.Effects {
		if effect := &step.Effects[i]; effect.Collected && effect.Kind == trace.Free {
			nodes = append(nodes, wording.Node(effect.Place.Node))
		}
	}
	if nodes == nil {
		return ""
	}
	return wording.WasCollected.With(wording.Together(nodes))
}

// leftBehind warns of a rear end on a node that has left. Where nothing is freed, that is what dangling comes to.
func (n Narrator) leftBehind() message.Sentence {
	if n.Trusted || !n.language().Collects() || !n.Cursor.Op().Kind.Removes() {
		return ""
	}
	if held := n.Contents.Read(); held.Span == contents.Apart && held.To != 0 && !slices.Contains(held.Nodes, held.To) && !held.Astray {
		return wording.LeftBehind.With(message.Code(n.Contents.Design.Interval.To.Variable), wording.Node(held.To))
	}
	return ""
}
