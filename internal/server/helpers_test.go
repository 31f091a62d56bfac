package server_test

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"queuelab/internal/lesson"
	"queuelab/internal/message"
	"queuelab/internal/server"
)

// visitor sends requests to a server of its own, with no network between.
type visitor struct {
	*testing.T
	handler http.Handler
}

func newVisitor(t *testing.T, config server.Config) visitor {
	t.Helper()
	var err error
	if config.Lessons, err = lesson.Load("", message.English); err != nil {
		t.Fatal(err)
	}
	return visitor{t, server.New(config)}
}

// in returns the visitor for a subtest.
func (v visitor) in(t *testing.T) visitor { return visitor{t, v.handler} }

func (v visitor) send(request *http.Request, status int) reply {
	v.Helper()
	recorder := httptest.NewRecorder()
	v.handler.ServeHTTP(recorder, request)
	if recorder.Code != status {
		v.Fatalf("%s %.200s: status %d, want %d: %.400s", request.Method, request.URL, recorder.Code, status, recorder.Body)
	}
	return reply{v.T, recorder.Header(), recorder.Body.String()}
}

func (v visitor) get(address string, status int) reply {
	v.Helper()
	return v.send(httptest.NewRequest(http.MethodGet, address, nil), status)
}

func (v visitor) submit(route string, form url.Values, status int) reply {
	v.Helper()
	request := httptest.NewRequest(http.MethodPost, route, strings.NewReader(form.Encode()))
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	return v.send(request, status)
}

// call posts a string as it is, and anything else as JSON.
func (v visitor) call(route string, body any, status int) reply {
	v.Helper()
	text, isText := body.(string)
	if !isText {
		encoded, err := json.Marshal(body)
		if err != nil {
			v.Fatal(err)
		}
		text = string(encoded)
	}
	return v.send(httptest.NewRequest(http.MethodPost, route, strings.NewReader(text)), status)
}

type reply struct {
	t      *testing.T
	header http.Header
	body   string
}

func (r reply) decode(into any) {
	r.t.Helper()
	if err := json.Unmarshal([]byte(r.body), into); err != nil {
		r.t.Fatalf("%v in %.400s", err, r.body)
	}
}

// all returns the page's elements that have an attribute with a value. The name "tag" stands for the element's own.
func (r reply) all(name, value string) []element {
	r.t.Helper()
	root, err := html.Parse(strings.NewReader(r.body))
	if err != nil {
		r.t.Fatal(err)
	}
	var found []element
	for node := range root.Descendants() {
		if e := (element{node}); node.Type == html.ElementNode && (e.attribute(name) == value || name == "tag" && node.Data == value) {
			found = append(found, e)
		}
	}
	return found
}

func (r reply) byID(id string) element {
	r.t.Helper()
	found := r.all("id", id)
	if len(found) != 1 {
		r.t.Fatalf("the page has %d elements with the id %s", len(found), id)
	}
	return found[0]
}

func (r reply) texts(name, value string) []string {
	r.t.Helper()
	texts := []string{}
	for _, found := range r.all(name, value) {
		texts = append(texts, found.text())
	}
	return texts
}

type element struct{ *html.Node }

func (e element) attribute(name string) string {
	for _, attribute := range e.Attr {
		if attribute.Key == name {
			return attribute.Val
		}
	}
	return ""
}

func (e element) text() string {
	var text strings.Builder
	for node := range e.Descendants() {
		if node.Type == html.TextNode {
			text.WriteString(node.Data)
		}
	}
	return text.String()
}

func wantWords(t *testing.T, text string, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(text, word) {
			t.Errorf("%q is missing from %.600q", word, text)
		}
	}
}
