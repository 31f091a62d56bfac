package server

import (
	"crypto/sha256"
	"encoding/binary"
	"math"
	"sync"

	"github.com/hashicorp/golang-lru/v2/simplelru"

	"queuelab/internal/scenario"
)

const showCacheBytes = 24 << 20

type showKey [sha256.Size]byte

func keyOf(link scenario.Link) showKey {
	var room [256]byte
	text := binary.AppendUvarint(room[:0], uint64(len(link.Ops)))
	add := func(field string) { text = append(binary.AppendUvarint(text, uint64(len(field))), field...) }
	add(string(link.Language))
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

// cache keeps the values that were last used, up to a number of bytes.
type cache[K comparable, V interface{ Footprint() int }] struct {
	mu          sync.Mutex
	values      *simplelru.LRU[K, V]
	bytes, most int
}

func newCache[K comparable, V interface{ Footprint() int }](mostBytes int) *cache[K, V] {
	c := &cache[K, V]{most: mostBytes}
	c.values, _ = simplelru.NewLRU(math.MaxInt, func(_ K, gone V) { c.bytes -= gone.Footprint() }) // fails only for a size below 1
	return c
}

// get returns the zero value for a key that is not there.
func (c *cache[K, V]) get(key K) V {
	c.mu.Lock()
	defer c.mu.Unlock()
	value, _ := c.values.Get(key)
	return value
}

func (c *cache[K, V]) add(key K, value V) {
	bytes := value.Footprint()
	c.mu.Lock()
	defer c.mu.Unlock()
	if bytes > c.most || c.values.Contains(key) {
		return
	}
	c.values.Add(key, value)
	for c.bytes += bytes; c.bytes > c.most; {
		c.values.RemoveOldest()
	}
}

func (c *cache[K, V]) size() int {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.bytes
}
