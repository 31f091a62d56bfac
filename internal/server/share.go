package server

import (
	"cmp"
	"maps"
	"net/http"
	"strings"

	"queuelab/internal/playback"
	"queuelab/internal/scenario"
	"queuelab/internal/share"
	"queuelab/internal/site"
	"queuelab/internal/trace"
	"queuelab/web/templates"
)

func (s *Server) serveShare(w http.ResponseWriter, r *http.Request) error {
	form, err := readForm(r)
	if err != nil {
		return err
	}
	link := linkOf(r, form)
	r = inLocaleOf(r, link)
	draft, err := playback.ParseDraft(link)
	if err != nil {
		return err
	}
	page := templates.Sharing{Link: site.WithoutLocale(link), FromStart: form["from"] == "start", Range: cmp.Or(form["range"], draft.View.Range())}
	if err := applyShareOptions(&draft, form); err != nil {
		_, answer := s.explain(err)
		page.Problem = answer.Error
	}
	scene, err := s.scene(r.Context(), draft)
	if err != nil {
		return err
	}
	page.Kit = share.Kit{Site: s.site(r), Scene: scene, Theme: chosenTheme(draft.View, form["theme"])}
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
	draft, _, err := sharedDraft(r)
	if err != nil {
		return nil, err
	}
	return s.scene(r.Context(), draft)
}

func sharedDraft(r *http.Request) (playback.Draft, playback.Form, error) {
	form, err := readForm(r)
	if err != nil {
		return playback.Draft{}, nil, err
	}
	draft, err := playback.ParseDraft(linkOf(r, form))
	err = cmp.Or(err, applyShareOptions(&draft, form))
	return draft, form, err
}

// chosenTheme is a view's theme, but tells "auto" that was asked for from none.
func chosenTheme(view playback.View, given string) string {
	if strings.EqualFold(given, "auto") {
		return "auto"
	}
	return view.Theme
}

// themeOf returns the theme that a link asks for, if that is one.
func themeOf(link string) string {
	params, _ := scenario.ParseQuery(link) // a page with no scenario has no mistake to tell of
	view, _ := playback.ParseView(scenario.Query{"theme": params["theme"]})
	return view.Theme
}

// languageOf returns the language that a link asks for.
func languageOf(link string) trace.Language {
	params, _ := scenario.ParseQuery(link) // as for the theme
	language, _ := scenario.ParseLanguage(params["language"])
	return language
}
