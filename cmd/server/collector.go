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
// An operator's own GOGC stands.
func paceCollector(ctx context.Context) {
	if ctx.Err() != nil || os.Getenv("GOGC") != "" {
		return
	}
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/stack:bytes"}}
	metrics.Read(samples)
	debug.SetGCPercent(collectorPercent(int(samples[0].Value.Uint64()+samples[1].Value.Uint64()), runtime.NumGoroutine()))
	runtime.AddCleanup(new(*byte), paceCollector, ctx) // runs after the next collection
}

// collectorPercent gives more headroom for each goroutine: a collection scans every socket's stack, and learners feel it.
func collectorPercent(liveBytes, goroutines int) int {
	const headroom, headroomForGoroutine, smallestHeap = 20 << 20, 24 << 10, 4 << 20
	return max((headroom+headroomForGoroutine*goroutines)/(max(liveBytes, smallestHeap)/100), 10)
}
