package server

import (
	"cmp"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/share"
	"queuelab/internal/site"
	"queuelab/internal/wording"
)

func (s *Server) serveOEmbed(w http.ResponseWriter, r *http.Request) error {
	params, err := scenario.ParseQuery(r.URL.RawQuery)
	if err != nil {
		return err
	}
	if format := cmp.Or(params["format"], "json"); format != "json" {
		writeJSON(w, http.StatusNotImplemented, map[string]any{"error": problem.New(problem.Unsupported, wording.OEmbedFormat.With()).In(localeOf(r))})
		return nil
	}
	if params["url"] == "" {
		return problem.New(problem.Invalid, wording.OEmbedNoLink.With())
	}
	embed, err := s.embeddable(r, params["url"])
	if err != nil {
		return err
	}
	const usualWidth = 800
	width, height := atMost(usualWidth, params["maxwidth"]), atMost(embed.height, params["maxheight"])
	writeJSON(w, http.StatusOK, map[string]any{
		"version": "1.0", "type": "rich", "title": embed.title, "provider_name": "queuelab", "provider_url": s.site(r).URL("/", ""),
		"html": embed.snippet(strconv.Itoa(width), height), "width": width, "height": height,
	})
	return nil
}

// embeddable is a scenario or a lesson, as an iframe.
type embeddable struct {
	title   string
	height  int
	snippet func(width string, height int) string
}

func (s *Server) embeddable(r *http.Request, link string) (embeddable, error) {
	where, foreign := s.home(r), problem.New(problem.NotFound, wording.OEmbedForeign.With())
	address, err := url.Parse(link)
	if err != nil || !strings.HasSuffix(strings.ToLower(where.Origin), "://"+strings.ToLower(address.Host)) {
		return embeddable{}, foreign
	}
	// The page keeps a link that is too long for a proxy after the #.
	query := address.RawQuery
	if _, fragment, _ := strings.Cut(link, "#"); site.WithoutLocale(query) == "" && strings.Contains(fragment, "=") {
		query = strings.TrimSuffix(fragment+"&"+query, "&")
	}
	r = inLocaleOf(r, query)
	page := strings.TrimSuffix(strings.TrimSuffix(address.Path, "/"), "/embed")
	if name, isLesson := strings.CutPrefix(page, where.Prefix+"/lessons/"); isLesson {
		return s.embeddableLesson(r, name, query)
	}
	if page != where.Prefix {
		return embeddable{}, foreign
	}
	draft, _, err := readDraft(query, nil)
	if err != nil {
		return embeddable{}, err
	}
	scene, err := s.scene(r.Context(), draft)
	if err != nil {
		return embeddable{}, err
	}
	kit := share.Kit{Site: s.site(r), Scene: scene, Theme: chosenTheme(draft.View, draft.Params["theme"])}
	return embeddable{scene.Heading(), share.Height(scene), kit.SizedSnippet}, nil
}

func atMost(size int, bound string) int {
	if most, err := strconv.Atoi(bound); err == nil && most > 0 {
		return min(size, most)
	}
	return size
}
