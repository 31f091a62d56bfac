// Package server is the playground's HTTP and websocket front. It stores
// nothing but a cache, so any number of replicas can stand behind one address.
package server

import (
	"log/slog"
	"net/http"
	"runtime"
	"strings"

	"github.com/go-chi/chi/v5"
	"github.com/go-chi/chi/v5/middleware"

	"queuelab/internal/lesson"
	"queuelab/internal/problem"
	"queuelab/internal/site"
)

// Config is what an operator chooses.
type Config struct {
	// Site is the public address. If it is zero, each request's own is used.
	Site site.Site
	// FrameAncestors lists who may embed the pages, as CSP sources. Empty is anyone.
	FrameAncestors []string
	Lessons        *lesson.Library
	Log            *slog.Logger
}

// Server is an http.Handler.
type Server struct {
	config  Config
	handler http.Handler
	shows   *showCache
	sockets socketSet
	// Checks have a gate of their own, so that a flood of them leaves long scenarios their turn.
	checks, heavy *gate
}

// New returns a server.
func New(config Config) *Server {
	if config.Log == nil {
		config.Log = slog.New(slog.DiscardHandler)
	}
	share := max(runtime.GOMAXPROCS(0)/4, 1)
	s := &Server{config: config, shows: newShowCache(), checks: newGate(share), heavy: newGate(share)}
	s.handler = s.routes()
	return s
}

func (s *Server) routes() http.Handler {
	r := chi.NewRouter()
	r.Use(s.recovered, s.secured, middleware.GetHead, s.bounded)
	r.Get("/ws", s.serveSocket)
	r.Get("/healthz", serveHealth)
	r.Group(func(r chi.Router) {
		r.Use(middleware.Compress(5, "text/html", "text/css", "text/javascript", "text/csv", "application/json", "image/svg+xml"))
		both := func(route string, handler http.HandlerFunc) {
			r.Get(route, handler)
			r.Post(route, handler)
		}
		both("/", s.page(s.serveHome))
		both("/embed", s.page(s.serveEmbed))
		both("/share", s.page(s.serveShare))
		both("/handout", s.page(s.serveHandout))
		both("/check", s.page(s.serveCheckPage))
		both("/frame.svg", s.file(s.serveFigure))
		both("/export.html", s.file(s.serveExport))
		both("/api/trace", s.api(s.serveTrace))
		r.Post("/api/frames", s.api(s.serveFrames))
		r.Post("/api/check", s.api(s.serveCheck))
		r.Options("/api/*", servePreflight)
		r.Get("/oembed", s.api(s.serveOEmbed))
		s.teachingRoutes(r)
		r.Get("/static/{name}", s.page(serveAsset))
	})
	r.NotFound(s.file(func(http.ResponseWriter, *http.Request) error {
		return problem.New(problem.NotFound, "There is no page at this address.")
	}))
	return r
}

// ServeHTTP serves a request, whether or not a proxy has taken the path prefix off.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	prefix := s.config.Site.Prefix
	if rest, found := strings.CutPrefix(r.URL.Path, prefix); found && prefix != "" && (rest == "" || rest[0] == '/') {
		r = r.Clone(r.Context())
		r.URL.Path, r.URL.RawPath = "/"+strings.TrimPrefix(rest, "/"), ""
	}
	s.handler.ServeHTTP(w, r)
}

// site returns the public address that a request came to.
func (s *Server) site(r *http.Request) site.Site {
	if s.config.Site.Origin != "" {
		return s.config.Site
	}
	scheme := "http://"
	if r.TLS != nil || r.Header.Get("X-Forwarded-Proto") == "https" {
		scheme = "https://"
	}
	found, err := site.Parse(scheme + r.Host)
	if err != nil {
		return site.Site{Origin: scheme + "localhost"}
	}
	return found
}

func serveHealth(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Content-Type", "text/plain; charset=utf-8")
	w.Header().Set("Cache-Control", "no-store")
	_, _ = w.Write([]byte("ok\n"))
}
