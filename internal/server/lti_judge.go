package server

import (
	"net/http"

	"queuelab/internal/credit"
	"queuelab/internal/lti"
	"queuelab/internal/playback"
	"queuelab/internal/wording"
)

// earned is what the work in one request comes to.
type earned struct {
	// score is that of a scenario or a hand-in. A lesson's follows from its parts, with those of earlier visits.
	score lti.Score
	parts credit.Parts
	// whyNothing is set where there is no grade to send.
	whyNothing wording.Phrase
}

// judgeWork goes by the ticket's activity, whatever else the form names.
func (c *courses) judgeWork(r *http.Request, chosen activity, form playback.Form, uploads []upload) (result earned, err error) {
	if chosen.lesson == nil && chosen.draft == nil {
		return c.judgeHandIn(r, form, uploads)
	}
	var work struct {
		Parts   map[string]credit.Attempt
		Choices credit.Choices
	}
	if err := decodeJSON([]byte(form["work"]), &work); err != nil {
		return result, err
	}
	if chosen.lesson != nil {
		if result.parts, err = credit.Judge(r.Context(), gatedRunner{c.Server}, chosen.lesson, work.Parts); len(result.parts) == 0 {
			result.whyNothing = wording.LTINothingEarned
		}
		return result, err
	}
	if len(work.Choices) == 0 {
		return earned{whyNothing: wording.LTINothingEarned}, nil
	}
	scene, err := c.scene(r.Context(), *chosen.draft)
	if err != nil {
		return result, err
	}
	share := credit.Predictions(scene, work.Choices)
	comment := wording.LTIPredicted.With(wording.Number(share.Right), wording.Number(share.Of))
	return earned{score: lti.Score{Fraction: share.Fraction(), Comment: comment.Plain(localeOf(r))}}, nil
}

// judgeHandIn gives a zero only for a fault that the checker found.
func (c *courses) judgeHandIn(r *http.Request, form playback.Form, uploads []upload) (earned, error) {
	unread := earned{whyNothing: wording.LTIUnreadWork}
	in, err := submitted(r, form, uploads)
	if err != nil {
		return unread, err
	}
	answers, err := c.check(r.Context(), c.config.Site, in)
	switch {
	case err != nil || len(answers) == 0 || answers[0].Report == nil:
		return unread, err
	case answers[0].Fault != nil:
		return earned{score: lti.Score{Comment: answers[0].Heading.Plain(localeOf(r))}}, nil
	}
	return earned{score: lti.Score{Fraction: 1, Comment: wording.LTIQueuePassed.Plain(localeOf(r))}}, nil
}
