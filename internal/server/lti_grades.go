package server

import (
	"context"
	"errors"
	"math"
	"net/http"
	"time"

	"queuelab/internal/capacity"
	"queuelab/internal/credit"
	"queuelab/internal/lesson"
	"queuelab/internal/lti"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// gradebookLimit bounds all the calls of one request, so that its answer is written in time.
const gradebookLimit = 25 * time.Second

// gradeOutcome is what became of a learner's work.
type gradeOutcome string

const (
	gradeSaved    gradeOutcome = "saved"
	gradeKept     gradeOutcome = "kept"     // the gradebook had as much already
	gradeUnearned gradeOutcome = "unearned" // there was nothing to send
	gradeDelayed  gradeOutcome = "delayed"  // the page is to send the work again
	gradeRefused  gradeOutcome = "refused"
)

type gradeJSON struct {
	Outcome      gradeOutcome     `json:"outcome"`
	Says         message.Sentence `json:"says"`
	RetrySeconds float64          `json:"retrySeconds,omitzero"`
}

// openTicket returns the launch and the activity of a form's ticket, which must be one that earns a grade.
func (c *courses) openTicket(form playback.Form) (lti.Launch, activity, error) {
	launch, err := c.tool.OpenTicket(lti.Ticket(form["ticket"]))
	if err != nil {
		return launch, activity{}, err
	}
	chosen, err := c.activityOf(launch.Custom)
	if why := chosen.whyUngraded(launch); err == nil && why != 0 {
		err = problem.New(problem.Invalid, why.With())
	}
	return launch, chosen, err
}

// awaitGradebook gives back the core and the room that a request holds, and returns the context for its calls to a platform.
func awaitGradebook(r *http.Request) (context.Context, context.CancelFunc) {
	job := capacity.JobOf(r.Context())
	job.DoneComputing()
	job.End()
	return context.WithTimeout(message.WithLocale(job.Context, localeOf(r)), gradebookLimit) // not the job itself, which is for one goroutine
}

// serveStanding tells a returning learner their grade, and which of a lesson's parts it stands for.
func (c *courses) serveStanding(w http.ResponseWriter, r *http.Request) error {
	form, err := readForm(r)
	if err != nil {
		return err
	}
	launch, chosen, err := c.openTicket(form)
	if err != nil {
		return err
	}
	ctx, cancel := awaitGradebook(r)
	defer cancel()
	var standing struct {
		Says   message.Sentence   `json:"says,omitempty"`
		Scores map[string]float64 `json:"scores"`
	}
	standing.Scores = map[string]float64{}
	earlier, found, err := c.tool.ReadGrade(ctx, launch.Ticket)
	if err != nil && launch.Readable {
		standing.Says = wording.LTIEarlierUnread.With()
	} else if found {
		standing.Says = wording.LTIGradeSoFar.With(percent(earlier))
	}
	if chosen.lesson != nil {
		for id, share := range credit.Recall(chosen.lesson, earlier.Comment, earlier.Fraction) {
			standing.Scores[id] = share.Fraction()
		}
	}
	standing.Says = standing.Says.In(localeOf(r))
	writeJSON(w, http.StatusOK, standing)
	return nil
}

// serveWork judges a learner's work, and sends the grade that it earns.
func (c *courses) serveWork(w http.ResponseWriter, r *http.Request) error {
	form, uploads, err := readFormAndFiles(r)
	if err != nil {
		return err
	}
	launch, chosen, err := c.openTicket(form)
	if err != nil {
		return err
	}
	result, err := c.judgeWork(r, chosen, form, uploads)
	if found := problem.As(err); err != nil && (found == nil || found.Kind == problem.Busy || result.whyNothing == 0) {
		return err
	}
	answer := gradeJSON{Outcome: gradeUnearned, Says: result.whyNothing.With()}
	if result.whyNothing == 0 {
		ctx, cancel := awaitGradebook(r)
		defer cancel()
		if answer, err = c.sendGrade(ctx, launch, chosen, result); err != nil {
			return err
		}
	}
	c.observeGrade(answer.Outcome)
	answer.Says = answer.Says.In(localeOf(r))
	writeJSON(w, http.StatusOK, answer)
	return nil
}

func (c *courses) sendGrade(ctx context.Context, launch lti.Launch, chosen activity, result earned) (_ gradeJSON, err error) {
	if chosen.lesson != nil {
		result.score, err = c.withEarlierVisits(ctx, launch, chosen.lesson, result.parts)
	}
	var receipt lti.Receipt
	if err == nil {
		receipt, err = c.tool.SendGrade(ctx, launch.Ticket, result.score)
	}
	switch refusal, refused := errors.AsType[*lti.Error](err); {
	case lti.Retryable(err):
		return gradeJSON{gradeDelayed, wording.LTIWillRetry.With(), refusal.RetryAfter.Seconds()}, nil
	case errors.Is(err, context.DeadlineExceeded):
		return gradeJSON{Outcome: gradeDelayed, Says: wording.LTIWillRetry.With()}, nil
	case lti.ReasonOf(err) == lti.CannotCompare:
		return gradeJSON{Outcome: gradeUnearned, Says: problem.As(err).Says}, nil
	case refused:
		return gradeJSON{Outcome: gradeRefused, Says: problem.As(err).Says}, nil
	case receipt.Sent:
		return gradeJSON{Outcome: gradeSaved, Says: wording.LTIGradeSaved.With(percent(receipt.Score))}, nil
	}
	return gradeJSON{Outcome: gradeKept, Says: wording.LTIGradeKept.With(percent(receipt.Score))}, err
}

// withEarlierVisits returns a lesson's score for the parts just judged and those that the gradebook lists.
func (c *courses) withEarlierVisits(ctx context.Context, launch lti.Launch, of *lesson.Lesson, parts credit.Parts) (_ lti.Score, err error) {
	var earlier lti.Score
	if launch.Readable {
		if earlier, _, err = c.tool.ReadGrade(ctx, launch.Ticket); err != nil {
			return lti.Score{}, err
		}
	}
	recalled := credit.Recall(of, earlier.Comment, earlier.Fraction)
	parts.Add(recalled)
	score := lti.Score{Fraction: parts.Fraction(of), Comment: parts.Comment(message.LocaleOf(ctx), of, lti.CommentBytes)}
	// Under a higher grade the list must still grow, but not at the cost of an instructor's words.
	if earlier.Fraction <= 1 && recalled.Wrote(earlier.Comment, of, lti.CommentBytes) {
		score.Fraction = max(score.Fraction, earlier.Fraction)
	}
	return score, nil
}

func percent(score lti.Score) message.Sentence {
	return wording.Number(int(math.Round(100 * score.Fraction)))
}
