package report

import (
	"context"
	"slices"

	"queuelab/internal/queue"
	"queuelab/internal/trace"
)

func fitsArrayListing(ops []trace.Op) bool {
	const room = 7
	held := 0
	for _, op := range ops {
		if op.Kind.Adds() {
			held++
		} else if op.Kind.Removes() {
			held = max(0, held-1)
		}
		if held > room {
			return false
		}
	}
	return true
}

func grows(ctx context.Context, q *queue.Queue) bool {
	const enough = 20
	lane, err := q.Run(ctx, slices.Repeat([]trace.Op{{Kind: trace.Enqueue, Value: "1"}}, enough), queue.NewBudget())
	return err == nil && (len(lane.Arrays) > 1 || len(lane.Arrays) == 1 && lane.Arrays[0].Container)
}

// counterpart returns the built-in queue of the same design as a student's, to stand beside it.
// The design shows in the first enqueue and dequeue, which even a faulty queue mostly gets through.
func counterpart(ctx context.Context, q *queue.Queue, ops []trace.Op) string {
	has := func(kind trace.OpKind) bool {
		return slices.ContainsFunc(ops, func(op trace.Op) bool { return op.Kind == kind })
	}
	switch {
	case q.Structure == queue.Stack:
		return "stack"
	case q.Structure == queue.Deque:
		return "doubly"
	case has(trace.PushFront):
		return "circular"
	case q.Slot != nil && fitsArrayListing(ops) && !grows(ctx, q):
		return "array"
	case q.Slot != nil:
		return "growing" // which turns nothing away
	}
	lane, err := q.Run(ctx, []trace.Op{{Kind: trace.Enqueue, Value: "1"}, {Kind: trace.Dequeue}}, queue.NewBudget())
	if err != nil {
		return "plain"
	}
	cursor := trace.NewCursor(lane)
	memory := cursor.Memory
	extra, hasExtra := memory.Newest(), memory.LiveNodes() > 0
	cursor.Seek(trace.At{Op: 1})
	fillsExtra := hasExtra && memory.Field(extra, trace.Data).Item() != 0
	isRing := memory.Newest() > 0 && memory.Successor(memory.Newest()) != 0 && memory.Successor(memory.Newest()) <= max(extra, 1)
	cursor.Seek(trace.At{Op: 2})
	switch {
	case isRing && fillsExtra && memory.LiveNodes() > 1 && !memory.IsGarbage(extra):
		return "lazy"
	case isRing:
		return "circular"
	case fillsExtra:
		return "blank"
	case hasExtra && (memory.Freed(extra) || memory.IsGarbage(extra)):
		return "moving-header"
	case hasExtra:
		return "header"
	}
	return "plain"
}
