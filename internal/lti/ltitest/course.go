package ltitest

// This file is what a test in a real browser uses:
//
//	GET  /course?user=&link=&role=&pick=1&storage=&custom_NAME=   a course page with the tool in the frame "tool"
//	GET  /course?register=ADDRESS                                 the administrator's page for an invitation
//	GET  /test/grade?link=&user=                                  a Grade in JSON, or null
//	POST /test/fail?endpoint=&status=                             Platform.Fail

import (
	"cmp"
	_ "embed" // for the pages
	"html/template"
	"net/http"
	"strconv"
	"strings"
)

//go:embed pages.html
var pagesHTML string

var pages = template.Must(template.New("").Parse(pagesHTML))

func render(w http.ResponseWriter, name string, data any) {
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	_ = pages.ExecuteTemplate(w, name, data)
}

func (p *Platform) serveCourse(w http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	if query.Has("register") {
		render(w, "register", p.RegistrationURL(query.Get("register")))
		return
	}
	visit := Visit{
		User: query.Get("user"), Link: query.Get("link"), Role: query.Get("role"),
		Pick: query.Has("pick"), Storage: query.Get("storage"), Custom: map[string]string{},
	}
	for parameter := range query {
		if name, found := strings.CutPrefix(parameter, "custom_"); found {
			visit.Custom[name] = query.Get(parameter)
		}
	}
	render(w, "course", map[string]any{"Login": p.Login(visit), "Storage": visit.Storage})
}

func serveStorage(w http.ResponseWriter, _ *http.Request) { render(w, "storage", nil) }

func (p *Platform) serveGrade(w http.ResponseWriter, r *http.Request) {
	if grade, found := p.Grade(cmp.Or(r.FormValue("link"), LinkID), cmp.Or(r.FormValue("user"), User)); found {
		writeJSON(w, grade)
	} else {
		writeJSON(w, nil)
	}
}

func (p *Platform) serveFail(_ http.ResponseWriter, r *http.Request) {
	status, _ := strconv.Atoi(r.FormValue("status"))
	p.Fail(Endpoint(r.FormValue("endpoint")), status)
}
