package queue

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/trace"
)

// mostParts bounds the fields of a node, and the parts shown of a queue's own struct.
const mostParts = 48

// picture says how raw memory shows as nodes and variables.
type picture struct {
	node    *ir.Type
	fields  []trace.Field
	data    *ir.Type // of the Data field; nil without one
	layouts map[*ir.Type]*layout
}

// layout is what shows of one struct: the nodes in it, and the rest as variables.
type layout struct {
	nodes []int32 // the cell at which each starts
	parts []part
}

// part is a field of a node, or a variable.
type part struct {
	cell int32
	node int32 // counted from 1 within the struct, or 0 for a variable
	slot int32 // of a node's field
	name string
	typ  *ir.Type
}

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
func (l *loader) findNode() {
	var made, used *ir.Type
	for _, r := range []role{enqueueRole, dequeueRole} {
		l.roles[r].function.Reach(func(e *ir.Expr) {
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
	if l.node = made; made == nil {
		l.node = used
	}
	if line := l.chosen[enqueueRole].Line; l.node == nil {
		unsupported(line, "a queue that is not made of linked nodes")
	} else if len(l.node.Fields) > mostParts {
		unsupported(line, "a node with so many fields")
	}
}

var (
	nextWords     = words("*next *link *succ *prox *sig *suiv nxt")
	previousWords = words("*prev *pre *prior *ant *back llink *left *front *rear *head *tail *first *last")
	dataWords     = words("*data *val *item *info *elem *key")
)

// nameFields decides which field holds the element and which leads to the next node.
func (l *loader) nameFields() {
	var element *ir.Type
	if payload := l.payload(l.chosen[enqueueRole]); len(payload) > 0 {
		element = payload[0].Type.Referent()
	}
	best := map[trace.FieldKind]struct{ slot, score int }{}
	for slot, field := range l.node.Fields {
		n := splitName(field.Name)
		kind, other := trace.Data, trace.OtherData
		merits := []bool{element != nil && (field.Type.Same(element) || field.Type.IsText() && element.IsText()), n.has(dataWords)}
		if field.Type.PointsTo(l.node) {
			kind, other, merits = trace.Next, trace.OtherLink, []bool{!n.has(previousWords), n.has(nextWords)}
		}
		l.fields = append(l.fields, trace.Field{Name: field.Name, Kind: other})
		if score := rank(1, merits...); score > best[kind].score {
			best[kind] = struct{ slot, score int }{slot, score}
		}
	}
	for kind, winner := range best {
		l.fields[winner.slot].Kind = kind
		if kind == trace.Data {
			l.data = l.node.Fields[winner.slot].Type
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

// drawPicture lays out every struct in the program that is, or leads to, a node.
func (l *loader) drawPicture() {
	l.layouts = map[*ir.Type]*layout{}
	consider := func(t *ir.Type) {
		core, _ := t.Core()
		if _, seen := l.layouts[core]; seen || core.Kind != ir.Struct {
			return
		}
		if l.layouts[core] = nil; core.Cells > 0 && l.leadsToNodes(core) {
			l.layouts[core] = &layout{}
			l.addParts(l.layouts[core], core, 0, "")
		}
	}
	functions := []*ir.Func{l.program.Start}
	for _, bound := range l.roles {
		functions = append(functions, bound.driver)
	}
	for _, f := range slices.DeleteFunc(functions, func(f *ir.Func) bool { return f == nil }) {
		f.Reach(func(e *ir.Expr) {
			consider(e.Type)
			if e.Var != nil {
				consider(e.Var.Type)
			}
		})
	}
	enqueue := &l.roles[enqueueRole].function.Function
	l.origin = &trace.Site{Line: enqueue.First, In: enqueue}
}

func (l *loader) addParts(into *layout, t *ir.Type, cell int, name string) {
	switch {
	case len(into.parts) >= mostParts:
	case t == l.node:
		into.nodes = append(into.nodes, int32(cell))
		for slot, field := range t.Fields {
			into.parts = append(into.parts, part{int32(cell + field.Cell), int32(len(into.nodes)), int32(slot), field.Name, field.Type})
		}
	case t.Kind == ir.Struct && l.leadsToNodes(t):
		for _, field := range t.Fields {
			l.addParts(into, field.Type, cell+field.Cell, field.Name)
		}
	case l.shows(t):
		into.parts = append(into.parts, part{cell: int32(cell), name: name, typ: t})
	}
}

// shows reports whether a variable of a type belongs in the trace.
func (p *picture) shows(t *ir.Type) bool {
	return t.PointsTo(p.node) || t.IsNumber() || t.Kind == ir.String || p.data != nil && t.Same(p.data)
}
