package check_test

import (
	"slices"
	"strings"
	"testing"

	"queuelab/internal/check"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/trace"
)

// sequences lists those of up to depth moves that never dequeue from an empty queue.
func sequences(moves string, depth int) []string {
	all := []string{""}
	for i := 0; i < len(all); i++ {
		for _, move := range moves {
			if next := all[i] + string(move); len(next) <= depth && 2*strings.Count(next, "D") <= len(next) {
				all = append(all, next)
			}
		}
	}
	return all
}

func chosen(report *check.Report, role string) string {
	for _, choice := range report.Choices {
		if choice.Role == role {
			return choice.Chosen
		}
	}
	return ""
}

// claim is what a report says that a native run will do.
type claim struct {
	nativetest.Scenario
	verdict string
}

// claimsOf spells a report out: all that was tried runs well, or else its scenario fails and no shorter one does.
func claimsOf(name string, report *check.Report) (claims []claim) {
	add := func(letters, verdict string) {
		claims = append(claims, claim{nativetest.Scenario{Subject: name, Letters: letters}, verdict})
	}
	moves, tried := "ED", sequences("ED", check.Depth)
	if chosen(report, "push_front") != "" {
		moves = "EDP"
		tried = append(tried, sequences(moves, check.DepthWithPushFront)...)
	}
	if report.Fault == nil {
		add(strings.Join(tried, "FY;")+"FY", nativetest.OK)
		return claims
	}
	add(nativetest.Spell(report.Ops), string(report.Fault.Kind))
	if len(report.Ops) == 0 {
		return claims
	}
	for _, shorter := range sequences(moves, len(report.Ops)-1) {
		if add(shorter, nativetest.OK); len(shorter) < len(report.Ops)-1 {
			add(shorter+"FYX", nativetest.OK)
		}
	}
	return claims
}

func needsValgrind(c claim) bool { return c.verdict == string(trace.UninitializedRead) }

// confirm runs claims natively. Only valgrind can confirm that a value was never set.
func confirm(t *testing.T, workshop nativetest.Workshop, subjects []nativetest.Subject, claims []claim) {
	t.Helper()
	hold := func(tool nativetest.Tool, claims []claim) {
		if len(claims) == 0 {
			return
		}
		var scenarios []nativetest.Scenario
		for _, c := range claims {
			scenarios = append(scenarios, c.Scenario)
		}
		for i, outcome := range workshop.Build(t, tool, subjects...).Run(t, scenarios...) {
			if c := claims[i]; outcome.Verdict != c.verdict {
				t.Errorf("%s after %.20q: the checker says %s, the native run %s\n%.600s", c.Subject, c.Letters, c.verdict, outcome.Verdict, outcome.Log)
			}
		}
	}
	hold(nativetest.Sanitizer, slices.DeleteFunc(slices.Clone(claims), needsValgrind))
	hold(nativetest.Valgrind, slices.DeleteFunc(claims, func(c claim) bool { return !needsValgrind(c) }))
}
