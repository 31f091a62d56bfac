package queue

import (
	"context"
	"slices"
	"strconv"
	"sync"

	"queuelab/internal/ir"
	"queuelab/internal/machine"
	"queuelab/internal/problem"
	"queuelab/internal/record"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// session is a queue's program running beside the model that says what it should do.
type session struct {
	*Queue
	m   machine.Machine
	ops []trace.Op
	model
	items    []trace.Item // the model's elements are items[head:tail]
	held     []bool
	baseline int // the nodes of an empty queue
	survey   machine.Survey
	recorder record.Recorder
}

type model struct {
	head, tail int
	destroyed  bool
}

func (m model) size() int { return m.tail - m.head }

// mishap is a fault before it is put into words.
type mishap struct {
	kind      mishapKind
	in        roles.Role
	halt      *machine.Halt
	got, want trace.Item
	number    int64 // what size or empty gave
}

type mishapKind uint8

const (
	halted mishapKind = iota
	unsetAnswer
	freedAnswer
	wrongElement
	wrongEmpty
	wrongSize
	vanished
	unchanged
	lostNodes
	leftNodes
)

var sessions = sync.Pool{New: func() any { return new(session) }}

// Bounds on a machine's work: in a run with a whole budget or a search, and in trying a source out as it is loaded.
const (
	maxWork     = 20_000_000
	loadingWork = 100_000
)

func (q *Queue) open(ctx context.Context, ops []trace.Op, work int) *session {
	s := sessions.Get().(*session)
	s.Queue, s.ops, s.model = q, ops, model{head: len(ops), tail: len(ops)}
	s.items = slices.Grow(s.items[:0], 2*len(ops)+1)[:2*len(ops)+1]
	s.survey = machine.Survey{}
	s.m.Reset(ctx, q.Program, q.Node, work)
	return s
}

// close keeps a small session's storage for the next one.
func (s *session) close() {
	const largestKept = 1 << 16
	s.recorder.Detach()
	if s.m.Size() <= largestKept {
		sessions.Put(s)
	}
}

func (s *session) start() (*mishap, error) {
	halt, err := s.m.Start()
	if halt == nil && err == nil {
		halt, err = s.m.Call(s.Roles[roles.Setup].Driver)
	}
	if halt == nil && err == nil && s.Capacity != nil {
		halt, err = s.m.Call(s.Capacity)
	}
	if halt != nil || err != nil {
		return &mishap{in: roles.Setup, halt: halt}, err
	}
	s.baseline = s.m.LiveNodes()
	return nil, nil
}

func (s *session) setUp() (*mishap, error) {
	if wrong, err := s.start(); wrong != nil || err != nil {
		return wrong, err
	}
	return s.audit(roles.Setup)
}

// call runs a role's driver. Its mishap is nil unless the program halted.
func (s *session) call(r roles.Role) (*mishap, error) {
	halt, err := s.m.Call(s.Roles[r].Driver)
	if halt != nil {
		return &mishap{in: r, halt: halt}, nil
	}
	return nil, err
}

// apply runs operation n, counted from 1. With a mishap or an error, the Run's status means nothing.
func (s *session) apply(n int) (trace.Run, *mishap, error) {
	kind := s.ops[n-1].Kind
	run := trace.Run{Status: trace.OK, In: s.Function(kind)}
	s.m.Element = machine.Element{Ops: s.ops}
	var wrong *mishap
	var err error
	switch r := roleOfOp[kind]; {
	case run.In == nil:
		run.Status = trace.Unsupported
	case s.destroyed, s.size() == 0 && (kind == trace.Dequeue || kind == trace.Front):
		run.Status = trace.Refused
	case kind.Adds():
		run.Status, wrong, err = s.add(r, trace.Item(n))
	case kind == trace.Empty:
		run.HasResult, run.Result = true, strconv.FormatBool(s.size() == 0)
		wrong, err = s.askEmpty()
	case kind == trace.Destroy:
		wrong, err = s.tearDown()
	case s.size() == 0: // forced: a throw or an exit is a guard doing its job
		if wrong, err = s.call(r); wrong.gaveUp() || wrong != nil && wrong.halt.Site == nil {
			wrong = nil
		}
	default:
		run.HasResult, run.Result = true, s.ops[s.items[s.head]-1].Value
		if kind == trace.Front {
			wrong, err = s.fetch(roles.Front)
		} else {
			wrong, err = s.remove()
		}
	}
	return run, wrong, err
}

func (m *mishap) gaveUp() bool { return m != nil && m.halt != nil && m.halt.Reason == machine.GaveUp }

func (s *session) add(r roles.Role, item trace.Item) (trace.Status, *mishap, error) {
	s.m.Element.Item = item
	wrong, err := s.call(r)
	s.m.Element.Item = 0
	const smallestCapacity = 2
	switch declined := err == nil && !s.m.Relinked && (wrong == nil || wrong.gaveUp()); {
	case declined && s.m.Judged != nil:
		return trace.Refused, nil, problem.New(problem.Unsupported, "not supported here: an enqueue that turns some values away").At(s.m.Judged.Line, 0)
	case declined && s.Bounded && s.size() >= smallestCapacity:
		return trace.Refused, nil, nil
	}
	if r == roles.PushFront {
		s.head--
		s.items[s.head] = item
	} else {
		s.items[s.tail] = item
		s.tail++
	}
	return trace.OK, wrong, err
}

// remove dequeues. What a dequeue does not hand over, front is asked for beforehand.
func (s *session) remove() (*mishap, error) {
	var early *mishap
	if s.Roles[roles.Dequeue].Answers == NoAnswer && s.Roles[roles.Front].Driver != nil {
		var err error
		if early, err = s.probe(roles.Front); err != nil || early != nil && early.kind == halted {
			return early, err
		}
	}
	wrong, err := s.fetch(roles.Dequeue)
	s.head++
	if wrong == nil && s.isBlind() && !s.m.Relinked {
		wrong = &mishap{kind: unchanged, in: roles.Dequeue}
	}
	if wrong == nil {
		wrong = early
	}
	return wrong, err
}

// isBlind reports whether no function returns the queue's elements, so that only memory can show their order.
func (s *session) isBlind() bool {
	answers := s.Roles[roles.Dequeue].Answers
	return (answers == NoAnswer || answers == Printed) && s.Roles[roles.Front].Driver == nil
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
	s.head, s.destroyed = s.tail, true
	if wrong.gaveUp() { // it insists on an empty queue
		return nil, nil
	}
	if wrong == nil && err == nil && (s.m.Survey(nil).Lost > 0 || s.m.Relinked && s.m.LiveNodes() > s.baseline) {
		wrong = &mishap{kind: leftNodes, in: roles.Teardown}
	}
	return wrong, err
}

// audit looks for what no single call shows: lost nodes, lost elements and a wrong size.
func (s *session) audit(after roles.Role) (*mishap, error) {
	if s.destroyed {
		return nil, nil
	}
	s.held = s.held[:0]
	if s.isBlind() {
		s.held = append(s.held, make([]bool, len(s.ops)+1)...)
	}
	if s.survey = s.m.Survey(s.held); s.survey.Lost > 0 {
		return &mishap{kind: lostNodes, in: after}, nil
	}
	if len(s.held) > 0 {
		for _, item := range s.items[s.head:s.tail] {
			if !s.held[item] {
				return &mishap{kind: vanished, in: after, want: item}, nil
			}
		}
	}
	// A size that walks a long queue could pass the limit on steps through no fault of its own.
	const longestCounted = 100
	if s.Roles[roles.Size].Driver == nil || s.size() > longestCounted {
		return nil, nil
	}
	return s.probe(roles.Size)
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
