// Package lang is the door to the front ends: it turns a source into a queue that can run.
package lang

import (
	"fmt"
	"sync"

	"queuelab/internal/lang/cpp"
	"queuelab/internal/queue"
	"queuelab/internal/source"
)

// Load compiles a source. Answers holds the user's choice of roles, as in "enqueue:insert,front:",
// where an empty name means that there is no such function. What it leaves out is worked out.
// The error is a *problem.Error, or a *roles.Ambiguity that wraps one.
func Load(source, answers string) (*queue.Queue, error) { return cpp.Load(source, answers, false) }

// Examine is Load for a check: it also fills in the queue's Findings.
func Examine(source, answers string) (*queue.Queue, error) { return cpp.Load(source, answers, true) }

// A fault in an embedded file is ours, and the tests load them all, so these panic on one.
var builtIn = sync.OnceValue(func() map[*queue.Listing]func() *queue.Queue {
	loaders := map[*queue.Listing]func() *queue.Queue{}
	for _, listing := range queue.Listings() {
		loaders[listing] = sync.OnceValue(func() *queue.Queue {
			q, err := Load(listing.Source, "")
			if err != nil {
				panic(fmt.Sprintf("listing %s: %v", listing.ID, err))
			}
			return q
		})
	}
	return loaders
})

// BuiltIn returns a listing compiled, which is done once.
func BuiltIn(listing *queue.Listing) *queue.Queue { return builtIn()[listing]() }

// IsCode reports whether a file's name is that of a language that is read.
func IsCode(name string) bool { return cpp.IsCode(name) }

// Linker finds the programs in a set of files.
type Linker = cpp.Linker

// NewLinker returns a linker that reads only the files that it needs.
func NewLinker(set *source.Set) *Linker { return cpp.NewLinker(set) }

// What a file's words alone say about its holding a queue.
const (
	NoCode    = cpp.NoCode
	SaysQueue = cpp.SaysQueue
)

// Endings returns those of the files that IsCode takes, with spaces between them.
func Endings() string { return cpp.Endings }
