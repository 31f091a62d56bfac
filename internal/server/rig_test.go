package server_test

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"log/slog"
	"net"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/gorilla/websocket"
	"go.uber.org/goleak"

	"queuelab/internal/lesson"
	"queuelab/internal/message"
	"queuelab/internal/scenario"
	"queuelab/internal/server"
	"queuelab/web/static"
)

func TestMain(m *testing.M) {
	// The bundler leaves a goroutine asleep for a moment, which is no leak of the server's.
	for name := range static.Names {
		static.Find(name, message.English)
	}
	for _, style := range static.FigureStyle {
		style()
	}
	goleak.VerifyTestMain(m, goleak.IgnoreCurrent())
}

// rig is a server that listens, with what it has logged.
type rig struct {
	testing.TB
	*server.Server
	dial func() (net.Conn, error)
	stop func()
	log  *lockedBuffer
}

type rigOptions struct {
	maxSockets int
	beforeRun  func(context.Context, scenario.Link)
	// pipes stand in for TCP. They hold no bytes, so a client that does not read stalls the server at once, and synctest can run the clock.
	pipes bool
}

func newRig(t testing.TB, options rigOptions) *rig {
	t.Helper()
	lessons, err := lesson.Load("", message.English)
	must(t, err)
	r := &rig{TB: t, log: &lockedBuffer{}}
	log := slog.New(slog.NewJSONHandler(r.log, &slog.HandlerOptions{Level: slog.LevelDebug}))
	r.Server = server.New(server.Config{Lessons: lessons, Log: log, Workers: 1, MaxSockets: options.maxSockets})
	if options.beforeRun != nil {
		r.BeforeRun(options.beforeRun)
	}
	var listener net.Listener
	if options.pipes {
		pipes := &pipeListener{conns: make(chan net.Conn), closed: make(chan struct{})}
		listener, r.dial = pipes, pipes.dial
	} else {
		listener, err = net.Listen("tcp", "127.0.0.1:0")
		must(t, err)
		r.dial = func() (net.Conn, error) { return net.Dial("tcp", listener.Addr().String()) }
	}
	ctx, cancel := context.WithCancel(context.Background())
	served := make(chan error)
	go func() { served <- r.Serve(ctx, listener) }()
	r.stop = sync.OnceFunc(func() {
		cancel()
		if err := <-served; err != nil {
			t.Error(err)
		}
	})
	t.Cleanup(r.stop)
	return r
}

// in returns the rig for a subtest.
func (r rig) in(t testing.TB) *rig {
	r.TB = t
	return &r
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// connect opens a plain connection, and sends the beginning of a request.
func (r *rig) connect(beginning string) net.Conn {
	r.Helper()
	conn, err := r.dial()
	must(r, err)
	r.Cleanup(func() { conn.Close() })
	_, _ = io.WriteString(conn, beginning) // the server may refuse it halfway
	return conn
}

// fetch makes a request on a connection of its own: a POST if there is a body.
func (r *rig) fetch(path, body string) (status int, answer string) {
	r.Helper()
	request, err := http.NewRequest(http.MethodGet, "http://queuelab.test"+path, nil)
	if body != "" {
		request, err = http.NewRequest(http.MethodPost, "http://queuelab.test"+path, strings.NewReader(body))
	}
	must(r, err)
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	transport := &http.Transport{DisableKeepAlives: true, DialContext: func(context.Context, string, string) (net.Conn, error) { return r.dial() }}
	response, err := transport.RoundTrip(request)
	must(r, err)
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	must(r, err)
	return response.StatusCode, string(text)
}

func (r *rig) wantStatus(path, body string, want int) string {
	r.Helper()
	status, answer := r.fetch(path, body)
	if status != want {
		r.Errorf("%.80s has status %d, want %d: %.300s", path, status, want, answer)
	}
	return answer
}

func (r *rig) metrics() string {
	recorder := httptest.NewRecorder()
	r.Metrics().ServeHTTP(recorder, httptest.NewRequest(http.MethodGet, "/metrics", nil))
	return recorder.Body.String()
}

// metric returns the value of a series such as `sockets`, or 0 if it has none yet.
func (r *rig) metric(series string) int {
	_, rest, _ := strings.Cut(r.metrics(), "\nqueuelab_"+series+" ")
	line, _, _ := strings.Cut(rest, "\n")
	value, _ := strconv.ParseFloat(line, 64)
	return int(value)
}

// awaitMetric waits for what the server does just after a client has seen the effect.
func (r *rig) awaitMetric(series string, want int) {
	r.Helper()
	for began := time.Now(); r.metric(series) != want; time.Sleep(2 * time.Millisecond) {
		if time.Since(began) > 8*time.Second { // less than any of the server's own limits
			r.Fatalf("%s is %d, want %d", series, r.metric(series), want)
		}
	}
}

// socketClient is the client's end of a socket.
type socketClient struct {
	testing.TB
	*websocket.Conn
}

func (r *rig) socket() socketClient {
	r.Helper()
	dialer := websocket.Dialer{NetDial: func(string, string) (net.Conn, error) { return r.dial() }}
	conn, response, err := dialer.Dial("ws://queuelab.test/ws", http.Header{"Origin": {"null"}}) // as from a sandboxed frame
	must(r, err)
	must(r, response.Body.Close())
	r.Cleanup(func() { conn.Close() })
	return socketClient{r.TB, conn}
}

type socketMessage struct {
	ID    json.RawMessage
	At    string
	Lanes []struct{ SVG, Says, Tone string }
	Done  bool
	Error *struct {
		Says string
		Busy bool
	}
	text []byte
}

func framesOf(id int, link string, count int) string {
	text, _ := json.Marshal(link)
	return `{"id":` + strconv.Itoa(id) + `,"link":` + string(text) + `,"count":` + strconv.Itoa(count) + `}`
}

func (c socketClient) send(text string) {
	c.Helper()
	must(c, c.WriteMessage(websocket.TextMessage, []byte(text)))
}

// answer reads the messages of one answer: those before its end, and the "done" or "error".
func (c socketClient) answer() (frames []socketMessage, last socketMessage) {
	c.Helper()
	for {
		var m socketMessage
		var err error
		_, m.text, err = c.ReadMessage()
		must(c, err)
		must(c, json.Unmarshal(m.text, &m))
		if m.Done || m.Error != nil {
			return frames, m
		}
		frames = append(frames, m)
	}
}

func (c socketClient) ask(text string) ([]socketMessage, socketMessage) {
	c.Helper()
	c.send(text)
	return c.answer()
}

func (c socketClient) wantUsable() {
	c.Helper()
	if frames, last := c.ask(framesOf(99, "ops=enqueue+1", 1)); len(frames) != 1 || string(last.text) != `{"id":99,"done":true}` {
		c.Errorf("a plain request gets %d frames, then %s", len(frames), last.text)
	}
}

// closing reads until the socket ends, and returns why it did.
func (c socketClient) closing() error {
	for {
		if _, _, err := c.ReadMessage(); err != nil {
			return err
		}
	}
}

type pipeListener struct {
	conns  chan net.Conn
	closed chan struct{}
}

func (l *pipeListener) dial() (net.Conn, error) {
	near, far := net.Pipe()
	l.conns <- far
	return near, nil
}

func (l *pipeListener) Accept() (net.Conn, error) {
	select {
	case conn := <-l.conns:
		return conn, nil
	case <-l.closed:
		return nil, net.ErrClosed
	}
}

func (l *pipeListener) Close() error   { close(l.closed); return nil }
func (l *pipeListener) Addr() net.Addr { return &net.TCPAddr{} }

type lockedBuffer struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (b *lockedBuffer) Write(part []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.Write(part)
}

func (b *lockedBuffer) String() string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.String()
}
