package server

import (
	"context"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"

	"queuelab/internal/problem"
)

const (
	longestWait = 2 * time.Second // at a gate, or for room
	// Quick work may be a whole hall's. Long checks are nobody's homework, so few may wait.
	hallOfWaiters, fewWaiters = 512, 4

	inputRoomBytes, answerRoomBytes = 16 << 20, 24 << 20
)

// capacity is what the server has for expensive work. docs/limits.md describes it.
type capacity struct {
	cores *semaphore.Weighted
	// Each kind of work has its own gate, so that a flood of one leaves the others their turn.
	quickRuns, longRuns, quickChecks, longChecks gate
	inputs, answers                              *room
	// lastLight is when a job that needed none of this last ended, in Unix nanoseconds.
	lastLight atomic.Int64
}

func newCapacity(workers int) *capacity {
	return &capacity{
		cores:     semaphore.NewWeighted(int64(workers)),
		quickRuns: newGate(workers, hallOfWaiters), longRuns: newGate(workers, hallOfWaiters),
		quickChecks: newGate(workers, hallOfWaiters), longChecks: newGate(workers, fewWaiters),
		inputs: newRoom(inputRoomBytes), answers: newRoom(int64(workers) * answerRoomBytes),
	}
}

func busy() *problem.Error {
	return problem.New(problem.Busy, "The server is busy, try again in a moment.")
}

// gate bounds how many jobs of a kind are under way, and so the memory that they use.
type gate struct{ working, admitted *semaphore.Weighted }

func newGate(slots, waitersForSlot int) gate {
	return gate{semaphore.NewWeighted(int64(slots)), semaphore.NewWeighted(int64(slots * (1 + waitersForSlot)))}
}

// do runs work in turns when a slot is free, or says that the server is busy. Work must not wait for the client.
func (g gate) do(j *job, work func() error) error {
	if !g.admitted.TryAcquire(1) {
		return busy()
	}
	defer j.resume()
	defer g.admitted.Release(1)
	j.leaveCore()
	if !g.working.TryAcquire(1) {
		j.leaveRoom() // whoever has the slot may be waiting for it
		if err := acquireWithin(j.Context, g.working, 1, longestWait); err != nil {
			return err
		}
	}
	defer g.working.Release(1)
	j.takeCore()
	return work()
}

// try is do for work that may take only so long on a core. It returns errOutOfTime if that was not enough.
func (g gate) try(j *job, allowed time.Duration, work func() error) error {
	return g.do(j, func() error {
		j.allowed = j.computed + allowed
		defer func() { j.allowed = 0 }()
		err := work()
		if j.outOfTime() {
			return errOutOfTime // even with a result: some part of the work may have been cut short
		}
		return err
	})
}

func acquireWithin(ctx context.Context, from *semaphore.Weighted, amount int64, patience time.Duration) error {
	waiting, stop := context.WithTimeout(ctx, patience)
	defer stop()
	if err := from.Acquire(waiting, amount); err == nil || ctx.Err() != nil {
		return err
	}
	return busy()
}
