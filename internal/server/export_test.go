package server

import (
	"context"

	"queuelab/internal/playback"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
)

// BeforeRun has a function called at the start of each run, to hold it up or to make it fail.
func (s *Server) BeforeRun(before func(context.Context, scenario.Link)) {
	s.runShow = func(ctx context.Context, link scenario.Link, budget *queue.Budget) (*playback.Show, error) {
		before(ctx, link)
		return playback.Run(ctx, link, budget)
	}
}
