package server

import (
	"context"
	"errors"
	"fmt"
	"math"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/gorilla/websocket"
	"golang.org/x/time/rate"

	"queuelab/internal/capacity"
	"queuelab/internal/limits"
	"queuelab/internal/site"
)

const (
	pingEvery    = 25 * time.Second // well inside the minute after which nginx drops an idle socket
	silenceLimit = 60 * time.Second
	closeLimit   = time.Second // for the client to hear why its socket ends
)

var upgrader = websocket.Upgrader{
	ReadBufferSize: 1024, WriteBufferSize: 16 << 10, WriteBufferPool: &sync.Pool{},
	// Embeds come from anywhere, sandboxed ones from "null", and a socket carries no credentials.
	CheckOrigin: func(*http.Request) bool { return true },
}

// ending is why a socket ends.
type ending struct {
	label  string // in the metrics and the log
	code   int    // 0 where the client cannot be told
	reason string
}

func (e *ending) Error() string { return e.label }

var (
	errLeft     = &ending{label: "left"}
	errSlow     = &ending{label: "slow"}
	errStopping = &ending{"stopping", websocket.CloseGoingAway, "the server is stopping"}
	errSilent   = &ending{"silent", websocket.ClosePolicyViolation, fmt.Sprintf("silent past the limit of %.0f seconds", silenceLimit.Seconds())}
	errFlooding = &ending{"flooding", websocket.ClosePolicyViolation,
		fmt.Sprintf("past the limit of %d requests or %d KiB unanswered, or of %d pings a second", mostWaiting, mostWaitingBytes>>10, usualInSecond)}
	errEndless = &ending{"too_large", websocket.CloseMessageTooBig, fmt.Sprintf("a message is far past the limit of %d KiB", limits.RequestBytes>>10)}
)

// socket is one connection. While idle it costs one goroutine, which reads; another exists only while requests wait.
type socket struct {
	server *Server
	site   site.Site
	conn   *websocket.Conn
	wire   batchConn
	inbox  inbox
	pace   *rate.Limiter
	ended  atomic.Bool
}

func (s *Server) serveSocket(w http.ResponseWriter, r *http.Request) error {
	if !s.sockets.reserve() {
		return capacity.Busy() // the page goes on over HTTP
	}
	c := &socket{server: s, site: s.site(r), pace: rate.NewLimiter(usualInSecond, mostWaiting)}
	var err error
	if c.conn, err = upgrader.Upgrade(batchHijacker{w, &c.wire}, r, nil); err != nil {
		s.sockets.remove(c)
		return nil // Upgrade has answered
	}
	w.(*answerWriter).status = http.StatusSwitchingProtocols
	// Returning lets net/http drop the request and its buffers.
	go c.serve()
	return nil
}

func (c *socket) serve() {
	defer c.server.sockets.remove(c)
	defer c.conn.Close()
	defer c.keepPinging().Stop()
	ctx, leave := context.WithCancel(context.Background())
	why := errStopping
	if c.server.sockets.add(c) {
		why = endingOf(c.read(ctx), errSilent)
	}
	leave()
	c.end(why)
	c.inbox.worker.Wait()
	if why.code != 0 {
		linger(c.wire.Conn)
	}
}

func (c *socket) keepPinging() (timer *time.Timer) {
	timer = time.AfterFunc(math.MaxInt64, func() {
		if c.conn.WriteControl(websocket.PingMessage, nil, time.Now().Add(writeLimit)) == nil {
			timer.Reset(pingEvery)
		}
	})
	timer.Reset(pingEvery) // only now may its function look at it
	return timer
}

// endingOf returns what a failed read or write means.
func endingOf(err error, onTimeout *ending) *ending {
	if why, ours := errors.AsType[*ending](err); ours {
		return why
	}
	var failure interface{ Timeout() bool }
	if errors.As(err, &failure) && failure.Timeout() {
		return onTimeout
	}
	return errLeft
}

// end tells the client why its socket ends, where that can be done, and closes it within closeLimit.
func (c *socket) end(why *ending) {
	first := !c.ended.Swap(true)
	if first {
		c.server.observeSocketEnd(why)
	}
	switch {
	case why == errSlow:
		_ = c.conn.Close()
	case first:
		time.AfterFunc(closeLimit, func() { _ = c.conn.Close() })
		if why.code != 0 {
			_ = c.conn.WriteControl(websocket.CloseMessage, websocket.FormatCloseMessage(why.code, why.reason), time.Now().Add(closeLimit))
		}
		_ = c.wire.flush() // the close may lie behind half an answer
	}
}
