package server

import (
	"net/http"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

// metrics are the server's own. No label takes its value from a client. docs/hosting.md lists them.
type metrics struct {
	registry                       *prometheus.Registry
	requests, socketEnds, refusals *prometheus.CounterVec
	grades                         *prometheus.CounterVec
	requestSeconds                 *prometheus.HistogramVec
	messageSeconds                 prometheus.Histogram
	frames, bugs                   prometheus.Counter
	cacheHits, cacheMisses         prometheus.Counter
}

func newMetrics(s *Server) *metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	with := promauto.With(prometheus.WrapRegistererWithPrefix("queuelab_", registry))
	counter := func(name, help string, labels ...string) *prometheus.CounterVec {
		return with.NewCounterVec(prometheus.CounterOpts{Name: name, Help: help}, labels)
	}
	seconds := func(name, help string, labels ...string) *prometheus.HistogramVec {
		return with.NewHistogramVec(prometheus.HistogramOpts{Name: name, Help: help, Buckets: prometheus.ExponentialBuckets(0.00025, 4, 9)}, labels)
	}
	gauge := func(name, help string, read func() int) {
		with.NewGaugeFunc(prometheus.GaugeOpts{Name: name, Help: help}, func() float64 { return float64(read()) })
	}
	gauge("sockets", "Open sockets.", s.sockets.count)
	gauge("cache_bytes", "Estimated size of the cached scenarios.", s.shows.size)
	gauge("input_bytes", "Room held by large requests.", s.capacity.InputBytes)
	gauge("answer_bytes", "Room held by large answers.", s.capacity.AnswerBytes)
	lookups := counter("cache_lookups_total", "Scenarios looked for in the cache.", "result")
	return &metrics{
		registry:       registry,
		requests:       counter("requests_total", "HTTP requests answered.", "route", "status"),
		requestSeconds: seconds("request_seconds", "Time to answer an HTTP request.", "route"),
		messageSeconds: seconds("message_seconds", "Time to answer a socket's request.").WithLabelValues().(prometheus.Histogram),
		socketEnds:     counter("socket_ends_total", "Sockets that have ended.", "why"),
		refusals:       counter("refusals_total", "Requests past a limit, or told that the server is busy.", "why"),
		grades:         counter("lti_grades_total", "Work sent for a grade in a course.", "outcome"),
		frames:         counter("frames_total", "Frames sent over sockets and /api/frames.").WithLabelValues(),
		bugs:           counter("bugs_total", "Requests that failed through a fault of the server's.").WithLabelValues(),
		cacheHits:      lookups.WithLabelValues("hit"),
		cacheMisses:    lookups.WithLabelValues("miss"),
	}
}

// Metrics returns the handler of the Prometheus metrics. It is not among the public routes.
func (s *Server) Metrics() http.Handler {
	return promhttp.HandlerFor(s.metrics.registry, promhttp.HandlerOpts{})
}
