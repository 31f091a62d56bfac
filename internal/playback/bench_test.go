package playback_test

import (
	"testing"

	"queuelab/internal/playback"
	"queuelab/internal/queue"
)

// BenchmarkNewScenario is the computing in the whole path that make bench measures, for a profile.
func BenchmarkNewScenario(b *testing.B) {
	b.ReportAllocs()
	var message []byte
	for b.Loop() {
		draft, err := playback.ParseDraft("ops=enqueue+0,enqueue+1,enqueue+2,dequeue,dequeue,enqueue+3,dequeue,dequeue")
		if err != nil {
			b.Fatal(err)
		}
		show, err := playback.Run(b.Context(), draft.Link, queue.NewBudget())
		if err != nil {
			b.Fatal(err)
		}
		player := show.Player(playback.Options{})
		for index := range 16 {
			message = player.AppendChanges(message[:0], show.Timeline.Ends()[1]+1+index)
		}
		player.Recycle()
	}
}
