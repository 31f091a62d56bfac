package server

import (
	"context"
	"errors"
	"slices"
	"unsafe"

	"queuelab/internal/capacity"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
)

// What is light covers whatever a class does by hand, so a lecture hall never waits behind long work.
const (
	lightOps       = 100
	lightSteps     = 4000
	lightShowBytes = 256 << 10
	lightFrames    = 32
	// writerBytes stands for a compressor, a player and their buffers.
	writerBytes = 1 << 20
)

// run returns the show of a link, from the cache if it is there.
// Whatever is done with a large show costs in proportion, so such a show makes its request expensive.
func (s *Server) run(ctx context.Context, link scenario.Link) (*playback.Show, error) {
	r := &showRun{server: s, job: capacity.JobOf(ctx), link: link, key: keyOf(link)}
	if r.show = s.shows.get(r.key); r.show != nil {
		s.metrics.cacheHits.Inc()
		return r.admitted(r.admit())
	}
	s.metrics.cacheMisses.Inc()
	if err := r.job.HoldInput(expandedBytes(link)); err != nil {
		return nil, err
	}
	if len(link.Ops) <= lightOps {
		if err := r.quickly(); !needsLongRun(err) {
			return r.admitted(err)
		}
	}
	return r.admitted(r.job.RunAtLength(r.atLength))
}

// showRun is one request's way to a show.
type showRun struct {
	server *Server
	job    *capacity.Job
	link   scenario.Link
	key    showKey
	show   *playback.Show
}

func (r *showRun) quickly() error {
	attempt := func() error { return r.within(&queue.Budget{Steps: lightSteps, Effects: 4 * lightSteps}) }
	// Nothing tells from outside what a source will cost: a few macros can stand for a large program.
	if r.hasCode() {
		return r.job.RunQuickly(attempt)
	}
	return attempt()
}

// atLength does not begin while the room for answers is full: two of the largest shows must not be alive at once.
func (r *showRun) atLength() error {
	if err := r.job.Admit(writerBytes); err != nil {
		return err
	}
	return r.within(queue.NewBudget())
}

func (r *showRun) hasCode() bool {
	return slices.ContainsFunc(r.link.Lanes, func(lane scenario.Lane) bool { return lane.Code != "" })
}

func needsLongRun(err error) bool {
	found := problem.As(err)
	return errors.Is(err, capacity.ErrOutOfTime) || found != nil && found.Kind == problem.TooLarge
}

// within also waits for the answer's room, so that at a gate no further show is made until this one is accounted for.
func (r *showRun) within(budget *queue.Budget) (err error) {
	if r.show = r.server.shows.get(r.key); r.show == nil { // or another reader of the same link went first
		if r.show, err = r.server.runShow(r.job, r.link, budget); err != nil {
			return err
		}
		if r.hasCode() {
			r.show.Query() // packing a source can take longer than running it, so it is done here, and kept
		}
		r.server.shows.add(r.key, r.show)
	}
	return r.admit()
}

func (r *showRun) admit() error {
	if r.show.Footprint() <= lightShowBytes {
		return nil
	}
	return r.job.Admit(writerBytes + r.show.Footprint())
}

func (r *showRun) admitted(err error) (*playback.Show, error) {
	if err != nil {
		return nil, err
	}
	return r.show, nil
}

// expandedBytes returns what a link takes once its ranges are expanded and its sources inflated.
func expandedBytes(link scenario.Link) int {
	bytes := len(link.Ops) * int(unsafe.Sizeof(trace.Op{}))
	for _, lane := range link.Lanes {
		bytes += len(lane.Code)
	}
	return bytes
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
	return show.Scene(ctx, draft)
}

// admitFrames makes a request expensive if it is about to draw many frames.
func admitFrames(ctx context.Context, frames int) error {
	if frames <= lightFrames {
		return nil
	}
	return capacity.JobOf(ctx).Admit(2 * writerBytes) // an offline page is compressed twice
}
