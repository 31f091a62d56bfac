package main

import (
	"strings"
	"testing"

	"queuelab/internal/queue"
)

// The exact counts belong to one compiler. What the lessons conclude from them should hold for any.
func TestInstructionsBearTheLessonOut(t *testing.T) {
	results, err := countAll(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	of := map[string]instructions{}
	for _, r := range results {
		of[r.listing.ID] = r.instructions
		if _, err := r.program.cpuTime(emptying, 1000); err != nil {
			t.Error(err)
		}
		if _, err := r.program.worstOperation(100); err != nil {
			t.Error(err)
		}
	}
	header, blank := of["header"], of["blank"]
	if blank.dequeue <= 0 || blank.dequeue >= header.dequeue || blank.enqueue > header.enqueue {
		t.Errorf("the rear blank node saves nothing: %+v against %+v", blank, header)
	}
	if own := header.enqueue + header.dequeue; 2*own > header.pair {
		t.Errorf("new and delete are not most of the work: %+v", header)
	}
	if moving := of["moving-header"]; moving.dequeue >= header.dequeue {
		t.Errorf("the moving header's dequeue saves nothing: %+v against %+v", moving, header)
	}
	if lazy := of["lazy"]; 2*lazy.pair > blank.pair {
		t.Errorf("the lazy ring is not far ahead: %+v against %+v", lazy, blank)
	}
	if of["growing"].pair >= blank.pair || of["library"].pair >= blank.pair || of["doubly"].pair <= blank.pair {
		t.Errorf("the rivals do not fall on either side of the blank node: %+v", of)
	}
}

func TestTimesAreRatiosWithinARound(t *testing.T) {
	header, _ := queue.Lookup("header")
	lazy, _ := queue.Lookup("lazy")
	var out strings.Builder
	printTable(&out, []*result{
		{listing: header, nanoseconds: map[string][]float64{steady: {10, 40, 20}, emptying: {8}}, worst: 2000},
		{listing: lazy, instructions: instructions{10, 4, 25}, nanoseconds: map[string][]float64{steady: {5, 10, 6}, emptying: {4}}, worst: 3000},
	})
	if want := "| Lazy ring | 10 | 4 | 25 | 6.0 | 0.30 | 0.25 to 0.50 | 4.0 | 0.50 | 0.50 to 0.50 | 3.0 | 1.5 |"; !strings.Contains(out.String(), want) {
		t.Errorf("got\n%s\nwant %s", out.String(), want)
	}
}
