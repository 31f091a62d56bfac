// Package cpp reads a queue in C or C++: it finds which function plays which role, and writes the drivers that call them.
package cpp

import (
	"maps"

	"queuelab/internal/message"
	"queuelab/internal/source"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// Load compiles a source, as lang.Load describes. If thorough, it also reads the functions that no operation needs.
func Load(text, answers string, thorough bool) (*queue.Queue, error) {
	file, err := syntax.Parse(lex.Source(source.Unfence(text)))
	if err != nil {
		return nil, err
	}
	revealOpaqueQueues(file)
	r := &reading{file: file, element: ir.IntType}
	l, err := r.best(answers)
	if err != nil {
		return nil, asPriorityQueue(file, err)
	}
	if thorough {
		l.review()
	}
	l.Settle(l.isStack())
	const bytesForAPart = 200
	l.Footprint = len(l.Source) + bytesForAPart*l.unit.Parts()
	return l.Queue, nil
}

// attempt loads the file once, with some roles settled.
func (r *reading) attempt(answers string) (l *loader, err error) {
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
			panic(cause)
		}
	}()
	l = &loader{Queue: &queue.Queue{Source: string(r.file.Source)}, file: r.file, stores: maps.Clone(r.stores), capacity: r.capacity, unit: must(sema.Analyze(r.file, r.element, r.capacity))}
	defer func(unit *sema.Unit) { r.parts += unit.Parts() }(l.unit)
	l.load(answers)
	return l, nil
}

// loader is a Queue being made. Its steps give up by panicking with a refusal, which attempt returns.
type loader struct {
	*queue.Queue
	file      *syntax.File
	unit      *sema.Unit
	functions []*sema.Function
	stores    nameSet
	capacity  int  // small if any function adds to an array
	pooled    bool // the nodes come from an array
	callGraph
	given     map[roles.Role]string
	chosen    [roles.Count]*sema.Function
	home      *ir.Type // the class or struct that the functions work on, if any
	state     state
	passedFor map[parameter][]string // see passed
	families  []string               // made on first use
	// assumed is what our own set-up takes for granted, if anything.
	assumed wording.Phrase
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

// try returns the refusal with which work gave up, if it did.
func try(work func()) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case refusal:
			err = cause.error
		default:
			panic(cause)
		}
	}()
	work()
	return nil
}

func unsupported(line int, name message.Sentence) { refuse(outside(name).At(line, 0)) }

func outside(name message.Sentence) *problem.Error {
	return problem.New(problem.Unsupported, wording.SourceOutside.With(name))
}

func (l *loader) load(answers string) {
	l.given = must(roles.ParseAnswers(answers))
	l.functions, l.passedFor = must(l.unit.Functions()), map[parameter][]string{}
	l.chooseEssentials()
	l.refusePriorityQueue()
	l.findNode()
	l.nameFields()
	l.findGlobals()
	l.findState()
	l.chooseOthers()
	l.describeState()
	l.writeDrivers()
	l.Program = l.unit.Program()
	l.supplyCapacity()
	l.startAsCallerDoes()
	if l.Slot != nil && !l.Borrowed {
		l.guessArrayStart()
	}
	if l.Borrowed { // which may have set the bound itself
		l.Capacity = nil
		l.supplyCapacity()
	}
	l.refuseUnusableSetUp()
	l.refuseOurOwnFailure()
	l.refuseCopiedLink()
	l.drawPicture()
	l.learnHabits()
}
