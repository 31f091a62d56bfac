package trace

import "sort"

// Timeline numbers the moments of lanes that advance together: the start is frame 0, and each
// operation has a frame for every step of its longest lane and one more for its end.
type Timeline struct {
	ends []int // ends[k] is the frame in which operation k is complete
}

// NewTimeline returns the timeline of lanes that ran the same ops operations.
func NewTimeline(ops int, lanes []*Lane) Timeline {
	ends := make([]int, ops+1)
	for op := range ops {
		steps := 0
		for _, lane := range lanes {
			steps = max(steps, len(lane.Runs[op].Steps))
		}
		ends[op+1] = ends[op] + steps + 1
	}
	return Timeline{ends}
}

// Ends returns the frame in which each operation is complete, after that of the start.
func (t Timeline) Ends() []int { return t.ends }

// Ops returns the number of operations.
func (t Timeline) Ops() int { return len(t.ends) - 1 }

// Last returns the last frame.
func (t Timeline) Last() int { return t.ends[t.Ops()] }

// Steps returns how many steps an operation has in its longest lane.
func (t Timeline) Steps(op int) int {
	if op == 0 {
		return 0
	}
	return t.ends[op] - t.ends[op-1] - 1
}

// Frame returns the frame of a moment, or the nearest one if there is no such moment.
func (t Timeline) Frame(at At) int {
	switch {
	case at.Op > t.Ops():
		return t.Last()
	case at.Step == 0 || at.Step > t.Steps(at.Op):
		return t.ends[at.Op]
	}
	return t.ends[at.Op-1] + at.Step
}

// At returns the moment of a frame between 0 and Last.
func (t Timeline) At(frame int) At {
	op := sort.SearchInts(t.ends, frame)
	if t.ends[op] == frame {
		return At{Op: op}
	}
	return At{op, frame - t.ends[op-1]}
}
