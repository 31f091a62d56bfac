package server

import (
	"net/http"
	"slices"
	"strings"

	"github.com/go-chi/chi/v5"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// refuseUnrouted tells an address that does not exist from one that takes other methods.
// The router alone cannot: its answer to preflights matches everything under /api.
func (s *Server) refuseUnrouted(routes chi.Routes) http.HandlerFunc {
	refuse := func(w http.ResponseWriter, r *http.Request) error {
		methods := slices.DeleteFunc([]string{http.MethodGet, http.MethodPost}, func(method string) bool {
			return !routes.Match(chi.NewRouteContext(), method, r.URL.Path)
		})
		if len(methods) == 0 {
			return problem.New(problem.NotFound, wording.NoSuchPage.With())
		}
		allowed := strings.Join(methods, ", ")
		w.Header().Set("Allow", allowed)
		return problem.New(problem.WrongMethod, wording.WrongMethod.With(message.Text(message.Clip(r.Method, 20)), message.Text(allowed)))
	}
	api, file := s.api(refuse), s.file(refuse)
	return func(w http.ResponseWriter, r *http.Request) {
		if strings.HasPrefix(r.URL.Path, "/api/") {
			api(w, r)
		} else {
			file(w, r)
		}
	}
}
