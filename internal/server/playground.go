package server

import (
	"cmp"
	"context"
	"net/http"
	"strconv"
	"strings"

	"github.com/a-h/templ"

	"queuelab/internal/limits"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/site"
	"queuelab/web/templates"
)

func (s *Server) serveHome(w http.ResponseWriter, r *http.Request) error {
	return s.servePlayground(w, r, "/", templates.HomePage)
}

func (s *Server) serveEmbed(w http.ResponseWriter, r *http.Request) error {
	return s.servePlayground(w, r, "/embed", templates.EmbedPage)
}

// servePlayground shows a link, or applies a posted form to it. Whatever is wrong
// with either, the page shows as much as could be read, and keeps what was typed.
func (s *Server) servePlayground(w http.ResponseWriter, r *http.Request, route string, page func(templates.Player) templ.Component) error {
	form, err := readForm(r)
	if err != nil {
		return err
	}
	draft, typed, mistake := readDraft(linkOf(r, form), form)
	r = r.WithContext(choosing(r.Context(), draft.Params[site.LocaleParameter]))
	scene, err := s.nearestScene(r.Context(), draft, typed)
	if scene == nil {
		return err
	}
	where := s.site(r)
	mistake = cmp.Or(mistake, err)
	// After an edit the address must hold the new scenario. One with notes or typing is shown as it is, as they would be lost.
	if mistake == nil && len(scene.Notes) == 0 && len(typed) == 0 && redirectPost(w, r, where.Path(route, scene.Link())) {
		return nil
	}
	player, status := templates.NewPlayer(where, scene, where.Path(route, "")), http.StatusOK
	if mistake = cmp.Or(mistake, scene.Problem()); mistake != nil {
		var answer errorJSON
		status, answer = s.explain(mistake)
		player.Problem = answer.Error
	}
	player.Typed = typed
	render(w, r, status, page(player))
	return nil
}

// redirectPost sends a posted form on to the address of its result, and reports whether it did: a proxy would refuse a long one.
func redirectPost(w http.ResponseWriter, r *http.Request, address string) bool {
	if r.Method != http.MethodPost || len(address) > limits.AddressBytes {
		return false
	}
	http.Redirect(w, r, address, http.StatusSeeOther)
	return true
}

// readDraft returns the scenario to show and, with a mistake, the fields that hold what was typed.
func readDraft(link string, form playback.Form) (playback.Draft, playback.Form, error) {
	draft, err := playback.ParseDraft(link)
	typed := playback.Form{}
	if err != nil {
		if _, inScript := scenario.ParseScriptFor(draft.Script, draft.Lanes); inScript != nil {
			typed["script"] = draft.Script
		}
		return draft, typed, err
	}
	if draft.Bare {
		notes, params := draft.Notes, draft.Params
		draft.Link = playback.Examples(draft.Language)[0].Link
		draft.Notes, draft.Params = notes, params
	}
	if form["do"] == "" {
		draft, typed = keepTyping(draft, form)
		return draft, typed, nil
	}
	edited, err := draft.Edit(form)
	if err == nil {
		return edited, typed, nil
	}
	switch verb, _, _ := strings.Cut(form["do"], ":"); verb {
	case "script":
		typed["script"] = form["script"]
	case "op", "insert":
		typed["value"] = form["value"]
	case "code":
		field := "source" + strconv.Itoa(problem.As(err).Lane)
		typed[field] = form[field]
	case "language":
		for field, text := range form {
			if strings.HasPrefix(field, "source") {
				typed[field] = text
			}
		}
	}
	return draft, typed, err
}

// nearestScene returns a draft's scene or, with the reason, as much of it as will run.
func (s *Server) nearestScene(ctx context.Context, draft playback.Draft, typed playback.Form) (*playback.Scene, error) {
	show, err := s.run(ctx, draft.Link)
	if found := problem.As(err); found != nil && found.Kind != problem.Busy {
		if draft.Lanes = playback.KnownLanes(draft.Lanes); found.Kind == problem.TooLarge {
			typed["script"], draft.Ops = draft.Script, nil
		}
		show, _ = s.run(ctx, draft.Link)
	}
	if show == nil {
		return nil, err
	}
	scene, misplaced := show.Scene(ctx, draft)
	return scene, cmp.Or(err, misplaced)
}
