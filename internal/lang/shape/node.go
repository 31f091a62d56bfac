// Package shape reads off a queue's ir what every front end needs to know: what its nodes or its array are,
// and how its functions treat them.
package shape

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/queue"
	"queuelab/internal/record"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// Allocated returns the type of what an expression allocates, or nil.
func Allocated(e *ir.Expr) *ir.Type {
	if e.Op == ir.New || e.Op == ir.Reshape && e.A.Op == ir.Library {
		return e.Type.Elem
	}
	return nil
}

// IsLinked reports whether a struct points to its own kind.
func IsLinked(t *ir.Type) bool {
	return slices.ContainsFunc(t.Fields, func(f ir.Field) bool { return f.Type.PointsTo(t) })
}

// What the names of a node's fields suggest.
var (
	nextWords     = roles.Words("*next *link *succ *prox *sig *suiv nxt")
	previousWords = roles.Words("*prev *pre *prior *ant *back llink *left *front *rear *head *tail *first *last")
	DataWords     = roles.Words("*data *val *item *info *elem *key")
)

// NameFields decides which field of the node holds the element, whose type may be nil, and which leads to the next node.
func NameFields(p *record.Picture, element *ir.Type) {
	best := map[trace.FieldKind]struct{ slot, score int }{}
	for slot, field := range p.Node.Fields {
		n := roles.Split(field.Name)
		kind, other := trace.Data, trace.OtherData
		merits := []bool{element != nil && (field.Type.Same(element) || field.Type.IsText() && element.IsText()), n.Has(DataWords)}
		if field.Type.PointsTo(p.Node) {
			kind, other, merits = trace.Next, trace.OtherLink, []bool{!n.Has(previousWords), n.Has(nextWords)}
		}
		p.Fields = append(p.Fields, trace.Field{Name: field.Name, Kind: other})
		if score := Rank(1, merits...); score > best[kind].score {
			best[kind] = struct{ slot, score int }{slot, score}
		}
	}
	for kind, winner := range best {
		p.Fields[winner.slot].Kind = kind
		if kind == trace.Data {
			p.Data = p.Node.Fields[winner.slot].Type
		}
	}
}

// Rank extends a score with merits, each of which outweighs all that follow it.
func Rank(score int, merits ...bool) int {
	for _, merit := range merits {
		score = 2*score + int(ir.Truth(merit))
	}
	return score
}

// IsTree reports whether a node has a second link that does not lead back.
func IsTree(q *queue.Queue) bool {
	return slices.ContainsFunc(q.Fields, func(field trace.Field) bool {
		return field.Kind == trace.OtherLink && !roles.Split(field.Name).Has(roles.Words("*prev pre prior *ant back llink"))
	})
}

// Draw says how the memory of a queue with all its drivers shows.
func Draw(q *queue.Queue, leadsToNodes func(*ir.Type) bool) {
	functions := []*ir.Func{q.Program.Start}
	for _, bound := range q.Roles {
		functions = append(functions, bound.Driver)
	}
	if q.Slot != nil {
		findIndexes(q)
	}
	q.LayOut(functions, leadsToNodes)
	enqueue := &q.Roles[roles.Enqueue].Function.Function
	q.Origin = &trace.Site{Line: enqueue.First, In: enqueue}
}

// Allocates reports whether a function, which may be nil, may allocate a type.
func Allocates(f *ir.Func, t *ir.Type) bool {
	return f != nil && f.Reaches(func(e *ir.Expr) bool { return Allocated(e) == t })
}
