// Package queue binds the queue operations to the functions of a C or C++
// source, and runs them beside a plain first-in, first-out model.
package queue

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/limits"
	"queuelab/internal/machine"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
)

// Queue is a compiled source with its roles bound. It is safe for concurrent use.
type Queue struct {
	source   string
	choices  []Choice
	program  *ir.Program
	roles    [roleCount]binding
	capacity *ir.Func // sets a bound after the set-up, or is nil
	picture
	habits
	origin    *trace.Site // stands for a set-up that has no statement
	footprint int
}

// binding is the function in a role and the driver that calls it. A set-up may have a driver alone.
type binding struct {
	function *ir.Func
	driver   *ir.Func
	answers  channel
}

// channel is how a function hands its answer over.
type channel uint8

const (
	noAnswer channel = iota
	returned
	throughParameter
	printed
)

// Load compiles a source. Roles holds the user's answers, as in "enqueue:insert,front:",
// where an empty name means that there is no such function. What it leaves out is worked out.
// The error is a *problem.Error, or an *Ambiguity that wraps one.
func Load(source, roles string) (*Queue, error) {
	if len(source) > limits.SourceBytes {
		return nil, problem.New(problem.TooLarge, "The source is longer than %d KiB, which is the limit.", limits.SourceBytes>>10)
	}
	element := ir.IntType
	l, err := loadWith(source, roles, element)
	if p := problem.As(err); p != nil && p.Kind != problem.TooLarge && strings.Contains(source, "template") {
		// A template may have been written with strings in mind.
		if other, again := loadWith(source, roles, ir.StringType); again == nil {
			l, err, element = other, nil, ir.StringType
		}
	}
	if err != nil {
		return nil, err
	}
	for _, setup := range l.overlookedSetUps() {
		if other, err := loadWith(source, roles+",setup:"+setup, element); err == nil && !other.isUnready() {
			return other.Queue, nil
		}
	}
	return l.Queue, nil
}

func loadWith(source, roles string, element *ir.Type) (l *loader, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case refusal:
			// What seems to be missing may be in code that could not be read.
			if err = cause.error; l != nil && l.unit.Postponed() != nil && problem.As(err).Kind == problem.Unsupported {
				err = l.unit.Postponed()
			}
			l = nil
		default:
			l, err = nil, machine.Bug(cause)
		}
	}()
	file := must(syntax.Parse(lex.Unfence(source)))
	l = &loader{Queue: &Queue{source: string(file.Source)}, unit: must(sema.Analyze(file, element))}
	l.load(roles)
	return l, nil
}

// loader is a Queue being made. Its steps give up by panicking with a refusal, which Load returns.
type loader struct {
	*Queue
	unit      *sema.Unit
	functions []*sema.Function
	callGraph
	given  map[role]string
	chosen [roleCount]*sema.Function
	home   *ir.Type // the class or struct that the functions work on, if any
	state  state
}

type refusal struct{ error }

func refuse(err error) {
	if err != nil {
		panic(refusal{err})
	}
}

func must[T any](value T, err error) T {
	refuse(err)
	return value
}

func unsupported(line int, name string) {
	refuse(problem.New(problem.Unsupported, "not supported here: %s", name).At(line, 0))
}

func (l *loader) load(roles string) {
	l.given = parseAnswers(roles)
	l.functions = must(l.unit.Functions())
	l.chooseEssentials()
	l.findNode()
	l.nameFields()
	l.findGlobals()
	l.findState()
	l.chooseOthers()
	l.describeState()
	l.writeDrivers()
	l.program = l.unit.Program()
	l.supplyCapacity()
	l.borrowSetUp()
	l.refuseUnusableSetUp()
	l.drawPicture()
	l.learnHabits()
	const bytesForAPart = 200
	l.footprint = len(l.source) + bytesForAPart*l.unit.Parts()
}

// Choices returns what was chosen for each role, and what else might have been.
func (q *Queue) Choices() []Choice { return slices.Clone(q.choices) }

// Source returns the text that line numbers refer to. They are those of the text given to Load.
func (q *Queue) Source() string { return q.source }

// Footprint returns roughly how many bytes the queue keeps alive.
func (q *Queue) Footprint() int { return q.footprint }

var roleOfOp = [...]role{
	trace.Enqueue: enqueueRole, trace.Dequeue: dequeueRole, trace.ForcedDequeue: dequeueRole,
	trace.PushFront: pushFrontRole, trace.Front: frontRole, trace.Empty: emptyRole, trace.Destroy: teardownRole,
}

// Function returns the function that an operation runs, or nil if the queue has none.
func (q *Queue) Function(kind trace.OpKind) *trace.Function {
	if f := q.roles[roleOfOp[kind]].function; f != nil {
		return &f.Function
	}
	return nil
}
