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

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

//go:embed listings/*.cpp listings/*.java
var listingFiles embed.FS

// Listing is a built-in queue: one file in listings/, whose leading comment holds all but its Source,
// and an entry in wording.Queues.
// The Java file takes from the C++ one what its own comment leaves out.
type Listing struct {
	ID, Interval string
	Name, About  message.Sentence
	Source       string // what the learner sees and edits
	KeepsSpares  bool   // dequeued nodes stay for later use
	Language     trace.Language

	order int
	forms map[trace.Language]*Listing
}

// A fault in an embedded file is ours, and the tests load them all, so these panic on one.
var listings = sync.OnceValue(func() []*Listing {
	names, _ := fs.Glob(listingFiles, "listings/*.cpp")
	all := make([]*Listing, len(names))
	for i, name := range names {
		id, about, forms := strings.TrimSuffix(path.Base(name), ".cpp"), map[string]string{}, map[trace.Language]*Listing{}
		all[i] = readListing(id, ".cpp", about)
		forms[trace.Cpp], forms[trace.Java] = all[i], readListing(id, ".java", about)
		for language, form := range forms {
			form.Language, form.forms = language, forms
		}
	}
	slices.SortStableFunc(all, func(a, b *Listing) int { return cmp.Compare(a.order, b.order) })
	return all
})

// readListing lays a file's leading comment over about.
func readListing(id, ending string, about map[string]string) *Listing {
	text, err := listingFiles.ReadFile("listings/" + id + ending)
	if err != nil {
		panic(fmt.Sprintf("listing %s: %v", id, err))
	}
	comment, source, _ := strings.Cut(strings.ReplaceAll(string(text), "\r\n", "\n"), "\n\n")
	for line := range strings.Lines(comment) {
		key, value, _ := strings.Cut(strings.TrimPrefix(line, "// "), ":")
		about[key] = strings.TrimSpace(value)
	}
	order, err := strconv.Atoi(about["Order"])
	if err != nil {
		panic(fmt.Sprintf("listing %s: Order: %v", id, err))
	}
	said, found := wording.Queues[id]
	if !found {
		panic(fmt.Sprintf("listing %s: wording.Queues does not name it", id))
	}
	if ending == ".java" {
		said.About = cmp.Or(said.AboutInJava, said.About)
	}
	return &Listing{
		ID: id, Name: said.Name.With(), Interval: about["Interval"], About: said.About.With(),
		Source: source, KeepsSpares: about["KeepsSpares"] == "true", order: order,
	}
}

// In returns the same queue in a language.
func (l *Listing) In(language trace.Language) *Listing { return l.forms[language] }

// AllListings returns every built-in queue in every language.
func AllListings() (all []*Listing) {
	for _, language := range trace.Languages {
		for _, listing := range listings() {
			all = append(all, listing.In(language))
		}
	}
	return all
}

// Listings returns the built-in queues in teaching order, in C++.
func Listings() []*Listing { return slices.Clone(listings()) }

// Lookup returns the built-in queue with an id, in C++.
func Lookup(id string) (*Listing, bool) {
	for _, listing := range listings() {
		if listing.ID == id {
			return listing, true
		}
	}
	return nil, false
}
