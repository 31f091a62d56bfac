package check_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"queuelab/internal/check"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/review"
)

// testCase is a file of testdata/cases: a queue, a line that gives its verdict, and macros that call it natively.
type testCase struct {
	nativetest.Subject
	code, verdict string
	warnings      []string // a word or two of each
}

func readCases(t testing.TB) (cases []testCase) {
	paths, _ := filepath.Glob("../../testdata/cases/*.c*")
	for _, path := range paths {
		text, err := os.ReadFile(path)
		code, rest, found := strings.Cut(string(text), "// Expect: ")
		if err != nil || !found {
			t.Fatalf("%s needs an Expect line: %v", path, err)
		}
		expected, _, _ := strings.Cut(rest, "\n")
		c := testCase{Subject: nativetest.Subject{Name: filepath.Base(path), Source: string(text)}, code: code}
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
	for _, c := range readCases(t) {
		t.Run(c.Name, func(t *testing.T) {
			report := mustCheck(t, c.code)
			if got := verdictOf(report); got != c.verdict || len(report.Warnings) != len(c.warnings) {
				t.Fatalf("got %s with warnings %v, want %s with %q", got, report.Warnings, c.verdict, c.warnings)
			}
			for i, warning := range report.Warnings {
				if !strings.Contains(warning.Says.Plain(), c.warnings[i]) || warning.Line == 0 {
					t.Errorf("line %d warns %q, want a line and %q", warning.Line, warning.Says.Plain(), c.warnings[i])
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
			confirm(t, workshop, []nativetest.Subject{c.Subject}, claimsOf(c.Name, mustCheck(t, c.code)))
		})
	}
}

func TestOKSaysWhatWasTried(t *testing.T) {
	for id, want := range map[string]string{
		"header":   "Tried all 1911 sequences of up to 12 enqueues and dequeues that never dequeue from an empty queue. After each, ran front, empty and ~Queue.",
		"circular": "Tried all 7116 sequences of up to 12 enqueues and dequeues, or up to 8 operations with push_front, that never dequeue from an empty queue. After each, ran front, empty and ~Queue.",
	} {
		if got := mustCheck(t, listingSource(t, id)).Tried.Plain(); got != want {
			t.Errorf("%s: %s", id, got)
		}
	}
	plain := len(sequences("ED", check.Depth)) - 1
	withPushFront := plain + len(sequences("EDP", check.DepthWithPushFront)) - len(sequences("ED", check.DepthWithPushFront))
	if plain != 1911 || withPushFront != 7116 {
		t.Errorf("there are %d and %d sequences", plain, withPushFront)
	}
}
