package server_test

import (
	"context"
	"encoding/json"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"queuelab/internal/limits/limitstest"
	"queuelab/internal/scenario"
)

const secret = "classified"

func panicOnSecret(_ context.Context, link scenario.Link) {
	if len(link.Ops) > 0 && link.Ops[0].Value == secret {
		panic(link.Ops[0].Value)
	}
}

func TestABugInOneRequestClosesNothingElse(t *testing.T) {
	r := newRig(t, rigOptions{beforeRun: panicOnSecret})
	bystander, c := r.socket(), r.socket()
	own := limitstest.Queue("", "")
	links := []string{ // one for each way to a run, of which each must give back what it held
		"ops=enqueue+" + secret, "ops=enqueue+" + secret + ",enqueue+1..200", limitstest.Case{Script: "enqueue " + secret, Source: own}.Link(),
	}
	for _, link := range links {
		wantWords(t, r.wantStatus("/api/trace?"+link, "", http.StatusInternalServerError), "not your mistake")
		if _, last := c.ask(framesOf(1, link, 1)); last.Error == nil || !strings.Contains(last.Error.Says, "not your mistake") {
			t.Errorf("the socket gets %s", last.text)
		}
		r.wantStatus("/api/trace?"+strings.Replace(link, secret, "1", 1), "", http.StatusOK)
		c.wantUsable()
	}
	bystander.wantUsable()
	r.awaitMetric("bugs_total", 2*len(links))
	wantWords(t, r.log.String(), `"level":"ERROR"`, "panicOnSecret") // the stack
}

func TestLogsAndMetricsHoldNothingThatAClientSent(t *testing.T) {
	r := newRig(t, rigOptions{beforeRun: panicOnSecret})
	source, c := limitstest.Queue("int "+secret+";", ""), r.socket()
	for _, source := range []string{source, secret + " is no program"} {
		link := limitstest.Case{Script: "enqueue 1 " + secret, Source: source}.Link()
		r.fetch("/?"+link, "")
		r.fetch("/check", url.Values{"source": {source}}.Encode())
		c.ask(framesOf(1, link, 1))
	}
	for _, path := range []string{"/" + secret, "/static/" + secret, "/lessons/" + secret, "/?ops=enqueue+" + secret, "/?ops=" + secret, "/ws?" + secret} {
		r.fetch(path, "")
	}
	c.ask(secret)
	_, _ = r.connect(secret + " /" + secret + " HTTP/1.1\r\nHost: " + secret + "\r\n\r\n").Read(make([]byte, 1))
	_, _ = r.connect(secret + "\r\n\r\n").Read(make([]byte, 1))
	r.stop()
	log := r.log.String()
	if all := log + r.metrics(); strings.Contains(all, secret) || strings.Contains(all, scenario.EncodeCode(source)[:20]) {
		t.Errorf("something of a client's is in\n%s", all)
	}
	for line := range strings.Lines(log) {
		if !json.Valid([]byte(line)) {
			t.Errorf("a line of the log is %q", line)
		}
	}
	wantWords(t, log, `"route":"/check","status":200`, `"route":"other","status":404`, `"route":"/static/{name}"`, `"msg":"request failed"`)
}

func TestMetricsCountWhatHappened(t *testing.T) {
	r := newRig(t, rigOptions{})
	r.wantStatus("/metrics", "", http.StatusNotFound)
	r.wantStatus("/healthz", "", http.StatusOK)
	r.wantStatus("/api/trace?ops=enqueue+1..9999", "", http.StatusRequestEntityTooLarge)
	r.socket().ask(framesOf(1, "ops=enqueue+1&at=0", 3))
	for series, want := range map[string]int{
		`requests_total{route="/healthz",status="200"}`: 1, `requests_total{route="/ws",status="101"}`: 1, `request_seconds_count{route="/api/trace"}`: 1,
		`refusals_total{why="limit"}`: 1, "frames_total": 3, "message_seconds_count": 1, "sockets": 1,
	} {
		r.awaitMetric(series, want)
	}
	wantWords(t, r.metrics(), "go_goroutines")
}
