package server

import (
	"context"
	"net/http"
	"sync"
	"time"

	"github.com/gorilla/websocket"

	"queuelab/internal/limits"
	"queuelab/internal/site"
)

const (
	pingEvery    = 25 * time.Second // well inside the minute after which nginx drops an idle socket
	silenceLimit = 60 * time.Second
	writeLimit   = 10 * time.Second
	// A client with more than this unanswered is flooding.
	mostWaiting, mostWaitingBytes = 256, 2 * limits.RequestBytes
)

var upgrader = websocket.Upgrader{
	ReadBufferSize: 1024, WriteBufferSize: 16 << 10, WriteBufferPool: &sync.Pool{},
	// Embeds come from anywhere, sandboxed ones from "null", and a socket carries no credentials.
	CheckOrigin: func(*http.Request) bool { return true },
}

// socket is one connection. While idle it costs one goroutine, which reads; another exists only while requests wait.
type socket struct {
	server *Server
	site   site.Site
	conn   *websocket.Conn

	mu           sync.Mutex
	waiting      [][]byte
	waitingBytes int
	working      bool
}

func (s *Server) serveSocket(w http.ResponseWriter, r *http.Request) {
	conn, err := upgrader.Upgrade(w, r, nil)
	if err != nil {
		return // Upgrade has answered
	}
	// Returning lets net/http drop the request and its buffers.
	go (&socket{server: s, site: s.site(r), conn: conn}).read()
}

func (c *socket) read() {
	defer c.conn.Close()
	if !c.server.sockets.add(c) {
		c.close(websocket.CloseGoingAway, "the server is stopping")
		return
	}
	defer c.server.sockets.remove(c)
	ctx, leave := context.WithCancel(context.Background())
	defer leave()
	c.pingUntil(ctx)

	heard := func(string) error { return c.conn.SetReadDeadline(time.Now().Add(silenceLimit)) }
	c.conn.SetPongHandler(heard)
	c.conn.SetReadLimit(limits.RequestBytes)
	for heard("") == nil {
		_, text, err := c.conn.ReadMessage()
		if err != nil {
			return
		}
		if !c.enqueue(ctx, text) {
			c.close(websocket.ClosePolicyViolation, "too many unanswered requests")
			return
		}
	}
}

func (c *socket) pingUntil(ctx context.Context) {
	time.AfterFunc(pingEvery, func() {
		if ctx.Err() == nil && c.conn.WriteControl(websocket.PingMessage, nil, time.Now().Add(writeLimit)) == nil {
			c.pingUntil(ctx)
		}
	})
}

func (c *socket) enqueue(ctx context.Context, text []byte) bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.waiting, c.waitingBytes = append(c.waiting, text), c.waitingBytes+len(text)
	if !c.working {
		c.working = true
		go c.work(ctx)
	}
	return len(c.waiting) <= mostWaiting && c.waitingBytes <= mostWaitingBytes
}

func (c *socket) next() (text []byte, found bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.waiting) == 0 {
		c.waiting, c.working = nil, false
		return nil, false
	}
	text, c.waiting = c.waiting[0], c.waiting[1:]
	c.waitingBytes -= len(text)
	return text, true
}

func (c *socket) work(ctx context.Context) {
	for text, found := c.next(); found; text, found = c.next() {
		if c.server.answer(ctx, c.site, text, c.send) != nil {
			_ = c.conn.Close() // which ends the reader
			return
		}
	}
}

func (c *socket) send(message []byte) error {
	_ = c.conn.SetWriteDeadline(time.Now().Add(writeLimit)) // never fails
	if c.conn.WriteMessage(websocket.TextMessage, message) != nil {
		return errClientLeft
	}
	return nil
}

// close says why the socket ends, if the client still listens, and ends it.
func (c *socket) close(code int, reason string) {
	_ = c.conn.WriteControl(websocket.CloseMessage, websocket.FormatCloseMessage(code, reason), time.Now().Add(time.Second))
	_ = c.conn.Close()
}

// socketSet is the open sockets, which http.Server.Shutdown knows nothing of.
type socketSet struct {
	mu     sync.Mutex
	open   map[*socket]struct{}
	closed bool
}

func (set *socketSet) add(c *socket) bool {
	set.mu.Lock()
	defer set.mu.Unlock()
	if set.open == nil {
		set.open = map[*socket]struct{}{}
	}
	if !set.closed {
		set.open[c] = struct{}{}
	}
	return !set.closed
}

func (set *socketSet) remove(c *socket) {
	set.mu.Lock()
	defer set.mu.Unlock()
	delete(set.open, c)
}

// CloseSockets tells every socket that the server is going away, and takes no new ones.
func (s *Server) CloseSockets() {
	var closing sync.WaitGroup
	s.sockets.mu.Lock()
	s.sockets.closed = true
	for c := range s.sockets.open {
		closing.Go(func() { c.close(websocket.CloseGoingAway, "the server is stopping") })
	}
	s.sockets.mu.Unlock()
	closing.Wait()
}
