// Package capacity shares the machine between requests: light ones run at once, and expensive
// ones take turns on a few cores, within budgets of memory. docs/limits.md describes it.
package capacity

import (
	"context"
	"errors"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"

	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

const (
	longestWait = 2 * time.Second // at a gate, or for room
	// quickTime is what someone's own code may take before it has to start again among the long work.
	quickTime = 50 * time.Millisecond
	// Quick work may be a whole hall's. Long checks are nobody's homework, so few may wait.
	hallOfWaiters, fewWaiters = 512, 4

	inputRoomBytes, answerRoomBytes = 16 << 20, 24 << 20
)

// Capacity is what a server has for expensive work.
type Capacity struct {
	cores *semaphore.Weighted
	// Each kind of work has its own gate, so that a flood of one leaves the others their turn.
	quickRuns, longRuns, quickChecks, longChecks gate
	inputs, answers                              *room
	// lastLight is when a job that needed none of this last ended, in Unix nanoseconds.
	lastLight atomic.Int64
}

// New returns the capacity of so many cores.
func New(workers int) *Capacity {
	return &Capacity{
		cores:     semaphore.NewWeighted(int64(workers)),
		quickRuns: newGate(workers, hallOfWaiters), longRuns: newGate(workers, hallOfWaiters),
		quickChecks: newGate(workers, hallOfWaiters), longChecks: newGate(workers, fewWaiters),
		inputs: newRoom(inputRoomBytes), answers: newRoom(int64(workers) * answerRoomBytes),
	}
}

// NewJob begins a job. Any goroutine may call cutOff, which must make a wait for the client fail.
func (c *Capacity) NewJob(ctx context.Context, cutOff func()) *Job {
	return &Job{Context: ctx, capacity: c, cutOff: cutOff}
}

// InputBytes returns the room that large inputs hold.
func (c *Capacity) InputBytes() int { return c.inputs.inUse() }

// AnswerBytes returns the room that expensive answers hold.
func (c *Capacity) AnswerBytes() int { return c.answers.inUse() }

// Busy is the answer to work for which there is no place.
func Busy() *problem.Error {
	return problem.New(problem.Busy, wording.RequestBusy.With())
}

// RunQuickly runs a scenario among the quick ones, and returns ErrOutOfTime if it proves not to be one.
func (j *Job) RunQuickly(run func() error) error { return j.capacity.quickRuns.try(j, quickTime, run) }

// RunAtLength runs a scenario among the long ones.
func (j *Job) RunAtLength(run func() error) error { return j.capacity.longRuns.do(j, run) }

// Check runs a check: among the quick ones, or again among the long ones if it is not done in time.
func (j *Job) Check(check func() error) error {
	if err := j.capacity.quickChecks.try(j, quickTime, check); !errors.Is(err, ErrOutOfTime) {
		return err
	}
	return j.capacity.longChecks.do(j, check)
}
