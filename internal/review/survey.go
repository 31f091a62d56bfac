package review

import (
	"cmp"
	"context"
	"errors"
	"path"
	"slices"
	"strings"

	"queuelab/internal/lang"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

// mostInFile bounds the further queues of one file, each of which reads it again.
const mostInFile = 8

// survey is a request under way.
type survey struct {
	Request
	ctx      context.Context
	linker   *lang.Linker
	used     map[int]bool             // the files that are part of a queue
	seen     map[source.Position]bool // the enqueues that have an outcome
	outcomes []Outcome
	queues   int
}

// reviewAll takes the files that say that they hold a queue first, so that their helpers are not taken for queues.
func (s *survey) reviewAll() {
	for file := range s.Set.Names {
		if s.ctx.Err() == nil && s.linker.Claim(file) == roles.SaysQueue {
			s.review(file)
		}
	}
	for file := range s.Set.Names {
		if s.ctx.Err() == nil && !s.used[file] && s.linker.Claim(file) != roles.SaysQueue {
			s.review(file)
		}
	}
	for file, name := range s.Set.Names {
		if !s.used[file] {
			s.outcomes = append(s.outcomes, Outcome{File: name, Err: noQueue()})
		}
	}
	for _, skipped := range s.Set.Skipped {
		var err error = skipped.Why
		if skipped.Why.Kind == problem.NotFound {
			err = &roles.NoQueue{Problem: skipped.Why}
		}
		s.outcomes = append(s.outcomes, Outcome{File: skipped.Name, Err: err})
	}
}

// reviewAround also serves a file that only declares a queue, helps one, or uses one.
func (s *survey) reviewAround(file int) {
	if s.linker.Claim(file) != roles.SaysQueue {
		others := s.linker.Includers(file)
		if !s.isNamedStack(file) { // a stack that is built on a queue is itself what is meant
			others = append(s.linker.Programs(file, file)[0][1:], others...)
		}
		for _, other := range others {
			if !s.used[other] && s.linker.Claim(other) == roles.SaysQueue {
				s.review(other)
			}
		}
	}
	if len(s.outcomes) == 0 {
		s.review(file)
	} else if s.isNamedStack(file) && s.linker.Claim(file) != roles.SaysQueue && s.Answers == "" {
		s.reviewHelper(file)
	}
	if len(s.outcomes) == 0 {
		s.outcomes = []Outcome{{File: s.Set.Names[file], Err: noQueue()}}
	}
}

// reviewHelper speaks of a stack that a queue uses only if it fails, since the queue may use just its sound part.
func (s *survey) reviewHelper(file int) {
	others := len(s.outcomes)
	s.review(file)
	own := slices.DeleteFunc(s.outcomes[others:], func(o Outcome) bool { return problem.As(o.Err) != nil || o.Err == nil && o.Report.Fault == nil })
	s.outcomes = s.outcomes[:others+len(own)]
}

func noQueue() error {
	return &roles.NoQueue{Problem: problem.New(problem.Invalid, wording.SourceNoQueue.With())}
}

func (s *survey) review(file int) {
	if _, err := s.Set.Text(file); err != nil {
		s.add(Outcome{File: s.Set.Names[file], Err: err}, []int{file})
		return
	}
	if s.linker.Claim(file) == roles.NoCode && file != s.File && !s.isNamedQueue(file) {
		return
	}
	q, outcome, program := s.load(file, s.Answers)
	if !s.counts(file, q, outcome.Err) {
		return
	}
	var answers []string
	if !strings.Contains(s.Answers, "state:") && !strings.Contains(s.Answers, "enqueue:") {
		answers = rivalsOf(q, outcome.Err)
	}
	if _, asks := errors.AsType[*roles.Ambiguity](outcome.Err); !asks || answers == nil {
		s.check(q, outcome, program)
	}
	for _, answer := range answers[:min(len(answers), mostInFile)] {
		s.check(s.load(file, strings.TrimPrefix(s.Answers+","+answer, ",")))
	}
}

// rivalsOf returns the answers that pick a file's other queues. A tie between classes, or between functions
// that are each called an enqueue, needs no question: each gets its verdict.
func rivalsOf(q *queue.Queue, err error) (answers []string) {
	if q != nil {
		return q.Rivals
	}
	question, asks := errors.AsType[*roles.Ambiguity](err)
	if !asks {
		return nil
	}
	choice := question.Asked()
	for _, candidate := range choice.Candidates {
		stem, _ := roles.CutStorage(candidate)
		hasTwin := slices.ContainsFunc(choice.Candidates, func(twin string) bool {
			other, _ := roles.CutStorage(twin)
			return twin != candidate && other == stem
		})
		if choice.Role == roles.State.String() || choice.Role == roles.Enqueue.String() && (hasTwin || roles.Split(candidate).Has(roles.EnqueueWords)) {
			answers = append(answers, choice.Role+":"+candidate)
		}
	}
	if len(answers) < 2 {
		return nil
	}
	return answers
}

// load tries each way to complete a file. A main that cannot be read must not cost the queue its verdict.
func (s *survey) load(file int, answers string) (q *queue.Queue, outcome Outcome, program []int) {
	for _, program = range s.linker.Programs(file, s.File) {
		outcome = Outcome{File: s.Set.Names[file], Source: source.Join(s.Set.Files(program)), Answers: answers}
		if q, outcome.Err = lang.Examine(outcome.Source, answers); q != nil {
			break
		}
	}
	return q, outcome, program
}

// counts reports whether what was read is meant as a queue, or if it could not be read, whether that is worth saying.
func (s *survey) counts(file int, q *queue.Queue, err error) bool {
	pasted := s.Set.Names[file] == ""
	if q != nil {
		return s.Answers != "" || q.Standing > queue.Usable || q.Standing == queue.Usable && (pasted || s.Expected)
	}
	_, asks := errors.AsType[*roles.Ambiguity](err)
	_, foreign := errors.AsType[*roles.Foreign](err)
	found := problem.As(err)
	switch {
	case found == nil || foreign || s.Answers != "" && file == s.File || s.linker.Claim(file) == roles.SaysQueue:
		return true
	case asks || (Outcome{Err: err}).HasNoQueue() && !pasted:
		return false
	}
	return pasted || file == s.File && s.isNamedStack(file) || (file == s.File || s.isNamedQueue(file)) && found.Kind != problem.Unsupported
}

func (s *survey) isNamedQueue(file int) bool {
	return roles.Split(path.Base(s.Set.Names[file])).Has(roles.QueueFileWords)
}

func (s *survey) isNamedStack(file int) bool {
	return roles.Built(path.Base(s.Set.Names[file])) == roles.NamedStack
}

func (s *survey) check(q *queue.Queue, outcome Outcome, program []int) {
	if q != nil {
		enqueue := source.Split(q.Source).Locate(cmp.Or(q.ClassLine, q.Function(q.Adder()).First))
		if s.seen[enqueue] && outcome.Answers == s.Answers {
			s.used[program[0]] = true
			return
		}
		s.seen[enqueue], outcome.File = true, enqueue.File
		if s.queues++; s.MostQueues > 0 && s.queues > s.MostQueues {
			outcome.Err = problem.New(problem.TooLarge, wording.SourceTooManyQueues.With(wording.Number(s.MostQueues)))
		} else {
			outcome.Report, outcome.Answers, outcome.Err = withTwins(s.ctx, q, outcome.Answers)
		}
	} else if outcome.HasNoQueue() && s.linker.Claim(program[0]) == roles.SaysQueue {
		outcome.Err = problem.As(outcome.Err) // half a queue is for a person to look at
	}
	s.add(outcome, program)
}

func (s *survey) add(outcome Outcome, program []int) {
	for _, file := range program {
		s.used[file], outcome.Files = true, append(outcome.Files, s.Set.Names[file])
	}
	s.outcomes = append(s.outcomes, outcome)
}
