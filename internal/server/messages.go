package server

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"sync"
	"time"

	"github.com/gorilla/websocket"
	"golang.org/x/time/rate"

	"queuelab/internal/capacity"
	"queuelab/internal/limits"
	"queuelab/internal/problem"
)

const (
	// usualInSecond is more than a person can ask for. Past it requests take turns, and pings are a flood.
	usualInSecond = 50
	// A client with more than this unanswered is flooding. A few requests may be of any size.
	mostWaiting, mostWaitingBytes, fewWaiting = 256, 256 << 10, 8
	// mostSkipped is how much of a refused message is read to keep the socket usable.
	mostSkipped = 16 * limits.RequestBytes
)

// incoming is a request that came over a socket. With a refusal, text is only its beginning.
type incoming struct {
	job     *capacity.Job
	text    []byte
	refusal error
}

// read hands messages to the worker until the socket must end. It never waits for a core, so it sees a client leave.
func (c *socket) read(ctx context.Context) error {
	betweenMessages := true
	heard := func() error { return c.conn.SetReadDeadline(time.Now().Add(silenceLimit)) }
	controls, pong := rate.NewLimiter(usualInSecond, mostWaiting), c.conn.PingHandler()
	c.conn.SetPingHandler(func(text string) error {
		if !controls.Allow() {
			return errFlooding
		}
		return pong(text)
	})
	c.conn.SetPongHandler(func(string) error {
		if !controls.Allow() {
			return errFlooding
		}
		if !betweenMessages { // or a message could be kept half sent for ever
			return nil
		}
		return heard()
	})
	for {
		betweenMessages = true
		_ = heard() // or the read fails too
		_, text, err := c.conn.NextReader()
		if err != nil {
			return err
		}
		betweenMessages = false
		m, err := c.receive(ctx, text)
		if err != nil {
			return err
		}
		if !c.inbox.add(m, c.work) {
			m.job.End()
			return errFlooding
		}
	}
}

func (c *socket) receive(ctx context.Context, from io.Reader) (incoming, error) {
	newJob := func() *capacity.Job { return c.server.capacity.NewJob(ctx, func() { c.end(errSlow) }) }
	j := newJob()
	text, err := io.ReadAll(j.Reader(io.LimitReader(from, limits.RequestBytes+1)))
	if len(text) > limits.RequestBytes {
		err = requestTooLarge()
	}
	if err == nil {
		return incoming{job: j, text: text}, nil
	}
	j.End()
	if problem.As(err) == nil {
		return incoming{}, err
	}
	refused := incoming{newJob(), slices.Clone(text[:min(len(text), 2*longestID)]), err}
	if _, err := io.CopyN(io.Discard, from, mostSkipped); !errors.Is(err, io.EOF) {
		return incoming{}, cmp.Or[error](err, errEndless)
	}
	return refused, nil
}

// work answers a message, in as few writes as it can.
func (c *socket) work(m incoming) {
	j := m.job
	defer j.End()
	if j.Err() != nil {
		return
	}
	if len(m.text) > capacity.LightInputBytes || !c.pace.Allow() {
		j.TakeTurns()
	}
	var failure error
	flush := func() { failure = c.wire.flush() }
	send := func(text []byte) error {
		c.wire.gather()
		if failure = c.conn.WriteMessage(websocket.TextMessage, text); failure == nil && c.wire.isFull() {
			j.AwaitClient(flush)
		}
		if failure != nil {
			return errClientLeft
		}
		return nil
	}
	if c.server.answerMessage(m, c.site, send) == nil {
		j.DoneComputing()
		j.AwaitClient(flush)
	}
	if failure != nil {
		c.end(endingOf(failure, errSlow))
	}
}

// inbox holds a socket's unanswered messages, and has a worker for as long as there are any.
type inbox struct {
	mu      sync.Mutex
	waiting []incoming
	bytes   int
	working bool
	worker  sync.WaitGroup
}

// add reports whether there was room for the message.
func (b *inbox) add(m incoming, work func(incoming)) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	if len(b.waiting) >= mostWaiting || len(b.waiting) >= fewWaiting && b.bytes+len(m.text) > mostWaitingBytes {
		return false
	}
	b.waiting, b.bytes = append(b.waiting, m), b.bytes+len(m.text)
	if !b.working {
		b.working = true
		b.worker.Go(func() {
			growStack(0)
			for m, found := b.next(); found; m, found = b.next() {
				work(m)
			}
		})
	}
	return true
}

// growStack gives a new goroutine the stack that an answer needs while there is nothing on it to copy.
// Growing by doubling, deep in the work, takes a tenth of the time of a request for one frame.
//
//go:noinline
func growStack(index int) byte {
	var room [12 << 10]byte
	return room[index]
}

func (b *inbox) next() (m incoming, found bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if len(b.waiting) == 0 {
		b.waiting, b.working = nil, false
		return incoming{}, false
	}
	m, b.waiting[0], b.waiting = b.waiting[0], incoming{}, b.waiting[1:]
	b.bytes -= len(m.text)
	return m, true
}
