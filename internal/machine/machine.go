// Package machine runs ir on a simulated memory in which every misuse is noticed.
package machine

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"

	"queuelab/internal/ir"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Bounds on one machine, beside those in package limits.
const (
	MaxCells       = 1 << 19 // scalars in memory
	MaxBlocks      = 1 << 17 // allocations, freed ones included
	MaxFrameCells  = 1 << 15 // local variables in all active calls
	MaxStringBytes = 1 << 21 // in all the std::strings ever made
)

// Observer is told what a program does, in order.
type Observer interface {
	// Step closes a step: all that was told since the last one belongs to it.
	Step(site *ir.Site)
	// Begin and End bracket the life of a named variable.
	Begin(v *ir.Var, at Address)
	End(v *ir.Var, at Address)
	// Allocate comes once a heap block has a type.
	Allocate(block int32)
	// Splice comes after a row has gained or lost one element at an index.
	Splice(block int32, index, change int)
	Free(block int32, pointer string, implicit bool)
	Write(at Address, to Value, place string, implicit bool)
	// Read comes for pointers to nodes only.
	Read(at Address, value Value, place string)
	Check(condition string, outcome bool)
	Return(expr string, value Value, t *ir.Type)
	Print(text string)
}

// Machine is one program's memory. It is not safe for concurrent use.
type Machine struct {
	// Observer may be nil, and may change between calls.
	Observer Observer
	// Element is what the program gets when it asks for input.
	Element Element
	// Outcome is what the last Call did.
	Outcome
	// Sightings add up over all calls, and Undo leaves them.
	Sightings
	// Visited, unless it is nil, gains each statement that runs to its end.
	Visited map[*ir.Site]bool
	// LeftToRight evaluates arguments in the order that they are written. Otherwise it is gcc's, from the right.
	LeftToRight bool

	// Slot is the type of the array cells in which the program keeps its elements, or nil.
	Slot *ir.Type
	// Capacity, unless it is zero, is what the program gets for any number that it reads when no element is on offer.
	Capacity int64
	// ExtraSteps are allowed to each call, beyond the limit.
	ExtraSteps int

	memory
	ctx     context.Context
	program *ir.Program
	node    *ir.Type

	stack    []Value
	frame    int // where the running function's slots start
	locals   []local
	site     *ir.Site
	result   Value // of the last return
	old      Value // of the place being updated
	calls    int
	nesting  int
	tries    []attempt
	catching caught
	thrown   Value  // the last exception object
	uncaught *Halt  // what it comes to without a handler
	label    string // that a goto is on its way to

	outOfText *problem.Error // the refusal that waits for the call's end

	work, nextPause, maxWork int
	olderBlocks              int32 // blocks made before this Call
	tookInput, judgedInput   bool
	ranOffEnd                bool // the last call ended without a return
}

// Outcome sums up a Call.
type Outcome struct {
	Steps    int
	LastSite *ir.Site
	Answer   Answer
	Printed  []trace.Item // the elements that it printed
	// Changed is set if it wrote to, or freed, something that was there before, or made a node.
	// Relinked is set if it freed such a thing or changed a pointer in it.
	Changed, Relinked bool
	// Rehoused is Relinked for anything but an array's cells, whose elements may be pointers. Moved is any write to such a thing.
	Rehoused, Moved bool
	Freed           int // nodes
	// Kept is set if it wrote to a Slot that outlasts it.
	Kept bool
	// Judged is the last statement that tested the element on offer.
	Judged *ir.Site
	// RanOff is the last function that ended without the value that it should return.
	RanOff *ir.Func
	// EndedOutOfText is set if it came to an end, but had made more text than is allowed.
	EndedOutOfText bool
}

// Reset gives the machine a program's zeroed globals and nothing else. Blocks of type node are its nodes.
// From then on it evaluates roughly maxWork expressions, or copies as many cells, and no more.
func (m *Machine) Reset(ctx context.Context, program *ir.Program, node *ir.Type, maxWork int) {
	*m = Machine{
		ctx: ctx, program: program, node: node, maxWork: maxWork, memory: m.emptied(),
		Sightings: Sightings{Entered: trace.Zeroed(m.Entered, program.Funcs+1)},
		stack:     m.stack[:0], locals: m.locals[:0], Outcome: Outcome{Printed: m.Printed[:0]},
	}
}

// Start makes the globals and initializes them.
func (m *Machine) Start() (halt *Halt, err error) {
	defer m.settle(&halt, &err)
	for _, v := range m.program.Globals {
		if block := m.allocate(v.Type, 1, Static); !v.StartsUnset {
			m.blocks[block].zeroed = true
			m.fillCells(block, Value{Kind: Scalar})
		}
	}
	for _, v := range m.program.Globals {
		if m.Observer != nil {
			m.Observer.Begin(v, GlobalAddress(v))
		}
	}
	m.enter(m.program.Start, 0)
	return nil, nil
}

// Call runs a function without parameters. A Halt is the program's doing; an error is a
// limit, something outside the subset or the end of the context, and ends the machine's use.
func (m *Machine) Call(f *ir.Func) (halt *Halt, err error) {
	defer m.settle(&halt, &err)
	m.Outcome = Outcome{Printed: m.Printed[:0]}
	m.olderBlocks, m.tookInput, m.judgedInput = int32(len(m.blocks)), false, false
	m.enter(f, 0)
	return nil, nil
}

// Work returns how much the machine has done since its Reset.
func (m *Machine) Work() int { return m.work }

// interrupted carries the context's error out of a run.
type interrupted struct{ error }

// settle turns the panic that unwound a run into its result.
func (m *Machine) settle(halt **Halt, err *error) {
	cause := recover()
	if stop, halted := cause.(*Halt); m.outOfText != nil && (cause == nil || halted && stop.Reason != TooManySteps) {
		cause, m.EndedOutOfText = m.outOfText, true
	}
	m.outOfText = nil
	switch cause := cause.(type) {
	case nil:
		return
	case *Halt:
		*halt = cause
		if m.Observer != nil && cause.Site != nil && cause.Reason != TooManySteps {
			m.Observer.Step(cause.Site)
		}
		m.abandonLocals()
	case *problem.Error:
		*err = cause
	case interrupted:
		*err = cause.error
	default:
		*err = Bug(cause)
	}
	m.stack, m.locals = m.stack[:0], m.locals[:0]
	m.frame, m.site, m.calls, m.nesting, m.tries = 0, nil, 0, 0, nil
}

// Bug turns a panic of ours into an error with its stack, and must be called while the panic unwinds.
// It is logged, so it quotes nothing of the source.
func Bug(cause any) error {
	if err, ok := cause.(runtime.Error); ok {
		return fmt.Errorf("interpreter: %w\n%s", err, debug.Stack())
	}
	return fmt.Errorf("interpreter: panic with a %T\n%s", cause, debug.Stack())
}

// spend counts work against the limit, and now and then looks at the context.
func (m *Machine) spend(work int) {
	if m.work += work; m.work >= m.nextPause {
		m.pause()
	}
}

func (m *Machine) pause() {
	const workBetweenPauses = 1 << 15
	m.nextPause = m.work + workBetweenPauses
	if err := m.ctx.Err(); err != nil {
		panic(interrupted{err})
	}
	if m.work > m.maxWork {
		m.tooLarge(wording.RunTooMuchWork, m.maxWork)
	}
}

func (m *Machine) located(err *problem.Error) *problem.Error {
	if m.site != nil {
		err.Line = m.site.Line
	}
	return err
}

func (m *Machine) refuse(err *problem.Error) { panic(m.located(err)) }

func (m *Machine) limit(says wording.Phrase, most int) *problem.Error {
	return m.located(problem.New(problem.TooLarge, says.With(wording.Number(most))))
}

func (m *Machine) tooLarge(says wording.Phrase, most int) { panic(m.limit(says, most)) }

func (m *Machine) unsupported(name wording.Phrase, fills ...string) {
	m.refuse(problem.New(problem.Unsupported, wording.SourceOutside.With(name.Naming(fills...))))
}
