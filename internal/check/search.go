package check

import (
	"slices"

	"queuelab/internal/queue"
	"queuelab/internal/trace"
)

// The search goes breadth first, so the first failure is a shortest one, and it goes on from each distinct state
// just once. States are told apart up to the naming of nodes and elements (see queue.Trial.State): a queue of three
// is the same queue however it came about, so most programs have about one state for each length. If no new state
// is left, the states have closed, and a sequence of any length can only pass through ones that were tried.
// A program that counts its operations never repeats a state, and gets a depth instead.
//
// The machine has one memory, which it can only take back. So to reach the next state in line, the search undoes
// operations as far as the two paths agree, and redoes the rest.
type search struct {
	*examination
	trial *queue.Trial
	plan

	visited map[string]bool
	key     []byte
	path    []trace.Op // as asked for: an element may have no value yet
	marks   []queue.Mark
}

// plan is the bounds of one search.
type plan struct {
	moves []trace.Op
	// It goes on from the states of a depth if that is within sure, or there are at most mostStates in all.
	sure, deepest, mostStates int
	withValues                bool
	// leadsOn tells the moves from whose states the search goes on.
	leadsOn func(trace.OpKind) bool
}

func anyMove(trace.OpKind) bool { return true }

func asOps(kinds []trace.OpKind) (ops []trace.Op) {
	for _, kind := range kinds {
		ops = append(ops, trace.Op{Kind: kind})
	}
	return ops
}

func (e *examination) visitAllStates() (err error) {
	const sure, deepest, mostStates = 4, 4 * MostHeld, 300
	e.AllMovesDepth, e.States, e.Closed, err = e.explore(plan{asOps(e.Moves), sure, deepest, mostStates, false, anyMove})
	if err != nil || e.failed || e.Closed || e.AllMovesDepth >= Depth {
		return err
	}
	_, _, _, err = e.explore(plan{asOps(e.Moves), Depth, Depth, 0, false, e.isPlain})
	return err
}

func (e *examination) isPlain(kind trace.OpKind) bool {
	return kind == e.q.Adder() || kind == trace.Dequeue
}

// tryAwkwardValues has nothing to do for code that only ever copies its elements.
func (e *examination) tryAwkwardValues() error {
	if e.Inspects = e.seen.Inspected; !e.Inspects {
		return nil
	}
	var moves []trace.Op
	for _, value := range []string{"1", "2", "0", "-1"} {
		moves = append(moves, trace.Op{Kind: e.q.Adder(), Value: value})
	}
	others := slices.DeleteFunc(slices.Clone(e.Moves), func(kind trace.OpKind) bool { return kind == e.q.Adder() })
	_, _, _, err := e.explore(plan{append(moves, asOps(others)...), ValueDepth, ValueDepth, 0, true, e.isPlain})
	return err
}

// explore returns the length of the sequences that it covered, how many states it met, and whether they closed.
func (e *examination) explore(p plan) (depth, states int, closed bool, err error) {
	err = e.withTrial(p.deepest, func(trial *queue.Trial) error {
		s := &search{examination: e, trial: trial, plan: p, visited: map[string]bool{}}
		s.isNew()
		level := [][]trace.Op{nil}
		for ; len(level) > 0 && !e.failed && depth < p.deepest && (depth < p.sure || len(s.visited) <= p.mostStates); depth++ {
			if level, err = s.expand(level); err != nil {
				return err
			}
		}
		states, closed = len(s.visited), len(level) == 0
		return nil
	})
	return depth, states, closed, err
}

// expand tries every move after each of some paths, and returns the paths to new states.
func (s *search) expand(level [][]trace.Op) (next [][]trace.Op, err error) {
	for _, path := range level {
		if err := s.walkTo(path); err != nil {
			return nil, err
		}
		for _, move := range s.moves {
			if length := s.trial.Len(); !s.allows(move.Kind, length) || move.Kind.Adds() && length == MostHeld {
				continue
			}
			goesOn, err := s.try(move)
			if err != nil {
				return nil, err
			} else if goesOn {
				next = append(next, append(slices.Clip(path), move))
			}
		}
	}
	return next, nil
}

func (s *search) walkTo(path []trace.Op) error {
	shared := 0
	for shared < min(len(path), len(s.path)) && path[shared] == s.path[shared] {
		shared++
	}
	for ; len(s.marks) > shared; s.marks = s.marks[:len(s.marks)-1] {
		s.trial.Undo(s.marks[len(s.marks)-1])
	}
	s.path = path
	for _, op := range path[shared:] {
		s.marks = append(s.marks, s.trial.Mark())
		if _, err := s.trial.DoUnaudited(op); err != nil {
			return err
		}
	}
	return nil
}

// try makes a move and takes it back, and reports whether it led to a new state.
func (s *search) try(move trace.Op) (bool, error) {
	trial := s.trial
	defer trial.Undo(trial.Mark())
	status, err := trial.Do(move)
	switch {
	case err != nil:
		return false, err
	case status == trace.Faulted:
		s.fail(trial.Ops())
		s.searched = true
		return false, nil
	case status == trace.Refused && !s.withValues:
		s.noteRefusal(trial)
	case move.Kind == trace.Destroy:
		// In a new queue, what is left cannot be an element's, which might be the caller's to free.
		s.leftMemory = s.leftMemory || len(s.path) == 0 && trial.LeftMemory()
	case s.dangling == nil && !move.Kind.Asks() && trial.Dangling():
		s.dangling = slices.Clone(trial.Ops())
	}
	unchanged := move.Kind.Asks() && !trial.Changed()
	return !trial.Ended() && !unchanged && s.leadsOn(move.Kind) && s.isNew(), nil
}

func (s *search) isNew() bool {
	s.key = s.trial.State(s.key[:0], s.withValues)
	if s.visited[string(s.key)] {
		return false
	}
	s.visited[string(s.key)] = true
	return true
}

func (e *examination) noteRefusal(trial *queue.Trial) {
	if e.refusals[trial.Len()] == nil {
		e.refusals[trial.Len()] = slices.Clone(trial.Ops())
	}
}

// fail keeps a scenario if it is the first, shorter, or as short and plainer.
func (e *examination) fail(ops []trace.Op) {
	if !e.failed || len(ops) < len(e.shortest) || len(ops) == len(e.shortest) && strangeness(ops) < strangeness(e.shortest) {
		e.failed, e.shortest = true, slices.Clone(ops)
	}
}

// strangeness weighs the operations beyond those that add and remove, the rarer more.
// Where there is one, a scenario with fewer elements shows better that it is to blame.
func strangeness(ops []trace.Op) int {
	ranks, adds := 0, 0
	for _, op := range ops {
		if op.Kind.Adds() {
			adds++
		} else if op.Kind != trace.Dequeue {
			ranks += slices.Index(allMoves, op.Kind)
		}
	}
	return ranks*len(ops) + min(ranks, 1)*adds
}
