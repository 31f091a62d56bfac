package queue

import (
	"cmp"
	"embed"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
)

//go:embed listings/*.cpp
var listingFiles embed.FS

// Listing is a built-in queue: one file in listings/, whose leading comment holds all but its Source.
type Listing struct {
	ID, Name, Interval, About string
	Source                    string // what the learner sees and edits
	KeepsSpares               bool   // dequeued nodes stay for later use

	order int
}

// A fault in an embedded file is ours, and the tests load them all, so these panic on one.
var listings = sync.OnceValue(func() []*Listing {
	names, _ := fs.Glob(listingFiles, "listings/*.cpp")
	all := make([]*Listing, len(names))
	for i, name := range names {
		text, _ := listingFiles.ReadFile(name)
		all[i] = parseListing(strings.TrimSuffix(path.Base(name), ".cpp"), string(text))
	}
	slices.SortStableFunc(all, func(a, b *Listing) int { return cmp.Compare(a.order, b.order) })
	return all
})

func parseListing(id, text string) *Listing {
	comment, source, _ := strings.Cut(strings.ReplaceAll(text, "\r\n", "\n"), "\n\n")
	about := map[string]string{}
	for line := range strings.Lines(comment) {
		key, value, _ := strings.Cut(strings.TrimPrefix(line, "// "), ":")
		about[key] = strings.TrimSpace(value)
	}
	order, err := strconv.Atoi(about["Order"])
	if err != nil {
		panic(fmt.Sprintf("listing %s: Order: %v", id, err))
	}
	return &Listing{
		ID: id, Name: about["Name"], Interval: about["Interval"], About: about["About"],
		Source: source, KeepsSpares: about["KeepsSpares"] == "true", order: order,
	}
}

// Listings returns the built-in queues in teaching order.
func Listings() []*Listing { return slices.Clone(listings()) }

// Lookup returns the built-in queue with an id.
func Lookup(id string) (*Listing, bool) {
	for _, listing := range listings() {
		if listing.ID == id {
			return listing, true
		}
	}
	return nil, false
}
