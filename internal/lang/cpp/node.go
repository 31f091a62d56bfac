package cpp

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/record"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

const notLinked = "a queue that keeps its elements neither in linked nodes nor in an array"

func allocated(e *ir.Expr) *ir.Type {
	if e.Op == ir.New || e.Op == ir.Reshape && e.A.Op == ir.Library {
		return e.Type.Elem
	}
	return nil
}

func allocates(f *ir.Func, t *ir.Type) bool {
	return f != nil && f.Reaches(func(e *ir.Expr) bool { return allocated(e) == t })
}

// findNode takes for the node the linked struct that enqueue allocates, or failing that, one that is used.
// An enqueue that makes none, and writes to an array of something else, is an array queue's.
func (l *loader) findNode() {
	var made, used *ir.Type
	for _, r := range []roles.Role{roles.Enqueue, roles.Dequeue} {
		l.Roles[r].Function.Reach(func(e *ir.Expr) {
			if t := allocated(e); made == nil && t != nil && isLinked(t) {
				made = t
			}
			if core, _ := e.Type.Core(); (used == nil || used == l.home) && isLinked(core) {
				used = core
			}
		})
	}
	if l.Node = made; made == nil {
		l.Node = used
	}
	cell := writtenCell(l.Roles[roles.Enqueue].Function)
	l.GivenCapacity, l.pooled = roomyCapacity, cell.slot != nil && cell.slot == l.Node
	if line := l.chosen[roles.Enqueue].Line; made == nil && cell.slot != nil && !l.pooled {
		l.Node, l.Slot, l.Data, l.GivenCapacity = noNode, cell.slot, cell.slot, smallCapacity
		if cell.row.Op == ir.Member {
			l.stores[cell.row.A.Type.Name] = true
		}
	} else if l.Node == nil {
		unsupported(line, notLinked)
	} else if len(l.Node.Fields) > record.MostParts {
		unsupported(line, "a node with so many fields")
	}
}

var (
	nextWords     = roles.Words("*next *link *succ *prox *sig *suiv nxt")
	previousWords = roles.Words("*prev *pre *prior *ant *back llink *left *front *rear *head *tail *first *last")
	dataWords     = roles.Words("*data *val *item *info *elem *key")
)

// nameFields decides which field holds the element and which leads to the next node.
func (l *loader) nameFields() {
	var element *ir.Type
	if payload := l.payload(l.chosen[roles.Enqueue]); len(payload) > 0 {
		element = payload[0].Type.Referent()
	}
	best := map[trace.FieldKind]struct{ slot, score int }{}
	for slot, field := range l.Node.Fields {
		n := roles.Split(field.Name)
		kind, other := trace.Data, trace.OtherData
		merits := []bool{element != nil && (field.Type.Same(element) || field.Type.IsText() && element.IsText()), n.Has(dataWords)}
		if field.Type.PointsTo(l.Node) {
			kind, other, merits = trace.Next, trace.OtherLink, []bool{!n.Has(previousWords), n.Has(nextWords)}
		}
		l.Fields = append(l.Fields, trace.Field{Name: field.Name, Kind: other})
		if score := rank(1, merits...); score > best[kind].score {
			best[kind] = struct{ slot, score int }{slot, score}
		}
	}
	for kind, winner := range best {
		l.Fields[winner.slot].Kind = kind
		if kind == trace.Data {
			l.Data = l.Node.Fields[winner.slot].Type
		}
	}
}

// rank extends a score with merits, each of which outweighs all that follow it.
func rank(score int, merits ...bool) int {
	for _, merit := range merits {
		score = 2*score + int(ir.Truth(merit))
	}
	return score
}

// drawPicture says how the program's memory shows.
func (l *loader) drawPicture() {
	functions := []*ir.Func{l.Program.Start}
	for _, bound := range l.Roles {
		functions = append(functions, bound.Driver)
	}
	if l.Slot != nil {
		l.findIndexes()
	}
	for _, global := range l.Program.Globals {
		if slices.Contains(l.state.globals, global.Name) || slices.Contains(l.state.counts, global.Name) {
			l.OwnBytes += global.Type.Size
		}
	}
	if l.home != nil {
		l.OwnBytes = l.home.Size
	}
	l.LayOut(functions, l.leadsToNodes)
	enqueue := &l.Roles[roles.Enqueue].Function.Function
	l.Origin = &trace.Site{Line: enqueue.First, In: enqueue}
}
