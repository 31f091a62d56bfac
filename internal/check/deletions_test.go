package check_test

import (
	"fmt"
	"strings"
	"testing"

	"queuelab/internal/check"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/review"
	"queuelab/internal/trace"
)

func listingSource(t testing.TB, id string) string {
	t.Helper()
	listing, ok := queue.Lookup(id)
	if !ok {
		t.Fatalf("no listing %s", id)
	}
	return listing.Source
}

// statementSpans returns every statement of a listing's methods, an if or a loop with all that it controls.
func statementSpans(t *testing.T, source string) (spans []lex.Span) {
	file, err := syntax.Parse(lex.Source(source))
	if err != nil {
		t.Fatal(err)
	}
	var visit func(s *syntax.Stmt) (end int32)
	visit = func(s *syntax.Stmt) int32 {
		span := s.Span
		for _, inner := range append(s.List, s.Body, s.Else) {
			if inner != nil {
				span.End = visit(inner)
			}
		}
		if s.Kind == syntax.Block {
			return span.End + int32(strings.Index(source[span.End:], "}")) + 1
		}
		spans = append(spans, span)
		return span.End
	}
	for _, member := range file.Decls[0].Type.Class.Members {
		if member.Func != nil {
			visit(file.Body(member.Func.Body))
		}
	}
	return spans
}

func TestDeletingAnyStatementGivesTheNativeVerdict(t *testing.T) {
	t.Parallel()
	workshop := nativetest.NewWorkshop(t)
	var runnable, refused []nativetest.Subject
	var claims []claim
	verdicts := map[string]int{}
	for _, listing := range queue.Listings() {
		for _, span := range append(statementSpans(t, listing.Source), lex.Span{}) { // the last deletes nothing
			source := listing.Source[:span.Pos] + ";" + listing.Source[span.End:]
			subject := nativetest.Listing(fmt.Sprintf("%s-without-line-%d", listing.ID, span.Line), source)
			report, err := review.Source(t.Context(), source, "")
			if found := problem.As(err); found != nil && found.Kind == problem.Invalid || err == nil && report.Queue.Function(trace.PopBack) == nil && strings.Contains(source, "pop_back") {
				refused = append(refused, subject)
				continue
			} else if found != nil && !strings.Contains(source, "= item;") { // it stores nothing, so it is no queue
				continue
			} else if err != nil {
				t.Fatalf("%s: %v", subject.Name, err)
			}
			if verdicts[report.Verdict]++; report.Fault == nil && strings.Contains(fmt.Sprint(report.Warnings), "return") {
				continue // a value that nobody reads: we warn, and g++ traps
			}
			runnable, claims = append(runnable, subject), append(claims, claimsOf(subject.Name, report)...)
		}
	}
	rejected := workshop.Rejected(refused...)
	for _, subject := range refused {
		if !rejected[subject.Name] {
			t.Errorf("%s is refused, but g++ compiles it", subject.Name)
		}
	}
	confirm(t, workshop, runnable, claims)
	if t.Logf("%v, %d refused, %d native runs", verdicts, len(refused), len(claims)); verdicts[check.Fails] < 80 {
		t.Error("too few deletions were tried")
	}
}
