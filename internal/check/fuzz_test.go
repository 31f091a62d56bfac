package check_test

import (
	"os"
	"runtime"
	"strings"
	"testing"

	"queuelab/internal/check"
	"queuelab/internal/lang"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/trace"
)

// expectOnlyProblems fails on an error that is a bug of ours, or that names a line the source does not have.
func expectOnlyProblems(t *testing.T, source string, err error) {
	t.Helper()
	if found := problem.As(err); err != nil && (found == nil || found.Says == "" || found.Line > 1+strings.Count(source, "\n")) {
		t.Fatal(err)
	}
}

func inBoundedMemory(t *testing.T, work func()) {
	t.Helper()
	const mostBytes = 300 << 20 // all that is ever allocated, so far above the peak
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	if bytes := after.TotalAlloc - before.TotalAlloc; bytes > mostBytes {
		t.Fatalf("allocated %d MiB", bytes>>20)
	}
}

// FuzzReader gives any text to the phases that read a source and find its roles.
func FuzzReader(f *testing.F) { fuzzReader(f, readCases(f)) }

func FuzzJavaReader(f *testing.F) { fuzzReader(f, readJavaCases(f)) }

func fuzzReader(f *testing.F, seeds []testCase) {
	for _, c := range seeds {
		f.Add(c.code)
	}
	f.Fuzz(func(t *testing.T, source string) {
		inBoundedMemory(t, func() {
			_, err := lang.Examine(source, "")
			expectOnlyProblems(t, source, err)
		})
	})
}

// FuzzInterpreter changes a case word by word, which far more often than byte by byte leaves something that runs.
func FuzzInterpreter(f *testing.F) { fuzzInterpreter(f, readCases(f)) }

func FuzzJavaInterpreter(f *testing.F) {
	snippets, err := os.ReadFile("../lang/java/testdata/Snippets.java")
	if err != nil {
		f.Fatal(err)
	}
	seeds := readJavaCases(f)
	for snippet := range strings.SplitSeq(string(snippets), "\nclass ") {
		name, _, _ := strings.Cut(snippet, " ")
		seeds = append(seeds, testCase{code: "import java.util.*; import static java.lang.System.out; class " + snippet +
			"class Queue { List<Integer> all = new ArrayList<>(); void enqueue(int x) { all.add(x); } int dequeue() { " + name + ".run(); return all.remove(0); } }"})
	}
	fuzzInterpreter(f, seeds)
}

func fuzzInterpreter(f *testing.F, seeds []testCase) {
	var programs [][]string
	for i, c := range seeds {
		programs = append(programs, wordsOf(c.code))
		f.Add(uint8(i), []byte{0, 90, 0, 70}, "EEDFYP!DEX")
	}
	f.Fuzz(func(t *testing.T, which uint8, edits []byte, letters string) {
		source := swapWords(programs[int(which)%len(programs)], edits)
		q, err := lang.Examine(source, "")
		if expectOnlyProblems(t, source, err); err != nil {
			return
		}
		inBoundedMemory(t, func() {
			_, err := check.Queue(t.Context(), q)
			expectOnlyProblems(t, source, err)
			lane, err := q.Run(t.Context(), opsOf(letters), queue.NewBudget())
			if expectOnlyProblems(t, source, err); err == nil {
				trace.NewCursor(lane).Seek(trace.At{Op: len(lane.Ops)}) // panics on a trace that does not replay
			}
		})
	})
}

func isWordByte(b byte) bool {
	return b == '_' || b >= '0' && b <= '9' || b|0x20 >= 'a' && b|0x20 <= 'z'
}

// wordsOf cuts a text into words and what stands between them.
func wordsOf(text string) (pieces []string) {
	start := 0
	for i := 1; i <= len(text); i++ {
		if i == len(text) || isWordByte(text[i]) != isWordByte(text[start]) {
			pieces, start = append(pieces, text[start:i]), i
		}
	}
	return pieces
}

// swapWords reads four bytes for each edit: the piece to replace, and the piece of its own sort to put there.
func swapWords(original []string, edits []byte) string {
	pieces := append([]string{}, original...)
	for ; len(edits) >= 4; edits = edits[4:] {
		to, from := (int(edits[0])<<8|int(edits[1]))%len(pieces), (int(edits[2])<<8|int(edits[3]))%(len(pieces)-1)
		pieces[to] = original[from+(from+to)%2]
	}
	return strings.Join(pieces, "")
}

func opsOf(letters string) []trace.Op {
	const known, most = "ED!PFYXNWCKAZ", 100
	return nativetest.Ops(strings.Map(func(r rune) rune {
		if strings.ContainsRune(known, r) {
			return r
		}
		return rune(known[r%2])
	}, letters[:min(len(letters), most)]))
}
