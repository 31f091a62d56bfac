package lti

import (
	"crypto/sha256"
	_ "embed" // for the page's files
	"encoding/base64"
	"encoding/json"
	"html/template"
	"net/http"
	"slices"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

var (
	//go:embed page/page.html
	pageHTML string
	//go:embed page/page.js
	pageScript string
	//go:embed page/page.css
	pageStyle string

	pageTemplate = template.Must(template.New("").Funcs(template.FuncMap{
		"script": func() template.JS { return template.JS(pageScript) },
		"style":  func() template.CSS { return template.CSS(pageStyle) },
		"json":   func(value any) string { return string(must(json.Marshal(value))) },
	}).Parse(pageHTML))
	pagePolicy = "default-src 'none'; base-uri 'none'; script-src " + hashSource(pageScript) + "; style-src " + hashSource(pageStyle)
)

// page is any of the small pages between a course and an activity.
type page struct {
	Title  wording.Phrase
	Says   []message.Sentence
	Entry  string
	Link   *pageLink // opens a new window
	Form   *pageForm
	Finish wording.Phrase
	Task   *pageTask
	Locale message.Locale // set by show
}

type pageLink struct {
	Address string
	Label   wording.Phrase
}

type pageForm struct {
	Action      string
	Fields      map[string]string
	Button      wording.Phrase
	redirectsTo []string // Chromium holds a form's redirects to form-action too
}

// pageTask is what page.js is to do.
type pageTask struct {
	Name   string `json:"name"`
	Frame  string `json:"frame,omitempty"`
	Origin string `json:"origin,omitempty"`
	Key    string `json:"key,omitempty"`
	Value  string `json:"value,omitempty"`
	Next   string `json:"next,omitempty"`
}

func hashSource(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

func (t *Tool) show(w *reply, status int, shown page) {
	targets := []string{"'none'"}
	if shown.Form != nil {
		targets = []string{originOf(shown.Form.Action)}
		for _, address := range shown.Form.redirectsTo {
			targets = append(targets, originOf(address))
		}
	}
	policy := pagePolicy + "; form-action " + strings.Join(slices.Compact(targets), " ")
	if ancestors := t.config.FrameAncestors; len(ancestors) > 0 {
		policy += "; frame-ancestors " + strings.Join(ancestors, " ")
	}
	w.Header().Set("Content-Security-Policy", policy)
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	shown.Locale = w.locale
	_ = pageTemplate.Execute(w, shown) // fails only when the client has left
}

var statuses = map[problem.Kind]int{
	problem.Invalid:     http.StatusBadRequest,
	problem.NotFound:    http.StatusNotFound,
	problem.WrongMethod: http.StatusMethodNotAllowed,
	problem.Unsupported: http.StatusBadGateway,
	problem.Busy:        http.StatusServiceUnavailable,
}

func (t *Tool) showError(w *reply, err error) {
	status, says := http.StatusInternalServerError, wording.LTIOurFault.With()
	if found := problem.As(err); found != nil {
		status, says = statuses[found.Kind], found.Says
		t.config.Log.Debug("lti: refused", "reason", ReasonOf(err))
	} else {
		t.config.Log.Error("lti: request failed", "error", err)
	}
	t.show(w, status, page{Title: wording.LTIRefusedTitle, Says: []message.Sentence{says}})
}
