package capacity

import (
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"queuelab/internal/problem"
)

// On synctest's clock, sleeping with a core in hand stands for computing.
func TestAFloodOfLongChecksIsBoundedAndLetsAQuickOneThrough(t *testing.T) {
	for workers := 1; workers <= 2; workers++ {
		synctest.Test(t, func(t *testing.T) {
			machine := New(workers)
			var mu sync.Mutex
			computing, mostComputing, answered, turnedAway := 0, 0, 0, 0
			count := func(counter *int, change int) {
				mu.Lock()
				defer mu.Unlock()
				*counter += change
				mostComputing = max(mostComputing, computing)
			}
			check := func(milliseconds int) error {
				j := machine.NewJob(t.Context(), nil)
				defer j.End()
				return j.Check(func() error {
					for range milliseconds {
						if err := j.Err(); err != nil {
							return err
						}
						count(&computing, +1)
						time.Sleep(time.Millisecond)
						count(&computing, -1)
					}
					return nil
				})
			}
			var flood sync.WaitGroup
			began := time.Now()
			for range 10 * workers {
				flood.Go(func() {
					for time.Since(began) < 5*time.Second {
						if err := check(500); err == nil {
							count(&answered, 1)
						} else if found := problem.As(err); found != nil && found.Kind == problem.Busy {
							count(&turnedAway, 1)
						} else {
							t.Error(err)
						}
					}
				})
			}
			for range 3 {
				time.Sleep(500 * time.Millisecond)
				if err := check(5); err != nil {
					t.Errorf("a quick check gets: %v", err)
				}
			}
			flood.Wait()
			if mostComputing != workers || answered == 0 || turnedAway == 0 {
				t.Errorf("with %d workers %d computed at once; %d checks were answered and %d turned away", workers, mostComputing, answered, turnedAway)
			}
		})
	}
}
