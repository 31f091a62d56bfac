package main

import (
	"context"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/prometheus/procfs"

	"queuelab/internal/limits"
	"queuelab/internal/limits/limitstest"
)

// usualCollector makes work in this process pay for its garbage, until the result is called.
func usualCollector() (restore func()) {
	before := debug.SetGCPercent(100)
	return func() { debug.SetGCPercent(before) }
}

// growth compares 200 operations with 2,000. Linear is 10 times; quadratic would be 100.
func (b *bench) growth() error {
	const opsInRound, nearlyLinear = 20_000, 15
	self, err := procfs.Self()
	if err != nil {
		return err
	}
	defer usualCollector()()
	link := func(ops int) string {
		return fmt.Sprintf("ops=enqueue+1..%d,dequeue+x%d&lanes=%s", ops*3/4, ops/4, limitstest.Longest.Lanes)
	}
	sizes := [2]int{limits.Operations, limits.Operations / 10}
	for _, task := range []struct {
		what    string
		repeats int
		do      func(link string) error
	}{
		{"Running 2,000 operations in six lanes, CPU", 3, func(link string) error {
			_, err := runLink(link)
			return err
		}},
		{"Running them and writing the whole trace, CPU", 1, func(link string) error {
			show, err := runLink(link)
			if err != nil {
				return err
			}
			return show.WriteTrace(context.Background(), io.Discard, nil)
		}},
	} {
		var took [2][]time.Duration
		for range 3 {
			for i, ops := range sizes {
				times := task.repeats * opsInRound / ops
				cpu, err := cpuOf(self, func() (err error) {
					for n := 0; n < times && err == nil; n++ {
						err = task.do(link(ops))
					}
					return err
				})
				if err != nil {
					return err
				}
				took[i] = append(took[i], cpu/time.Duration(times))
			}
		}
		b.add(within(task.what, median(took[0]), "200 operations", median(took[1]), nearlyLinear))
	}
	var kept [2]float64
	for i, ops := range sizes {
		before := liveBytes()
		show, err := runLink(link(ops))
		if err != nil {
			return err
		}
		kept[i] = (liveBytes() - before) / 1e6
		runtime.KeepAlive(show)
	}
	b.add(ratioRow("Memory that their record keeps", fmt.Sprintf("%.1f MB", kept[0]), fmt.Sprintf("200 operations %.2f MB", kept[1]), kept[0]/kept[1], nearlyLinear))
	return nil
}

func liveBytes() float64 {
	runtime.GC()
	runtime.GC() // pools outlive one collection
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

// jump asks for what the page asks for after a jump, at random steps of the longest scenario.
func (b *bench) jump() error {
	const jumps, frames, instant = 300, 14, 100 * time.Millisecond
	ours, err := b.startQueuelab()
	if err != nil {
		return err
	}
	defer ours.stop()
	l, err := ours.connect()
	if err != nil {
		return err
	}
	defer disconnect(l)
	results, random := &outcomes{}, rand.New(rand.NewPCG(1, 1))
	for range 1 + jumps {
		request := framesRequest(fmt.Sprintf("%s&at=%d.1", limitstest.Longest.Link(), 1+random.IntN(limits.Operations)), frames)
		results.measure(func() error { return l.ask(request, nil) })
	}
	if results.failed > 0 {
		return fmt.Errorf("%d jumps failed", results.failed)
	}
	b.add(atMost("A jump in the longest scenario, not yet cached", results.took[0], instant),
		row{what: "A jump in it once cached: median", ours: brief(median(results.took[1:]))},
		atMost("A jump in it once cached: p99", quantile(results.took[1:], 0.99), instant))
	return nil
}
