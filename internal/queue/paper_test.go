package queue_test

import (
	"slices"
	"strconv"
	"testing"

	"queuelab/internal/lang"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/trace"
)

func TestThePapersFigures(t *testing.T) {
	figures := []struct{ id, letters, memory string }{
		{"header", "EEE", "H=n1 R=n4 n1.data=? n1.next=n2 n2.data=0 n2.next=n3 n3.data=1 n3.next=n4 n4.data=2 n4.next=NULL"},
		{"blank", "EEE", "left=n1 right=n4 n1.data=0 n1.next=n2 n2.data=1 n2.next=n3 n3.data=2 n3.next=n4 n4.data=? n4.next=?"},
		{"blank", "", "left=n1 right=n1 n1.data=? n1.next=?"},
		{"circular", "EEE", "right=n4 n1.data=0 n1.next=n2 n2.data=1 n2.next=n3 n3.data=2 n3.next=n4 n4.data=? n4.next=n1"},
		{"circular", "", "right=n1 n1.data=? n1.next=n1"},
		{"lazy", "EEED", "left=n2 right=n4 n1.data=0 n1.next=n2 n2.data=1 n2.next=n3 n3.data=2 n3.next=n4 n4.data=? n4.next=n1"},
		{"lazy", "EEEDE", "left=n2 right=n1 n1.data=0 n1.next=n2 n2.data=1 n2.next=n3 n3.data=2 n3.next=n4 n4.data=3 n4.next=n1"},
		{"lazy", "EEEDEDDD", "left=n1 right=n1 n1.data=0 n1.next=n2 n2.data=1 n2.next=n3 n3.data=2 n3.next=n4 n4.data=3 n4.next=n1"},
	}
	for i, figure := range figures {
		ops := nativetest.Ops(figure.letters)
		for i, op := range ops { // the paper counts from 0
			if n, err := strconv.Atoi(op.Value); err == nil {
				ops[i].Value = strconv.Itoa(n - 1)
			}
		}
		if got := describe(memoryAfter(runOps(t, lang.BuiltIn(listing(t, figure.id)), ops))); got != figure.memory {
			t.Errorf("figure %d:\ngot  %s\nwant %s", i+1, got, figure.memory)
		}
	}
}

func TestStepCounts(t *testing.T) {
	// An enqueue on an empty queue and on another, a dequeue and that of the last element, and an enqueue again.
	const letters = "EEDDE"
	counts := map[string]struct{ steps, checks []int }{
		"plain":         {[]int{6, 6, 4, 5, 6}, []int{1, 1, 1, 1, 1}},
		"header":        {[]int{5, 5, 4, 5, 5}, []int{0, 0, 1, 1, 0}},
		"blank":         {[]int{4, 4, 3, 3, 4}, []int{0, 0, 0, 0, 0}},
		"circular":      {[]int{5, 5, 3, 3, 5}, []int{0, 0, 0, 0, 0}},
		"lazy":          {[]int{6, 6, 1, 1, 3}, []int{1, 1, 0, 0, 1}},
		"moving-header": {[]int{5, 5, 3, 3, 5}, []int{0, 0, 0, 0, 0}},
		"array":         {[]int{4, 4, 1, 1, 4}, []int{1, 1, 0, 0, 1}},
		"growing":       {[]int{3, 3, 1, 1, 3}, []int{1, 1, 0, 0, 1}},
		"doubly":        {[]int{7, 7, 5, 5, 7}, []int{1, 1, 1, 1, 1}},
		"stack":         {[]int{4, 4, 3, 3, 4}, []int{0, 0, 0, 0, 0}},
	}
	for id, want := range counts {
		q := lang.BuiltIn(listing(t, id))
		var steps, checks []int
		for _, run := range run(t, q, ownLetters(q, letters)).Runs {
			steps, checks = append(steps, run.Counts().Steps), append(checks, run.Counts().Checks)
		}
		if !slices.Equal(steps, want.steps) || !slices.Equal(checks, want.checks) {
			t.Errorf("%s: steps %v and checks %v, want %v and %v", id, steps, checks, want.steps, want.checks)
		}
	}
}

func TestTheRingPushesInAsFewStepsAsTheStack(t *testing.T) {
	for id, steps := range map[string]int{"circular": 4, "stack": 4, "doubly": 7, "header": 0, "blank": 0, "array": 0} {
		listing, status := listing(t, id), trace.OK
		if steps == 0 {
			status = trace.Unsupported
		}
		for _, run := range run(t, lang.BuiltIn(listing), "PP").Runs {
			if run.Status != status || len(run.Steps) != steps {
				t.Errorf("%s: %s in %d steps, want %s in %d", listing.ID, run.Status, len(run.Steps), status, steps)
			}
		}
	}
}

func TestHowEachQueueStarts(t *testing.T) {
	want := [][3]string{
		{"plain", "[F, R]", "F=NULL R=NULL"},
		{"header", "(H, R]", "H=n1 R=n1 n1.data=? n1.next=NULL"},
		{"blank", "[left, right)", "left=n1 right=n1 n1.data=? n1.next=?"},
		{"circular", "[right->next, right)", "right=n1 n1.data=? n1.next=n1"},
		{"lazy", "[left, right)", "left=n1 right=n1 n1.data=? n1.next=n1"},
		{"moving-header", "(H, R]", "H=n1 R=n1 n1.data=? n1.next=NULL"},
		{"growing", "[front, rear)", "data[0]=? data[1]=? data[2]=? data[3]=? capacity=4 front=0 rear=0"},
		{"doubly", "[head, tail]", "head=NULL tail=NULL"},
		{"stack", "[top, NULL)", "top=NULL"},
	}
	var got [][3]string
	for _, row := range want {
		listing := listing(t, row[0])
		got = append(got, [3]string{listing.ID, listing.Interval, describe(memoryAfter(run(t, lang.BuiltIn(listing), "")))})
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}
