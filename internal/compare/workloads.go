package compare

import (
	"strconv"

	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Workload is a ready scenario. Each has 50 enqueues and 50 dequeues, so their totals can be compared.
type Workload struct {
	ID, Name, About string
	Ops             []trace.Op
}

// Workloads are the ready scenarios. Links hold their ids, so an id keeps its operations for ever.
var Workloads = []Workload{
	{"bursts", "Bursts", "Elements arrive in bursts of 4, 10, 6, 10, 3, 9 and 8, and each burst is drained.",
		swings(4, -4, 10, -10, 6, -6, 10, -10, 3, -3, 9, -9, 8, -8)},
	{"steady", "Steady flow", "Five elements wait while 45 more pass through, one in and one out. Then the queue drains.",
		swings(append(append([]int{5}, inAndOut(45)...), -5)...)},
	{"fill-drain", "Fill, then drain", "All 50 elements arrive before any leaves.", swings(50, -50)},
	{"nearly-empty", "Always nearly empty", "Each element leaves before the next arrives, so every operation meets the boundary.",
		swings(inAndOut(50)...)},
}

// FindWorkload returns the workload with an id.
func FindWorkload(id string) (Workload, error) {
	return find(wording.UnknownWorkload, id, Workloads, func(w Workload) string { return w.ID })
}

func inAndOut(times int) (changes []int) {
	for range times {
		changes = append(changes, 1, -1)
	}
	return changes
}

// swings returns operations that change the queue's length by each number in turn.
func swings(changes ...int) (ops []trace.Op) {
	value := 0
	for _, change := range changes {
		for range change {
			value++
			ops = append(ops, trace.Op{Kind: trace.Enqueue, Value: strconv.Itoa(value)})
		}
		for range -change {
			ops = append(ops, trace.Op{Kind: trace.Dequeue})
		}
	}
	return ops
}
