package queue

import (
	"slices"

	"queuelab/internal/problem"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

func (s *session) add(r roles.Role, item trace.Item) (trace.Status, *mishap, error) {
	isFull := s.saysFull()
	if isFull && !s.testsItself[r] && s.harmsWhenFull(r, item) {
		s.unguardedFull = true
		return trace.Refused, nil, nil
	}
	wrong, err := s.offer(r, item)
	onlySpareCell := isFull && wrong == nil && err == nil && !s.m.Moved && !s.m.Rehoused && s.keepsAll() // it stores first, and tests then
	switch declined := s.declined(wrong, err) && !s.onlyCounted(r, item, wrong) || onlySpareCell; {
	case declined && s.m.Judged != nil && !s.isAwkward(item):
		return trace.Refused, nil, problem.New(problem.Unsupported, wording.SourceOutside.With(wording.ChoosyEnqueue.With())).At(s.m.Judged.Line, 0)
	case declined && (s.m.Judged != nil || s.mayBeFull(r)):
		s.exited = wrong != nil && !wrong.halt.Thrown
		return trace.Refused, nil, nil
	}
	s.accepted++
	s.model.Apply(s.ops[item-1].Kind, item)
	return trace.OK, wrong, err
}

func (s *session) offer(r roles.Role, item trace.Item) (*mishap, error) {
	s.m.Element.Item = item
	defer func() { s.m.Element.Item = 0 }()
	return s.call(r)
}

// declined reports whether the call that has just ended did not take its element.
func (s *session) declined(wrong *mishap, err error) bool {
	took := s.m.Relinked
	if s.Slot != nil {
		took = s.m.Kept
	}
	return err == nil && !took && (wrong == nil || wrong.gaveUp())
}

// onlyCounted reports whether a push_front counted an element that it never stored, while an enqueue finds room. That is no refusal.
func (s *session) onlyCounted(r roles.Role, item trace.Item, wrong *mishap) bool {
	if r != roles.PushFront || r == roleOfOp[s.Adder()] || wrong != nil || s.Roles[roles.Size].Driver == nil {
		return false
	}
	outcome := s.m.Outcome
	defer func() { s.m.Outcome = outcome }()
	return s.aside(func() bool {
		size, wrong, err := s.askNumber(roles.Size)
		return size == int64(s.size()+1) && wrong == nil && err == nil && !s.declined(s.offer(roles.Enqueue, item))
	})
}

const smallestCapacity = 2

// mayBeFull tells a queue that has no room from one that drops an element. An array that does not
// wrap round is out of room once it has let enough in, however few it holds, and at its front even at once.
func (s *session) mayBeFull(r roles.Role) bool {
	if s.Slot == nil {
		return s.Bounded && s.size() >= smallestCapacity
	}
	return s.Bounded && (s.accepted >= smallestCapacity || r != roleOfOp[s.Adder()])
}

// aside does something that is neither recorded nor kept.
func (s *session) aside(do func() bool) bool {
	observer, mark := s.m.Observer, s.m.Mark()
	s.m.Observer = nil
	defer func() { s.m.Undo(mark); s.m.Observer = observer }()
	return do()
}

func (s *session) saysFull() bool {
	return s.Roles[roles.Full].Driver != nil && s.mayBeFull(roleOfOp[s.Adder()]) && s.aside(func() bool {
		full, wrong, err := s.askNumber(roles.Full)
		return full != 0 && wrong == nil && err == nil
	})
}

// harmsWhenFull reports whether it is for the caller not to add to a full queue. That is not so if the queue
// declines or grows, or if full is only a policy: then nothing is lost, and the queue still says that it is full.
func (s *session) harmsWhenFull(r roles.Role, item trace.Item) bool {
	return s.aside(func() bool {
		wrong, err := s.offer(r, item)
		if s.declined(wrong, err) || wrong == nil && s.m.Rehoused {
			return false
		}
		return wrong != nil || err != nil || !s.keepsAll() || !s.saysFull()
	})
}

// keepsAll reports whether an array queue still holds each of its elements somewhere.
func (s *session) keepsAll() bool {
	_, missing := s.surveyElements()
	return s.Slot != nil && missing == 0
}

// isAwkward reports whether a value is one that a queue may be meant to turn away: a repeat, 0 or -1.
func (s *session) isAwkward(item trace.Item) bool {
	value := s.ops[item-1].Value
	return value == "0" || value == "-1" || slices.ContainsFunc(s.model.Items(), func(other trace.Item) bool { return s.ops[other-1].Value == value })
}
