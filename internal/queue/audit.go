package queue

import (
	"queuelab/internal/machine"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// audit looks for what no single call shows: lost nodes, lost elements and a wrong size.
func (s *session) audit(after roles.Role) (*mishap, error) {
	if s.destroyed {
		return nil, nil
	}
	missing := s.findVanished(after)
	switch {
	case s.Language().Collects() && missing == nil:
	case s.Language().Collects():
		return missing, nil
	case s.survey.Lost > 0:
		return &mishap{kind: lostNodes, in: after}, nil
	case s.survey.LostOthers > 0 && !s.lends:
		return &mishap{kind: lostMemory, in: after}, nil
	case missing != nil:
		return missing, nil
	}
	// A size that walks a long queue could pass the limit on steps through no fault of its own.
	const longestCounted = 100
	if s.Roles[roles.Size].Driver == nil || s.size() > longestCounted || after == roles.Size {
		return nil, nil
	}
	return s.probe(roles.Size)
}

// findVanished surveys memory. Where no function shows the elements, it wants each to be held somewhere.
func (s *session) findVanished(after roles.Role) *mishap {
	if !s.IsBlind() {
		s.survey = s.m.Survey(nil)
		return nil
	}
	var missing trace.Item
	if s.survey, missing = s.surveyElements(); missing != 0 {
		return &mishap{kind: vanished, in: after, want: missing}
	}
	return nil
}

// surveyElements also returns the first of the model's elements that is nowhere in memory, or zero.
func (s *session) surveyElements() (machine.Survey, trace.Item) {
	s.held = trace.Zeroed(s.held, len(s.ops)+1)
	survey := s.m.Survey(s.held)
	for _, item := range s.model.Items() {
		if !s.held[item] {
			return survey, item
		}
	}
	return survey, 0
}
