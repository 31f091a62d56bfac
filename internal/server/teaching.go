package server

import "github.com/go-chi/chi/v5"

func (s *Server) teachingRoutes(chi.Router) {}
