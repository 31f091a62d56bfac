package server_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"queuelab/internal/server"
)

func TestAnUnroutedRequestIsToldWhy(t *testing.T) {
	v := newVisitor(t, server.Config{})
	for _, c := range []struct {
		method, address string
		status          int
		says, allow     string
	}{
		{http.MethodGet, "/api/nope", http.StatusNotFound, "no page", ""},
		{http.MethodPost, "/api/nope/deeper", http.StatusNotFound, "no page", ""},
		{http.MethodGet, "/api/check", http.StatusMethodNotAllowed, "does not take GET", "POST"},
		{http.MethodPut, "/api/trace", http.StatusMethodNotAllowed, "does not take PUT", "GET, POST"},
		{http.MethodPost, "/healthz", http.StatusMethodNotAllowed, "It takes GET", "GET"},
	} {
		var answer struct{ Error struct{ Says string } }
		got := v.send(httptest.NewRequest(c.method, c.address, nil), c.status)
		if got.decode(&answer); !strings.Contains(answer.Error.Says, c.says) || got.header.Get("Allow") != c.allow {
			t.Errorf("%s %s says %q and allows %q", c.method, c.address, answer.Error.Says, got.header.Get("Allow"))
		}
	}
}

func TestARangeCountsTheBytesThatAreSent(t *testing.T) {
	v := newVisitor(t, server.Config{})
	for _, address := range []string{"/frame.svg?ops=enqueue+1", "/animation.svg?ops=enqueue+1"} {
		whole := v.get(address, http.StatusOK).body
		request := httptest.NewRequest(http.MethodGet, address, nil)
		request.Header.Set("Range", "bytes=10-99")
		request.Header.Set("Accept-Encoding", "gzip")
		part := v.send(request, http.StatusPartialContent)
		if part.body != whole[10:100] || part.header.Get("Content-Range") != fmt.Sprint("bytes 10-99/", len(whole)) || part.header.Get("Content-Encoding") != "" {
			t.Errorf("%s gives %q with %v", address, part.body, part.header)
		}
	}
}

func TestANewEmbedIsLightAndHasTheLinksScenario(t *testing.T) {
	v := newVisitor(t, server.Config{})
	long := "ops=" + strings.Repeat("enqueue+"+strings.Repeat("v", 40)+",dequeue,", 199) + "dequeue&lanes=blank&at=1"
	for link, want := range map[string]string{
		"/?ops=enqueue+7&lanes=blank":             "/embed?ops=enqueue+7&lanes=blank&at=1&theme=light",
		"/#ops=enqueue+7&lanes=blank":             "/embed?ops=enqueue+7&lanes=blank&at=1&theme=light",
		"/#" + long:                               "/embed#" + long + "&theme=light",
		"/?ops=&lanes=blank&theme=auto#top":       "/embed?ops=&lanes=blank&at=0&theme=auto",
		"/?ops=&lanes=blank&theme=dark&present=1": "/embed?ops=&lanes=blank&at=0&theme=dark",
		"/lessons/ring":                           "/lessons/ring/embed?theme=light",
		"/lessons/ring#only=2&theme=dark":         "/lessons/ring/embed?only=2&theme=dark",
	} {
		var answer struct{ HTML string }
		v.get("/oembed?url="+url.QueryEscape("http://example.com"+link), http.StatusOK).decode(&answer)
		if got := (reply{t: t, body: answer.HTML}).all("tag", "iframe")[0].attribute("src"); got != "http://example.com"+want {
			t.Errorf("%.60s embeds %.90s", link, got)
		}
	}
}

func TestAChosenThemeGoesAlongEveryLink(t *testing.T) {
	v := newVisitor(t, server.Config{})
	for _, address := range []string{"/", "/lessons", "/lessons/is-it-faster", "/lessons/ring", "/compare", "/check"} {
		page := v.get(address+"?theme=dark", http.StatusOK)
		if theme := page.all("tag", "html")[0].attribute("data-theme"); theme != "dark" {
			t.Errorf("%s has the theme %q", address, theme)
		}
		for _, link := range page.all("tag", "a") {
			if href := link.attribute("href"); strings.HasPrefix(href, "/") && !strings.Contains(href, "theme=dark") {
				t.Errorf("%s links to %s", address, href)
			}
		}
	}
}

func TestOneClickFromTheCheckerLandsOnTheFaultsLine(t *testing.T) {
	v := newVisitor(t, server.Config{})
	paths, _ := filepath.Glob("../../testdata/cases/*.c*")
	failing := 0
	for _, path := range paths {
		text, err := os.ReadFile(path)
		must(t, err)
		source, verdict, _ := strings.Cut(string(text), "// Expect: ")
		if strings.HasPrefix(verdict, "ok") {
			continue
		}
		failing++
		checked := v.submit("/check", url.Values{"source": {source}}, http.StatusOK)
		landing := v.get(checked.all("class", "button primary")[0].attribute("href"), http.StatusOK)
		marked := ""
		for node := range landing.byID("code1").Descendants() {
			if line := (element{node}); line.attribute("aria-current") == "step" {
				marked = line.attribute("data-line")
			}
		}
		if want := checked.byID("fault-line").attribute("data-line"); marked != want || landing.all("class", "lane")[0].attribute("data-tone") != "fault" {
			t.Errorf("%s fails at line %s, and the playground marks %q", filepath.Base(path), want, marked)
		}
	}
	if failing == 0 {
		t.Error("no case fails")
	}
}
