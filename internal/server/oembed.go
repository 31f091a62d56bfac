package server

import (
	"cmp"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/share"
)

func (s *Server) serveOEmbed(w http.ResponseWriter, r *http.Request) error {
	params, err := scenario.ParseQuery(r.URL.RawQuery)
	if err != nil {
		return err
	}
	if format := cmp.Or(params["format"], "json"); format != "json" {
		writeJSON(w, http.StatusNotImplemented, map[string]any{"error": problem.New(problem.Unsupported, "The only oEmbed format here is json.")})
		return nil
	}
	if params["url"] == "" {
		return problem.New(problem.Invalid, "The request needs the link to embed as its url.")
	}
	where := s.site(r)
	address, err := url.Parse(params["url"])
	routes := []string{where.Prefix, where.Prefix + "/embed"}
	if err != nil || !strings.HasSuffix(strings.ToLower(where.Origin), "://"+strings.ToLower(address.Host)) ||
		!slices.Contains(routes, strings.TrimSuffix(address.Path, "/")) {
		return problem.New(problem.NotFound, "That url is not a link to this playground.")
	}
	draft, _, err := readDraft(address.RawQuery, nil)
	if err != nil {
		return err
	}
	scene, err := s.scene(r.Context(), draft)
	if err != nil {
		return err
	}
	const usualWidth = 800
	kit := share.Kit{Site: where, Scene: scene}
	width, height := atMost(usualWidth, params["maxwidth"]), atMost(kit.Height(), params["maxheight"])
	writeJSON(w, http.StatusOK, map[string]any{
		"version": "1.0", "type": "rich", "title": scene.Heading(), "provider_name": "queuelab", "provider_url": where.URL("/", ""),
		"html": kit.SizedSnippet(strconv.Itoa(width), height), "width": width, "height": height,
	})
	return nil
}

func atMost(size int, bound string) int {
	if most, err := strconv.Atoi(bound); err == nil && most > 0 {
		return min(size, most)
	}
	return size
}
