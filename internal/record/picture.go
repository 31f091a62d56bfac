package record

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/trace"
)

// MostParts bounds the fields of a node, and the parts shown of a queue's own struct.
const MostParts = 48

// Picture says how raw memory shows as nodes and variables.
type Picture struct {
	Node   *ir.Type
	Fields []trace.Field
	Data   *ir.Type // of the Data field; nil without one
	// Slot is the type of the array cells that hold the elements, or nil for a queue of nodes.
	Slot *ir.Type
	// Indexes gives, for the name of each variable or field that picks a cell, the name of its array.
	Indexes map[string]string
	// OwnBytes is the size of the queue's own struct or globals.
	OwnBytes int
	Origin   *trace.Site // stands for a set-up that has no statement

	layouts map[*ir.Type]*layout
}

// layout is what shows of one struct: the nodes in it, and the rest as variables.
type layout struct {
	nodes []int32  // the cell at which each starts
	names []string // of those nodes, where they are members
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

// LayOut lays out every struct that some functions use and that is, or leads to, a node.
func (p *Picture) LayOut(functions []*ir.Func, leadsToNodes func(*ir.Type) bool) {
	p.layouts = map[*ir.Type]*layout{}
	consider := func(t *ir.Type) {
		core, _ := t.Core()
		if _, seen := p.layouts[core]; seen || core.Kind != ir.Struct {
			return
		}
		if p.layouts[core] = nil; core.Cells > 0 && leadsToNodes(core) {
			p.layouts[core] = &layout{}
			p.addParts(p.layouts[core], ir.Field{Type: core}, leadsToNodes)
		}
	}
	for _, f := range slices.DeleteFunc(functions, func(f *ir.Func) bool { return f == nil }) {
		f.Reach(func(e *ir.Expr) {
			consider(e.Type)
			if e.Var != nil {
				consider(e.Var.Type)
			}
		})
	}
}

func (p *Picture) addParts(into *layout, whole ir.Field, leadsToNodes func(*ir.Type) bool) {
	switch t, cell := whole.Type, whole.Cell; {
	case len(into.parts) >= MostParts:
	case t == p.Node:
		into.nodes, into.names = append(into.nodes, int32(cell)), append(into.names, whole.Name)
		for slot, field := range t.Fields {
			into.parts = append(into.parts, part{int32(cell + field.Cell), int32(len(into.nodes)), int32(slot), field.Name, field.Type})
		}
	case t.Container:
		into.parts = append(into.parts, part{cell: int32(cell), name: whole.Name, typ: t.Fields[0].Type})
	case t.Kind == ir.Struct && leadsToNodes(t):
		for _, field := range t.Fields {
			if field.Cell += cell; p.Slot != nil && whole.Name != "" { // two stacks have two tops
				field.Name = whole.Name + "." + field.Name
			}
			p.addParts(into, field, leadsToNodes)
		}
	case p.shows(t):
		into.parts = append(into.parts, part{cell: int32(cell), name: whole.Name, typ: t})
	}
}

// shows reports whether a variable of a type belongs in the trace.
func (p *Picture) shows(t *ir.Type) bool {
	return t.PointsTo(p.Node) || t.IsNumber() || t.Kind == ir.String || p.Data != nil && t.Same(p.Data) || p.isRow(t) || p.isIndirect(t)
}

// isRow reports whether a type is an array of elements, or a pointer into one.
func (p *Picture) isRow(t *ir.Type) bool {
	return p.Slot != nil && (t.Kind == ir.Array || t.Kind == ir.Pointer) && t.Elem.Same(p.Slot)
}

func (p *Picture) isIndirect(t *ir.Type) bool { return t.Kind == ir.Pointer && t.Elem.PointsTo(p.Node) }

// describe returns what the trace says of a variable. Its name may start with those of the structs around it.
func (p *Picture) describe(name string, t *ir.Type, local bool) trace.Variable {
	variable := trace.Variable{Name: name, Pointer: t.PointsTo(p.Node), Indirect: p.isIndirect(t), Local: local}
	own := strings.LastIndexByte(name, '.') + 1
	if row, picks := p.Indexes[name[own:]]; picks && (t.Kind == ir.Integer || p.isRow(t)) {
		variable.Indexes = name[:own] + row
	} else {
		variable.Row = p.isRow(t)
	}
	return variable
}
