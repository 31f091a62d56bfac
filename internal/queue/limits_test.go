package queue_test

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"queuelab/internal/lang"
	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/trace"
)

// numbered repeats a format, in which %[1]d counts up and %[2]d is one more.
func numbered(format string, times int) string {
	var text strings.Builder
	for i := range times {
		fmt.Fprintf(&text, format, i, i+1)
	}
	return text.String()
}

type hostile struct{ name, before, inEnqueue, says string }

func (h hostile) source(t testing.TB) string {
	return h.before + "\n" + edited(t, "header", "R = p;", "R = p; "+h.inEnqueue)
}

const tooDeep = "nested more than 200 levels deep"

var hostileSources = []hostile{
	{"length", strings.Repeat(" ", limits.SourceBytes), "", "longer than 64 KiB"},
	{"brackets", "", "R = " + strings.Repeat("(", 30_000) + "p" + strings.Repeat(")", 30_000) + ";", tooDeep},
	{"blocks", "", strings.Repeat("{", 30_000) + strings.Repeat("}", 30_000), tooDeep},
	{"operators", "", "int n = 1" + strings.Repeat("+1", 30_000) + ";", tooDeep},
	{"prefixes", "", "int n = " + strings.Repeat("!", 60_000) + "1;", tooDeep},
	{"links", "", "R = p" + strings.Repeat("->next", 10_000) + ";", tooDeep},
	{"stars", "int " + strings.Repeat("*", 60_000) + "x;", "", tooDeep},
	{"structs", strings.Repeat("struct a{", 5000) + strings.Repeat("};", 5000), "", tooDeep},
	{"conditionals", strings.Repeat("#if 1\n", 10_000), "", tooDeep},
	{"aliases", numbered("typedef t%[2]d t%[1]d;", 2500), "t0 x;", tooDeep},
	{"macros that double", numbered("#define M%[1]d M%[2]d M%[2]d\n", 60), "M0", "The macros expand to more than"},
	{"macro arguments that double", "#define D(x) x x\n" + strings.Repeat("D(", 100) + ";" + strings.Repeat(")", 100), "", "The macros expand to more than"},
	{"pasting that doubles", "#define P(x) x##x\n#define Q(x) P(x)\n" + strings.Repeat("Q(", 60) + "a" + strings.Repeat(")", 60), "", "The macros expand to more than"},
	{"templates that multiply", "template <class T> void f(T x) { f(&x); }", "f(1);", "With any templates filled in"},
	{"structs that double", numbered("struct s%[2]d { s%[1]d a, b; };", 60) + "struct s0 { int n; };", "s60 x;", "limit for one array or struct"},
	{"functions", numbered("void f%[1]d() { f%[2]d(); }", 2000), "", "more than 300 functions"},
	{"parameters", "void f(" + strings.Repeat("int,", 15_000) + "int) {}", "", "more than 16 parameters"},
	{"one allocation", "", "new int[2000000000];", "memory for more than 524288 values"},
	{"calloc that overflows", "", "calloc(1L << 40, 1L << 40);", "memory for more than 524288 values"},
	{"endless allocation", "", "for (;;) new int[1000];", "memory for more than 524288 values"},
	{"endless nodes", "", "for (;;) " + strings.Repeat("new Node, ", 20) + "0;", "more than 20000 nodes"},
	{"long strings past the limit", "", `std::string s = "ab", t; for (int i = 0; i < 18; i++) s += s; for (;;) t = s + s;`, "units of work"},
	{"strings that double", "", `std::string s = "ab"; for (int i = 0; i < 99; i++) s += s;`, "bytes of strings"},
	{"large copies", "struct Big { int n[60000]; } a, b;", "for (;;) a = b;", "which is the limit"},
	{"large frames", "void f() { int n[60000]; f(); }", "f();", "memory for more than 524288 values"},
}

// heavySources are within the limits, and as costly to load as could be contrived.
var heavySources = []hostile{
	{name: "a chain of calls", before: numbered("void add%[1]d(int x) { add%[2]d(x); "+strings.Repeat("x++; ", 35)+"}", 280) + "void add280(int) {}", inEnqueue: "if (!p) add0(1);"},
	{name: "rival queues", before: numbered("struct S%[1]d { S%[1]d* n%[2]d; void push(int) { new S%[1]d; } void pop() { delete this; } };", 140)},
	{name: "globals", before: numbered("int g%[1]d=%[2]d;", 4000), inEnqueue: "g0++;"},
	{name: "statements", inEnqueue: "if (!p) {" + strings.Repeat("R=p;", 15_000) + "}"},
	{name: "branches outside the subset", inEnqueue: strings.Repeat("if(!p)goto a;", 4500)},
	{name: "unknown types", before: numbered("u%[1]d g%[2]d;", 4500)},
	{name: "quotes that never close", before: "#if 0\n" + strings.Repeat("/ *'", 15_000) + "\n#endif"},
}

func bytesAllocatedBy(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func TestHostileSourcesAreRefusedByTheirLimit(t *testing.T) {
	const mostBytes = 100 << 20 // all that is ever allocated, so far above the peak
	for _, h := range hostileSources {
		t.Run(h.name, func(t *testing.T) {
			var got *problem.Error
			bytes := bytesAllocatedBy(func() { got = refusal(t, h.source(t)) })
			if got.Kind != problem.TooLarge || !strings.Contains(got.Says.String(), h.says) || !strings.Contains(got.Says.String(), "limit") || bytes > mostBytes {
				t.Errorf("after %d MiB: %v", bytes>>20, got)
			}
		})
	}
}

func TestHeavySourcesLoadInBoundedMemory(t *testing.T) {
	const mostBytes = 40 << 20
	for _, h := range heavySources {
		if bytes := bytesAllocatedBy(func() { load(t, h.source(t)) }); bytes > mostBytes {
			t.Errorf("%s: %d MiB", h.name, bytes>>20)
		}
	}
}

func TestTheStepsOfARequestAreShared(t *testing.T) {
	q, budget := load(t, edited(t, "header", "R = p;", "R = p; for (int i = 0; i < 4000; i++);")), queue.NewBudget()
	ops := nativetest.Ops(strings.Repeat("E", 10))
	if _, err := q.Run(t.Context(), ops, budget); err != nil {
		t.Fatal(err)
	}
	if _, err := q.Run(t.Context(), ops, budget); err == nil || !strings.Contains(err.Error(), "more than 150000 steps") {
		t.Errorf("the second lane got %v", err)
	}
}

func TestTheLongestScriptFitsInSixLanes(t *testing.T) {
	budget := queue.NewBudget()
	for _, listing := range queue.Listings() {
		lane, err := lang.BuiltIn(listing).Run(t.Context(), nativetest.Ops(strings.Repeat("E", limits.Operations)), budget)
		if err != nil || lane.Fault != nil {
			t.Fatalf("%s: %v", listing.ID, err)
		}
	}
}

// countdown is a context that ends once it has been asked some number of times.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestARunStopsInMidOperationWhenItsContextEnds(t *testing.T) {
	q := load(t, hostile{before: "int a[30000];", inEnqueue: "for (;;) memset(a, 0, sizeof a);"}.source(t))
	ctx := &countdown{t.Context(), 3}
	if _, err := q.Run(ctx, nativetest.Ops("E"), queue.NewBudget()); !errors.Is(err, context.Canceled) || ctx.left != -1 {
		t.Errorf("got %v, %d looks after the end", err, -1-ctx.left)
	}
}

func fillAndDrain(ops int) []trace.Op {
	return nativetest.Ops(strings.Repeat("E", ops/2) + strings.Repeat("D", ops/2))
}

func TestMemoryGrowsLinearly(t *testing.T) {
	for _, listing := range queue.Listings() {
		q, short, long := lang.BuiltIn(listing), fillAndDrain(200), fillAndDrain(2000)
		cold := func(ops []trace.Op) uint64 {
			runtime.GC() // twice empties the pool of sessions
			runtime.GC()
			return bytesAllocatedBy(func() { runOps(t, q, ops) })
		}
		if few, many := cold(short), cold(long); many > 15*few {
			t.Errorf("%s: %d bytes for 200 operations, %d for 2,000", listing.ID, few, many)
		}
	}
}

func timed(work func()) float64 {
	start := time.Now()
	work()
	return float64(time.Since(start))
}

// BenchmarkRunGrowth reports the time of 2,000 operations over that of 200. Linear is 10.
func BenchmarkRunGrowth(b *testing.B) {
	q, short, long := lang.BuiltIn(listing(b, "header")), fillAndDrain(200), fillAndDrain(2000)
	var few, many float64
	for b.Loop() {
		few += timed(func() { runOps(b, q, short) })
		many += timed(func() { runOps(b, q, long) })
	}
	b.ReportMetric(many/few, "2000/200")
}

// BenchmarkLoadHostile reports the time to load or refuse a source over that to load a listing.
func BenchmarkLoadHostile(b *testing.B) {
	ordinary := listing(b, "header").Source
	for _, h := range slices.Concat(hostileSources, heavySources) {
		b.Run(h.name, func(b *testing.B) {
			source := h.source(b)
			var usual, worst float64
			for b.Loop() {
				usual += timed(func() { load(b, ordinary) })
				worst += timed(func() { _, _ = lang.Load(source, "") })
			}
			b.ReportMetric(worst/usual, "×listing")
		})
	}
}
