package queue

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/machine"
	"queuelab/internal/roles"
)

// fetch calls dequeue or front, and holds what comes back against the model's front element.
func (s *session) fetch(r roles.Role) (*mishap, error) {
	if wrong, err := s.call(r); wrong != nil || err != nil {
		return wrong, err
	}
	want := s.items[s.head]
	wrong := mishap{kind: wrongElement, in: r, want: want}
	if r == roles.Dequeue && s.UsesResult && s.m.RanOff == s.Roles[r].Function {
		return &mishap{kind: unsetAnswer, in: r}, nil
	}
	switch answer := s.m.Answer; s.Roles[r].Answers {
	case NoAnswer:
		return nil, nil
	case Printed:
		if slices.Contains(s.m.Printed, want) || len(s.m.Printed) == 0 && r == roles.Dequeue {
			return nil, nil
		}
		if len(s.m.Printed) > 0 {
			wrong.got = s.m.Printed[0]
		}
	default:
		isNode := answer.Type.PointsTo(s.Node)
		isFreed := isNode && answer.Value.Kind == machine.Pointer && s.m.Block(answer.Value.Ref).Dead
		switch {
		case isNode && s.m.Freed > 0 && (answer.Item != want || isFreed):
			// Having freed the old front, it returns the new one, or a pointer that its caller can only test.
			return nil, nil
		case isFreed:
			wrong.kind = freedAnswer
		case answer.Value.Kind == machine.Unset:
			wrong.kind = unsetAnswer
		case answer.Item == want && isNode && r == roles.Dequeue && s.m.Freed == 0:
			return nil, s.m.Release(answer.Value.Ref) // the node is now the caller's
		case answer.Item == want, answer.Item == 0 && s.equals(answer, machine.Element{Item: want, Ops: s.ops}):
			return nil, nil
		}
		wrong.got = answer.Item
	}
	return new(wrong), nil
}

// equals reports whether an answer that was computed, and so has no identity, has an element's value.
// Zero does not count: it is what the room for an answer holds when nothing is put there.
func (s *session) equals(answer machine.Answer, element machine.Element) bool {
	if answer.Type.Kind == ir.String {
		return strings.Contains(s.m.Spell(answer.Value, answer.Type), element.Text()) // perhaps within a message
	}
	return answer.Type.IsNumber() && answer.Value.N != 0 && answer.Value.N == element.Number(answer.Type)
}
