// Package review takes a student's files to their verdicts: it finds the queues among them,
// has a front end read each, and has package check search it.
package review

import (
	"context"
	"errors"
	"slices"
	"strings"

	"queuelab/internal/check"
	"queuelab/internal/lang"
	"queuelab/internal/problem"
	"queuelab/internal/roles"
	"queuelab/internal/source"
)

// Source checks the queue in a source, with answers as for lang.Load. It takes the author's word that there is one.
// An error is never a verdict: the source could not be read, or run, as a queue.
func Source(ctx context.Context, text, answers string) (*check.Report, error) {
	q, err := lang.Examine(text, answers)
	if err != nil {
		return nil, err
	}
	report, _, err := withTwins(ctx, q, answers)
	return report, err
}

// Outcome is what came of one queue, or of a file that is part of none. It has a Report or an Err.
type Outcome struct {
	// File holds the queue's enqueue, and Files is all that was used with it.
	File  string
	Files []string
	// Source is those files as one text, to which lines refer. With Answers it is all that lang.Load needs.
	Source, Answers string
	Report          *check.Report
	Err             error
}

// HasNoQueue reports whether the outcome is only that there is nothing to check.
func (o Outcome) HasNoQueue() bool {
	_, none := errors.AsType[*roles.NoQueue](o.Err)
	return none
}

// Request says which queues of a set to check.
type Request struct {
	Set *source.Set
	// File is the one that the user pointed to, or Everything.
	File    int
	Answers string
	// MostQueues bounds the queues that are checked, unless it is zero.
	MostQueues int
	// Expected is set where there is known to be a queue, so that a list that would do for one counts.
	Expected bool
}

// Everything asks for all files of a set.
const Everything = -1

// Run gives each queue an outcome, and then each file that no queue uses. An error is ours, or the context's.
func (r Request) Run(ctx context.Context) ([]Outcome, error) {
	s := &survey{Request: r, ctx: ctx, linker: lang.NewLinker(r.Set), used: map[int]bool{}, seen: map[source.Position]bool{}}
	if r.File == Everything {
		s.reviewAll()
	} else {
		s.reviewAround(r.File)
	}
	for _, outcome := range s.outcomes {
		if outcome.Err != nil && problem.As(outcome.Err) == nil {
			return nil, outcome.Err
		}
	}
	slices.SortStableFunc(s.outcomes, func(a, b Outcome) int { return strings.Compare(a.File, b.File) })
	return s.outcomes, ctx.Err()
}
