// Package server is the playground's HTTP and websocket front. It stores
// nothing but a cache, so any number of replicas can stand behind one address.
package server

import (
	"cmp"
	"context"
	"log/slog"
	"net/http"
	"runtime"
	"strings"
	"time"

	"github.com/go-chi/chi/v5"
	"github.com/go-chi/chi/v5/middleware"
	"golang.org/x/time/rate"

	"queuelab/internal/capacity"
	"queuelab/internal/lesson"
	"queuelab/internal/playback"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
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
	// Workers is how many cores expensive work may use at once. Zero is DefaultWorkers.
	Workers int
	// MaxSockets is how many sockets may be open. Zero is DefaultMaxSockets.
	MaxSockets int
	// LTI is nil unless course platforms may launch activities.
	LTI *LTI
}

// DefaultMaxSockets is a campus's worth, in some 400 MB.
const DefaultMaxSockets = 10_000

// DefaultWorkers returns a quarter of the cores, or one.
func DefaultWorkers() int { return max(runtime.GOMAXPROCS(0)/4, 1) }

// Server is an http.Handler.
type Server struct {
	config      Config
	handler     http.Handler
	shows       *cache[showKey, *playback.Show]
	runs        *cache[runKey, frameRun]
	sockets     socketSet
	capacity    *capacity.Capacity
	metrics     *metrics
	busyWarning rate.Sometimes
	runShow     func(context.Context, scenario.Link, *queue.Budget) (*playback.Show, error)
}

// New returns a server.
func New(config Config) *Server {
	if config.Log == nil {
		config.Log = slog.New(slog.DiscardHandler)
	}
	s := &Server{
		config: config, runShow: playback.Run,
		shows: newCache[showKey, *playback.Show](showCacheBytes), runs: newCache[runKey, frameRun](runCacheBytes),
		sockets:     socketSet{most: cmp.Or(config.MaxSockets, DefaultMaxSockets), open: map[*socket]struct{}{}},
		capacity:    capacity.New(cmp.Or(config.Workers, DefaultWorkers())),
		busyWarning: rate.Sometimes{Interval: time.Minute},
	}
	s.metrics, s.handler = newMetrics(s), s.routes()
	return s
}

func (s *Server) routes() chi.Router {
	r := chi.NewRouter()
	r.Use(s.asJob, localeFromAddress, s.recovered, s.secured, middleware.GetHead)
	r.Get("/ws", s.api(s.serveSocket))
	r.Get("/healthz", serveHealth)
	r.Get("/static/{name}", s.withErrorPage(serveAsset))
	s.mountLTI(r)
	r.Group(func(r chi.Router) {
		r.Use(compressed)
		both := func(route string, handler http.HandlerFunc) {
			r.Get(route, handler)
			r.Post(route, handler)
		}
		both("/", s.page(s.serveHome))
		both("/embed", s.page(s.serveEmbed))
		both("/share", s.page(s.serveShare))
		both("/handout", s.page(s.serveHandout))
		both("/check", s.page(s.serveCheckPage))
		r.Get(gradeRoute, s.page(s.serveGradePage))
		r.Post(gradeRoute, s.page(s.serveGrade))
		both("/frame.svg", s.file(s.serveFigure))
		both("/animation.svg", s.file(s.serveAnimation))
		both("/export.html", s.file(s.serveExport))
		both("/scorm.zip", s.file(s.serveScorm))
		both("/api/trace", s.api(s.serveTrace))
		r.Post("/api/frames", s.api(s.serveFrames))
		r.Post("/api/check", s.api(s.serveCheck))
		r.Options("/api/*", servePreflight)
		r.Get("/oembed", s.api(s.serveOEmbed))
		r.Get("/lessons", s.page(s.serveLessons))
		r.Get("/lessons/", s.page(s.serveLessons))
		both("/lessons/{name}", s.page(s.serveLesson))
		both("/lessons/{name}/", s.page(s.serveLesson))
		both("/lessons/{name}/embed", s.page(s.serveLessonEmbed))
		r.Post("/api/lessons/{name}", s.api(s.serveVerdict))
		both("/compare", s.page(s.serveComparison))
		both("/compare.csv", s.file(s.serveComparisonCSV))
	})
	r.NotFound(s.refuseUnrouted(r))
	r.MethodNotAllowed(s.refuseUnrouted(r))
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

// site returns the public address that a request came to, with the locale that it chose.
func (s *Server) site(r *http.Request) site.Site { return s.home(r).In(chosenLocale(r.Context())) }

func (s *Server) home(r *http.Request) site.Site {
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
