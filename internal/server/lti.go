package server

import (
	"net/http"
	"slices"

	"github.com/go-chi/chi/v5"

	"queuelab/internal/lti"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
	"queuelab/web/templates"
)

// LTI is what makes the server a tool of course platforms. It needs Config.Site.
type LTI struct {
	Key       *lti.Key
	Platforms []lti.Platform
}

// courses serves the activities that platforms launch.
type courses struct {
	*Server
	tool *lti.Tool
}

// CheckLTI returns what is wrong with the settings for LTI. New panics on what it refuses.
func (c Config) CheckLTI() error {
	if c.LTI == nil {
		return nil
	}
	if slices.Contains(c.FrameAncestors, "'none'") {
		return problem.New(problem.Invalid, wording.LTINeedsFrames.With())
	}
	return c.forTool().Check()
}

func (c Config) forTool() lti.Config {
	return lti.Config{Site: c.Site, Key: c.LTI.Key, Platforms: c.LTI.Platforms, FrameAncestors: c.FrameAncestors, Log: c.Log}
}

func newCourses(s *Server) (c *courses, err error) {
	if err := s.config.CheckLTI(); err != nil {
		return nil, err
	}
	c = &courses{Server: s}
	config := s.config.forTool()
	config.OnLaunch, config.OnPick = c.serveLaunch, c.servePicker
	c.tool, err = lti.New(config)
	return c, err
}

// mountLTI adds no route unless LTI is configured. None is compressed: a page holds a ticket beside text that others choose.
func (s *Server) mountLTI(r chi.Router) {
	if s.config.LTI == nil {
		return
	}
	c, err := newCourses(s)
	if err != nil {
		panic(err)
	}
	r.Handle(lti.KeysRoute, c.tool)
	for _, route := range []string{lti.LoginRoute, lti.LaunchRoute, lti.RegisterRoute} {
		r.HandleFunc(route, func(w http.ResponseWriter, r *http.Request) { c.tool.ServeHTTP(w, inReadersLocale(w, r)) })
	}
	r.Post(templates.LTIPickedRoute, s.page(private(c.servePicked)))
	r.Post(templates.LTIStandingRoute, s.api(private(c.serveStanding)))
	r.Post(templates.LTIWorkRoute, s.api(private(c.serveWork)))
}

// inVisitsLocale returns the request in the first of the named locales that we have, or else in the browser's.
// The page's addresses then carry it, which is how the embed, the grades and even a lapsed ticket's refusal keep it.
func inVisitsLocale(r *http.Request, names ...string) *http.Request {
	browsers := localeOf(r)
	locale := browsers
	for _, name := range names {
		if named, known := wording.FindLocale(name); known {
			locale = named
			break
		}
	}
	if locale == message.English && browsers == message.English {
		return r
	}
	return r.WithContext(choosing(r.Context(), locale.Tag()))
}

func private(serve handler) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		lti.Private(w)
		return serve(w, r)
	}
}
