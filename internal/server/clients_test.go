package server_test

// These tests run on synctest's clock, so the real limits of time apply and take none.
// synctest also fails a test that leaves a goroutine behind.

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/gorilla/websocket"

	"queuelab/internal/limits"
	"queuelab/internal/limits/limitstest"
	"queuelab/internal/scenario"
)

func withClock(t *testing.T, options rigOptions, test func(*testing.T, *rig)) {
	options.pipes = true
	synctest.Test(t, func(t *testing.T) { test(t, newRig(t, options)) })
}

func wantTook(t *testing.T, began time.Time, want time.Duration) {
	t.Helper()
	if took := time.Since(began); took < want || took > want+100*time.Millisecond {
		t.Errorf("that took %v, want %v", took, want)
	}
}

func TestASocketThatAnswersPingsStaysOpen(t *testing.T) {
	withClock(t, rigOptions{}, func(t *testing.T, r *rig) {
		c := r.socket()
		time.AfterFunc(time.Hour, func() { _ = c.WriteMessage(websocket.TextMessage, []byte(framesOf(1, "ops=", 1))) })
		if _, last := c.answer(); !last.Done {
			t.Errorf("after an hour the answer is %s", last.text)
		}
	})
}

func TestASilentSocketIsCutOff(t *testing.T) {
	withClock(t, rigOptions{}, func(t *testing.T, r *rig) {
		c, began := r.socket(), time.Now()
		c.SetPingHandler(func(string) error { return nil })
		wantClose(t, c.closing(), websocket.ClosePolicyViolation, "60 seconds")
		wantTook(t, began, time.Minute)
		r.awaitMetric("sockets", 0)
	})
}

func TestPongsDoNotKeepAHalfSentMessageAlive(t *testing.T) {
	withClock(t, rigOptions{}, func(t *testing.T, r *rig) {
		c, began := r.socket(), time.Now()
		out, err := c.NextWriter(websocket.TextMessage)
		must(t, err)
		_, err = io.WriteString(out, strings.Repeat(" ", 200_000))
		must(t, err)
		wantClose(t, c.closing(), websocket.ClosePolicyViolation, "60 seconds")
		wantTook(t, began, time.Minute)
		r.awaitMetric("input_bytes", 0)
	})
}

func TestASocketThatDoesNotReadIsCutOff(t *testing.T) {
	for _, count := range []int{1, limits.FramesInRequest} {
		withClock(t, rigOptions{}, func(_ *testing.T, r *rig) {
			r.socket().send(framesOf(1, "ops=enqueue+1..100&at=0", count))
			time.Sleep(9 * time.Second)
			r.awaitMetric("sockets", 1)
			r.awaitMetric(`socket_ends_total{why="slow"}`, 1)
			r.awaitMetric("sockets", 0)
			r.awaitMetric("answer_bytes", 0)
		})
	}
}

func TestSlowRequestsAreCutOff(t *testing.T) {
	for beginning, limit := range map[string]time.Duration{
		"":                   10 * time.Second,
		"GET / HTTP/1.1\r\n": 10 * time.Second,
		"POST /api/check HTTP/1.1\r\nHost: x\r\nContent-Length: 9\r\n\r\n{": 30 * time.Second,
		"GET /healthz HTTP/1.1\r\nHost: x\r\n\r\n":                          75 * time.Second,
	} {
		withClock(t, rigOptions{}, func(t *testing.T, r *rig) {
			began := time.Now()
			_, _ = io.Copy(io.Discard, r.connect(beginning))
			if took := time.Since(began); took < limit || took > limit+time.Second {
				t.Errorf("after %q the connection lasts %v, want %v", beginning, took, limit)
			}
		})
	}
}

func TestWorkStopsWhenItsClientLeaves(t *testing.T) {
	const link = "ops=enqueue+1..500"
	for name, ask := range map[string]func(*rig) io.Closer{
		"HTTP":   func(r *rig) io.Closer { return r.connect("GET /?" + link + " HTTP/1.1\r\nHost: x\r\n\r\n") },
		"socket": func(r *rig) io.Closer { c := r.socket(); c.send(framesOf(1, link, 1)); return c },
	} {
		runs := 0
		holdFirst := func(ctx context.Context, _ scenario.Link) {
			if runs++; runs == 1 {
				<-ctx.Done()
			}
		}
		withClock(t, rigOptions{beforeRun: holdFirst}, func(t *testing.T, r *rig) {
			client := ask(r)
			synctest.Wait()
			must(t, client.Close())
			synctest.Wait()
			if cached, bugs := r.metric("cache_bytes"), r.metric("bugs_total"); runs != 1 || cached != 0 || bugs != 0 {
				t.Errorf("%s: after %d runs %d bytes are cached, with %d bugs", name, runs, cached, bugs)
			}
			r.wantStatus("/?"+link, "", http.StatusOK)
		})
	}
}

func TestASocketIsStillReadWhileItsWorkHasTheCore(t *testing.T) {
	withClock(t, rigOptions{beforeRun: untilClientLeaves}, func(t *testing.T, r *rig) {
		c := r.socket()
		for range 2 {
			c.send(framesOf(1, "ops=&padding="+strings.Repeat("x", 20_000), 1))
			synctest.Wait()
		}
		must(t, c.Close())
		r.awaitMetric("sockets", 0)
	})
}

// computeUntil stands for long work: it asks for Err as often as the interpreter does.
func computeUntil(ctx context.Context, end time.Time) {
	for time.Now().Before(end) && ctx.Err() == nil {
		time.Sleep(time.Millisecond)
	}
}

func TestLongWorkLeavesOtherKindsTheirTurn(t *testing.T) {
	longOnesLast := func(ctx context.Context, link scenario.Link) {
		if len(link.Ops) > 100 {
			computeUntil(ctx, time.Now().Add(5*time.Second))
		}
	}
	withClock(t, rigOptions{beforeRun: longOnesLast}, func(t *testing.T, r *rig) {
		first := r.socket()
		first.send(framesOf(1, "ops=enqueue+1..500", 1))
		synctest.Wait()
		began, own := time.Now(), limitstest.Case{Script: "enqueue 1", Source: limitstest.Queue("", "")}
		r.wantStatus("/", "", http.StatusOK)
		r.wantStatus("/?"+own.Link(), "", http.StatusOK)
		r.wantStatus("/check?"+own.Link(), "", http.StatusOK)
		r.wantStatus("/export.html?ops=enqueue+1..20", "", http.StatusOK)
		wantTook(t, began, 0)

		began, second := time.Now(), r.socket()
		if _, last := second.ask(framesOf(2, "ops=enqueue+1..501", 1)); last.Error == nil || !last.Error.Busy {
			t.Errorf("a second long scenario gets %s", last.text)
		}
		wantTook(t, began, 2*time.Second)
		second.wantUsable()
		if _, last := first.answer(); !last.Done {
			t.Errorf("the first gets %s", last.text)
		}
		wantWords(t, r.log.String(), `"level":"WARN","msg":"busy`)
	})
}

func TestCodeThatLooksLightButIsNotMovesToTheLongWork(t *testing.T) {
	var attempts []time.Duration
	slowCode := func(ctx context.Context, _ scenario.Link) {
		began := time.Now()
		computeUntil(ctx, began.Add(time.Second))
		attempts = append(attempts, time.Since(began).Round(10*time.Millisecond))
	}
	withClock(t, rigOptions{beforeRun: slowCode}, func(t *testing.T, r *rig) {
		r.wantStatus("/api/trace?"+limitstest.Case{Script: "enqueue 1", Source: limitstest.Queue("", "")}.Link(), "", http.StatusOK)
		if want := []time.Duration{50 * time.Millisecond, time.Second}; !slices.Equal(attempts, want) {
			t.Errorf("the attempts took %v, want %v", attempts, want)
		}
	})
}

func TestSlowReadersKeepNobodyOut(t *testing.T) {
	withClock(t, rigOptions{}, func(t *testing.T, r *rig) {
		stall := func(ops int) {
			r.connect(fmt.Sprintf("GET /api/trace?ops=enqueue+1..%d HTTP/1.1\r\nHost: x\r\n\r\n", ops))
			synctest.Wait()
		}
		began := time.Now()
		stall(1000)
		r.wantStatus("/api/trace?ops=enqueue+1..200", "", http.StatusOK)
		wantTook(t, began, 0)

		for range 20 { // more than there is room for
			stall(1000)
		}
		if held := r.metric("answer_bytes"); held > 24<<20 || held < 20<<20 {
			t.Errorf("slow readers hold %d bytes", held)
		}
		r.wantStatus("/", "", http.StatusOK)
		wantTook(t, began, 0)
		time.Sleep(2500 * time.Millisecond)
		r.wantStatus("/frame.svg?"+limitstest.Longest.Link(), "", http.StatusOK)
		time.Sleep(10 * time.Second)
		r.awaitMetric("answer_bytes", 0)
	})
}

func TestLargeInputsInFlightAreBounded(t *testing.T) {
	half := strings.Repeat("x", limits.RequestBytes/2)
	for name, begin := range map[string]func(*rig){
		"bodies": func(r *rig) {
			r.connect("POST /api/check HTTP/1.1\r\nHost: x\r\nContent-Length: 1000000\r\n\r\n" + half)
		},
		"addresses": func(r *rig) { r.connect("GET /?" + half) },
		"messages": func(r *rig) {
			out, _ := r.socket().NextWriter(websocket.TextMessage)
			_, _ = io.WriteString(out, half)
		},
	} {
		withClock(t, rigOptions{}, func(t *testing.T, r *rig) {
			for range 7 {
				begin(r)
				synctest.Wait() // a write returns before the server has counted it
			}
			large := framesOf(1, "ops=dequeue&padding="+half+half[:400_000], 1)
			if _, last := r.socket().ask(large); last.Error == nil || !last.Error.Busy || string(last.ID) != "1" {
				t.Errorf("%s: one large message more gets %.200s", name, last.text)
			}
			r.socket().wantUsable()
			time.Sleep(time.Second)
			r.socket().ask(large) // this cuts the stalled clients off
			synctest.Wait()
			if _, last := r.socket().ask(large); !last.Done {
				t.Errorf("%s: trying again gets %.200s", name, last.text)
			}
			r.awaitMetric("input_bytes", 0)
		})
	}
}
