package server

import (
	"net/http"
	"strings"

	"github.com/go-chi/chi/v5/middleware"
)

// secured sets the headers that every answer has. Any origin may read any answer: there are no
// cookies or accounts to protect, and a sandboxed embed is another origin to its own server.
func (s *Server) secured(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		where := s.site(r)
		// Some browsers do not take 'self' to cover sockets or sandboxed frames, so the origin is named too.
		self := "'self' " + where.Origin
		s.setPolicy(w, "default-src 'none'; base-uri 'none'; script-src "+self+"; style-src "+self+"; img-src "+self+
			" data:; connect-src "+self+" "+where.SocketOrigin()+"; form-action "+self+"; frame-src "+self)
		header := w.Header()
		header.Set("Access-Control-Allow-Origin", "*")
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "no-referrer") // an address can hold a student's code
		next.ServeHTTP(w, r)
	})
}

func (s *Server) setPolicy(w http.ResponseWriter, policy string) {
	if ancestors := s.config.FrameAncestors; len(ancestors) == 1 && ancestors[0] == "'none'" {
		policy += "; frame-ancestors 'none'"
	} else if len(ancestors) > 0 {
		policy += "; frame-ancestors 'self' " + strings.Join(ancestors, " ") // 'self' is the Share dialog's preview
	}
	w.Header().Set("Content-Security-Policy", policy)
}

func servePreflight(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Access-Control-Allow-Methods", "GET, POST")
	w.Header().Set("Access-Control-Allow-Headers", "Content-Type")
	w.Header().Set("Access-Control-Max-Age", "86400")
	w.WriteHeader(http.StatusNoContent)
}

// compressed leaves the answer to a request for a range as it is: the range counts the bytes before compression.
func compressed(next http.Handler) http.Handler {
	compressing := middleware.Compress(5, "text/html", "text/csv", "application/json", "image/svg+xml")(next)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Range") == "" {
			compressing.ServeHTTP(w, r)
			return
		}
		w.Header().Add("Vary", "Accept-Encoding")
		next.ServeHTTP(w, r)
	})
}
