package server

import (
	"cmp"
	"net/http"

	"queuelab/internal/compare"
	"queuelab/internal/limits"
	"queuelab/internal/playback"
	"queuelab/internal/scenario"
	"queuelab/web/templates"
)

// readComparison returns what a request asks to compare. With a mistake, the page still has something to show.
func (s *Server) readComparison(r *http.Request, form playback.Form) (page templates.Comparing, mistake error) {
	draft, mistake := playback.ParseDraft(linkOf(r, form))
	page = templates.Comparing{Site: s.site(r), Theme: draft.View.Theme, Link: scenario.Link{Language: draft.Language, Ops: draft.Ops, Lanes: draft.Lanes}}
	if _, inScript := scenario.ParseScript(draft.Script); inScript != nil {
		page.Typed = draft.Script
		if len(draft.Ops) > limits.Operations { // too many for the built-in queues
			page.Link.Ops, mistake = nil, inScript
		}
	}
	named := draft.Params["workload"]
	if typed, posted := form["script"]; posted {
		script, err := scenario.ParseScript(typed)
		if mistake = err; err == nil {
			page.Link.Ops, named = script.Ops, ""
		} else {
			page.Typed = typed
		}
	}
	if named != "" || len(page.Link.Ops) == 0 {
		workload, err := compare.FindWorkload(cmp.Or(named, compare.Workloads[0].ID))
		if err != nil {
			workload, mistake = compare.Workloads[0], cmp.Or(mistake, err)
		}
		page.Workload, page.Link.Ops = &workload, workload.Ops
	}
	const usualChart = "steps" // in which the queues differ most
	if page.Chart = cmp.Or(form["chart"], draft.Params["chart"], usualChart); page.Chart == compare.EachOperation {
		return page, mistake
	}
	measure, err := compare.FindMeasure(page.Chart)
	page.Chart = cmp.Or(measure.ID, usualChart)
	return page, cmp.Or(mistake, err)
}

func (s *Server) serveComparison(w http.ResponseWriter, r *http.Request) error {
	form, err := readForm(r)
	if err != nil {
		return err
	}
	r = inLocaleOf(r, linkOf(r, form))
	page, mistake := s.readComparison(r, form)
	if mistake == nil && redirectPost(w, r, page.Address()) {
		return nil
	}
	status := http.StatusOK
	// Without a table the page still holds the script, so a busy server loses nothing that was typed.
	page.Table, err = compare.New(r.Context(), s.run, page.Link)
	if mistake = cmp.Or(mistake, err); mistake != nil {
		var answer errorJSON
		status, answer = s.explain(mistake)
		page.Problem = answer.Error
	}
	render(w, r, status, templates.ComparePage(page))
	return nil
}

func (s *Server) serveComparisonCSV(w http.ResponseWriter, r *http.Request) error {
	form, err := readForm(r)
	if err != nil {
		return err
	}
	r = inLocaleOf(r, linkOf(r, form))
	page, err := s.readComparison(r, form)
	if err != nil {
		return err
	}
	table, err := compare.New(r.Context(), s.run, page.Link)
	if err != nil {
		return err
	}
	w.Header().Set("Content-Disposition", `attachment; filename="queuelab-costs.csv"`)
	writeHeader(w, http.StatusOK, "text/csv; charset=utf-8")
	_ = table.WriteCSV(w, localeOf(r)) // it fails only if the client has left
	return nil
}
