package queue_test

import (
	"fmt"
	"strings"
	"testing"

	"queuelab/internal/lang"
	"queuelab/internal/queue"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/trace"
)

func listing(t testing.TB, id string) *queue.Listing {
	t.Helper()
	found, ok := queue.Lookup(id)
	if !ok {
		t.Fatalf("no listing %s", id)
	}
	return found
}

func load(t testing.TB, source string) *queue.Queue {
	t.Helper()
	q, err := lang.Load(source, "")
	if err != nil {
		t.Fatal(err)
	}
	return q
}

// edited returns a listing's source with the first of some text replaced.
func edited(t testing.TB, id, old, replacement string) string {
	t.Helper()
	source := listing(t, id).Source
	if !strings.Contains(source, old) {
		t.Fatalf("%s has no %q", id, old)
	}
	return strings.Replace(source, old, replacement, 1)
}

// run runs operations spelled as nativetest.Spell does.
func run(t testing.TB, q *queue.Queue, letters string) *trace.Lane {
	t.Helper()
	return runOps(t, q, nativetest.Ops(letters))
}

func runOps(t testing.TB, q *queue.Queue, ops []trace.Op) *trace.Lane {
	t.Helper()
	lane, err := q.Run(t.Context(), ops, queue.NewBudget())
	if err != nil {
		t.Fatal(err)
	}
	return lane
}

func memoryAfter(lane *trace.Lane) *trace.Memory {
	cursor := trace.NewCursor(lane)
	cursor.Seek(trace.At{Op: len(lane.Ops)})
	return cursor.Memory
}

// describe spells out every variable and every field of every live node.
func describe(memory *trace.Memory) string {
	var parts []string
	add := func(place trace.Place) {
		value := memory.Value(place)
		text := memory.Lane.Text(value)
		if value.Node() != 0 && memory.Freed(value.Node()) {
			text = "freed"
		}
		parts = append(parts, fmt.Sprintf("%s=%s", memory.Lane.Name(place), text))
	}
	for slot := range memory.Variables {
		variable := memory.Lane.Variables[slot]
		if !variable.Row {
			add(trace.Place{Slot: slot})
			continue
		}
		array := memory.Lane.Target(memory.Value(trace.Place{Slot: slot})).Array
		length, _ := memory.Length(array)
		for i := range length {
			value, _ := memory.At(trace.Cell{Array: array, Index: i})
			parts = append(parts, fmt.Sprintf("%s[%d]=%s", variable.Name, i, memory.Lane.Text(value)))
		}
	}
	for node := trace.NodeID(1); node <= memory.Newest(); node++ {
		for slot := range memory.Lane.Fields {
			if !memory.Freed(node) {
				add(trace.Place{Node: node, Slot: int32(slot)})
			}
		}
	}
	return strings.Join(parts, " ")
}

func lineOf(source string, line int) string {
	return strings.TrimSpace(strings.Split(source, "\n")[line-1])
}

// ownLetters puts the queue's own way to add and to remove for one that it lacks.
func ownLetters(q *queue.Queue, letters string) string {
	ops := nativetest.Ops(letters)
	for i, op := range ops {
		if q.Function(op.Kind) == nil && op.Kind.Adds() {
			ops[i].Kind = q.Adder()
		} else if q.Function(op.Kind) == nil && op.Kind.Removes() {
			ops[i].Kind = trace.Dequeue
		}
	}
	return nativetest.Spell(ops)
}
