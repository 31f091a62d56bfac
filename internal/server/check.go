package server

import (
	"cmp"
	"context"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"queuelab/internal/capacity"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/report"
	"queuelab/internal/scenario"
	"queuelab/internal/site"
	"queuelab/internal/source"
	"queuelab/web/templates"
)

// readSource returns a source as the rest of the server takes it, however it was saved or pasted.
func readSource(saved string) (string, error) { return source.Decode([]byte(saved)) }

func (s *Server) check(ctx context.Context, where site.Site, source, roles string) (found *report.Report, err error) {
	err = capacity.JobOf(ctx).Check(func() error {
		found, err = report.Check(ctx, site.Site{Prefix: where.Prefix}, source, roles)
		return err
	})
	return found, err
}

func (s *Server) serveCheck(w http.ResponseWriter, r *http.Request) error {
	var body struct{ Code, Roles string }
	if err := readJSON(r, &body); err != nil {
		return err
	}
	if body.Code == "" {
		return problem.New(problem.Invalid, `The request needs the queue's source as its "code".`)
	}
	source, err := readSource(body.Code)
	if err != nil {
		return err
	}
	found, err := s.check(r.Context(), s.site(r), source, body.Roles)
	if err != nil {
		return err
	}
	writeJSON(w, http.StatusOK, found)
	return nil
}

func (s *Server) serveCheckPage(w http.ResponseWriter, r *http.Request) error {
	form, err := readForm(r)
	if err != nil {
		return err
	}
	page, status := templates.Checking{Site: s.site(r), Theme: themeOf(linkOf(r, form))}, http.StatusOK
	page.Source, page.Roles, err = submittedSource(r, form)
	if err == nil && strings.TrimSpace(page.Source) != "" {
		page.Query = "code1=" + scenario.EncodeCode(page.Source)
		if page.Roles != "" {
			page.Query += "&roles1=" + url.QueryEscape(page.Roles)
		}
		if page.Report, err = s.check(r.Context(), page.Site, page.Source, page.Roles); err == nil {
			page.Choices = page.Report.Choices
		}
	}
	if err != nil {
		var answer errorJSON
		status, answer = s.explain(err)
		page.Problem, page.Choices = answer.Error, answer.Choices
	}
	render(w, r, status, templates.CheckPage(page))
	return nil
}

// submittedSource returns what to check: an upload, the text box, a lane of the playground, or a link's first lane.
func submittedSource(r *http.Request, form playback.Form) (source, roles string, err error) {
	if form["file"] != "" {
		if source, err = readSource(form["file"]); err != nil {
			source = form["source"]
		}
		return source, "", err
	}
	if typed, found := form["source"]; found {
		source, err = readSource(typed)
		return cmp.Or(source, typed), chosenRoles(form), err
	}
	link, err := scenario.ParseLink(linkOf(r, form))
	number := cmp.Or(form["lane"], "1")
	if typed, found := form["source"+number]; found {
		source, err = readSource(typed)
		return source, link.Params["roles"+number], err
	}
	return link.Lanes[0].Code, link.Params["roles1"], err
}

// chosenRoles returns the earlier answers with those that the student has just changed.
// What was left as shown stays a guess, so it is guessed anew when the code changes.
func chosenRoles(form playback.Form) string {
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
		if strings.Contains(form["source"], name[strings.LastIndexByte(name, ':')+1:]) {
			roles = append(roles, role+":"+name)
		}
	}
	return strings.Join(roles, ",")
}
