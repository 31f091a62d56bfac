package check_test

import (
	"slices"
	"strings"
	"testing"

	"queuelab/internal/check"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/trace"
)

// sequences lists those of up to depth moves that a caller may ask for.
func sequences(moves string, depth int) []string {
	all, lengths := []string{""}, []int{0}
	for i := 0; i < len(all); i++ {
		for _, move := range moves {
			length := lengths[i] + strings.Count("EP-012", string(move)) - strings.Count("DB", string(move))
			if move == 'C' {
				length = 0
			}
			if allowed := length >= 0 && (move != '!' || length == 0) && (move != 'W' || length > 0); allowed && len(all[i]) < depth {
				all, lengths = append(all, all[i]+string(move)), append(lengths, length)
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
	if report.Fault == nil {
		for _, letters := range covered(report) {
			add(letters, nativetest.OK)
		}
		return claims
	}
	moves := ""
	for _, kind := range []trace.OpKind{trace.Enqueue, trace.Dequeue, trace.PushFront, trace.PopBack} {
		if report.Queue.Function(kind) != nil {
			moves += nativetest.Spell([]trace.Op{{Kind: kind}})
		}
	}
	add(nativetest.Spell(report.Ops), string(report.Fault.Kind))
	if len(report.Ops) == 0 {
		return claims
	}
	for _, shorter := range sequences(moves, min(len(report.Ops)-1, longestRefuted+4-2*max(2, len(moves)-1))) {
		if add(shorter, nativetest.OK); len(shorter) < len(report.Ops)-1 {
			add(shorter+"FYX", nativetest.OK)
		}
	}
	return claims
}

const longestRefuted = 8

// covered returns a fair part of what an ok covers, as scenarios in which ; starts afresh.
func covered(report *check.Report) []string {
	const withOthers, withValues = 5, 4
	var ops []trace.Op
	for _, kind := range report.Moves {
		ops = append(ops, trace.Op{Kind: kind})
	}
	moves := nativetest.Spell(ops)
	others := strings.Map(func(move rune) rune {
		if strings.ContainsRune("FYNX!", move) {
			return -1
		}
		return move
	}, moves)
	add := nativetest.Spell([]trace.Op{{Kind: report.Queue.Adder()}})
	tried := slices.Concat(sequences(add+"D", check.Depth), sequences(others, withOthers), []string{strings.Repeat(add, report.Longest)})
	if room := report.Capacity; room > 0 {
		tried = append(tried, strings.Repeat(strings.Repeat(add, room+1)+"DD", 2)+strings.Repeat("D"+add, room))
	}
	if report.Inspects {
		tried = append(tried, sequences("-012D", withValues)...)
	}
	scenarios := []string{strings.Join(tried, "FY;") + "FY;"}
	if strings.Contains(moves, "!") { // which may end the program
		scenarios = append(scenarios, strings.Join(sequences(add+"D!", withOthers), "FY;"))
	}
	return scenarios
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
