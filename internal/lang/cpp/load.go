// Package cpp reads a queue in C or C++: it finds which function plays which role, and writes the drivers that call them.
package cpp

import (
	"strings"

	"queuelab/internal/lang/cpp/syntax"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/limits"
	"queuelab/internal/machine"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
)

// Load compiles a source, as lang.Load describes.
func Load(source, answers string) (*queue.Queue, error) {
	if len(source) > limits.SourceBytes {
		return nil, problem.New(problem.TooLarge, "The source is longer than %d KiB, which is the limit.", limits.SourceBytes>>10)
	}
	element := ir.IntType
	l, err := loadWith(source, answers, element)
	if p := problem.As(err); p != nil && p.Kind != problem.TooLarge && strings.Contains(source, "template") {
		// A template may have been written with strings in mind.
		if other, again := loadWith(source, answers, ir.StringType); again == nil {
			l, err, element = other, nil, ir.StringType
		}
	}
	if err != nil {
		return nil, err
	}
	for _, setup := range l.overlookedSetUps() {
		if other, err := loadWith(source, answers+",setup:"+setup, element); err == nil && !other.IsUnready() {
			return other.Queue, nil
		}
	}
	return l.Queue, nil
}

func loadWith(source, answers string, element *ir.Type) (l *loader, err error) {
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
	l = &loader{Queue: &queue.Queue{Source: string(file.Source)}, unit: must(sema.Analyze(file, element))}
	l.load(answers)
	return l, nil
}

// loader is a Queue being made. Its steps give up by panicking with a refusal, which Load returns.
type loader struct {
	*queue.Queue
	unit      *sema.Unit
	functions []*sema.Function
	callGraph
	given  map[roles.Role]string
	chosen [roles.Count]*sema.Function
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

func (l *loader) load(answers string) {
	l.given = must(roles.ParseAnswers(answers))
	l.functions = must(l.unit.Functions())
	l.chooseEssentials()
	l.findNode()
	l.nameFields()
	l.findGlobals()
	l.findState()
	l.chooseOthers()
	l.describeState()
	l.writeDrivers()
	l.Program = l.unit.Program()
	l.supplyCapacity()
	l.borrowSetUp()
	l.refuseUnusableSetUp()
	l.drawPicture()
	l.learnHabits()
	const bytesForAPart = 200
	l.Footprint = len(l.Source) + bytesForAPart*l.unit.Parts()
}
