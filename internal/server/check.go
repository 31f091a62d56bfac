package server

import (
	"cmp"
	"context"
	"maps"
	"net/http"
	"slices"
	"strings"

	"queuelab/internal/capacity"
	"queuelab/internal/limits"
	"queuelab/internal/playback"
	"queuelab/internal/report"
	"queuelab/internal/review"
	"queuelab/internal/site"
	"queuelab/internal/source"
	"queuelab/web/templates"
)

// readSource returns a source as the rest of the server takes it, however it was saved or pasted.
func readSource(saved string) (string, error) { return source.Decode([]byte(saved)) }

// check returns the answers for a hand-in, the one that most needs attention first.
func (s *Server) check(ctx context.Context, where site.Site, in handIn) (answers []report.Answer, err error) {
	if err := withinLimits(in.set); err != nil {
		return nil, err
	}
	request := review.Request{Set: in.set, File: review.Everything, Answers: in.answers, MostQueues: limits.QueuesInRequest}
	if in.set.Names[0] == "" {
		request.File = 0
	}
	err = capacity.JobOf(ctx).Check(func() error {
		outcomes, err := request.Run(ctx)
		answers = answers[:0]
		for _, outcome := range outcomes {
			answers = append(answers, report.Of(ctx, site.Site{Prefix: where.Prefix, Locale: where.Locale}, outcome))
		}
		return cmp.Or(err, ctx.Err())
	})
	slices.SortStableFunc(answers, func(a, b report.Answer) int { return b.Urgency() - a.Urgency() })
	return answers, err
}

func (s *Server) serveCheck(w http.ResponseWriter, r *http.Request) error {
	in, err := readHandIn(r)
	if err != nil {
		return err
	}
	answers, err := s.check(r.Context(), s.site(r), in)
	if err != nil {
		return err
	}
	for i := range answers {
		answers[i] = answers[i].In(localeOf(r))
	}
	body := struct {
		report.Answer
		Queues []report.Answer `json:"queues,omitempty"`
	}{Answer: answers[0]}
	if len(answers) > 1 || answers[0].File != "" {
		body.Queues = answers
	}
	writeJSON(w, s.statusOf(answers[0]), body)
	return nil
}

func (s *Server) statusOf(answer report.Answer) int {
	if answer.Error == nil {
		return http.StatusOK
	}
	status, _ := s.explain(answer.Outcome.Err)
	return status
}

func (s *Server) serveCheckPage(w http.ResponseWriter, r *http.Request) error {
	form, uploads, err := readFormAndFiles(r)
	if err != nil {
		return err
	}
	r = inLocaleOf(r, linkOf(r, form))
	page, status := templates.Checking{Site: s.site(r), Theme: themeOf(linkOf(r, form)), Language: languageOf(linkOf(r, form))}, http.StatusOK
	in, err := submitted(r, form, uploads)
	page.Files, page.Roles = in.set.All(), in.answers
	if len(page.Files) == 0 { // none could be decoded
		page.Files = typedFiles(form)
	}
	if err == nil && strings.TrimSpace(source.Join(page.Files)) != "" {
		if page.Answers, err = s.check(r.Context(), page.Site, in); err == nil {
			status = s.statusOf(page.Answers[0])
		}
		page.FitInLink()
	}
	if err != nil {
		var answer errorJSON
		status, answer = s.explain(err)
		page.Answers = []report.Answer{{Error: &report.Error{Error: answer.Error}}}
	}
	render(w, r, status, templates.CheckPage(page))
	return nil
}

// chosenRoles returns the earlier answers with those that the student has just changed.
// What was left as shown stays a guess, so it is guessed anew when the code changes.
func chosenRoles(form playback.Form, code string) string {
	answers := map[string]string{}
	for answer := range strings.SplitSeq(form["roles"], ",") {
		if role, name, found := strings.Cut(answer, ":"); found {
			answers[role] = name
		}
	}
	for field, name := range form {
		if role, found := strings.CutPrefix(field, "role-"); found && name != form["shown-"+role] {
			answers[role] = name
		}
	}
	var roles []string
	for _, role := range slices.Sorted(maps.Keys(answers)) {
		// An answer about a function that is no longer in the code is dropped.
		name := answers[role]
		if strings.Contains(code, name[strings.LastIndexByte(name, ':')+1:]) || strings.HasPrefix(name, "main_") {
			roles = append(roles, role+":"+name)
		}
	}
	return strings.Join(roles, ",")
}
