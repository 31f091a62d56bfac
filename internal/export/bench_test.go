//go:build unix

package export_test

import (
	"fmt"
	"io"
	"syscall"
	"testing"
	"time"

	"queuelab/internal/export"
	"queuelab/internal/playback"
	"queuelab/internal/site"
)

// BenchmarkOfflinePage exports 2,000 operations once and 200 ten times, by turns, so that a busy machine slows both
// alike. Its growth is the ratio of their CPU times for one page, which is 10 if the export is linear.
func BenchmarkOfflinePage(b *testing.B) {
	for _, c := range []struct{ name, parameters string }{
		{"default", ""}, {"java", "&language=java"}, {"rings", "&lanes=circular,lazy"}, {"doubly", "&lanes=doubly"}, {"array", "&lanes=growing"},
	} {
		b.Run(c.name, func(b *testing.B) {
			exportTime(b, 8, c.parameters) // the first page also bundles the script
			var short, long time.Duration
			for b.Loop() {
				for range 10 {
					short += exportTime(b, 200, c.parameters)
				}
				long += exportTime(b, 2000, c.parameters)
			}
			b.ReportMetric(long.Seconds()*1000/float64(b.N), "cpu-ms/2000ops")
			b.ReportMetric(10*long.Seconds()/short.Seconds(), "growth")
		})
	}
}

func exportTime(b *testing.B, ops int, parameters string) time.Duration {
	b.Helper()
	start := cpuTime(b)
	scene, err := playback.OpenLink(b.Context(), fmt.Sprintf("ops=enqueue+1..%d,dequeue+x%d%s", ops*3/4, ops/4, parameters))
	if err != nil {
		b.Fatal(err)
	}
	page, err := export.NewPage(scene, site.Site{})
	if err != nil {
		b.Fatal(err)
	}
	if err := page.Render(b.Context(), io.Discard); err != nil {
		b.Fatal(err)
	}
	return cpuTime(b) - start
}

func cpuTime(b *testing.B) time.Duration {
	b.Helper()
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
