package server

import "github.com/go-chi/chi/v5"

func (s *Server) teachingRoutes(r chi.Router) {
	both := func(route string, handler handler) {
		r.Get(route, s.page(handler))
		r.Post(route, s.page(handler))
	}
	r.Get("/lessons", s.page(s.serveLessons))
	r.Get("/lessons/", s.page(s.serveLessons))
	both("/lessons/{name}", s.serveLesson)
	both("/lessons/{name}/", s.serveLesson)
	both("/lessons/{name}/embed", s.serveLessonEmbed)
	r.Post("/api/lessons/{name}", s.api(s.serveVerdict))
	both("/compare", s.serveComparison)
	r.Get("/compare.csv", s.file(s.serveComparisonCSV))
	r.Post("/compare.csv", s.file(s.serveComparisonCSV))
}
