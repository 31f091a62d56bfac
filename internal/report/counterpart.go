package report

import (
	"context"
	"slices"

	"queuelab/internal/queue"
	"queuelab/internal/trace"
)

// counterpart returns the built-in queue of the same design as a student's, to stand beside it.
// The design shows in the first enqueue and dequeue, which even a faulty queue mostly gets through.
func counterpart(ctx context.Context, q *queue.Queue, ops []trace.Op) string {
	if slices.ContainsFunc(ops, func(op trace.Op) bool { return op.Kind == trace.PushFront }) {
		return "circular" // no other has that operation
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
	case isRing && fillsExtra && memory.LiveNodes() > 1:
		return "lazy"
	case isRing:
		return "circular"
	case fillsExtra:
		return "blank"
	case hasExtra && memory.Freed(extra):
		return "moving-header"
	case hasExtra:
		return "header"
	}
	return "plain"
}
