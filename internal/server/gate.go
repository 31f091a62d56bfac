package server

import (
	"context"
	"time"

	"queuelab/internal/problem"
)

const (
	waitersForSlot = 64
	longestWait    = 2 * time.Second
)

// gate bounds how much of the server expensive work can have.
type gate struct{ working, admitted chan struct{} }

func newGate(slots int) *gate {
	return &gate{make(chan struct{}, slots), make(chan struct{}, slots*(1+waitersForSlot))}
}

// do runs work when a slot is free, or says that the server is busy.
func (g *gate) do(ctx context.Context, work func() error) error {
	busy := problem.New(problem.Busy, "The server is busy, try again in a moment.")
	select {
	case g.admitted <- struct{}{}:
		defer func() { <-g.admitted }()
	default:
		return busy
	}
	select {
	case g.working <- struct{}{}:
		defer func() { <-g.working }()
		return work()
	case <-time.After(longestWait):
		return busy
	case <-ctx.Done():
		return ctx.Err()
	}
}
