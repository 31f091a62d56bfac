package server

import (
	"bufio"
	"net"
	"net/http"
	"sync"
	"time"
)

// batchBytes is how much of an answer is gathered for one write.
const batchBytes = 96 << 10

var batches = sync.Pool{New: func() any { return new(make([]byte, 0, 2*batchBytes)) }}

// batchConn lets the messages of an answer leave in one system call, which costs more than drawing a frame does.
type batchConn struct {
	net.Conn
	mu    sync.Mutex
	batch *[]byte // nil while writes go straight through
}

// gather holds back what is written until the next flush.
func (c *batchConn) gather() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.batch == nil {
		c.batch = batches.Get().(*[]byte)
	}
}

func (c *batchConn) Write(part []byte) (int, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.batch == nil {
		return c.writeOut(part)
	}
	*c.batch = append(*c.batch, part...)
	return len(part), nil
}

func (c *batchConn) writeOut(part []byte) (int, error) {
	_ = c.Conn.SetWriteDeadline(time.Now().Add(writeLimit)) // or the write fails too
	return c.Conn.Write(part)
}

// SetWriteDeadline does nothing: each write that leaves has writeLimit, which a ping must not shorten or renew.
func (c *batchConn) SetWriteDeadline(time.Time) error { return nil }

func (c *batchConn) isFull() bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.batch != nil && len(*c.batch) >= batchBytes
}

func (c *batchConn) flush() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.batch == nil {
		return nil
	}
	_, err := c.writeOut(*c.batch)
	if cap(*c.batch) == 2*batchBytes { // one that has grown is not worth keeping
		*c.batch = (*c.batch)[:0]
		batches.Put(c.batch)
	}
	c.batch = nil
	return err
}

// batchHijacker hands the websocket library its connection as a batchConn.
type batchHijacker struct {
	http.ResponseWriter
	conn *batchConn
}

func (h batchHijacker) Hijack() (_ net.Conn, buffers *bufio.ReadWriter, err error) {
	h.conn.Conn, buffers, err = http.NewResponseController(h.ResponseWriter).Hijack()
	return h.conn, buffers, err
}
