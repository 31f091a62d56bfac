package check_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"queuelab/internal/check"
	"queuelab/internal/queue"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/review"
)

// testCase is a file of testdata/cases: a queue, a line that gives its verdict, and macros that call it natively.
type testCase struct {
	nativetest.Subject
	code, verdict string
	warnings      []string // a word or two of each
	mend          string   // the line, a colon, and a few words
}

func readCases(t testing.TB) []testCase { return readCasesIn(t, "../../testdata/cases/*.c*") }

func readCasesIn(t testing.TB, pattern string) (cases []testCase) {
	paths, _ := filepath.Glob(pattern)
	for _, path := range paths {
		text, err := os.ReadFile(path)
		code, rest, found := strings.Cut(string(text), "// Expect: ")
		if err != nil || !found {
			t.Fatalf("%s needs an Expect line: %v", path, err)
		}
		expected, _, _ := strings.Cut(rest, "\n")
		c := testCase{Subject: nativetest.Subject{Name: filepath.Base(path), Source: string(text)}, code: code}
		expected, c.mend, _ = strings.Cut(expected, "; mend ")
		if c.verdict, rest, found = strings.Cut(expected, "; warns of "); found {
			c.warnings = strings.Split(rest, ", ")
		}
		cases = append(cases, c)
	}
	if len(cases) == 0 {
		t.Fatal("no cases")
	}
	return cases
}

func mustCheck(t testing.TB, source string) *check.Report {
	t.Helper()
	report, err := review.Source(t.Context(), source, "")
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// verdictOf spells a verdict as the cases do.
func verdictOf(report *check.Report) string {
	if report.Fault == nil {
		return report.Verdict
	}
	return string(report.Fault.Kind) + " after " + nativetest.Spell(report.Ops)
}

func TestCasesGetTheirVerdicts(t *testing.T) {
	for _, c := range append(readCases(t), readJavaCases(t)...) {
		t.Run(c.Name, func(t *testing.T) {
			report := mustCheck(t, c.code)
			if got := verdictOf(report); got != c.verdict || len(report.Warnings) != len(c.warnings) {
				t.Fatalf("got %s with warnings %v, want %s with %q", got, report.Warnings, c.verdict, c.warnings)
			}
			line, words, _ := strings.Cut(c.mend, ": ")
			if got := report.Mend; report.Fault != nil && (strconv.Itoa(got.Line) != line || !strings.Contains(got.Says.String(), words)) {
				t.Errorf("would mend %d: %s, want %s", got.Line, got.Says.String(), c.mend)
			}
			for i, warning := range report.Warnings {
				if !strings.Contains(warning.Says.String(), c.warnings[i]) || warning.Line == 0 {
					t.Errorf("line %d warns %q, want a line and %q", warning.Line, warning.Says.String(), c.warnings[i])
				}
			}
		})
	}
}

func TestCasesRunNativelyAsTheirVerdictsSay(t *testing.T) {
	t.Parallel()
	workshop := nativetest.NewWorkshop(t)
	for _, c := range readCases(t) {
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			if !strings.Contains(c.Source, "#ifdef NATIVE") {
				if !workshop.Rejected(c.Subject)[c.Name] {
					t.Error("g++ compiles it")
				}
				return
			}
			confirm(t, workshop, []nativetest.Subject{c.Subject}, claimsOf(c.Name, mustCheck(t, c.code)))
		})
	}
}

func TestOKSaysWhatWasTried(t *testing.T) {
	header := listingSource(t, "header")
	for name, c := range map[string]struct{ source, want string }{
		"a queue whose states close": {header, "Tried every sequence of enqueue, dequeue, front, empty and ~Queue, of any length, " +
			"while the queue holds at most 12 elements: they lead to 13 distinct states. None dequeues from an empty queue. " +
			"A long run went up to 300 elements. Nothing was compiled, so a compiler may still object."},
		"one that keeps its spare nodes": {listingSource(t, "lazy"), "of any length"},
		"one that counts its operations": {strings.Replace(header, "R = p;", "R = p; static int ever; ever++;", 1), "Longer ones keep leading to new states."},
		"one that looks at its elements": {strings.Replace(header, "R = p;", "R = p; if (item == 7) R = p;", 1), "also equal ones, 0 and -1"},
		"one with a guard":               {strings.Replace(header, "void dequeue() {", "void dequeue() { if (empty()) return;", 1), "includes dequeuing from an empty queue"},
	} {
		if got := mustCheck(t, c.source).Tried.String(); !strings.Contains(got, c.want) {
			t.Errorf("%s: %s", name, got)
		}
	}
}

func TestAFaultThatNeedsAgeIsFoundWhereStatesDoNotClose(t *testing.T) {
	source := strings.Replace(sound, "count--;", "count--; static int left; if (++left == 200 && count == 1) x = 0;", 1)
	if report := mustCheck(t, source); len(report.Ops) != 401 || report.Fault.Kind != "wrong-result" {
		t.Errorf("got %.40s", verdictOf(report))
	}
}

func TestACheckEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if report, err := review.Source(ctx, listingSource(t, "header"), ""); report != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, %v", report, err)
	}
}

func TestAGuardThatGivesAnUnsetValueIsWarnedOf(t *testing.T) {
	for first, want := range map[string]int{"int none;": 1, "int none = -1;": 0} {
		report := mustCheck(t, strings.Replace(sound, "int dequeue() {", "int dequeue() { "+first+" if (!count) return none;", 1))
		if got := len(slices.DeleteFunc(report.Warnings, func(w queue.Note) bool { return !strings.Contains(w.Says.String(), "never set") })); got != want {
			t.Errorf("%s: got %d warnings, want %d", first, got, want)
		}
	}
}
