package compare

import (
	"strconv"

	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Workload is a ready scenario. Each has 50 enqueues and 50 dequeues, so their totals can be compared.
type Workload struct {
	ID          string
	Name, About wording.Phrase
	Ops         []trace.Op
}

// Workloads are the ready scenarios. Links hold their ids, so an id keeps its operations for ever.
var Workloads = []Workload{
	{"bursts", wording.WorkloadBursts, wording.WorkloadBurstsAbout,
		swings(4, -4, 10, -10, 6, -6, 10, -10, 3, -3, 9, -9, 8, -8)},
	{"steady", wording.WorkloadSteady, wording.WorkloadSteadyAbout,
		swings(append(append([]int{5}, inAndOut(45)...), -5)...)},
	{"fill-drain", wording.WorkloadFill, wording.WorkloadFillAbout, swings(50, -50)},
	{"nearly-empty", wording.WorkloadNearlyEmpty, wording.WorkloadNearlyEmptyAbout,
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
