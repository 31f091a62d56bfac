package credit

import (
	"context"

	"queuelab/internal/lesson"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
)

// Attempt is the work on one part: what its verdict was asked for with, or the answers to its questions.
type Attempt struct {
	Link    string  `json:"link"`
	Source  *string `json:"source1"`
	Answer  string  `json:"answer"`
	Choices Choices `json:"choices"`
}

// Parts holds the share of each part that is done, by its ID.
type Parts map[string]Share

// Judge returns the parts of a lesson that the attempts do. Work that cannot run earns nothing, and is no error.
func Judge(ctx context.Context, runner lesson.Runner, of *lesson.Lesson, attempts map[string]Attempt) (Parts, error) {
	parts := Parts{}
	for _, part := range of.Parts {
		attempt, tried := attempts[part.ID]
		if !tried {
			continue
		}
		share, err := attempt.judge(ctx, runner, part)
		if found := problem.As(err); err != nil && (found == nil || found.Kind == problem.Busy) {
			return nil, err
		}
		if share.Of > 0 {
			parts[part.ID] = share
		}
	}
	return parts, nil
}

func (a Attempt) judge(ctx context.Context, runner lesson.Runner, part *lesson.Part) (Share, error) {
	switch part.Task.Kind {
	case lesson.Watch:
		return Full, nil // watching leaves no work to judge
	case lesson.Predict:
		return a.judgePredictions(ctx, runner, part)
	}
	draft, err := playback.ParseDraft(a.Link)
	if err == nil && a.Source != nil && part.Task.TakesCode() {
		draft, err = draft.Edit(playback.Form{"do": "code:1", "source1": *a.Source})
	}
	if err != nil {
		return Share{}, err
	}
	verdict, err := part.Judge(ctx, runner, lesson.Attempt{Link: draft.Link, Answer: a.Answer})
	if err != nil || !verdict.Done {
		return Share{}, err
	}
	return Full, nil
}

func (a Attempt) judgePredictions(ctx context.Context, runner lesson.Runner, part *lesson.Part) (Share, error) {
	if len(a.Choices) == 0 {
		return Share{}, nil
	}
	show, err := runner.Run(ctx, part.Draft.Link)
	if err != nil {
		return Share{}, err
	}
	scene, err := show.Scene(ctx, part.Draft)
	if err != nil {
		return Share{}, err
	}
	return Predictions(scene, a.Choices), nil
}

// Add keeps the better share of each part.
func (p Parts) Add(others Parts) {
	for id, other := range others {
		if own, done := p[id]; !done || other.Fraction() > own.Fraction() {
			p[id] = other
		}
	}
}

// Fraction returns the mean over all of a lesson's parts.
func (p Parts) Fraction(of *lesson.Lesson) float64 {
	var sum float64
	for _, part := range of.Parts {
		sum += p[part.ID].Fraction()
	}
	return sum / float64(len(of.Parts))
}
