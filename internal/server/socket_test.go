package server_test

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"

	"queuelab/internal/limits"
	"queuelab/internal/scenario"
)

func wantClose(t *testing.T, err error, code int, reason string) {
	t.Helper()
	if !websocket.IsCloseError(err, code) || !strings.Contains(err.Error(), reason) {
		t.Errorf("the socket ends with %v, want %d and %q", err, code, reason)
	}
}

// untilClientLeaves holds up each run.
func untilClientLeaves(ctx context.Context, _ scenario.Link) { <-ctx.Done() }

func TestASocketSendsFramesFromTheLinksStep(t *testing.T) {
	c := newRig(t, rigOptions{}).socket()
	for _, want := range []struct {
		at    string
		count int
		ats   []string
	}{
		{"2.1", 3, []string{"2.1", "2.2", "2.3"}},
		{"2.5", 1000, []string{"2.5", "2"}},
		{"0", 0, nil},
	} {
		frames, last := c.ask(framesOf(7, "ops=enqueue+0,dequeue&lanes=header,blank&at="+want.at, want.count))
		var ats []string
		for _, frame := range frames {
			if ats = append(ats, frame.At); string(frame.ID) != "7" || len(frame.Lanes) != 2 || !strings.HasPrefix(frame.Lanes[1].SVG, "<svg") {
				t.Errorf("a frame is %.300s", frame.text)
			}
		}
		if !slices.Equal(ats, want.ats) || string(last.text) != `{"id":7,"done":true}` {
			t.Errorf("%d frames from %s are %v, then %s", want.count, want.at, ats, last.text)
		}
	}
}

func TestPlainHTTPGivesTheSameMessages(t *testing.T) {
	r := newRig(t, rigOptions{})
	request := framesOf(1, "ops=enqueue+1..50&at=0", 200) // several batches
	var overHTTP []json.RawMessage
	must(t, json.Unmarshal([]byte(r.wantStatus("/api/frames", request, http.StatusOK)), &overHTTP))
	frames, last := r.socket().ask(request)
	same := func(m socketMessage, text json.RawMessage) bool { return string(m.text) == string(text) }
	if len(frames) != 200 || !slices.EqualFunc(append(frames, last), overHTTP, same) {
		t.Errorf("the socket's %d frames differ from HTTP's %d messages", len(frames), len(overHTTP))
	}
}

func TestABadMessageGetsAnErrorAndTheSocketGoesOn(t *testing.T) {
	c := newRig(t, rigOptions{}).socket()
	padding := strings.Repeat(" ", limits.RequestBytes)
	for _, want := range []struct{ message, id, says string }{
		{``, "null", "not valid JSON"},
		{`{"id": 1, "link"`, "null", "not valid JSON"},
		{`[1]`, "null", "JSON object"},
		{`{"id": "a", "link": 5}`, `"a"`, `"link" has the wrong type`},
		{`{"id": 2, "count": -1}`, "2", "below 0"},
		{`{"id": "` + strings.Repeat("x", 100) + `"}`, "null", "64 bytes"},
		{framesOf(3, "ops=enqeue+1", 1), "3", "enqueue"},
		{framesOf(4, "ops=enqueue+1..100&at=0", limits.FramesInRequest+1), "4", "at most 256 frames"},
		{`{"id": 5, "link": ""` + padding + `}`, "5", "limit of 1024 KiB"},
		{`{"link": "", ` + padding + `"id": 6}`, "null", "limit of 1024 KiB"},
	} {
		frames, last := c.ask(want.message)
		if len(frames) > 0 || string(last.ID) != want.id || last.Error == nil || !strings.Contains(last.Error.Says, want.says) {
			t.Errorf("%.60s gets %d frames, then %s", want.message, len(frames), last.text)
		}
		c.wantUsable()
	}
}

func TestAMessageWithoutEndClosesTheSocketAndNamesTheLimit(t *testing.T) {
	c := newRig(t, rigOptions{}).socket()
	go func() {
		out, err := c.NextWriter(websocket.TextMessage)
		for spaces := []byte(strings.Repeat(" ", 1<<16)); err == nil; {
			_, err = out.Write(spaces)
		}
	}()
	wantClose(t, c.closing(), websocket.CloseMessageTooBig, "1024 KiB")
}

func TestAFloodIsCutOff(t *testing.T) {
	small, large := []byte(framesOf(1, "ops=", 1)), []byte(framesOf(1, "ops=&x="+strings.Repeat("x", 20_000), 1))
	for name, send := range map[string]func(*websocket.Conn) error{
		"requests":       func(c *websocket.Conn) error { return c.WriteMessage(websocket.TextMessage, small) },
		"large requests": func(c *websocket.Conn) error { return c.WriteMessage(websocket.TextMessage, large) },
		"pings":          func(c *websocket.Conn) error { return c.WriteControl(websocket.PingMessage, nil, time.Time{}) },
		"pongs":          func(c *websocket.Conn) error { return c.WriteControl(websocket.PongMessage, nil, time.Time{}) },
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := newRig(t, rigOptions{beforeRun: untilClientLeaves})
			c := r.socket()
			go func() {
				for send(c.Conn) == nil {
					continue
				}
			}()
			wantClose(t, c.closing(), websocket.ClosePolicyViolation, "limit of 256 requests or 256 KiB")
			r.awaitMetric("sockets", 0)
			r.awaitMetric(`socket_ends_total{why="flooding"}`, 1)
		})
	}
}

func TestAClientThatWaitsForEachAnswerIsNoFlood(t *testing.T) {
	c := newRig(t, rigOptions{}).socket()
	for range 1000 {
		c.wantUsable()
	}
}

func TestPastTheSocketLimitPagesGoOnOverHTTP(t *testing.T) {
	r := newRig(t, rigOptions{maxSockets: 2})
	r.wantStatus("/ws", "", http.StatusBadRequest) // no upgrade, so it must not keep a place
	first, second := r.socket(), r.socket()
	wantWords(t, r.wantStatus("/ws", "", http.StatusServiceUnavailable), "busy, try again")
	wantWords(t, r.wantStatus("/api/frames", framesOf(1, "ops=dequeue", 1), http.StatusOK), `"done":true`)
	second.wantUsable()
	first.wantUsable()
	must(t, first.Close())
	r.awaitMetric("sockets", 1)
	r.socket().wantUsable()
}

func TestAHallFromOneAddressIsLetIn(t *testing.T) {
	r := newRig(t, rigOptions{})
	hall := make([]socketClient, 200)
	for i := range hall {
		hall[i] = r.socket()
	}
	for i, c := range hall {
		c.send(framesOf(i, fmt.Sprintf("ops=enqueue+%d,dequeue&at=0", i), 5))
	}
	for i, c := range hall {
		if frames, last := c.answer(); len(frames) != 5 || !last.Done {
			t.Fatalf("learner %d gets %d frames, then %s", i, len(frames), last.text)
		}
	}
}

func TestStoppingTellsIdleAndBusySockets(t *testing.T) {
	running := make(chan struct{})
	r := newRig(t, rigOptions{beforeRun: func(ctx context.Context, _ scenario.Link) {
		close(running)
		<-ctx.Done()
	}})
	idle, busy := r.socket(), r.socket()
	busy.send(framesOf(1, "ops=dequeue", 1))
	<-running
	r.stop() // neither client answers the close, and that must not hold it up
	wantClose(t, idle.closing(), websocket.CloseGoingAway, "stopping")
	wantClose(t, busy.closing(), websocket.CloseGoingAway, "stopping")
	r.awaitMetric("sockets", 0)
}
