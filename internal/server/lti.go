package server

import (
	"errors"
	"net/http"
	"slices"

	"github.com/go-chi/chi/v5"

	"queuelab/internal/lti"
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
	_, err := newCourses(&Server{config: c})
	return err
}

func newCourses(s *Server) (c *courses, err error) {
	config := s.config
	if slices.Contains(config.FrameAncestors, "'none'") {
		return nil, errors.New(wording.LTINeedsFrames.String())
	}
	c = &courses{Server: s}
	c.tool, err = lti.New(lti.Config{
		Site: config.Site, Key: config.LTI.Key, Platforms: config.LTI.Platforms, FrameAncestors: config.FrameAncestors, Log: config.Log,
		OnLaunch: c.serveLaunch, OnPick: c.servePicker,
	})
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
	for _, route := range []string{lti.LoginRoute, lti.LaunchRoute, lti.KeysRoute, lti.RegisterRoute} {
		r.Handle(route, c.tool)
	}
	r.Post(templates.LTIPickedRoute, s.page(private(c.servePicked)))
	r.Post(templates.LTIStandingRoute, s.api(private(c.serveStanding)))
	r.Post(templates.LTIWorkRoute, s.api(private(c.serveWork)))
}

func private(serve handler) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		lti.Private(w)
		return serve(w, r)
	}
}
