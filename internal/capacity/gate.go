package capacity

import (
	"context"
	"time"

	"golang.org/x/sync/semaphore"
)

// gate bounds how many jobs of a kind are under way, and so the memory that they use.
type gate struct{ working, admitted *semaphore.Weighted }

func newGate(slots, waitersForSlot int) gate {
	return gate{semaphore.NewWeighted(int64(slots)), semaphore.NewWeighted(int64(slots * (1 + waitersForSlot)))}
}

// do runs work in turns when a slot is free, or says that the server is busy. Work must not wait for the client.
func (g gate) do(j *Job, work func() error) error {
	if !g.admitted.TryAcquire(1) {
		return Busy()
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

// try is do for work that may take only so long on a core. It returns ErrOutOfTime if that was not enough.
func (g gate) try(j *Job, allowed time.Duration, work func() error) error {
	return g.do(j, func() error {
		j.allowed = j.computed + allowed
		defer func() { j.allowed = 0 }()
		err := work()
		if j.outOfTime() {
			return ErrOutOfTime // even with a result: some part of the work may have been cut short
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
	return Busy()
}
