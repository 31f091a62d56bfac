package server

import (
	"crypto/sha256"
	"encoding/binary"
	"math"
	"sync"

	"github.com/hashicorp/golang-lru/v2/simplelru"

	"queuelab/internal/playback"
	"queuelab/internal/scenario"
)

const cacheBytes = 24 << 20

type showKey [sha256.Size]byte

func keyOf(link scenario.Link) showKey {
	var room [256]byte
	text := binary.AppendUvarint(room[:0], uint64(len(link.Ops)))
	add := func(field string) { text = append(binary.AppendUvarint(text, uint64(len(field))), field...) }
	for _, op := range link.Ops {
		text = append(text, byte(op.Kind))
		add(op.Value)
	}
	for _, lane := range link.Lanes {
		add(lane.ID)
		add(lane.Code)
		add(lane.Roles)
	}
	return sha256.Sum256(text)
}

// showCache keeps the shows that were last used, up to cacheBytes.
type showCache struct {
	mu    sync.Mutex
	shows *simplelru.LRU[showKey, *playback.Show]
	bytes int
}

func newShowCache() *showCache {
	c := &showCache{}
	c.shows, _ = simplelru.NewLRU(math.MaxInt, func(_ showKey, gone *playback.Show) { c.bytes -= gone.Footprint() }) // fails only for a size below 1
	return c
}

func (c *showCache) get(key showKey) *playback.Show {
	c.mu.Lock()
	defer c.mu.Unlock()
	show, _ := c.shows.Get(key)
	return show
}

func (c *showCache) add(key showKey, show *playback.Show) {
	bytes := show.Footprint()
	c.mu.Lock()
	defer c.mu.Unlock()
	if bytes > cacheBytes || c.shows.Contains(key) {
		return
	}
	c.shows.Add(key, show)
	for c.bytes += bytes; c.bytes > cacheBytes; {
		c.shows.RemoveOldest()
	}
}

func (c *showCache) size() int {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.bytes
}
