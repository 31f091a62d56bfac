package narrate

import (
	"slices"

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// holders is everything that points to one node.
type holders struct {
	node          trace.NodeID
	locals, queue []message.Sentence // the names of local variables, and of the queue's own
	links         int
}

func holdersOf(memory *trace.Memory, node trace.NodeID) holders {
	h := holders{node: node}
	h.links, _ = memory.LinksInto(node)
	for slot, value := range memory.Variables {
		if value.Node() != node {
			continue
		}
		if variable := memory.Lane.Variables[slot]; variable.Local {
			h.locals = append(h.locals, message.Code(variable.Name))
		} else {
			h.queue = append(h.queue, message.Code(variable.Name))
		}
	}
	return h
}

// onlyLocal reports whether one local variable is all that reaches the node.
func (h holders) onlyLocal() bool { return h.links == 0 && len(h.queue) == 0 && len(h.locals) == 1 }

// about returns the phrase for one name or for several, filled with the names and the node.
func (h holders) about(names []message.Sentence, one, several wording.Phrase) message.Sentence {
	if len(names) == 1 {
		return one.With(names[0], wording.Node(h.node))
	}
	return several.With(wording.Together(names), wording.Node(h.node))
}

// letGo says what is left of a node after one pointer to it has moved away, if that is worth saying.
func (m moment) letGo(node trace.NodeID) message.Sentence {
	if node == 0 || m.memory.Freed(node) {
		return ""
	}
	switch h := holdersOf(m.memory, node); {
	case h.links > 0:
		return ""
	case len(h.locals) > 0:
		return h.about(slices.Concat(h.locals, h.queue), wording.OnlyOneReaches, wording.OnlySomeReach)
	case len(h.queue) == 0:
		return wording.NothingReaches.In(m.language()).With(wording.Node(node))
	}
	return ""
}

func (m moment) made(node trace.NodeID) message.Sentence {
	if h := holdersOf(m.memory, node); h.onlyLocal() {
		return wording.MadeAndHeld.With(wording.Node(node), h.locals[0])
	}
	return wording.Made.With(wording.Node(node))
}

// isFirstHold reports whether an effect is the write that made has spoken of already.
func (m moment) isFirstHold(effect *trace.Effect, made trace.NodeID) bool {
	return effect.Kind == trace.Write && effect.To.Node() == made && holdersOf(m.memory, made).onlyLocal()
}

func (m moment) freed(node trace.NodeID) message.Sentence {
	said := wording.IsFreed.With(wording.Node(node))
	switch h := holdersOf(m.memory, node); {
	case len(h.queue) > 0:
		return then(said, h.about(h.queue, wording.StillDangles, wording.StillDangle))
	case h.links == 0 && len(h.locals) > 0:
		return then(said, h.about(h.locals, wording.LocalDangles, wording.LocalsDangle))
	}
	return said
}
