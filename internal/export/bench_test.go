package export_test

import (
	"fmt"
	"io"
	"testing"

	"queuelab/internal/export"
	"queuelab/internal/playback"
	"queuelab/internal/site"
)

// BenchmarkOfflinePage has two sizes, whose times would differ tenfold if the export were linear.
func BenchmarkOfflinePage(b *testing.B) {
	for _, ops := range []int{200, 2000} {
		b.Run(fmt.Sprint(ops), func(b *testing.B) {
			for b.Loop() {
				scene, err := playback.OpenLink(b.Context(), fmt.Sprintf("ops=enqueue+1..%d,dequeue+x%d", ops*3/4, ops/4))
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
			}
		})
	}
}
