package server

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

func TestABugHalfwayThroughAnAnswerBreaksItOff(t *testing.T) {
	s := New(Config{})
	routes := s.routes()
	routes.Get("/half", func(w http.ResponseWriter, _ *http.Request) {
		_, _ = io.WriteString(w, strings.Repeat("half an answer\n", 1000))
		panic("a bug")
	})
	web := httptest.NewServer(routes)
	defer web.Close()
	response, err := web.Client().Get(web.URL + "/half")
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if body, err := io.ReadAll(response.Body); err == nil {
		t.Errorf("the answer passes for whole, and ends %q", body[len(body)-100:])
	}
}
