package server

// All that is logged or counted passes through this file. An address, a body or a message
// can hold a student's code, so nothing that a client sent is ever among it.

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"strconv"
	"time"

	"github.com/go-chi/chi/v5"

	"queuelab/internal/problem"
)

func (s *Server) observeRequest(r *http.Request, status int, took time.Duration) {
	route := cmp.Or(chi.RouteContext(r.Context()).RoutePattern(), "other")
	s.metrics.requests.WithLabelValues(route, strconv.Itoa(status)).Inc()
	s.metrics.requestSeconds.WithLabelValues(route).Observe(took.Seconds())
	s.config.Log.Debug("request", "route", route, "status", status, "took", took)
}

func (s *Server) observeSocketEnd(why *ending) {
	s.metrics.socketEnds.WithLabelValues(why.label).Inc()
	s.config.Log.Debug("socket ended", "why", why.label)
}

func (s *Server) observeGrade(outcome gradeOutcome) {
	s.metrics.grades.WithLabelValues(string(outcome)).Inc()
}

// observeFailure records an error that a client is about to be told of.
func (s *Server) observeFailure(err error) {
	switch found := problem.As(err); {
	case errors.Is(err, context.Canceled):
	case found == nil:
		s.metrics.bugs.Inc()
		s.config.Log.Error("request failed", "error", err)
	case found.Kind == problem.TooLarge:
		s.metrics.refusals.WithLabelValues("limit").Inc()
	case found.Kind == problem.Busy:
		s.metrics.refusals.WithLabelValues("busy").Inc()
		s.busyWarning.Do(func() { s.config.Log.Warn("busy: some requests are being told to try again") })
	}
}
