package server

import (
	"cmp"
	"maps"
	"net/http"
	"strings"

	"queuelab/internal/playback"
	"queuelab/internal/scenario"
	"queuelab/internal/share"
	"queuelab/internal/trace"
	"queuelab/web/templates"
)

func (s *Server) serveShare(w http.ResponseWriter, r *http.Request) error {
	form, err := readForm(r)
	if err != nil {
		return err
	}
	link := linkOf(r, form)
	draft, err := playback.ParseDraft(link)
	if err != nil {
		return err
	}
	page := templates.Sharing{Link: link, FromStart: form["from"] == "start", Range: cmp.Or(form["range"], draft.View.Range())}
	if err := applyShareOptions(&draft, form); err != nil {
		_, answer := s.explain(err)
		page.Problem = answer.Error
	}
	scene, err := s.scene(r.Context(), draft)
	if err != nil {
		return err
	}
	page.Kit = share.Kit{Site: s.site(r), Scene: scene}
	render(w, r, http.StatusOK, templates.SharePage(page))
	return nil
}

// applyShareOptions changes a draft as the Share dialog's form says, if the form is that one.
func applyShareOptions(draft *playback.Draft, form playback.Form) (err error) {
	if form["from"] == "" {
		return nil
	}
	if form["from"] == "start" {
		draft.At, draft.HasAt = trace.At{}, true
	}
	var shown []string
	for _, part := range playback.Parts {
		if form["show-"+part] != "" {
			shown = append(shown, part)
		}
	}
	params := scenario.Query(maps.Clone(form))
	params["show"] = strings.Join(shown, ",")
	draft.View, err = playback.ParseView(params)
	return err
}

// sharedScene returns the scene that a file is asked for: by a link, or by the Share dialog's form.
func (s *Server) sharedScene(r *http.Request) (*playback.Scene, error) {
	form, err := readForm(r)
	if err != nil {
		return nil, err
	}
	draft, err := playback.ParseDraft(linkOf(r, form))
	if err = cmp.Or(err, applyShareOptions(&draft, form)); err != nil {
		return nil, err
	}
	return s.scene(r.Context(), draft)
}
