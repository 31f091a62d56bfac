package check

import (
	"slices"

	"queuelab/internal/trace"
)

// An array's faults lie where it is full and where an index wraps round, which may be a thousand operations in.
// Once its capacity is known, a few runs go straight there. Each is a handful of stretches of one operation,
// so that a failing one is short to write. The shortest failure of all is kept.

// stretch is an operation done so many times, or until it is refused.
type stretch struct {
	kind  trace.OpKind
	times int
}

func (e *examination) runRound() error {
	if !e.q.Bounded || e.Capacity == 0 && e.q.Slot == nil {
		return nil
	}
	for _, stretches := range e.rounds() {
		before, shortest := e.failed, e.shortest
		err := e.withLongRun(func(r longRun) error { return r.follow(stretches) })
		if before && (!e.failed || len(shortest) <= len(e.shortest)) {
			e.failed, e.shortest = true, shortest
		}
		if err != nil {
			return err
		}
	}
	if e.failed || e.Capacity == 0 {
		return nil
	}
	// One element at a time takes the empty queue to every cell. It is long to write, so it comes last.
	laps := slices.Repeat([]stretch{{e.q.Adder(), 1}, {trace.Dequeue, 1}}, e.Capacity+3)
	return e.withLongRun(func(r longRun) error { return r.follow(laps) })
}

func (e *examination) rounds() (all [][]stretch) {
	add, take, room := e.q.Adder(), trace.Dequeue, e.Capacity
	if room == 0 { // it grows, and must do so rightly when its front has left cell 0, the first time and later
		if e.failed { // among queues of at most MostHeld; a plain fill may be quicker
			return [][]stretch{{{add, len(e.shortest)}}}
		}
		for _, more := range []int{20, 70, LongRun} {
			all = append(all, []stretch{{add, 2}, {take, 1}, {add, more}, {take, 1}, {add, more + 2}, {take, 2*more + 2}})
		}
		return all
	}
	all = append(all, []stretch{{add, room}, {take, 1}, {add, 1}, {take, room}})
	all = append(all, []stretch{{add, room}, {take, room - 1}, {add, 3}, {take, 4}}) // short enough to display, and wrapped
	for _, gap := range slices.Compact([]int{1, 2, room - 1, room}) {
		all = append(all, []stretch{{add, room}, {take, gap}, {add, gap + 1}, {take, room}, {add, 2}, {take, 2}})
	}
	for _, in := range []trace.OpKind{trace.Enqueue, trace.PushFront} {
		for _, out := range []trace.OpKind{trace.Dequeue, trace.PopBack} {
			if (in != add || out != take) && slices.Contains(e.Moves, in) && slices.Contains(e.Moves, out) {
				all = append(all, []stretch{{in, room + 1}, {out, 2}, {in, 3}, {out, room}}, []stretch{{add, room}, {out, 2}, {in, 3}, {take, room}})
			}
		}
	}
	return all
}

// follow asks the queue its questions after each stretch.
func (r longRun) follow(stretches []stretch) error {
	for _, s := range stretches {
		for done := 0; done < s.times && r.allows(s.kind, r.trial.Len()); done++ {
			went, err := r.do(s.kind, false)
			if err != nil || r.failed || r.trial.Ended() || r.trial.Work() > mostWork {
				return err
			} else if !went {
				break
			}
		}
		if err := r.ask(); err != nil || r.failed {
			return err
		}
	}
	return nil
}

func (r longRun) ask() error {
	for _, kind := range r.Moves {
		if !kind.Asks() || !r.allows(kind, r.trial.Len()) || r.failed || kind == trace.Display && r.trial.Len() > MostHeld {
			continue
		}
		mark := r.trial.Mark()
		_, err := r.do(kind, false)
		if r.trial.Undo(mark); err != nil {
			return err
		}
	}
	return nil
}
