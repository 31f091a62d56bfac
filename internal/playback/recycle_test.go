package playback_test

import (
	"runtime"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"queuelab/internal/limits/limitstest"
	"queuelab/internal/playback"
)

// Players and artists keep storage and markup from one reader to the next, and nothing of that may show.
func TestARecycledPlayerDrawsWhatANewOneDoes(t *testing.T) {
	doubly := strings.Replace(limitstest.Queue("", ""), "Node* next;", "Node* next; Node* prev;", 1)
	type reading struct {
		scene   *playback.Scene
		options playback.Options
		frames  []string
	}
	var readings []reading
	for _, c := range []limitstest.Case{
		{Script: "enqueue 1 2, dequeue x3, dequeue!"},
		{Script: `enqueue "a long value" 2, push_front 3, dequeue`, Lanes: limitstest.Longest.Lanes},
		{Script: "enqueue 1..14, dequeue x2", Lanes: "lazy"},
		{Script: "enqueue 2 1, dequeue", Source: doubly},
	} {
		for _, options := range []playback.Options{{}, {Width: 300, Questions: true}} {
			r := reading{scene: mustStage(t, mustParse(t, c.Link())), options: options}
			for index := range r.scene.Last + 1 {
				r.frames = append(r.frames, string(r.scene.Player(options).Frame(index).AppendJSON(nil)))
			}
			readings = append(readings, r)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		r := readings[rapid.IntRange(0, len(readings)-1).Draw(t, "reading")]
		first := rapid.IntRange(0, r.scene.Last).Draw(t, "first")
		player := r.scene.Player(r.options)
		defer player.Recycle()
		for index := first; index <= min(first+20, r.scene.Last); index++ {
			if got := string(player.Frame(index).AppendJSON(nil)); got != r.frames[index] {
				t.Fatalf("frame %d is\n%s\nand from a new player\n%s", index, got, r.frames[index])
			}
		}
	})
}

// The server's cache and its room for answers are only as bounded as this estimate is true.
func TestFootprintCoversWhatAShowKeepsAlive(t *testing.T) {
	liveBytes := func() int {
		runtime.GC()
		runtime.GC() // pools outlive one collection
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	small := []limitstest.Case{
		{Name: "no operations"},
		{Name: "a few operations", Script: "enqueue 1 2 3, dequeue x3"},
		{Name: "refused operations", Script: "dequeue x100"},
		{Name: "200 operations", Script: "enqueue 1..200"},
		{Name: "own code", Script: "enqueue 1", Source: limitstest.Queue("", "")},
		{Name: "a long comment", Script: "enqueue x\n#" + strings.Repeat("-", 60_000)},
	}
	for _, c := range slices.Concat(small, limitstest.Endless(), limitstest.Costliest()) {
		stage := func() *playback.Show { return mustStage(t, mustParse(t, c.Link())).Show }
		estimate := stage().Footprint()
		shows := make([]*playback.Show, 1+(2<<20)/estimate) // enough to dwarf the test's own garbage
		before := liveBytes()
		for i := range shows {
			shows[i] = stage()
			shows[i].Query()
		}
		if kept := (liveBytes() - before) / len(shows); kept > estimate*5/4 || kept < estimate/10 {
			t.Errorf("%s keeps %d bytes alive, and its footprint is %d", c.Name, kept, estimate)
		}
		runtime.KeepAlive(shows)
	}
}
