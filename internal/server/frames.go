package server

import (
	"context"
	"slices"
	"sync"

	"queuelab/internal/playback"
)

// A hall steps through one link, and every page asks for the same runs of frames. So a run of
// changes is kept once its scenario has been seen twice. One that nobody shares is not worth the copy.
const runCacheBytes, largestKeptRun = 4 << 20, 64 << 10

// runKey is all that a run of frames depends on.
type runKey struct {
	show         showKey
	options      playback.Options
	start, count int
}

// frameRun is some frames as changes, each without the opening of its message.
type frameRun [][]byte

func (r frameRun) Footprint() (bytes int) {
	const forRun, forFrame = 256, 48
	for _, frame := range r {
		bytes += forFrame + len(frame)
	}
	return forRun + bytes
}

var messageBuffers = sync.Pool{New: func() any { return new([]byte) }}

// shownScene returns the scene whose frame a client says that it has, if drawing that again is cheap, or nil.
func (s *Server) shownScene(ctx context.Context, e *exchange, draft playback.Draft) *playback.Scene {
	if !e.Changes || e.Shown == 0 {
		return nil
	}
	show := s.shows.get(keyOf(draft.Link))
	if show == nil || show.Footprint() > lightShowBytes {
		return nil
	}
	scene, _ := show.Scene(ctx, draft) // a wrong place gives another frame, which Follow turns down
	return scene
}

func (s *Server) sendFrames(ctx context.Context, e *exchange, scene *playback.Scene, count int) error {
	buffer := messageBuffers.Get().(*[]byte)
	defer messageBuffers.Put(buffer)
	*buffer = e.open((*buffer)[:0])
	opening := len(*buffer)
	key := runKey{e.show, scene.Options(e.Width), scene.Start, count}
	keeps := e.Changes && e.showWasKnown && e.before == nil && count <= lightFrames
	var run frameRun
	if keeps {
		run = s.runs.get(key)
	}
	for _, frame := range run {
		*buffer = append((*buffer)[:opening], frame...)
		if err := e.send(*buffer); err != nil {
			return err
		}
	}
	if run != nil {
		return nil
	}
	player := scene.Player(key.options)
	if e.before != nil {
		earlier := e.before.Player(e.before.Options(e.Width))
		player.Follow(earlier.Frame(e.before.Start), e.Shown)
		earlier.Recycle()
	}
	for index := scene.Start; index < scene.Start+count; index++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		if *buffer = (*buffer)[:opening]; e.Changes {
			*buffer = append(player.AppendChanges(*buffer, index), '}')
		} else {
			*buffer = append(player.Frame(index).AppendJSON(*buffer), '}')
		}
		if keeps {
			run = append(run, slices.Clone((*buffer)[opening:]))
		}
		if err := e.send(*buffer); err != nil {
			return err
		}
	}
	player.Recycle()
	if keeps && run.Footprint() <= largestKeptRun {
		s.runs.add(key, run)
	}
	return nil
}
