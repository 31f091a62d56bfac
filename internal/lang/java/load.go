// Package java reads a queue in Java: it finds which method plays which role, and writes the drivers that call them.
package java

import (
	"strconv"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/lang/shape"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

// Load compiles a source, as lang.Load describes. If thorough, it also reads the methods that no operation needs.
func Load(text, answers string, thorough bool) (q *queue.Queue, err error) {
	given, err := roles.ParseAnswers(answers)
	if err != nil {
		return nil, err
	}
	if refusal := syntax.Catch(func() { q, err = load(syntax.Source(source.Unfence(text)), given, thorough) }); refusal != nil {
		return nil, refusal
	}
	return q, err
}

func load(text syntax.Source, given map[roles.Role]string, thorough bool) (*queue.Queue, error) {
	files := syntax.Parse(text)
	if files[0].Err != nil {
		return nil, files[0].Err
	}
	l, err := newReading(text, files, given).best()
	if l != nil && err != nil {
		return nil, err
	} else if l == nil && unfoldMenu(files[0]) {
		l, _ = newReading(text, files, given).best()
	}
	if l == nil {
		return nil, err
	}
	l.finish()
	l.dropBadGuesses()
	if thorough {
		l.refuseToldCapacity()
		l.CallerTestsRoom = l.callerTestsRoom()
		l.review()
	}
	l.Settle(l.isStack())
	const bytesForAPart = 50
	l.Footprint = len(l.Source) + bytesForAPart*l.unit.Parts()
	return l.Queue, nil
}

// reading is a source, compiled as far as the attempts to find its queue have needed.
type reading struct {
	unit  *sema.Unit
	given map[roles.Role]string
	words map[*sema.Method]syntax.Words
}

func newReading(text syntax.Source, files []*syntax.File, given map[roles.Role]string) *reading {
	r := &reading{unit: sema.Analyze(text, files), given: given, words: map[*sema.Method]syntax.Words{}}
	for _, class := range r.unit.Classes {
		for _, m := range class.Own {
			r.words[m] = syntax.WordsIn(m.Tokens)
		}
	}
	if len(r.words) > shape.MaxFunctions*2 { // a Java class has its getters and setters
		panic(text.Problem(problem.TooLarge, syntax.Span{}, wording.JavaTooManyMethods, strconv.Itoa(shape.MaxFunctions*2)))
	}
	return r
}

// loader is a Queue being made, for one choice of class, enqueue and dequeue. It gives up by panicking with a problem.
type loader struct {
	*queue.Queue
	*reading
	home     *sema.Class // which has the methods
	state    *sema.Type  // of the object that they work on
	methods  []*sema.Method
	chosen   [roles.Count]*sema.Method
	element  *sema.Type // what stands for a type variable, or for Object
	start    start
	audition queue.Audition
	aliases  int
}

func (r *reading) attempt(home *sema.Class, enqueue, dequeue *sema.Method) (l *loader, err error) {
	l = &loader{Queue: &queue.Queue{Source: string(r.unit.Source)}, reading: r, home: home, methods: home.Offered()}
	l.chosen[roles.Enqueue], l.chosen[roles.Dequeue] = enqueue, dequeue
	if refusal := syntax.Catch(func() {
		l.refusePriorityQueue()
		l.compile(roles.Enqueue)
		l.compile(roles.Dequeue)
		l.compileMakers()
		l.findStorage()
		l.chooseOthers()
		l.findState()
		l.writeDrivers()
		l.chooseSetUp()
		l.dropPeekAtRear()
	}); refusal != nil {
		return nil, refusal
	}
	return l, nil
}

func (l *loader) compile(r roles.Role) {
	m := l.chosen[r]
	if m.Err != nil {
		panic(m.Err)
	}
	l.Roles[r].Function = l.unit.Compile(m)
}

// link makes the program of the drivers as they are now.
func (l *loader) link() {
	var drivers []*ir.Func
	for _, bound := range l.Roles {
		drivers = append(drivers, bound.Driver)
	}
	l.Program = l.unit.Program(drivers)
}

func (l *loader) finish() {
	l.link()
	l.refuseMistakes()
	l.refuseOurOwnFailure()
	l.findTestForRoom()
	shape.Draw(l.Queue, l.leadsToElements)
	l.learnHabits()
}

func (l *loader) unsupported(at *sema.Method, name wording.Phrase, fills ...string) {
	panic(l.unit.Source.Outside(at.Span, name, fills...))
}

// refuseMistakes reports one in a method that the playground's buttons call, also on a line that no run reaches.
func (l *loader) refuseMistakes() {
	for _, m := range l.chosen[:roles.Teardown] {
		if m != nil && l.unit.MistakeIn(m) != nil {
			panic(l.unit.MistakeIn(m))
		}
	}
}

func (l *loader) learnHabits() {
	l.Bounded, l.UsesResult = shape.IsBounded(l.Queue), true
	l.LearnByRunning(false)
	if size := l.chosen[roles.Size]; l.Roles[roles.Size].Driver != nil && l.given[roles.Size] == "" && isGetter(size) {
		if first, _ := l.OnEmpty(roles.Size); first.N == -1 { // it hands out an index, whatever the field is called
			l.Roles[roles.Size] = queue.Binding{}
		}
	}
	l.DropFalseEnds(l.isGuessedEnd(roles.PushFront, roles.Enqueue), l.isGuessedEnd(roles.PopBack, roles.Dequeue))
}
