package record

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/trace"
)

// MostParts bounds the fields of a node, and the parts shown of a queue's own struct.
const MostParts = 48

// Picture says how raw memory shows as nodes and variables.
type Picture struct {
	Node   *ir.Type
	Fields []trace.Field
	Data   *ir.Type    // of the Data field; nil without one
	Origin *trace.Site // stands for a set-up that has no statement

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
		into.nodes = append(into.nodes, int32(cell))
		for slot, field := range t.Fields {
			into.parts = append(into.parts, part{int32(cell + field.Cell), int32(len(into.nodes)), int32(slot), field.Name, field.Type})
		}
	case t.Kind == ir.Struct && leadsToNodes(t):
		for _, field := range t.Fields {
			field.Cell += cell
			p.addParts(into, field, leadsToNodes)
		}
	case p.shows(t):
		into.parts = append(into.parts, part{cell: int32(cell), name: whole.Name, typ: t})
	}
}

// shows reports whether a variable of a type belongs in the trace.
func (p *Picture) shows(t *ir.Type) bool {
	return t.PointsTo(p.Node) || t.IsNumber() || t.Kind == ir.String || p.Data != nil && t.Same(p.Data)
}
