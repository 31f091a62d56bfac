package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"sync"
	"time"

	"github.com/gorilla/websocket"
	"golang.org/x/sync/errgroup"

	"queuelab/internal/diagram"
	"queuelab/internal/message"
)

const patience = 30 * time.Second

var (
	dialer  = websocket.Dialer{HandshakeTimeout: patience, ReadBufferSize: 16 << 10, WriteBufferSize: 1024}
	errBusy = errors.New("busy")
)

// learner is one socket.
type learner struct {
	conn    *websocket.Conn
	message bytes.Buffer
}

func (p *process) connect() (*learner, error) {
	conn, response, err := dialer.Dial("ws://"+p.address+"/ws", nil)
	if err != nil {
		return nil, err
	}
	return &learner{conn: conn}, response.Body.Close()
}

// connectMany also returns those that did connect when one did not.
func (p *process) connectMany(count int) (learners []*learner, err error) {
	var mu sync.Mutex
	var dialing errgroup.Group
	dialing.SetLimit(32)
	for range count {
		dialing.Go(func() error {
			l, err := p.connect()
			if err == nil {
				mu.Lock()
				defer mu.Unlock()
				learners = append(learners, l)
			}
			return err
		})
	}
	err = dialing.Wait()
	return learners, err
}

func disconnect(learners ...*learner) {
	for _, l := range learners {
		_ = l.conn.Close()
	}
}

// framesRequest asks for count frames of a link, which must need no escaping in JSON.
func framesRequest(link string, count int) []byte {
	return []byte(`{"id":1,"link":"` + link + `","count":` + strconv.Itoa(count) + `}`)
}

// pageRequest is framesRequest as the page's script sends it, with any further members.
func pageRequest(link string, count int, more string) []byte {
	return fmt.Appendf(nil, `{"id":1,"link":"%s","count":%d,"width":730,"lenient":true,"changes":true,"forms":"%s"%s}`, link, count, diagram.Forms(message.English).Version, more)
}

// ask sends a request and reads its answer to the end. Each message is shown to see, if that is not nil.
func (l *learner) ask(request []byte, see func(message []byte)) error {
	_ = l.conn.SetReadDeadline(time.Now().Add(patience)) // or the read fails too
	if err := l.conn.WriteMessage(websocket.TextMessage, request); err != nil {
		return err
	}
	for {
		_, from, err := l.conn.NextReader()
		if err != nil {
			return err
		}
		l.message.Reset()
		if _, err := l.message.ReadFrom(from); err != nil {
			return err
		}
		message := l.message.Bytes()
		if see != nil {
			see(message)
		}
		switch {
		case bytes.HasPrefix(message, []byte(`{"id":1,"done"`)):
			return nil
		case bytes.HasPrefix(message, []byte(`{"id":1,"error"`)) && bytes.Contains(message, []byte(`"busy":true`)):
			return errBusy
		case bytes.HasPrefix(message, []byte(`{"id":1,"error"`)):
			return errors.New(string(message))
		}
	}
}

// record returns the answer to a request, for the bare server to repeat.
func (p *process) record(request []byte) (messages [][]byte, err error) {
	l, err := p.connect()
	if err != nil {
		return nil, err
	}
	defer disconnect(l)
	err = l.ask(request, func(message []byte) { messages = append(messages, bytes.Clone(message)) })
	return messages, err
}

// newBrowser returns a client with connections of its own, and no proxy.
func newBrowser() *http.Client {
	return &http.Client{Transport: &http.Transport{}, Timeout: patience}
}

// fetch copies an answer's body to out. With a body to send it is a POST.
func (p *process) fetch(browser *http.Client, path string, body []byte, out io.Writer) (status int, err error) {
	var response *http.Response
	if body == nil {
		response, err = browser.Get("http://" + p.address + path)
	} else {
		response, err = browser.Post("http://"+p.address+path, "application/json", bytes.NewReader(body))
	}
	if err != nil {
		return 0, err
	}
	defer response.Body.Close()
	_, err = io.Copy(out, response.Body)
	return response.StatusCode, err
}

func (p *process) mustFetch(browser *http.Client, path string, out io.Writer) error {
	status, err := p.fetch(browser, path, nil, out)
	if err == nil && status != http.StatusOK {
		return fmt.Errorf("status %d", status)
	}
	return err
}

// classScenario is the nth of a family of scenarios whose answers have the same length. Its pictures have up to four nodes.
func classScenario(n int) string {
	return fmt.Sprintf("ops=enqueue+%06d,enqueue+1,enqueue+2,dequeue,dequeue,enqueue+3,dequeue,dequeue&lanes=header,blank", n)
}
