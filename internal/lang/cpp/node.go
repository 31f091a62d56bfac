package cpp

import (
	"queuelab/internal/ir"
	"queuelab/internal/record"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

const notLinked = "a queue that is not made of linked nodes"

func allocated(e *ir.Expr) *ir.Type {
	if e.Op == ir.New || e.Op == ir.Reshape && e.A.Op == ir.Library {
		return e.Type.Elem
	}
	return nil
}

func allocates(f *ir.Func, t *ir.Type) bool {
	return f != nil && f.Reaches(func(e *ir.Expr) bool { return allocated(e) == t })
}

// storesInArray tells an array of pointers to some tree's nodes from a queue of those nodes.
func storesInArray(e *ir.Expr) bool {
	return e.Op == ir.Store && e.Type.Kind == ir.Pointer && (e.A.Op == ir.Element || e.A.Op == ir.Deref && e.A.A.Op == ir.Advance)
}

// findNode takes for the node the linked struct that enqueue allocates, or failing that, one that is used.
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
			if e.Type.Kind == ir.Array && isLinked(e.Type.Elem) {
				unsupported(l.chosen[r].Line, "an array of nodes")
			}
		})
	}
	if l.Node = made; made == nil {
		l.Node = used
	}
	if line := l.chosen[roles.Enqueue].Line; l.Node == nil || made == nil && l.Roles[roles.Enqueue].Function.Reaches(storesInArray) {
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
	l.LayOut(functions, l.leadsToNodes)
	enqueue := &l.Roles[roles.Enqueue].Function.Function
	l.Origin = &trace.Site{Line: enqueue.First, In: enqueue}
}
