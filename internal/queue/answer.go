package queue

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/machine"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// fetch calls dequeue, pop_back or front, and holds what comes back against the model's element at that end.
func (s *session) fetch(r roles.Role) (*mishap, error) {
	if wrong, err := s.call(r); wrong != nil || err != nil {
		return wrong, err
	}
	want := s.model.Next(trace.Dequeue)
	if r == roles.PopBack {
		want = s.model.Next(trace.PopBack)
	}
	wrong := mishap{kind: wrongElement, in: r, want: want}
	if r == roles.Dequeue && s.UsesResult && s.m.RanOff == s.Roles[r].Function {
		return &mishap{kind: unsetAnswer, in: r}, nil
	}
	switch answer := s.m.Answer; s.Roles[r].Answers {
	case NoAnswer:
		return nil, nil
	case Printed:
		if slices.Contains(s.m.Printed, want) || len(s.m.Printed) == 0 && r != roles.Front {
			return nil, nil
		}
		if len(s.m.Printed) > 0 {
			wrong.got = s.m.Printed[0]
		}
	default:
		isNode := answer.Type.PointsTo(s.Node) && !s.Language().Collects()
		isFreed := isNode && answer.Value.Kind == machine.Pointer && s.m.Block(answer.Value.Ref).Dead
		switch {
		case isNode && s.m.Freed > 0 && (answer.Item != want || isFreed):
			// Having freed the old front, it returns the new one, or a pointer that its caller can only test.
			return nil, nil
		case isFreed:
			wrong.kind = freedAnswer
		case answer.Value.Kind == machine.Unset:
			wrong.kind = unsetAnswer
		case answer.Item == want && isNode && r != roles.Front && s.m.Freed == 0:
			return nil, s.m.Release(answer.Value.Ref) // the node is now the caller's
		case answer.Item == want, answer.Item == 0 && s.equals(answer, machine.Element{Item: want, Ops: s.ops}):
			return nil, nil
		}
		wrong.got = answer.Item
	}
	return new(wrong), nil
}

// equals reports whether an answer that was computed, and so has no identity, has an element's value.
func (s *session) equals(answer machine.Answer, element machine.Element) bool {
	if answer.Type.Kind == ir.String {
		return strings.Contains(s.m.Spell(answer.Value, answer.Type), element.Text()) // perhaps within a message
	}
	return answer.Type.IsNumber() && answer.Value.N == element.Number(answer.Type)
}

func (s *session) askNumber(r roles.Role) (int64, *mishap, error) {
	wrong, err := s.call(r)
	answer := s.m.Answer
	if wrong == nil && err == nil && answer.Value.Kind == machine.Unset {
		wrong = &mishap{kind: unsetAnswer, in: r}
	}
	if wrong != nil || err != nil {
		return 0, wrong, err
	}
	return ir.ConvertNumber(answer.Value.N, answer.Type, ir.LongType), nil, nil
}

func (s *session) askSize() (*mishap, error) {
	n, wrong, err := s.askNumber(roles.Size)
	if wrong == nil && err == nil && n != int64(s.size()) {
		wrong = &mishap{kind: wrongSize, in: roles.Size, number: n}
	}
	return wrong, err
}

func (s *session) askEmpty() (*mishap, error) {
	n, wrong, err := s.askNumber(roles.Empty)
	empty := n != 0
	if s.saysEmpty != nil {
		empty = n == *s.saysEmpty
	}
	if wrong == nil && err == nil && empty != (s.size() == 0) {
		wrong = &mishap{kind: wrongEmpty, in: roles.Empty}
	}
	return wrong, err
}

// display wants the elements among what is printed, from either end. A long queue may be shown in part.
func (s *session) display() (*mishap, error) {
	const longestShownWhole = 12
	listed := s.Roles[roles.Display].Answers == Listed
	if wrong, err := s.guarded(roles.Display); wrong != nil || err != nil || !listed && (!s.Lists || s.size() > longestShownWhole) {
		return wrong, err
	} else if listed {
		return s.listedWrongly(), nil
	}
	// An element that has left is no fault, since it may mean to say who was served last.
	s.showedGone = s.showedGone || slices.ContainsFunc(s.m.Printed, func(item trace.Item) bool { return !slices.Contains(s.model.Items(), item) })
	if s.Slot != nil { // an array may be shown as it lies
		slices.SortFunc(s.m.Printed, func(a, b trace.Item) int { return slices.Index(s.model.Items(), a) - slices.Index(s.model.Items(), b) })
	}
	missing := firstMissing(s.model.Items(), s.m.Printed)
	if slices.Reverse(s.m.Printed); missing == 0 || firstMissing(s.model.Items(), s.m.Printed) == 0 {
		return nil, nil
	}
	return &mishap{kind: notShown, in: roles.Display, want: missing}, nil
}

// listedWrongly wants just the elements, from the front. A stack's may also come from the bottom.
func (s *session) listedWrongly() *mishap {
	items, given := s.model.Items(), slices.Compact(s.m.Printed)
	if s.Structure == Stack && len(given) > 1 && given[0] < given[1] {
		slices.Reverse(given)
	}
	switch missing := firstMissing(items, given); {
	case missing != 0:
		return &mishap{kind: notShown, in: roles.Display, want: missing}
	case len(given) == len(items):
		return nil
	}
	extra := 0
	for extra < len(items) && given[extra] == items[extra] {
		extra++
	}
	return &mishap{kind: shownBesides, in: roles.Display, got: given[extra]}
}

// firstMissing returns the first of some items that does not come in its turn among others, or zero.
func firstMissing(items, among []trace.Item) trace.Item {
	for _, item := range items {
		i := slices.Index(among, item)
		if i < 0 {
			return item
		}
		among = among[i:]
	}
	return 0
}
