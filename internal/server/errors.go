package server

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/a-h/templ"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
	"queuelab/web/templates"
)

// handler returns an error only before it has written anything.
type handler func(http.ResponseWriter, *http.Request) error

var statuses = map[problem.Kind]int{
	problem.Invalid:     http.StatusBadRequest,
	problem.TooLarge:    http.StatusRequestEntityTooLarge,
	problem.Unsupported: http.StatusUnprocessableEntity,
	problem.NotFound:    http.StatusNotFound,
	problem.WrongMethod: http.StatusMethodNotAllowed,
	problem.Busy:        http.StatusServiceUnavailable,
}

// errorJSON is the "error" of an answer or a message.
type errorJSON struct {
	*problem.Error
	Busy    bool           `json:"busy,omitempty"`    // the same request may work in a moment
	Choices []roles.Choice `json:"choices,omitempty"` // what the checker needs to be told
	Link    string         `json:"link,omitempty"`    // keeps code that does not run yet
}

// explain is the one mapping from errors to what a client is told.
func (s *Server) explain(err error) (int, errorJSON) {
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		err = requestTooLarge()
	}
	s.observeFailure(err)
	found := problem.As(err)
	if found == nil {
		return http.StatusInternalServerError, errorJSON{Error: problem.New(problem.Invalid, wording.RequestOurFault.With())}
	}
	answer := errorJSON{Error: found, Busy: found.Kind == problem.Busy}
	if ambiguity, asked := errors.AsType[*roles.Ambiguity](err); asked {
		answer.Choices = ambiguity.Choices
	}
	return statuses[found.Kind], answer
}

// in returns the error as it is sent to a reader.
func (e errorJSON) in(locale message.Locale) errorJSON {
	e.Error = e.In(locale)
	return e
}

// api answers an error in JSON.
func (s *Server) api(serve handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if err := serve(w, r); err != nil {
			status, answer := s.explain(err)
			writeJSON(w, status, map[string]errorJSON{"error": answer.in(localeOf(r))})
		}
	}
}

// page serves in the reader's language.
func (s *Server) page(serve handler) http.HandlerFunc {
	withErrorPage := s.withErrorPage(serve)
	return func(w http.ResponseWriter, r *http.Request) { withErrorPage(w, inReadersLocale(w, r)) }
}

// withErrorPage answers an error with a page.
func (s *Server) withErrorPage(serve handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if err := serve(w, r); err != nil {
			status, answer := s.explain(err)
			r = inReadersLocale(w, r)
			render(w, r, status, templates.ErrorPage(s.site(r), wording.RequestNoPage.Plain(localeOf(r)), answer.Error))
		}
	}
}

// file answers an error with a page to a browser, and in JSON to a program.
func (s *Server) file(serve handler) http.HandlerFunc {
	page, api := s.withErrorPage(serve), s.api(serve)
	return func(w http.ResponseWriter, r *http.Request) {
		if strings.Contains(r.Header.Get("Accept"), "text/html") {
			page(w, r)
		} else {
			api(w, r)
		}
	}
}

// recovered keeps a bug of ours to the one request that met it.
func (s *Server) recovered(next http.Handler) http.Handler {
	serve := func(w http.ResponseWriter, r *http.Request) (err error) {
		defer catch(&err)
		next.ServeHTTP(w, r)
		return nil
	}
	return s.file(func(w http.ResponseWriter, r *http.Request) error {
		err := serve(w, r)
		if err != nil && w.(*answerWriter).status != 0 {
			s.observeFailure(err)
			panic(http.ErrAbortHandler) // half an answer must not pass for a whole one
		}
		return err
	})
}

// catch turns a panic into an error. Of the panic's value it keeps only what cannot be a student's text.
func catch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case runtime.Error:
		*err = fmt.Errorf("panic: %w\n%s", cause, debug.Stack())
	default:
		*err = fmt.Errorf("panic with a %T\n%s", cause, debug.Stack())
	}
}

func writeHeader(w http.ResponseWriter, status int, contentType string) {
	w.Header().Set("Content-Type", contentType)
	if status == http.StatusServiceUnavailable {
		w.Header().Set("Retry-After", "1")
	}
	w.WriteHeader(status)
}

// Once the header is out, a failed write means that the client has left: there is nobody to tell.

func writeJSON(w http.ResponseWriter, status int, value any) {
	writeHeader(w, status, "application/json")
	_ = json.NewEncoder(w).Encode(value)
}

func render(w http.ResponseWriter, r *http.Request, status int, page templ.Component) {
	writeHeader(w, status, "text/html; charset=utf-8")
	_ = page.Render(templates.WithQuery(r.Context(), r.URL.RawQuery), w)
}
