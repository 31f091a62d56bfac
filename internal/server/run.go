package server

import (
	"context"

	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
)

// A light scenario runs at once. It covers whatever a class does by hand, so a lecture hall never waits at a gate.
const (
	lightOps         = 100
	lightSourceBytes = 12 << 10
	lightSteps       = 4000
)

// run returns the show of a link, from the cache if it is there.
func (s *Server) run(ctx context.Context, link scenario.Link) (*playback.Show, error) {
	key := keyOf(link)
	show := s.shows.get(key)
	if show != nil {
		return show, nil
	}
	runWithin := func(budget *queue.Budget) (err error) {
		if show, err = playback.Run(ctx, link, budget); err == nil {
			s.shows.add(key, show)
		}
		return err
	}
	if looksLight(link) {
		err := runWithin(&queue.Budget{Steps: lightSteps, Effects: 4 * lightSteps})
		if found := problem.As(err); found == nil || found.Kind != problem.TooLarge {
			return show, err
		}
	}
	err := s.heavy.do(ctx, func() error {
		if show = s.shows.get(key); show != nil { // another reader of the same link went first
			return nil
		}
		return runWithin(queue.NewBudget())
	})
	return show, err
}

func looksLight(link scenario.Link) bool {
	source := 0
	for _, lane := range link.Lanes {
		source += len(lane.Code)
	}
	return len(link.Ops) <= lightOps && source <= lightSourceBytes
}

// scene runs a draft of which every lane must work.
func (s *Server) scene(ctx context.Context, draft playback.Draft) (*playback.Scene, error) {
	show, err := s.run(ctx, draft.Link)
	if err != nil {
		return nil, err
	}
	if err := show.Problem(); err != nil {
		return nil, err
	}
	return show.Scene(draft)
}

// write does work whose output grows with a scene's frames, at the gate if there are many.
func (s *Server) write(ctx context.Context, frames int, work func() error) error {
	const lightFrames = 200
	if frames <= lightFrames {
		return work()
	}
	return s.heavy.do(ctx, work)
}
