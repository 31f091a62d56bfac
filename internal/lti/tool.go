// Package lti is the tool's side of LTI 1.3: launch, Deep Linking, grades and dynamic registration.
// It stores nothing. What must outlast a request is sealed with the one key and carried by the
// browser, so any replica can serve any step. docs/lti.md is the manual.
package lti

import (
	"cmp"
	"log/slog"
	"net/http"
	"slices"
	"strings"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"

	"queuelab/internal/problem"
	"queuelab/internal/site"
	"queuelab/internal/wording"
)

// The routes that a Tool serves, under its site's prefix.
const (
	LoginRoute    = "/lti/login"
	LaunchRoute   = "/lti/launch"
	KeysRoute     = "/lti/jwks"
	RegisterRoute = "/lti/register"
)

const formBytes = 256 << 10

// Config is what a host application gives a Tool.
type Config struct {
	// Site is the public address. It is never taken from a request.
	Site      site.Site
	Key       *Key
	Platforms []Platform
	// Name is what a platform calls the tool after dynamic registration.
	Name string
	// FrameAncestors lists who may frame the package's pages, as CSP sources. Empty is anyone.
	FrameAncestors []string
	// OnLaunch answers a verified launch with the activity's page, and sets that page's own CSP.
	OnLaunch func(http.ResponseWriter, *http.Request, Launch)
	// OnPick answers a verified Deep Linking request with a page whose form leads to Tool.ReturnLinks.
	OnPick func(http.ResponseWriter, *http.Request, Pick)
	// Log gets no name, user id or token. Nil discards.
	Log *slog.Logger
	// Now is the clock. Nil is time.Now.
	Now func() time.Time
}

// Tool is an http.Handler for the four routes, and the door to grades. It is safe for concurrent use.
type Tool struct {
	config      Config
	platforms   []*connection
	usedNonces  *lru.Cache[string, struct{}]
	learners    *lru.Cache[string, *learnerQueue]
	invitations *lru.Cache[string, *invitationUse]
}

// Check returns what is wrong with the settings that come from an operator: Site, Key and Platforms.
func (c Config) Check() error {
	switch {
	case c.Key == nil:
		return mistake(wording.LTINeeds, "Key")
	case originOf(c.Site.Origin) == "":
		return mistake(wording.LTINeedsHTTPS)
	}
	return checkPlatforms(c.Platforms)
}

// New returns a tool. It calls no platform and starts no goroutine.
func New(config Config) (*Tool, error) {
	if err := config.Check(); err != nil {
		return nil, err
	}
	if config.OnLaunch == nil || config.OnPick == nil {
		return nil, mistake(wording.LTINeeds, "OnLaunch, OnPick")
	}
	config.Name = cmp.Or(config.Name, "queuelab")
	config.Log = cmp.Or(config.Log, slog.New(slog.DiscardHandler))
	if config.Now == nil {
		config.Now = time.Now
	}
	t := &Tool{
		config:     config,
		usedNonces: newCache[struct{}](100_000), learners: newCache[*learnerQueue](20_000), invitations: newCache[*invitationUse](1000),
	}
	for _, platform := range config.Platforms {
		t.platforms = append(t.platforms, &connection{Platform: platform})
	}
	return t, nil
}

func newCache[V any](size int) *lru.Cache[string, V] {
	return must(lru.New[string, V](size))
}

// remembered returns what a cache has for a key, which becomes fresh if it had nothing.
func remembered[V any](cache *lru.Cache[string, V], key string, fresh V) V {
	cache.ContainsOrAdd(key, fresh)
	if kept, found := cache.Get(key); found {
		return kept
	}
	return fresh
}

// must is for calls that fail only on arguments that this package never passes.
func must[V any](value V, err error) V {
	if err != nil {
		panic(err)
	}
	return value
}

// ServeHTTP serves the routes, with or without the site's prefix before them.
// Its pages are in the locale of the request's context, unless the visit chooses one.
func (t *Tool) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	Private(w)
	r.Body = http.MaxBytesReader(w, r.Body, formBytes)
	answer := replyTo(w, r)
	if err := t.route(answer, r); err != nil {
		t.showError(answer, err)
	}
}

func (t *Tool) route(w *reply, r *http.Request) error {
	for _, route := range []struct {
		path    string
		methods []string
		serve   func(*reply, *http.Request) error
	}{
		{LoginRoute, []string{http.MethodGet, http.MethodPost}, t.serveLogin},
		{LaunchRoute, []string{http.MethodPost}, t.serveLaunch},
		{KeysRoute, []string{http.MethodGet, http.MethodHead}, t.serveKeys},
		{RegisterRoute, []string{http.MethodGet}, t.serveRegistration},
	} {
		if r.URL.Path != route.path && r.URL.Path != t.config.Site.Path(route.path, "") {
			continue
		}
		if !slices.Contains(route.methods, r.Method) {
			w.Header().Set("Allow", strings.Join(route.methods, ", "))
			return newError(problem.WrongMethod, BadRequest, wording.LTINoSuchRoute)
		}
		if r.ParseForm() != nil {
			return refusal(BadRequest, wording.LTIBadForm)
		}
		return route.serve(w, r)
	}
	return newError(problem.NotFound, BadRequest, wording.LTINoSuchRoute)
}

// Private marks an answer as one learner's: no other origin may read it, and nothing may cache it.
// The Tool's own routes have this already. A host calls it on each route that takes a ticket.
func Private(w http.ResponseWriter) {
	header := w.Header()
	for name := range header {
		if strings.HasPrefix(name, "Access-Control-") {
			header.Del(name)
		}
	}
	header.Set("Cache-Control", "no-store")
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Referrer-Policy", "no-referrer")
}

func (t *Tool) serveKeys(w *reply, _ *http.Request) error {
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Cache-Control", "public, max-age=600")
	_, _ = w.Write(t.config.Key.publicSet)
	return nil
}
