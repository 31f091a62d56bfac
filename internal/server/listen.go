package server

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/http"
	"sync"
	"time"

	"golang.org/x/sync/semaphore"

	"queuelab/internal/capacity"
	"queuelab/internal/limits"
)

const (
	headerLimit = 10 * time.Second
	bodyLimit   = 30 * time.Second
	idleLimit   = 75 * time.Second // longer than nginx keeps an idle connection to us, so that it closes first
	stopLimit   = 5 * time.Second
)

// Serve serves on a listener until the context ends. Then it closes the sockets, and lets requests finish for a while.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	web := &http.Server{
		Handler: s, ErrorLog: slog.NewLogLogger(s.config.Log.Handler(), slog.LevelWarn),
		MaxHeaderBytes:    2 * limits.RequestBytes, // a guardedConn refuses first, and in words
		ReadHeaderTimeout: headerLimit, ReadTimeout: bodyLimit, WriteTimeout: bodyLimit + writeLimit, IdleTimeout: idleLimit,
		ConnState: func(conn net.Conn, state http.ConnState) { conn.(*guardedConn).enter(state) },
	}
	// Each learner has a socket, and for a while a few plain connections.
	const connectionsForSocket, spareConnections = 2, 1000
	guarded := &guardedListener{Listener: listener, server: s, places: semaphore.NewWeighted(int64(connectionsForSocket*s.sockets.most + spareConnections))}
	guarded.open, guarded.stop = context.WithCancel(context.Background())
	failed := make(chan error, 1)
	go func() { failed <- web.Serve(guarded) }()
	var err error
	select {
	case err = <-failed:
	case <-ctx.Done():
	}
	s.config.Log.Info("stopping", "sockets", s.sockets.count())
	grace, cancel := context.WithTimeout(context.Background(), stopLimit)
	defer cancel()
	var closing sync.WaitGroup
	defer closing.Wait()
	closing.Go(s.CloseSockets)
	if web.Shutdown(grace) != nil {
		_ = web.Close() // the listener is closed already
	}
	return err
}

// guardedListener leaves connections past its limit in the system's queue.
type guardedListener struct {
	net.Listener
	server *Server
	places *semaphore.Weighted
	open   context.Context
	stop   context.CancelFunc
}

func (l *guardedListener) Accept() (net.Conn, error) {
	if l.places.Acquire(l.open, 1) != nil {
		return nil, net.ErrClosed
	}
	conn, err := l.Listener.Accept()
	if err != nil {
		l.places.Release(1)
		return nil, err
	}
	return &guardedConn{Conn: conn, listener: l}, nil
}

func (l *guardedListener) Close() error {
	l.stop()
	return l.Listener.Close()
}

// guardedConn accounts for a request's address and headers, which net/http reads whole before any handler runs.
type guardedConn struct {
	net.Conn
	listener *guardedListener
	closed   sync.Once

	// These change only in the goroutine that reads the headers, and while no other reads.
	pastHeaders bool
	headerBytes int
	large       *capacity.Job // holds the room for large headers until their request is over
	refusal     error
}

func (c *guardedConn) enter(state http.ConnState) {
	if state == http.StateActive {
		c.pastHeaders = true
		return
	}
	if c.large != nil {
		c.large.End()
	}
	c.large, c.headerBytes = nil, 0
	if state == http.StateIdle {
		c.pastHeaders = false
	}
}

func (c *guardedConn) Read(into []byte) (n int, err error) {
	switch {
	case c.refusal != nil:
		return 0, c.refusal
	case c.pastHeaders:
		return c.Conn.Read(into)
	case c.headerBytes < capacity.FreeInputBytes:
		n, err = c.Conn.Read(into)
		c.headerBytes += n
		return n, err
	case c.headerBytes > limits.RequestBytes:
		return 0, c.refuse(requestTooLarge())
	case c.large == nil:
		c.large = c.listener.server.capacity.NewJob(context.Background(), func() { _ = c.Close() })
		_ = c.large.HoldUnparsed(capacity.FreeInputBytes) // that much is never refused
	}
	c.large.AwaitClient(func() { n, err = c.Conn.Read(into) })
	c.headerBytes += n
	if refusal := c.large.HoldUnparsed(n); refusal != nil {
		return 0, c.refuse(refusal)
	}
	return n, err
}

// refuse answers in net/http's stead, and returns the kind of error after which that hangs up without a word.
func (c *guardedConn) refuse(why error) error {
	c.large.End()
	c.large, c.refusal = nil, &net.OpError{Op: "read", Err: why}
	status, answer := c.listener.server.explain(why)
	body, _ := json.Marshal(map[string]errorJSON{"error": answer}) // plain data
	_ = c.SetDeadline(time.Now().Add(closeLimit))
	_, err := fmt.Fprintf(c.Conn, "HTTP/1.1 %d %s\r\nContent-Type: application/json\r\nContent-Length: %d\r\n"+
		"Access-Control-Allow-Origin: *\r\nConnection: close\r\n\r\n%s", status, http.StatusText(status), len(body), body)
	if err == nil {
		linger(c.Conn)
	}
	return c.refusal
}

// CloseWrite lets net/http end an answer cleanly before it has read the whole request.
func (c *guardedConn) CloseWrite() error { return closeWrite(c.Conn) }

func (c *guardedConn) Close() error {
	c.closed.Do(func() { c.listener.places.Release(1) })
	return c.Conn.Close()
}

func closeWrite(conn net.Conn) error {
	if half, can := conn.(interface{ CloseWrite() error }); can {
		return half.CloseWrite()
	}
	return errors.ErrUnsupported
}

// linger reads what the client was still sending: closing on unread input resets the connection, and the last words are lost.
func linger(conn net.Conn) {
	_ = closeWrite(conn)
	_ = conn.SetReadDeadline(time.Now().Add(closeLimit))
	_, _ = io.Copy(io.Discard, conn)
}
