// Command native compiles the built-in listings with g++ and measures them: the figures of the last lesson.
// It needs g++ and valgrind.
package main

import (
	"flag"
	"fmt"
	"io"
	"os"
	"slices"

	"queuelab/internal/queue"
)

// Times are given as multiples of this queue's.
const baseline = "header"

type result struct {
	listing *queue.Listing
	program program
	instructions
	nanoseconds []float64 // for a pair, in each round
}

func main() {
	rounds := flag.Int("rounds", 21, "how many times each queue is timed")
	pairs := flag.Int("pairs", 5_000_000, "how many enqueues, each with a dequeue, are in one timed run")
	flag.Parse()
	if err := measure(os.Stdout, max(*rounds, 1), max(*pairs, 1)); err != nil {
		fmt.Fprintln(os.Stderr, "native:", err)
		os.Exit(1)
	}
}

func measure(out io.Writer, rounds, pairs int) error {
	dir, err := os.MkdirTemp("", "queuelab-native")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	results, err := countAll(dir)
	if err != nil {
		return err
	}
	// The queues take turns, so that a busy moment falls on all of them alike.
	for range rounds {
		for _, r := range results {
			took, err := r.program.cpuTime(pairs)
			if err != nil {
				return err
			}
			r.nanoseconds = append(r.nanoseconds, float64(took)/float64(pairs))
		}
	}
	printTable(out, results)
	return nil
}

func countAll(dir string) ([]*result, error) {
	var results []*result
	for _, listing := range queue.Listings() {
		built, err := compile(dir, listing.ID, listing.Source)
		if err != nil {
			return nil, err
		}
		counted, err := built.instructions()
		if err != nil {
			return nil, err
		}
		results = append(results, &result{listing: listing, program: built, instructions: counted})
	}
	return results, nil
}

func printTable(out io.Writer, results []*result) {
	base := results[slices.IndexFunc(results, func(r *result) bool { return r.listing.ID == baseline })]
	fmt.Fprintf(out, "| Queue | enqueue | dequeue | Pair | ns a pair | Time over `%s` | Range |\n", baseline)
	fmt.Fprintln(out, "|---|--:|--:|--:|--:|--:|--:|")
	for _, r := range results {
		ratios := make([]float64, len(r.nanoseconds))
		for round, took := range r.nanoseconds {
			ratios[round] = took / base.nanoseconds[round]
		}
		fmt.Fprintf(out, "| %s | %d | %d | %d | %.1f | %.2f | %.2f to %.2f |\n", r.listing.Name, r.enqueue, r.dequeue, r.pair,
			median(r.nanoseconds), median(ratios), slices.Min(ratios), slices.Max(ratios))
	}
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }
