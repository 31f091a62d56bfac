package queue_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"queuelab/internal/lang"
	"queuelab/internal/queue"
	"queuelab/internal/queue/jvmtest"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/trace"
)

// Here and on a JVM, every answer is held against the same model, so the two give the same answers.
func TestJavaListingsRunSeededScenariosAsOnAJVM(t *testing.T) {
	t.Parallel()
	const scenarios, length = 20, 120
	oracle, random := jvmtest.New(t), rand.New(rand.NewPCG(12, 24))
	var jobs []jvmtest.Job
	for _, listing := range queue.Listings() {
		q := lang.BuiltIn(listing.In(trace.Java))
		moves := ""
		for _, op := range nativetest.Ops("EEEPDDBFY") {
			if q.Function(op.Kind) != nil {
				moves += nativetest.Spell([]trace.Op{{Kind: op.Kind}})
			}
		}
		all := make([]string, scenarios)
		for i := range all {
			for range length {
				all[i] += string(moves[random.IntN(len(moves))])
			}
			if lane, err := q.Run(t.Context(), nativetest.Ops(all[i]), queue.NewBudget()); err != nil || lane.Fault != nil || lane.Language != trace.Java {
				t.Fatalf("%s, %s: %v", listing.ID, all[i], err)
			}
		}
		program := oracle.Save(q.Source)
		jobs = append(jobs, program.Compile(), program.Run(jvmtest.Calls(q, map[string]int{"array": 7}[listing.ID]), strings.Join(all, ";")))
	}
	for i, answer := range oracle.Do(jobs...) {
		if answer != jvmtest.OK {
			t.Errorf("%s: %.200s", queue.Listings()[i/2].ID, answer)
		}
	}
}
