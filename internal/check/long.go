package check

import (
	"errors"

	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// errCutShort ends a long run that a correct queue need not get through: it is slow, or past one of our limits.
var errCutShort = errors.New("the long run is cut short")

// longRun is a trial that audits memory only where it is told to, which keeps it linear.
type longRun struct {
	*examination
	trial *queue.Trial
}

// runLong fills the queue, tries each move on it, and empties it.
func (e *examination) runLong() error {
	if err := e.withLongRun(longRun.fillAndDrain); err != nil {
		return err
	}
	if found := e.shortest; e.failed {
		err := e.withLongRun(longRun.tryEachLength)
		if !e.failed || len(found) < len(e.shortest) {
			e.failed, e.shortest = true, found
		}
		return err
	}
	return nil
}

// runForAge runs a short queue for a long time, since where the states did not close its age may matter.
func (e *examination) runForAge() error {
	if e.Closed {
		return nil
	}
	return e.withLongRun(longRun.churn)
}

// mostWork ends a long run of a queue whose every dequeue moves all the elements.
const mostWork = 4_000_000

func (e *examination) fullest() int {
	if e.q.Slot != nil && e.q.Bounded {
		return LargestArray
	}
	return LongRun
}

func (e *examination) longestRun() int {
	if e.q.Bounded {
		return limits.LongOperations
	}
	return 2*LongRun + 2
}

func (e *examination) withLongRun(run func(longRun) error) error {
	err := e.withTrial(e.longestRun(), func(trial *queue.Trial) error { return run(longRun{e, trial}) })
	if errors.Is(err, errCutShort) || problem.As(err) != nil {
		e.culprit = roles.State
		return nil
	}
	return err
}

// do reports whether the operation went well.
func (r longRun) do(kind trace.OpKind, audited bool) (bool, error) {
	step := r.trial.DoUnaudited
	if audited {
		step = r.trial.Do
	}
	status, err := step(trace.Op{Kind: kind})
	switch {
	case err != nil:
		return false, err
	case status == trace.Faulted && r.trial.RanOutOfSteps():
		return false, errCutShort
	case status == trace.Refused && kind.Adds():
		r.noteRefusal(r.trial)
	case status == trace.Faulted:
		r.fail(r.trial.Ops())
	}
	return status == trace.OK, nil
}

func (r longRun) tryEachMove() error {
	for _, kind := range r.Moves {
		if !r.allows(kind, r.trial.Len()) || r.failed {
			continue
		}
		mark := r.trial.Mark()
		if _, err := r.do(kind, true); err != nil && !errors.Is(err, errCutShort) && problem.As(err) == nil {
			return err
		}
		r.trial.Undo(mark)
	}
	return nil
}

func (r longRun) fillAndDrain() error {
	for r.trial.Len() < r.fullest() {
		mark := r.trial.Mark()
		if went, err := r.do(r.q.Adder(), r.trial.Len() == r.fullest()-1); err != nil || r.failed {
			return err
		} else if !went {
			r.trial.Undo(mark)
			r.Capacity = r.trial.Len()
			break
		}
		r.Longest = r.trial.Len()
	}
	err := r.tryEachMove()
	for err == nil && !r.failed && r.trial.Len() > 0 {
		if _, err = r.do(trace.Dequeue, r.trial.Len() == 1); r.trial.Work() > mostWork {
			return errCutShort
		}
	}
	return err
}

// tryEachLength looks for the shortest queue on which one more move fails. It is quadratic, and runs only once a fault is known.
func (r longRun) tryEachLength() error {
	for went := true; went && !r.failed && r.trial.Len() < LongRun; {
		err := r.tryEachMove()
		if err == nil && !r.failed {
			went, err = r.do(r.q.Adder(), false)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r longRun) churn() error {
	went, err := r.do(r.q.Adder(), false)
	for round := 1; round <= LongRun && went; round++ {
		if went, err = r.do(r.q.Adder(), false); went {
			went, err = r.do(trace.Dequeue, round == LongRun)
		}
	}
	return err
}
