package server

import (
	"sync"
)

// socketSet is the open sockets, which http.Server.Shutdown knows nothing of.
type socketSet struct {
	most int

	mu       sync.Mutex
	reserved int // the open sockets, and those being opened
	open     map[*socket]struct{}
	closed   bool
	gone     sync.WaitGroup
}

// reserve reports whether there is a place for one more socket. The place is given back with remove.
func (set *socketSet) reserve() bool {
	set.mu.Lock()
	defer set.mu.Unlock()
	if set.closed || set.reserved >= set.most {
		return false
	}
	set.reserved++
	set.gone.Add(1)
	return true
}

// add reports whether the set is still open.
func (set *socketSet) add(c *socket) bool {
	set.mu.Lock()
	defer set.mu.Unlock()
	set.open[c] = struct{}{}
	return !set.closed
}

func (set *socketSet) remove(c *socket) {
	set.mu.Lock()
	defer set.mu.Unlock()
	delete(set.open, c)
	set.reserved--
	set.gone.Done()
}

func (set *socketSet) count() int {
	set.mu.Lock()
	defer set.mu.Unlock()
	return len(set.open)
}

// CloseSockets tells every socket that the server is going away, takes no new ones, and waits until all have ended.
func (s *Server) CloseSockets() {
	var telling sync.WaitGroup
	s.sockets.mu.Lock()
	s.sockets.closed = true
	for c := range s.sockets.open {
		telling.Go(func() { c.end(errStopping) })
	}
	s.sockets.mu.Unlock()
	telling.Wait()
	s.sockets.gone.Wait()
}
