package main

import (
	"context"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// paceCollector lets garbage grow by a number of bytes between collections, where Go would let it double the heap.
// Doubling collects a small heap all the time, and lets one costly scenario take twice its size.
// An operator's own GOGC or GOMEMLIMIT stands.
func paceCollector(ctx context.Context) {
	if ctx.Err() != nil || os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/stack:bytes"}}
	metrics.Read(samples)
	percent, softLimit := collectorPace(int64(samples[0].Value.Uint64()+samples[1].Value.Uint64()), int64(runtime.NumGoroutine()))
	debug.SetGCPercent(percent)
	debug.SetMemoryLimit(softLimit)
	runtime.AddCleanup(new(*byte), paceCollector, ctx) // runs after the next collection
}

// collectorPace gives more headroom for each goroutine: a collection scans every socket's stack, and learners feel it.
// Near the soft limit Go collects sooner and hands free pages back. It stays above what is live, or Go would collect without pause.
func collectorPace(liveBytes, goroutines int64) (percent int, softLimit int64) {
	const (
		headroom, headroomForGoroutine = 32 << 20, 24 << 10
		usualLimit, limitForGoroutine  = 112 << 20, 56 << 10
		smallestHeap                   = 4 << 20 // Go scales its own minimum by the percentage too
	)
	percent = int(max((headroom+headroomForGoroutine*goroutines)/(max(liveBytes, smallestHeap)/100), 10))
	return percent, max(usualLimit, liveBytes+liveBytes/4) + limitForGoroutine*goroutines
}
