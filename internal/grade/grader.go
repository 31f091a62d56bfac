package grade

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"queuelab/internal/check"
	"queuelab/internal/report"
	"queuelab/internal/site"
	"queuelab/internal/wording"
)

// Grader checks students' work.
type Grader struct {
	// Site is the playground that failures link to. Without an origin they have no link.
	Site site.Site
	// Draw returns the picture at a failing queue's fault. It may be nil.
	Draw func(context.Context, report.Answer) []byte
}

// Each checks the submissions on so many cores, and hands their rows to take in order, one at a time.
// It keeps no row, and runs only a little ahead of the slowest student.
func (g Grader) Each(ctx context.Context, all []*Submission, workers int, take func(Row) error) error {
	const aheadForWorker = 64
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(workers + 1)
	due := make(chan chan Row, aheadForWorker*workers)
	group.Go(func() error {
		for next := range due {
			select {
			case row := <-next:
				if err := take(row); err != nil {
					return err
				}
			case <-ctx.Done():
				return ctx.Err()
			}
		}
		return nil
	})
	for i := 0; i < len(all) && ctx.Err() == nil; i++ {
		next := make(chan Row, 1)
		select {
		case due <- next:
		case <-ctx.Done():
		}
		group.Go(func() error {
			row, err := g.Row(ctx, all[i])
			if err == nil {
				next <- row
			}
			return err
		})
	}
	close(due)
	stopped := ctx.Err()
	return cmp.Or(group.Wait(), stopped)
}

// Class is the rows of a download.
type Class []Row

// Count returns how many students have a verdict.
func (c Class) Count(verdict string) (n int) {
	for _, row := range c {
		if row.Verdict == verdict {
			n++
		}
	}
	return n
}

// Group is the students who share a mistake, by their places in the class.
type Group struct {
	ID    string
	Title wording.Phrase
	Rows  []int
}

// Groups returns the class's mistakes, the commonest first.
func (c Class) Groups() (groups []Group) {
	for i, row := range c {
		if row.Verdict != check.Fails {
			continue
		}
		at := slices.IndexFunc(groups, func(g Group) bool { return g.ID == row.Mistake })
		if at < 0 {
			at, groups = len(groups), append(groups, Group{ID: row.Mistake, Title: row.Title})
		}
		groups[at].Rows = append(groups[at].Rows, i)
	}
	slices.SortFunc(groups, func(a, b Group) int { return cmp.Or(len(b.Rows)-len(a.Rows), strings.Compare(a.ID, b.ID)) })
	return groups
}
