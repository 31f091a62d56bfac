package queue

import (
	"strconv"

	"queuelab/internal/machine"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// apply runs operation n, counted from 1. With a mishap or an error, the Run's status means nothing.
func (s *session) apply(n int) (trace.Run, *mishap, error) {
	kind := s.ops[n-1].Kind
	run := trace.Run{Status: trace.OK, In: s.Function(kind)}
	s.m.Element, s.exited = machine.Element{Ops: s.ops}, false
	var wrong *mishap
	var err error
	switch r := roleOfOp[kind]; {
	case run.In == nil:
		run.Status = trace.Unsupported
	case s.destroyed, s.size() == 0 && (kind == trace.Dequeue || kind == trace.Front || kind == trace.PopBack):
		run.Status = trace.Refused
	case kind.Adds():
		run.Status, wrong, err = s.add(r, trace.Item(n))
	case kind == trace.Empty:
		run.HasResult, run.Result = true, strconv.FormatBool(s.size() == 0)
		wrong, err = s.askEmpty()
	case kind == trace.Size:
		run.HasResult, run.Result = true, strconv.Itoa(s.size())
		wrong, err = s.askSize()
	case kind == trace.Display:
		wrong, err = s.display()
	case kind == trace.Destroy:
		wrong, err = s.tearDown()
	case kind == trace.Clear:
		wrong, err = s.guarded(r)
		s.model.Apply(kind, 0)
	case kind == trace.SelfAssign:
		wrong, err = s.drive(r, s.SelfAssign)
	case kind == trace.Copy || kind == trace.Assign:
		wrong, err = s.replaceByCopy(r)
	case s.size() == 0:
		wrong, err = s.guarded(r)
	default:
		run.HasResult, run.Result = true, s.ops[s.model.Next(kind)-1].Value
		if kind == trace.Front {
			wrong, err = s.fetch(roles.Front)
		} else {
			wrong, err = s.remove(kind)
		}
	}
	return run, wrong, err
}

func (m *mishap) gaveUp() bool {
	return m != nil && m.halt != nil && m.halt.Reason == machine.GaveUp && !m.halt.IsPastEnd()
}

// guarded calls a function that may decline an empty queue: there, a throw or an exit is a guard doing its job.
func (s *session) guarded(r roles.Role) (*mishap, error) {
	wrong, err := s.call(r)
	if s.size() > 0 || wrong == nil || !wrong.gaveUp() && wrong.halt.Site != nil {
		return wrong, err
	}
	s.exited = !wrong.halt.Thrown
	return nil, err
}

func (s *session) replaceByCopy(r roles.Role) (*mishap, error) {
	s.recorder.Prefix = "copy."
	wrong, err := s.call(r)
	if s.recorder.Prefix = ""; wrong == nil && err == nil && !s.HasDestructor {
		err = s.forgetLost()
	}
	return wrong, err
}

// remove dequeues. What a dequeue does not hand over, front is asked for beforehand.
func (s *session) remove(kind trace.OpKind) (*mishap, error) {
	var early *mishap
	r := roleOfOp[kind]
	if r == roles.Dequeue && s.Roles[roles.Dequeue].Answers == NoAnswer && s.Roles[roles.Front].Driver != nil {
		var err error
		if early, err = s.probe(roles.Front); err != nil || early != nil && early.kind == halted {
			return early, err
		}
	}
	wrong, err := s.fetch(r)
	s.model.Apply(kind, 0)
	if wrong == nil && s.IsBlind() && !s.m.Relinked && (s.Slot == nil || !s.m.Changed) {
		wrong = &mishap{kind: unchanged, in: r}
	}
	if wrong == nil {
		wrong = early
	}
	return wrong, err
}

// IsBlind reports whether no function returns the queue's elements, so that only memory can show their order.
func (q *Queue) IsBlind() bool {
	answers := q.Roles[roles.Dequeue].Answers
	return (answers == NoAnswer || answers == Printed) && q.Roles[roles.Front].Driver == nil
}

// probe asks front or size without a trace and without effect. Should the program
// halt, it is run again in the open, so that the learner can see why.
func (s *session) probe(r roles.Role) (*mishap, error) {
	ask := func() (*mishap, error) {
		if r == roles.Size {
			return s.askSize()
		}
		return s.fetch(r)
	}
	observer, mark := s.m.Observer, s.m.Mark()
	s.m.Observer = nil
	wrong, err := ask()
	s.m.Undo(mark)
	if s.m.Observer = observer; observer != nil && wrong != nil && wrong.kind == halted {
		return ask()
	}
	return wrong, err
}

func (s *session) tearDown() (*mishap, error) {
	wrong, err := s.call(roles.Teardown)
	s.model.Apply(trace.Destroy, 0)
	s.destroyed = true
	if wrong.gaveUp() { // it insists on an empty queue
		return nil, nil
	}
	if wrong != nil || err != nil {
		return wrong, err
	}
	switch survey := s.m.Survey(nil); {
	case survey.Lost > 0 || (s.m.Relinked || s.EndsAll) && s.m.LiveNodes() > s.baseline:
		return &mishap{kind: leftNodes, in: roles.Teardown}, nil
	case survey.LostOthers > 0 && !s.lends:
		return &mishap{kind: lostMemory, in: roles.Teardown}, nil
	}
	return nil, nil
}
