package lti

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"golang.org/x/time/rate"

	"queuelab/internal/wording"
)

const (
	// CommentBytes bounds a Score's Comment.
	CommentBytes = 4096

	gradeTime = 25 * time.Second // for all the calls of one SendGrade or ReadGrade
	rounding  = 1e-4             // a gradebook keeps only so many digits
)

// Score is a learner's standing in an activity.
type Score struct {
	// Fraction is from 0 to 1. One that was read can be more, where an instructor gave extra credit.
	Fraction float64
	// Comment is shown to the learner and the instructor. It is the only text that a platform keeps
	// for a learner and gives back, and an instructor may change it.
	Comment string
}

// Receipt says what the gradebook holds after SendGrade.
type Receipt struct {
	Score
	// Sent is false if the gradebook had as much already, and was left as it was.
	Sent bool
}

// SendGrade writes a score that the server worked out, unless the gradebook has a higher one.
// An equal one is written only to change the comment. After a Retryable error, call it again:
// a repeat does no harm. Where the earlier grade may not be read, only a full score is written,
// and any other fails with CannotCompare.
func (t *Tool) SendGrade(ctx context.Context, ticket Ticket, score Score) (Receipt, error) {
	if !(score.Fraction >= 0 && score.Fraction <= 1) || len(score.Comment) > CommentBytes {
		return Receipt{}, fmt.Errorf("lti: a score of %v with a comment of %d bytes is out of range", score.Fraction, len(score.Comment))
	}
	var receipt Receipt
	err := t.withGradebook(ctx, ticket, func(ctx context.Context, c *connection, v visit) error {
		// Taken before the reading, so that the platform refuses this score if another replica writes a later one meanwhile.
		stamp := t.config.Now()
		if v.MayRead {
			earlier, found, err := t.readResult(ctx, c, v)
			if err != nil {
				return err
			}
			if found && !improves(score, earlier) {
				receipt.Score = earlier
				return nil
			}
			score.Fraction = max(score.Fraction, earlier.Fraction)
		} else if score.Fraction < 1 {
			return failure(CannotCompare, wording.LTICannotCompare)
		}
		if err := t.writeScore(ctx, c, v, score, stamp); err != nil {
			return err
		}
		receipt = Receipt{score, true}
		return nil
	})
	return receipt, err
}

// ReadGrade returns what the gradebook holds for a ticket's learner, and whether it holds a score.
func (t *Tool) ReadGrade(ctx context.Context, ticket Ticket) (score Score, found bool, err error) {
	err = t.withGradebook(ctx, ticket, func(ctx context.Context, c *connection, v visit) error {
		if !v.MayRead {
			return failure(CannotCompare, wording.LTICannotCompare)
		}
		score, found, err = t.readResult(ctx, c, v)
		return err
	})
	return score, found, err
}

func improves(score, earlier Score) bool {
	gain := score.Fraction - earlier.Fraction
	return gain > rounding || gain >= -rounding && score.Comment != "" && score.Comment != earlier.Comment
}

// learnerQueue keeps one learner's calls from overtaking each other, and from flooding the platform.
type learnerQueue struct {
	turn chan struct{}
	pace *rate.Limiter
}

const learnerPause, learnerBurst = 2 * time.Second, 20

func (t *Tool) withGradebook(ctx context.Context, ticket Ticket, use func(context.Context, *connection, visit) error) error {
	c, v, err := t.openVisit(ticket)
	switch {
	case err != nil:
		return err
	case v.LineItem == "":
		return failure(NotGraded, wording.LTINotGraded)
	case !c.owns(v.LineItem):
		return failure(ForeignAddress, wording.LTIForeignAddress)
	}
	queue := remembered(t.learners, t.learnerKey(v), &learnerQueue{make(chan struct{}, 1), rate.NewLimiter(rate.Every(learnerPause), learnerBurst)})
	if !queue.pace.AllowN(t.config.Now(), 1) {
		return busy(learnerPause)
	}
	ctx, cancel := context.WithTimeout(ctx, gradeTime)
	defer cancel()
	select {
	case queue.turn <- struct{}{}:
		defer func() { <-queue.turn }()
		return use(ctx, c, v)
	case <-ctx.Done():
		return busy(usualWait)
	}
}

func (t *Tool) writeScore(ctx context.Context, c *connection, v visit, score Score, stamp time.Time) error {
	body := map[string]any{
		"userId": v.User, "scoreGiven": 100 * score.Fraction, "scoreMaximum": 100,
		"activityProgress": "Submitted", "gradingProgress": "FullyGraded", // Moodle counts nothing less
		"timestamp": stamp.UTC().Format("2006-01-02T15:04:05.000-07:00"),
	}
	if score.Fraction >= 1 {
		body["activityProgress"] = "Completed"
	}
	if score.Comment != "" {
		body["comment"] = score.Comment
	}
	_, err := t.sendAuthorized(ctx, c, scoreScope, call{
		what: "score", address: extended(v.LineItem, "/scores", nil), accept: "*/*",
		contentType: "application/vnd.ims.lis.v1.score+json", body: must(json.Marshal(body)),
	}, nil)
	return err
}
