package main

import (
	"math"
	"os"
	"os/exec"
	"strconv"
	"strings"
)

// instructions is what one enqueue and one dequeue execute.
type instructions struct {
	enqueue, dequeue int // their own bodies
	pair             int // both, with new, delete and the driver's loop
}

// instructions subtracts a run from one twice as long, which cancels the start-up and the filling.
func (p program) instructions() (instructions, error) {
	const pairs = 20_000
	short, err := p.profile(pairs)
	if err != nil {
		return instructions{}, err
	}
	long, err := p.profile(2 * pairs)
	each := func(function string) int { return int(math.Round(float64(long[function]-short[function]) / pairs)) }
	return instructions{enqueue: each("run_enqueue"), dequeue: each("run_dequeue"), pair: each(wholeProgram)}, err
}

const wholeProgram = ""

func (p program) profile(pairs int) (map[string]int, error) {
	out := p.path + ".callgrind"
	err := run(exec.Command("valgrind", "--tool=callgrind", "--compress-strings=no", "--callgrind-out-file="+out, p.path, steady, strconv.Itoa(pairs)))
	if err != nil {
		return nil, err
	}
	profile, err := os.ReadFile(out)
	return ownCosts(string(profile)), err
}

// ownCosts reads a callgrind profile into each function's instructions, without those of what it calls.
func ownCosts(profile string) map[string]int {
	costs, function, inCall := map[string]int{}, "", false
	for line := range strings.SplitSeq(profile, "\n") {
		fields := strings.Fields(line)
		switch {
		case strings.HasPrefix(line, "fn="):
			function = strings.TrimPrefix(line, "fn=")
		case strings.HasPrefix(line, "calls="):
			inCall = true
		case inCall:
			inCall = false
		case len(fields) == 2 && strings.ContainsAny(line[:1], "0123456789+-*"):
			count, _ := strconv.Atoi(fields[1]) // a cost line has a position, then a number
			costs[function] += count
			costs[wholeProgram] += count
		}
	}
	return costs
}
