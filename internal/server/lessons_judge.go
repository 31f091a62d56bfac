package server

import (
	"cmp"
	"context"
	"net/http"
	"net/url"

	"queuelab/internal/capacity"
	"queuelab/internal/check"
	"queuelab/internal/lesson"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/review"
	"queuelab/internal/scenario"
	"queuelab/internal/wording"
)

// gatedRunner gives a task's judge the same cache and the same share of the server as any other request.
type gatedRunner struct{ *Server }

func (g gatedRunner) Run(ctx context.Context, link scenario.Link) (*playback.Show, error) {
	return g.run(ctx, link)
}

func (g gatedRunner) Check(ctx context.Context, source, roles string) (found *check.Report, err error) {
	err = capacity.JobOf(ctx).Check(func() error {
		found, err = review.Source(ctx, source, roles)
		return err
	})
	return found, err
}

func (s *Server) judge(r *http.Request, part *lesson.Part, draft playback.Draft, answer string) (lesson.Verdict, error) {
	if !part.Task.Judged() {
		return lesson.Verdict{}, problem.New(problem.Invalid, wording.PartNotJudged.With())
	}
	return part.Judge(r.Context(), gatedRunner{s}, lesson.Attempt{Link: draft.Link, Answer: answer})
}

// handedIn returns the edit that brings a form's link up to date: the editor may hold code that has not run yet.
func handedIn(part *lesson.Part, form playback.Form) string {
	if _, typed := form["source1"]; typed && part.Task.TakesCode() {
		return "code:1"
	}
	return ""
}

type verdictJSON struct {
	Done bool   `json:"done"`
	Says string `json:"says"`
	HTML string `json:"html"`
	Link string `json:"link,omitempty"` // a scenario that shows what is wrong
}

// serveVerdict judges the same form as a lesson's page does, for the page's script.
func (s *Server) serveVerdict(w http.ResponseWriter, r *http.Request) error {
	found, err := s.requestedLesson(r)
	if err != nil {
		return err
	}
	form, err := readForm(r)
	if err != nil {
		return err
	}
	index, err := partIndex(found, form["part"])
	if err != nil {
		return err
	}
	part := found.In(languageOf(form["link"] + "&language=" + url.QueryEscape(form["language"]))).Parts[index]
	form["do"] = handedIn(part, form)
	draft, _, err := readDraft(cmp.Or(form["link"], part.Query("")), form)
	if err != nil {
		return err
	}
	verdict, err := s.judge(r, part, draft, form["answer"])
	if err != nil {
		return err
	}
	answer := verdictJSON{Done: verdict.Done, Says: verdict.Says.Plain(localeOf(r)), HTML: verdict.Says.HTML(localeOf(r))}
	if verdict.Evidence != nil {
		answer.Link = verdict.Evidence.Encode() + playback.View{Theme: draft.View.Theme}.Query()
	}
	writeJSON(w, http.StatusOK, answer)
	return nil
}
