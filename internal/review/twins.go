package review

import (
	"context"
	"slices"
	"strings"

	"queuelab/internal/check"
	"queuelab/internal/lang"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
)

// withTwins checks a queue, and then again with each second function for a role, as add stands beside offer.
// It returns the answers that load the queue as its report has it.
func withTwins(ctx context.Context, q *queue.Queue, answers string) (*check.Report, string, error) {
	report, err := check.Queue(ctx, q)
	for i := 0; i < len(q.Twins) && err == nil && report.Fault == nil; i++ {
		theirs := strings.TrimPrefix(answers+","+q.Twins[i], ",")
		var again *check.Report
		twin, failure := lang.Examine(q.Source, theirs)
		if failure == nil {
			again, failure = check.Queue(ctx, twin)
		}
		switch {
		case problem.As(failure) != nil: // it stays untried
		case failure != nil || again.Fault != nil:
			return again, theirs, failure
		default:
			report.Untried = slices.DeleteFunc(report.Untried, func(name string) bool { return !slices.Contains(again.Untried, name) })
			report.Warnings = append(report.Warnings, slices.DeleteFunc(again.Warnings, func(w queue.Note) bool {
				return slices.ContainsFunc(report.Warnings, func(known queue.Note) bool { return known.Line == w.Line && known.Says == w.Says })
			})...)
		}
	}
	return report, answers, err
}
