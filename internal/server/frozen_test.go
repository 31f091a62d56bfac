package server_test

import (
	"encoding/json"
	"net/http"
	"os"
	"slices"
	"strings"
	"testing"

	"queuelab/internal/server"
)

// frozenLink is a link that has been released, with what it must always show. Wording and looks may change.
type frozenLink struct {
	Link  string
	Ops   []string
	At    string
	Lanes []struct {
		Queue, Holds string
		Runs         string // the marked statement
		Fault        string
	}
	Title, Theme string
	Hidden       []string
	// Corrects says what was wrong with the earlier line for the same link, which this one stands in for.
	Corrects string
}

// The file only grows: a line that fails here is a link in somebody's syllabus.
func TestFrozenLinks(t *testing.T) {
	lines, err := os.ReadFile("testdata/frozen-links.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	v := newVisitor(t, server.Config{})
	var links []frozenLink
	for line := range strings.Lines(string(lines)) {
		var frozen frozenLink
		decoder := json.NewDecoder(strings.NewReader(line))
		decoder.DisallowUnknownFields()
		if err := decoder.Decode(&frozen); err != nil {
			t.Fatalf("%v in %s", err, line)
		}
		if frozen.Corrects != "" {
			links = slices.DeleteFunc(links, func(earlier frozenLink) bool { return earlier.Link == frozen.Link })
		}
		links = append(links, frozen)
	}
	for _, frozen := range links {
		t.Run(frozen.Link[:min(len(frozen.Link), 60)], func(t *testing.T) {
			v := v.in(t)
			frozen.checkPage(t, v.get("/?"+frozen.Link, http.StatusOK))
			frozen.checkPage(t, v.get("/embed?"+frozen.Link, http.StatusOK))
			v.get("/frame.svg?"+frozen.Link, http.StatusOK)
			v.get("/export.html?"+frozen.Link, http.StatusOK)
			var traced traceAnswer
			v.get("/api/trace?"+frozen.Link, http.StatusOK).decode(&traced)
			frozen.checkTrace(t, traced)
		})
	}
}

func (f frozenLink) checkPage(t *testing.T, page reply) {
	t.Helper()
	wantWords(t, page.byID("link").attribute("value")+"&", "&at="+f.At+"&")
	wantWords(t, page.byID("heading").text(), f.Title)
	if theme := page.all("tag", "html")[0].attribute("data-theme"); theme != f.Theme {
		t.Errorf("the theme is %q, want %q", theme, f.Theme)
	}
	if hidden := strings.Fields(strings.ReplaceAll(page.byID("playground").attribute("class"), "no-", ""))[1:]; !slices.Equal(hidden, f.Hidden) {
		t.Errorf("%q are hidden, want %q", hidden, f.Hidden)
	}
	lanes, contents := page.all("class", "lane"), page.texts("class", "contents")
	if len(lanes) != len(f.Lanes) {
		t.Fatalf("%d lanes, want %d", len(lanes), len(f.Lanes))
	}
	for i, want := range f.Lanes {
		got := []string{lanes[i].attribute("data-queue"), contents[i], markedStatement(lanes[i])}
		if got[0] != want.Queue || got[1] != "Q = ("+want.Holds+")" || !strings.HasPrefix(got[2], want.Runs) || want.Runs == "" && got[2] != "" {
			t.Errorf("lane %d shows %q, want %+v", i+1, got, want)
		}
	}
}

func markedStatement(lane element) string {
	for node := range lane.Descendants() {
		if line := (element{node}); line.attribute("aria-current") == "step" {
			return strings.TrimSpace(line.text())
		}
	}
	return ""
}

func (f frozenLink) checkTrace(t *testing.T, traced traceAnswer) {
	t.Helper()
	if !slices.Equal(traced.Ops, f.Ops) {
		t.Errorf("the operations are %q, want %q", traced.Ops, f.Ops)
	}
	for i, lane := range traced.Lanes {
		kind := ""
		if lane.Fault != nil {
			kind = lane.Fault.Kind
		}
		if kind != f.Lanes[i].Fault {
			t.Errorf("lane %d has the fault %q, want %q", i+1, kind, f.Lanes[i].Fault)
		}
	}
}
