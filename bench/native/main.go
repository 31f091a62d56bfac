// Command native compiles the built-in listings with g++ and measures them: the figures of docs/costs.md.
// It needs g++ and valgrind.
package main

import (
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"queuelab/internal/queue"
)

// Times are given as multiples of this queue's.
const baseline = "header"

const worstElements = 1_000_000

type result struct {
	listing *queue.Listing
	program program
	instructions
	nanoseconds map[string][]float64 // for a pair, by workload, in each round
	worst       time.Duration
}

func main() {
	rounds := flag.Int("rounds", 61, "how many times each queue is timed")
	pairs := flag.Int("pairs", 2_000_000, "how many enqueues, each with a dequeue, are in one timed run")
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
			for _, workload := range []string{steady, emptying} {
				took, err := r.program.cpuTime(workload, pairs)
				if err != nil {
					return err
				}
				r.nanoseconds[workload] = append(r.nanoseconds[workload], float64(took)/float64(pairs))
			}
		}
	}
	for _, r := range results {
		if r.worst, err = r.program.worstOperation(worstElements); err != nil {
			return err
		}
	}
	printTable(out, results)
	return nil
}

// contenders are the standard library's queue and the listings that can hold a long one.
func contenders() []*queue.Listing {
	listings := slices.DeleteFunc(queue.Listings(), func(listing *queue.Listing) bool {
		return !strings.Contains(listing.Source, "void enqueue(") // a stack has none, and one that may refuse says so
	})
	return append(listings, &queue.Listing{ID: "library", Name: "`std::queue`", Source: libraryQueue})
}

func countAll(dir string) ([]*result, error) {
	var results []*result
	for _, listing := range contenders() {
		built, err := compile(dir, listing.ID, listing.Source)
		if err != nil {
			return nil, err
		}
		counted, err := built.instructions()
		if err != nil {
			return nil, err
		}
		results = append(results, &result{listing: listing, program: built, instructions: counted, nanoseconds: map[string][]float64{}})
	}
	return results, nil
}

func printTable(out io.Writer, results []*result) {
	base := results[slices.IndexFunc(results, func(r *result) bool { return r.listing.ID == baseline })]
	fmt.Fprintln(out, "| Queue | enqueue | dequeue | Pair | Steady: ns a pair | Ratio | Middle half | Emptying: ns a pair | Ratio | Middle half | Worst: µs | Ratio |")
	fmt.Fprintln(out, "|---"+strings.Repeat("|--:", 11)+"|")
	for _, r := range results {
		fmt.Fprintf(out, "| %s | %d | %d | %d ", r.listing.Name, r.enqueue, r.dequeue, r.pair)
		for _, workload := range []string{steady, emptying} {
			ratios := slices.Clone(r.nanoseconds[workload])
			for round := range ratios {
				ratios[round] /= base.nanoseconds[workload][round]
			}
			fmt.Fprintf(out, "| %.1f | %.2f | %.2f to %.2f ", median(r.nanoseconds[workload]), median(ratios), quantile(ratios, 0.25), quantile(ratios, 0.75))
		}
		fmt.Fprintf(out, "| %.1f | %.1f |\n", float64(r.worst)/float64(time.Microsecond), float64(r.worst)/float64(base.worst))
	}
}

func median(values []float64) float64 { return quantile(values, 0.5) }

func quantile(values []float64, share float64) float64 {
	return slices.Sorted(slices.Values(values))[int(share*float64(len(values)))]
}
