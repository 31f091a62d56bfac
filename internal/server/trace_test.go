package server_test

import (
	"net/http"
	"reflect"
	"slices"
	"strings"
	"testing"

	"queuelab/internal/queue"
	"queuelab/internal/server"
)

type traceStep struct {
	Line       int
	Code, Says string
	Effects    []map[string]any
}

type traceFault struct {
	Kind, Says string
	Op, Line   int
}

type traceAnswer struct {
	Version    int
	Ops, Notes []string
	Lanes      []struct {
		Variant string
		Setup   []traceStep
		Ops     []struct {
			Status string
			Result *string
			Steps  []traceStep
		}
		Queue []string
		Fault *traceFault
	}
}

func (a traceAnswer) statuses(lane int) string {
	var statuses []string
	for _, op := range a.Lanes[lane].Ops {
		statuses = append(statuses, op.Status)
	}
	return strings.Join(statuses, " ")
}

// listingWithout returns a built-in listing with a piece of it left out.
func listingWithout(t *testing.T, id, piece string) string {
	t.Helper()
	listing, _ := queue.Lookup(id)
	if !strings.Contains(listing.Source, piece) {
		t.Fatalf("the %s listing has no %q", id, piece)
	}
	return strings.Replace(listing.Source, piece, "", 1)
}

const headerTest = "if (F == R)\n      R = H;"

func TestTraceHoldsEachChange(t *testing.T) {
	var got traceAnswer
	newVisitor(t, server.Config{}).get("/api/trace?ops=enqueue+0;dequeue&utm_source=mail", http.StatusOK).decode(&got)
	if got.Version != 1 || !slices.Equal(got.Ops, []string{"enqueue 0", "dequeue"}) || got.Notes == nil ||
		len(got.Lanes) != 2 || got.Lanes[0].Variant != "header" || got.Lanes[1].Variant != "blank" {
		t.Fatalf("got %+v", got)
	}
	header := got.Lanes[0]
	var effects []map[string]any
	for _, step := range header.Ops[1].Steps {
		if step.Line == 0 || step.Code == "" || step.Says == "" {
			t.Errorf("incomplete step %+v", step)
		}
		effects = append(effects, step.Effects...)
	}
	want := []map[string]any{
		{"kind": "write", "place": "F", "from": "?", "to": "n2"},
		{"kind": "write", "place": "n1.next", "from": "n2", "to": "NULL"},
		{"kind": "check", "outcome": true},
		{"kind": "write", "place": "R", "from": "n2", "to": "n1"},
		{"kind": "free", "node": "n2"},
	}
	if !reflect.DeepEqual(effects, want) {
		t.Errorf("the dequeue's effects are %v, want %v", effects, want)
	}
	if first := header.Setup[0].Effects[0]; first["kind"] != "alloc" || first["node"] != "n1" {
		t.Errorf("the set-up begins with %v", first)
	}
	if header.Ops[0].Result != nil || *header.Ops[1].Result != "0" || header.Queue == nil || len(header.Queue) != 0 || header.Fault != nil {
		t.Errorf("the lane ends as %+v", header)
	}
}

func TestOneLanesFaultLeavesTheOthersRunning(t *testing.T) {
	var got traceAnswer
	newVisitor(t, server.Config{}).call("/api/trace", map[string]any{
		"ops":   "dequeue, push_front 9, enqueue 1, dequeue, enqueue 2, front",
		"lanes": []any{map[string]string{"code": listingWithout(t, "header", headerTest)}, map[string]string{"variant": "circular"}},
	}, http.StatusOK).decode(&got)
	if want := "refused unsupported ok ok fault skipped"; got.statuses(0) != want {
		t.Errorf("the faulty lane: %s, want %s", got.statuses(0), want)
	}
	if fault := got.Lanes[0].Fault; got.Lanes[0].Variant != "own" || fault.Kind != "use-after-free" || fault.Op != 5 || fault.Line != 23 {
		t.Errorf("%s has the fault %+v", got.Lanes[0].Variant, fault)
	}
	if want := "refused ok ok ok ok ok"; got.statuses(1) != want || !slices.Equal(got.Lanes[1].Queue, []string{"1", "2"}) {
		t.Errorf("the ring: %s with %v, want %s", got.statuses(1), got.Lanes[1].Queue, want)
	}
}

func TestValuesComeOutAsTheyWentIn(t *testing.T) {
	var got traceAnswer
	script := `enqueue 007, enqueue "<b>&amp;", enqueue 队列, enqueue "a, b", enqueue NULL, dequeue`
	newVisitor(t, server.Config{}).call("/api/trace", map[string]string{"ops": script}, http.StatusOK).decode(&got)
	for _, lane := range got.Lanes {
		if *lane.Ops[5].Result != "007" || !slices.Equal(lane.Queue, []string{"<b>&amp;", "队列", "a, b", "NULL"}) {
			t.Errorf("%s gave %q and holds %q", lane.Variant, *lane.Ops[5].Result, lane.Queue)
		}
	}
}

func TestBadInputNamesItsCause(t *testing.T) {
	v := newVisitor(t, server.Config{})
	for _, c := range []struct {
		route, body, says    string
		status, line, column int
	}{
		{"/api/trace", `{"ops": "enqueue 1\n enqeue 2"}`, "enqueue?", 400, 2, 2},
		{"/api/trace", `{"ops": "1 2 3"}`, "enqueue 1 2 3", 400, 1, 1},
		{"/api/trace", `{"ops": "enqueue 1..2001"}`, "2,000", 413, 1, 9},
		{"/api/trace", `{"lanes": [{"variant": "blnk"}]}`, "Did you mean blank?", 400, 0, 0},
		{"/api/trace", `{"lanes": [{}]}`, "Lane 1 needs", 400, 0, 0},
		{"/api/trace", `{"lanes": [{},{},{},{},{},{},{}]}`, "at most 6 lanes", 413, 0, 0},
		{"/api/trace", `{"ops": ["dequeue"]}`, `"ops" has the wrong type`, 400, 0, 0},
		{"/api/trace", `[]`, "JSON object", 400, 0, 0},
		{"/api/trace", `ops=dequeue`, "not valid JSON", 400, 0, 0},
		{"/api/check", `{}`, `"code"`, 400, 0, 0},
	} {
		t.Run(c.body, func(t *testing.T) {
			var got struct {
				Error struct {
					Says         string
					Line, Column int
				}
			}
			v.in(t).call(c.route, c.body, c.status).decode(&got)
			wantWords(t, got.Error.Says, c.says)
			if got.Error.Line != c.line || got.Error.Column != c.column {
				t.Errorf("at %d:%d, want %d:%d", got.Error.Line, got.Error.Column, c.line, c.column)
			}
		})
	}
}

func TestAChecksLinkShowsItsFault(t *testing.T) {
	v := newVisitor(t, server.Config{})
	var verdict struct {
		Verdict, Link string
		Depth         int
		Ops, Warnings []string
		Fault         *traceFault
	}
	v.call("/api/check", map[string]string{"code": listingWithout(t, "header", headerTest)}, http.StatusOK).decode(&verdict)
	if verdict.Verdict != "fails" || !slices.Equal(verdict.Ops, []string{"enqueue 1", "dequeue", "enqueue 2"}) || verdict.Warnings == nil {
		t.Fatalf("got %+v", verdict)
	}
	var got traceAnswer
	v.get("/api/trace"+strings.TrimPrefix(verdict.Link, "/"), http.StatusOK).decode(&got)
	if !reflect.DeepEqual(got.Lanes[0].Fault, verdict.Fault) || got.Lanes[1].Variant != "header" || got.Lanes[1].Fault != nil {
		t.Errorf("the link shows %+v beside %s, the verdict %+v", got.Lanes[0].Fault, got.Lanes[1].Variant, verdict.Fault)
	}

	verdict.Fault = nil
	v.call("/api/check", map[string]string{"code": listingWithout(t, "blank", "")}, http.StatusOK).decode(&verdict)
	if verdict.Verdict != "ok" || verdict.Depth != 12 || verdict.Fault != nil {
		t.Errorf("got %+v", verdict)
	}
}
