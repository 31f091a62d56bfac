// Package check searches for the shortest scenario in which a queue fails, and for the line to mend.
package check

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"queuelab/internal/check/mend"
	"queuelab/internal/machine"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// The bounds of a check.
const (
	// MostHeld is the most elements in a queue whose states are all visited.
	MostHeld = 12
	// Depth is how long the sequences of enqueues and dequeues are that every check covers.
	Depth = 12
	// ValueDepth is how long those are in which awkward values are tried.
	ValueDepth = 5
	// LongRun is how many elements a long run brings.
	LongRun = 300
	// LargestArray is how many it brings to an array, to find its capacity.
	LargestArray = 1100
)

// The verdicts.
const (
	OK    = "ok"
	Fails = "fails"
)

// Report is the outcome of a check.
type Report struct {
	Queue   *queue.Queue
	Verdict string
	Coverage
	Tried    message.Sentence
	Untried  []string   // the queue's functions that never ran
	Ops      []trace.Op // the shortest scenario that fails; empty if the set-up does
	Fault    *trace.Fault
	Mend     queue.Note
	Warnings []queue.Note
	Choices  []roles.Choice
}

// Coverage is what the verdict OK rests on.
type Coverage struct {
	Moves []trace.OpKind
	// Closed is set if every sequence of Moves was covered while the queue holds at most MostHeld elements.
	// Otherwise it was every sequence of up to AllMovesDepth of them.
	Closed                bool
	States, AllMovesDepth int
	// Inspects is set if the code looks at the values of its elements, so that awkward ones were tried.
	Inspects bool
	// Longest is the most elements that a long run held.
	Longest int
	// Capacity is how many elements a new queue took before it turned one away, or zero.
	Capacity int
}

// Queue checks a queue that is already loaded. A function that it can do without,
// and that turns out not to run here, is left untried.
func Queue(ctx context.Context, q *queue.Queue) (*Report, error) {
	for {
		e := &examination{ctx: ctx, q: q}
		report, err := e.report()
		if problem.As(err) == nil || e.culprit < roles.PushFront || e.culprit == queue.RoleOf(q.Adder()) {
			return report, err
		}
		q = without(q, e.culprit)
	}
}

func without(q *queue.Queue, r roles.Role) *queue.Queue {
	rest := *q
	rest.Choices = slices.Clone(q.Choices)
	rest.Roles[r], rest.Choices[r].Chosen = queue.Binding{}, ""
	return &rest
}

// examination is one queue's check: several searches, and what they found between them.
type examination struct {
	ctx context.Context
	q   *queue.Queue
	Coverage

	failed   bool
	shortest []trace.Op
	culprit  roles.Role // whose function raised the error, if one did

	unguardedDisplay bool
	dangling         []trace.Op         // the shortest sequence that leaves a pointer at a freed node
	refusals         map[int][]trace.Op // by the queue's length, the first sequence that had an element turned away
	unguardedFull    bool
	showedGone       bool
	searched         bool // the failure was found breadth first, so none is shorter
	leftMemory       bool
	seen             machine.Sightings
}

func (e *examination) report() (*Report, error) {
	if err := e.search(); err != nil {
		return nil, err
	}
	report := &Report{Queue: e.q, Verdict: OK, Choices: e.q.Choices, Untried: e.untried(), Warnings: slices.Concat(e.q.Warnings, e.orderMatters())}
	if !e.failed {
		warnings, err := e.warnings()
		report.Coverage, report.Tried, report.Warnings = e.Coverage, e.tried(), append(warnings, report.Warnings...)
		return report, err
	}
	lane, err := e.q.Run(e.ctx, e.shortest, queue.NewBudget())
	if err != nil {
		return nil, err
	}
	if lane.Fault == nil {
		return nil, fmt.Errorf("check: %d operations failed in the search but not when recorded", len(e.shortest))
	}
	if err := cmp.Or(e.refuseIfSteered(lane), e.refuseIfOnlySlow(lane)); err != nil {
		return nil, err
	}
	report.Verdict, report.Ops, report.Fault, report.Tried = Fails, e.shortest[:lane.Fault.At.Op], lane.Fault, wording.CheckShortest.With()
	if !e.searched {
		report.Tried = wording.CheckFoundLong.With()
	}
	report.Mend = mend.Find(e.ctx, e.q, lane)
	if rule := report.Mend.Rule; e.q.CallerTestsRoom && (rule == wording.MendNoFullTest || rule == wording.MendOverwrites) {
		return nil, problem.New(problem.Unsupported, wording.SourceOutside.With(wording.JavaCallerTestsRoom.With())).At(e.q.Function(e.q.Adder()).First, 0)
	}
	return report, nil
}

// search goes from the plainest scenarios to the least plain, and stops at the first kind that fails.
func (e *examination) search() error {
	e.chooseMoves()
	e.refusals = map[int][]trace.Op{}
	for _, stage := range []func() error{e.visitAllStates, e.tryAwkwardValues, e.runLong, e.runRound, e.runForAge} {
		if err := stage(); err == nil && e.searched && len(e.shortest) > MostHeld+1 && e.Capacity == 0 {
			return e.runRound()
		} else if err != nil || e.failed {
			return err
		}
	}
	return nil
}

// Of two failures of one length, the one that ends with the earlier of these is reported.
var allMoves = []trace.OpKind{
	trace.Enqueue, trace.Dequeue, trace.PushFront, trace.PopBack, trace.Front, trace.Empty, trace.Size, trace.Destroy,
	trace.ForcedDequeue, trace.Display, trace.Clear, trace.Copy, trace.Assign, trace.SelfAssign,
}

func (e *examination) chooseMoves() {
	e.Moves = slices.DeleteFunc(slices.Clone(allMoves), func(kind trace.OpKind) bool {
		return e.q.Function(kind) == nil || kind == trace.ForcedDequeue && !e.q.Guards(e.ctx, kind)
	})
	e.unguardedDisplay = e.q.Function(trace.Display) != nil && !e.q.Guards(e.ctx, trace.Display)
}

// allows reports whether a caller may ask for an operation of a queue of some length.
func (e *examination) allows(kind trace.OpKind, length int) bool {
	switch kind {
	case trace.Dequeue, trace.Front, trace.PopBack:
		return length > 0
	case trace.ForcedDequeue:
		return length == 0
	case trace.Display:
		return length > 0 || !e.unguardedDisplay
	default:
		return true
	}
}

// withTrial lends work a new queue, unless its set-up fails, and keeps what it was seen to do.
func (e *examination) withTrial(ops int, work func(*queue.Trial) error) error {
	trial, err := e.q.NewTrial(e.ctx, ops)
	if err != nil {
		return err
	}
	defer trial.Close()
	if e.failed = trial.Failed; !e.failed {
		err = work(trial)
	}
	if err != nil {
		e.culprit = trial.Running()
	}
	e.seen.Add(trial.Sightings())
	e.unguardedFull, e.showedGone = e.unguardedFull || trial.NeededCallersTest(), e.showedGone || trial.ShowedGone()
	return err
}

func (e *examination) untried() []string {
	names := []string{}
	for _, member := range e.q.Members {
		if ran := member.Code != nil && e.seen.Ran(member.Code); !ran && !slices.Contains(names, member.Name) {
			names = append(names, member.Name)
		}
	}
	return names
}
