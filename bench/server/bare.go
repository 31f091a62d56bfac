package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"sync"

	"github.com/gorilla/websocket"
)

// bareScript is what the bare server answers every request with.
type bareScript struct {
	Messages [][]byte
	// OneWrite sends the whole answer in one system call, as queuelab does, and not one a message.
	OneWrite bool
}

// serveBare is the floor: a gorilla server that computes nothing.
func serveBare(input io.Reader) error {
	var script bareScript
	if err := json.NewDecoder(input).Decode(&script); err != nil {
		return err
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	fmt.Println(listener.Addr())
	upgrader := websocket.Upgrader{ReadBufferSize: 1024, WriteBufferSize: 16 << 10, WriteBufferPool: &sync.Pool{}}
	return http.Serve(listener, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		flush := func() error { return nil }
		if script.OneWrite {
			buffered := &bufferedConn{}
			w, flush = bufferedHijacker{w, buffered}, func() error { return buffered.out.Flush() }
		}
		conn, err := upgrader.Upgrade(w, r, nil)
		if err != nil {
			return
		}
		defer conn.Close()
		for flush() == nil {
			if _, _, err := conn.ReadMessage(); err != nil {
				return
			}
			for _, message := range script.Messages {
				_ = conn.WriteMessage(websocket.TextMessage, message) // the next read fails too
			}
		}
	}))
}

type bufferedConn struct {
	net.Conn
	out *bufio.Writer
}

func (c *bufferedConn) Write(part []byte) (int, error) { return c.out.Write(part) }

type bufferedHijacker struct {
	http.ResponseWriter
	conn *bufferedConn
}

func (h bufferedHijacker) Hijack() (_ net.Conn, buffers *bufio.ReadWriter, err error) {
	h.conn.Conn, buffers, err = http.NewResponseController(h.ResponseWriter).Hijack()
	h.conn.out = bufio.NewWriterSize(h.conn.Conn, 256<<10)
	return h.conn, buffers, err
}
