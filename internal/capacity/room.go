package capacity

import (
	"sync"
	"time"

	"golang.org/x/sync/semaphore"
)

// stallLimit is how long a client may keep a job waiting while others need the room that it holds.
const stallLimit = time.Second

// room is a budget of bytes that jobs keep in memory while they deal with their clients.
// A slow client keeps its part for as long as nobody else needs it.
type room struct {
	size int64
	free *semaphore.Weighted

	mu   sync.Mutex
	held map[*Job]int64
}

func newRoom(size int64) *room {
	return &room{size: size, free: semaphore.NewWeighted(size), held: map[*Job]int64{}}
}

// tryGrow raises a job's part to bytes, if there is room now.
func (r *room) tryGrow(j *Job, bytes int64) bool {
	r.mu.Lock()
	grown := r.free.TryAcquire(bytes - r.held[j])
	if grown {
		r.held[j] = bytes
	}
	r.mu.Unlock()
	if !grown {
		r.cutOffStalled()
	}
	return grown
}

// claim makes a job's part at least bytes, waiting for room. A job larger than the room gets all of it.
func (r *room) claim(j *Job, bytes int64) error {
	if bytes = min(bytes, r.size); bytes <= r.heldBy(j) {
		return nil
	}
	r.release(j) // two jobs that each kept their part could wait for each other
	if !r.free.TryAcquire(bytes) {
		r.cutOffStalled()
		// Whoever was stalled when the wait began is past the limit by then.
		defer time.AfterFunc(stallLimit, r.cutOffStalled).Stop()
		if err := acquireWithin(j.Context, r.free, bytes, longestWait); err != nil {
			return err
		}
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.held[j] = bytes
	return nil
}

func (r *room) heldBy(j *Job) int64 {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.held[j]
}

func (r *room) release(j *Job) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.free.Release(r.held[j])
	delete(r.held, j)
}

func (r *room) cutOffStalled() {
	r.mu.Lock()
	defer r.mu.Unlock()
	for j := range r.held {
		if j.stalledFor() >= stallLimit {
			j.cutOff()
		}
	}
}

func (r *room) inUse() (bytes int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, part := range r.held {
		bytes += int(part)
	}
	return bytes
}
