package scenario

import (
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"queuelab/internal/limits"
	"queuelab/internal/trace"
)

// TestMain seeds the property tests. Flags given to go test are parsed later, and so override these.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "1000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			log.Fatal(err)
		}
	}
	os.Exit(m.Run())
}

var awkwardPieces = []string{
	"", " ", `"`, "'", "“", "”", "’", ",", ";", "#", "//", "/*", "*/", "\n", "\r", "\\", `\n`, "(", ")", "[", "!", "=",
	"1", "0", "-", "*", "..", "…", ".", "x3", "n1", "a", "z", "dequeue", "deqeue", "pop", "push", "front", "back", "is",
	"empty", "and", "then", "step", "Q", "👩‍👩‍👧", "队", "，", "（", "５", "\u00a0", "\u200b", "\ufeff", "\x00", "`", "&", "%", "+",
}

var anyValue = rapid.OneOf(
	rapid.StringN(0, limits.ValueChars, -1),
	rapid.SampledFrom(awkwardPieces),
	rapid.Map(rapid.SliceOfN(rapid.SampledFrom(awkwardPieces), 1, 4), func(pieces []string) string {
		return strings.Join(pieces, "")
	}),
)

// anyOps draws runs, some long enough to be compacted: of one value, of any values, or counting.
var anyOps = rapid.Custom(func(t *rapid.T) []trace.Op {
	var ops []trace.Op
	for range rapid.IntRange(0, 5).Draw(t, "runs") {
		op := trace.Op{Kind: trace.OpKind(rapid.IntRange(0, int(trace.OpKinds)-1).Draw(t, "kind"))}
		same, from := anyValue.Draw(t, "value"), rapid.IntRange(-12, 125).Draw(t, "from")
		step := rapid.SampledFrom([]int{1, -1}).Draw(t, "step")
		value := []func(n int) string{
			func(int) string { return same },
			func(int) string { return anyValue.Draw(t, "value") },
			strconv.Itoa,
			func(n int) string { return fmt.Sprintf("%02d", n) },
			func(n int) string { return string(rune(n)) },
		}[rapid.IntRange(0, 4).Draw(t, "shape")]
		for i := range rapid.IntRange(1, 30).Draw(t, "length") {
			if op.Kind.Adds() {
				op.Value = value(from + step*i)
			}
			ops = append(ops, op)
		}
	}
	return ops
})

func TestEveryFormReadsBackExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ops := anyOps.Draw(t, "ops")
		singly := make([]string, len(ops))
		for i, op := range ops {
			singly[i] = FormatOp(op)
		}
		terse := style{separator: ",", shortestRun: 2, terse: true}.script(ops)
		for _, text := range []string{FormatScript(ops, ","), FormatScript(ops, "\n"), strings.Join(singly, ";"), terse} {
			if script, err := ParseScript(text); err != nil || !slices.Equal(script.Ops, ops) {
				t.Fatalf("%q reads back as %q, %v", text, brief(script.Ops), err)
			}
		}
	})
}

func TestCanonicalForm(t *testing.T) {
	for text, want := range map[string]string{
		"ENQ(0); add 1; pop; peek":             "enqueue 0,enqueue 1,dequeue,front",
		"enq 1..3, deq! x2":                    "enqueue 1,enqueue 2,enqueue 3,dequeue!,dequeue!",
		"enq a 1..500 b, deq x200":             "enqueue a,enqueue 1..500,enqueue b,dequeue x200",
		"push_front z..a, enq 7 x9":            "push_front z..a,enqueue 7 x9",
		"enq 3 1 4 1 5 9 2 6":                  "enqueue 3 1 4 1 5 9 2 6",
		"enq 队列 “two words” '1..3'":            `enqueue 队列,enqueue "two words",enqueue "1..3"`,
		"enq \"a\u00a0b\" \"\\n\" 'say \"a\"'": `enqueue "a\u00a0b",enqueue "\n",enqueue "say \"a\""`,
	} {
		script, err := ParseScript(text)
		if got := FormatScript(script.Ops, ","); err != nil || got != want {
			t.Errorf("%q: got %q, %v; want %q", text, got, err, want)
		}
	}
}

func TestAScriptNearTheLimitStillFitsWhenFormatted(t *testing.T) {
	var text strings.Builder
	for i := range 500 {
		fmt.Fprintf(&text, "enq v%055d w%055d\ndeq x2\n", i, i)
	}
	script, err := ParseScript(text.String())
	if err != nil {
		t.Fatal(err)
	}
	if again, err := ParseScript(FormatScript(script.Ops, "\n")); err != nil || !slices.Equal(again.Ops, script.Ops) {
		t.Errorf("does not read back: %v", err)
	}
}
