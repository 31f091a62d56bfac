package server_test

import (
	"net/http"
	"strings"
	"testing"

	"queuelab/internal/server"
)

func TestEveryRouteKeepsTheLanguage(t *testing.T) {
	const link = "?ops=enqueue+1,dequeue&lanes=header&language=java"
	v := newVisitor(t, server.Config{})
	for address, want := range map[string]string{
		"/?language=java": "H.next", "/embed" + link: "collected", "/frame.svg" + link: "garbage", "/animation.svg" + link: "garbage",
		"/export.html" + link: "H.next", "/handout" + link: "return F.data;", "/share" + link: "/embed?ops=enqueue+1,dequeue&amp;lanes=header&amp;language=java",
		"/compare?language=java": "Collected", "/api/trace" + link: `"to":"null"`, "/check?language=java": "/lessons?language=java",
		"/lessons?language=java": "/lessons/ring?language=java", "/lessons/ring/embed?language=java": "One reference",
	} {
		if body := v.get(address, http.StatusOK).body; !strings.Contains(body, want) {
			t.Errorf("%s has no %q", address, want)
		}
	}
	posted := v.call("/api/trace", map[string]string{"ops": "enqueue 1, dequeue, enqueue 2", "language": "java"}, http.StatusOK)
	wantWords(t, posted.body, `"language":"java"`, `"collected":true`)
}
