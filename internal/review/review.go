// Package review takes a student's source to its verdict: a front end reads it, and package check searches it.
package review

import (
	"context"

	"queuelab/internal/check"
	"queuelab/internal/lang"
)

// Source checks the queue in a source, with answers as for lang.Load.
// An error is never a verdict: the source could not be read, or run, as a queue.
func Source(ctx context.Context, source, answers string) (*check.Report, error) {
	q, err := lang.Load(source, answers)
	if err != nil {
		return nil, err
	}
	return check.Queue(ctx, q)
}
