package queue_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"queuelab/internal/lang"
	"queuelab/internal/queue"
	"queuelab/internal/trace"
)

var anyOp = rapid.Custom(func(t *rapid.T) trace.Op {
	kinds := []trace.OpKind{trace.Enqueue, trace.Dequeue, trace.Enqueue, trace.Dequeue, trace.PushFront, trace.PopBack, trace.Front, trace.Empty}
	op := trace.Op{Kind: rapid.SampledFrom(kinds).Draw(t, "kind")}
	if op.Kind.Adds() {
		op.Value = rapid.OneOf(rapid.SampledFrom([]string{"0", "1", "NULL", "?"}), rapid.StringN(0, 64, -1)).Draw(t, "value")
	}
	return op
})

// fifo is the model: a slice.
type fifo []string

func (f *fifo) apply(op trace.Op, q *queue.Queue, room int) (status trace.Status, result string) {
	switch {
	case q.Function(op.Kind) == nil:
		return trace.Unsupported, ""
	case op.Kind.Adds() && len(*f) == room:
		return trace.Refused, ""
	case op.Kind == trace.Enqueue:
		*f = append(*f, op.Value)
	case op.Kind == trace.PushFront:
		*f = slices.Insert(*f, 0, op.Value)
	case op.Kind == trace.Empty:
		result = strconv.FormatBool(len(*f) == 0)
	case len(*f) == 0:
		return trace.Refused, ""
	case op.Kind == trace.Front:
		result = (*f)[0]
	case op.Kind == trace.PopBack:
		result, *f = (*f)[len(*f)-1], (*f)[:len(*f)-1]
	default:
		result, *f = (*f)[0], (*f)[1:]
	}
	return trace.OK, result
}

// within follows the links from one end of a listing's interval to the other.
func within(interval trace.Interval, memory *trace.Memory) (values []string) {
	if cell, inArray := interval.From.Cell(memory); inArray {
		end, _ := interval.To.Cell(memory)
		for length, _ := memory.Length(cell.Array); cell != end; cell.Index = (cell.Index + 1) % length {
			value, _ := memory.At(cell)
			values = append(values, memory.Lane.Text(value))
		}
		return values
	}
	first, last := interval.From.Node(memory), interval.To.Node(memory)
	for node := first; node != 0 && len(values) <= memory.LiveNodes(); node = memory.Successor(node) {
		if !(node == first && interval.From.Open || node == last && interval.To.Open) {
			values = append(values, memory.Lane.Text(memory.Field(node, trace.Data)))
		}
		if node == last {
			break
		}
	}
	return values
}

func TestEveryQueueIsAFIFO(t *testing.T) {
	for _, listing := range queue.Listings() {
		interval := trace.ParseInterval(listing.Interval)
		spareNodes := memoryAfter(run(t, lang.BuiltIn(listing), "")).LiveNodes()
		filled := run(t, lang.BuiltIn(listing), ownLetters(lang.BuiltIn(listing), strings.Repeat("E", 201)))
		room := slices.IndexFunc(filled.Runs, func(run trace.Run) bool { return run.Status == trace.Refused })
		if listing.ID == "array" && room != 7 {
			t.Errorf("the circular array holds %d", room)
		}
		t.Run(listing.ID, rapid.MakeCheck(func(r *rapid.T) {
			lane := runOps(t, lang.BuiltIn(listing), rapid.SliceOfN(anyOp, 10, 200).Draw(r, "ops"))
			cursor, peak := trace.NewCursor(lane), 0
			var model fifo
			for i, op := range lane.Ops {
				status, result := model.apply(op, lang.BuiltIn(listing), room)
				if run := lane.Runs[i]; run.Status != status || run.Result != result || (status == trace.OK || status == trace.Refused && op.Kind.Adds()) != (len(run.Steps) > 0) {
					r.Fatalf("operation %d: %s %q in %d steps, want %s %q", i+1, run.Status, run.Result, len(run.Steps), status, result)
				}
				cursor.Seek(trace.At{Op: i + 1})
				if held := within(interval, cursor.Memory); !slices.Equal(held, model) {
					r.Fatalf("operation %d: %s holds %q, want %q", i+1, listing.Interval, held, model)
				}
				if peak = max(peak, len(model)); !listing.KeepsSpares {
					peak = len(model)
				}
				if live := cursor.Memory.LiveNodes(); live != peak+spareNodes && !lane.KeepsArrays {
					r.Fatalf("operation %d: %d nodes, want %d", i+1, live, peak+spareNodes)
				}
			}
		}))
	}
}

func TestTheTearDownFreesEveryNodeAndEndsTheQueue(t *testing.T) {
	for _, listing := range queue.Listings() {
		lane := run(t, lang.BuiltIn(listing), ownLetters(lang.BuiltIn(listing), "EEEDXE"))
		if live := memoryAfter(lane).LiveNodes(); lane.Fault != nil || live != 0 || lane.Runs[5].Status != trace.Refused {
			t.Errorf("%s: fault %v, %d nodes left, then %s", listing.ID, lane.Fault, live, lane.Runs[5].Status)
		}
	}
}
