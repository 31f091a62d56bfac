package queue

import (
	"context"
	"slices"
	"sync"

	"queuelab/internal/ir"
	"queuelab/internal/limits"
	"queuelab/internal/machine"
	"queuelab/internal/problem"
	"queuelab/internal/record"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// session is a queue's program running beside the model that says what it should do.
type session struct {
	*Queue
	m             machine.Machine
	ops           []trace.Op
	model         trace.Model
	destroyed     bool
	exited        bool       // the last operation ended the program, as a guard may
	running       roles.Role // of the last call
	held          []bool
	accepted      int  // the elements that have been let in
	unguardedFull bool // only its caller's test kept an enqueue from a full queue
	showedGone    bool // a display printed an element that had left
	baseline      int  // the nodes of an empty queue
	survey        machine.Survey
	recorder      record.Recorder
	garbage       []int32 // still to be seen
}

func (s *session) size() int { return s.model.Len() }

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
	notShown
	shownBesides
	lostMemory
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
	s.Queue, s.ops, s.destroyed, s.running, s.survey = q, ops, false, roles.Setup, machine.Survey{}
	s.model.Reset(len(ops))
	s.m.Reset(ctx, q.Program, q.Node, work)
	s.accepted, s.unguardedFull, s.showedGone, s.garbage = 0, false, false, nil
	s.m.LeftToRight, s.m.Slot, s.m.Capacity = q.LeftToRight, q.Slot, int64(q.GivenCapacity)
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
	if s.m.Capacity = 0; halt != nil && halt.Reason == machine.TooManySteps && s.Slot != nil {
		return nil, problem.New(problem.TooLarge, wording.SourceLongSetUp.With(wording.Number(limits.StepsInOneOp))).At(halt.Site.Line, 0)
	} else if halt != nil || err != nil {
		return &mishap{in: roles.Setup, halt: halt}, err
	}
	if s.Borrowed && !s.Language().Collects() {
		err = s.forgetLost()
	}
	s.baseline = s.m.LiveNodes()
	return nil, err
}

// forgetLost frees what is lost through our own doing, and not the queue's.
func (s *session) forgetLost() error {
	s.m.Survey(nil)
	for _, block := range slices.Concat(s.m.Lost(), s.m.Nodes(true)) {
		if err := s.m.Release(block); err != nil {
			return err
		}
	}
	return nil
}

func (s *session) setUp() (*mishap, error) {
	if wrong, err := s.start(); wrong != nil || err != nil {
		return wrong, err
	}
	return s.audit(roles.Setup)
}

// call runs a role's driver. Its mishap is nil unless the program halted.
func (s *session) call(r roles.Role) (*mishap, error) { return s.drive(r, s.Roles[r].Driver) }

func (s *session) drive(r roles.Role, driver *ir.Func) (*mishap, error) {
	if s.running = r; s.m.Observer != nil {
		if err := s.collect(); err != nil {
			return nil, err
		}
	}
	halt, err := s.m.Call(driver)
	if halt != nil {
		return &mishap{in: r, halt: halt}, nil
	}
	return nil, err
}
