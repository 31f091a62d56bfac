package lti

import (
	"context"
	"sync"
	"time"
)

// fetchPause is the least time between two fetches of one thing, whatever visitors send.
const fetchPause = 10 * time.Second

// fetched caches one thing that a platform gives out.
type fetched[V any] struct {
	mutex   sync.Mutex
	value   V
	expires time.Time
	tried   time.Time
	err     error         // of the last fetch
	done    chan struct{} // closed when the fetch under way ends; nil if there is none
}

// current returns the last value fetched, and when it expires or expired.
func (f *fetched[V]) current() (V, time.Time) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.value, f.expires
}

// refresh fetches anew, or joins the fetch under way, or repeats the outcome of one that was just made.
func (f *fetched[V]) refresh(ctx context.Context, now time.Time, fetch func(context.Context) (V, time.Duration, error)) (V, error) {
	f.mutex.Lock()
	if f.done == nil && now.Sub(f.tried).Abs() >= fetchPause {
		f.tried, f.done = now, make(chan struct{})
		go func() {
			// One visitor who leaves must not fail the fetch for all the others.
			value, life, err := fetch(context.WithoutCancel(ctx))
			f.mutex.Lock()
			defer f.mutex.Unlock()
			if f.err = err; err == nil {
				f.value, f.expires = value, now.Add(life)
			}
			close(f.done)
			f.done = nil
		}()
	}
	done := f.done
	f.mutex.Unlock()
	if done != nil {
		select {
		case <-done:
		case <-ctx.Done():
			var none V
			return none, busy(usualWait)
		}
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.value, f.err
}
