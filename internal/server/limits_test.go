package server_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"queuelab/internal/limits"
	"queuelab/internal/limits/limitstest"
)

func jsonText(value any) string {
	text, _ := json.Marshal(value)
	return string(text)
}

func TestEveryWayInNamesTheLimit(t *testing.T) {
	r := newRig(t, rigOptions{})
	for _, c := range limitstest.PastLimits() {
		link, names := c.Link(), regexp.MustCompile(c.Names)
		want := func(way, path, body string) {
			if status, answer := r.fetch(path, body); status != http.StatusRequestEntityTooLarge || !names.MatchString(answer) {
				t.Errorf("%s, by %s: status %d: %.300s", c.Name, way, status, answer)
			}
		}
		// A socket that waited for all the other ways would be closed as silent on a slow machine.
		if frames, last := r.socket().ask(framesOf(1, link, 1)); len(frames) > 0 || last.Error == nil || !names.MatchString(last.Error.Says) {
			t.Errorf("%s, by the socket: %d frames, then %s", c.Name, len(frames), last.text)
		}
		for _, route := range []string{"/", "/embed", "/frame.svg", "/export.html", "/handout", "/share", "/api/trace"} {
			want(route, route+"?"+link, "")
		}
		if c.Source == "" && c.Lanes == "" {
			want("a form", "/", url.Values{"do": {"script"}, "script": {c.Script}}.Encode())
		}
		if c.Source != "" && c.Script == "enqueue 1" && len(c.Source) < limits.RequestBytes {
			want("a posted trace", "/api/trace", jsonText(map[string]any{"ops": c.Script, "lanes": []any{map[string]string{"code": c.Source}}}))
			want("the checker's form", "/check", url.Values{"source": {c.Source}}.Encode())
			want("a check", "/api/check", jsonText(map[string]string{"code": c.Source}))
		}
	}
	r.awaitMetric("input_bytes", 0)
	r.awaitMetric("answer_bytes", 0)
}

func TestEndlessCodeStopsWithAFault(t *testing.T) {
	r := newRig(t, rigOptions{})
	for _, c := range limitstest.Endless() {
		fault := regexp.MustCompile(`"fault":\{"kind":"no-end"[^}]*` + c.Names)
		trace := r.wantStatus("/api/trace?"+c.Link(), "", http.StatusOK)
		verdict := r.wantStatus("/api/check", jsonText(map[string]string{"code": c.Source}), http.StatusOK)
		if !fault.MatchString(trace) || !fault.MatchString(verdict) {
			t.Errorf("%s: the trace ends %s, and the verdict is %.300s", c.Name, trace[len(trace)-300:], verdict)
		}
	}
}

func TestARequestTooLargeToReadNamesTheLimit(t *testing.T) {
	r := newRig(t, rigOptions{})
	past := strings.Repeat("x", limits.RequestBytes+16<<10)
	for _, route := range []string{"/", "/check", "/api/check", "/api/trace", "/api/frames"} {
		wantWords(t, r.wantStatus(route, past, http.StatusRequestEntityTooLarge), "limit of 1024 KiB")
	}
	wantWords(t, r.wantStatus("/?ops="+past, "", http.StatusRequestEntityTooLarge), "limit of 1024 KiB")
	r.wantStatus("/?ops=dequeue&padding="+past[:limits.RequestBytes-1000], "", http.StatusOK)
	r.awaitMetric("input_bytes", 0)
}

// docs/limits.md promises these sizes.
func TestTheCostliestScenariosHaveBoundedAnswers(t *testing.T) {
	r := newRig(t, rigOptions{})
	for _, c := range limitstest.Costliest() {
		link := c.Link()
		for route, most := range map[string]int{"/": 6 << 20, "/frame.svg": 100 << 10} {
			if answer := r.wantStatus(route+"?"+link, "", http.StatusOK); len(answer) > most {
				t.Errorf("%s: %s has %d bytes", c.Name, route, len(answer))
			}
		}
		frames, last := r.socket().ask(framesOf(1, link, 1))
		if len(frames) != 1 || len(frames[0].text) > len(frames[0].Lanes)*16<<10 {
			t.Errorf("%s: %d frames, or one too large, then %s", c.Name, len(frames), last.text)
		}
	}
}

func TestTheCacheKeepsTheLatestScenariosWithinItsBytes(t *testing.T) {
	r := newRig(t, rigOptions{})
	figure := func(n int) {
		r.wantStatus(fmt.Sprintf("/frame.svg?ops=enqueue+1..1999,enqueue+%d", n), "", http.StatusOK)
	}
	const scenarios = 12 // of 3 MB each
	for n := range scenarios {
		figure(n)
	}
	if bytes := r.metric("cache_bytes"); bytes > 24<<20 || bytes < 16<<20 {
		t.Errorf("the cache holds %d bytes", bytes)
	}
	figure(scenarios - 1)
	figure(0)
	r.awaitMetric(`cache_lookups_total{result="hit"}`, 1)
	r.awaitMetric(`cache_lookups_total{result="miss"}`, scenarios+1)
}
