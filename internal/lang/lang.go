// Package lang is the door to the front ends: it turns a source into a queue that can run.
package lang

import (
	"fmt"
	"sync"

	"queuelab/internal/lang/java"
	"queuelab/internal/limits"
	"queuelab/internal/machine"
	"queuelab/internal/problem"
	"queuelab/internal/roles"
	"queuelab/internal/wording"

	"queuelab/internal/lang/cpp"
	"queuelab/internal/queue"
)

// Load compiles a source. Answers holds the user's choice of roles, as in "enqueue:insert,front:",
// where an empty name means that there is no such function. What it leaves out is worked out.
// The error is a *problem.Error, or a *roles.Ambiguity that wraps one.
func Load(source, answers string) (*queue.Queue, error) { return load(source, answers, false) }

// Examine is Load for a check: it also fills in the queue's Findings.
func Examine(source, answers string) (*queue.Queue, error) { return load(source, answers, true) }

func load(text, answers string, thorough bool) (q *queue.Queue, err error) {
	if len(text) > limits.SourceBytes {
		return nil, problem.New(problem.TooLarge, wording.SourceTooLong.With(wording.Number(limits.SourceBytes>>10)))
	}
	defer func() {
		if cause := recover(); cause != nil {
			q, err = nil, machine.Bug(cause)
		}
	}()
	name := nameOf(text)
	if name == "Java" {
		return java.Load(text, answers, thorough)
	}
	if q, err = cpp.Load(text, answers, thorough); q == nil && name != "C++" {
		err = &roles.Foreign{Problem: problem.New(problem.Unsupported, wording.SourceForeign.Naming(name))}
	}
	return q, err
}

// A fault in an embedded file is ours, and the tests load them all, so these panic on one.
var builtIn = sync.OnceValue(func() map[*queue.Listing]func() *queue.Queue {
	loaders := map[*queue.Listing]func() *queue.Queue{}
	for _, listing := range queue.AllListings() {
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
