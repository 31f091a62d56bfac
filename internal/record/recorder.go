// Package record turns what a machine does into a trace.
package record

import (
	"maps"
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/machine"
	"queuelab/internal/trace"
)

// Recorder is the machine's observer. It keeps, of all that happens in memory, what happens to nodes and variables.
type Recorder struct {
	tape
	*Picture
	m    *machine.Machine
	lane *trace.Lane
	// Prefix goes before the names of the members of a queue that is made from now on.
	Prefix string

	views     []view  // by block
	frames    []shown // by cell of the frames
	partSlots []int32 // the variables of the views that have a layout
	variables []variableRecord
	nodes     []nodeRecord    // by NodeID
	fields    []trace.Value   // len(lane.Fields) for each of nodes
	arrays    [][]trace.Value // by ArrayID from 1: what the trace last said of the cells, as far as they were written
	targets   map[trace.Target]int32
	scalars   map[string]int32
	output    int     // bytes printed
	suspects  []int32 // blocks that may be garbage
}

type variableRecord struct {
	value trace.Value
	inUse bool
}

// nodeRecord holds the moments that a fault may be blamed on.
type nodeRecord struct {
	born, unlinked, freed trace.At
	maker                 *ir.Site
}

// Attach starts to record a machine into a lane.
func (r *Recorder) Attach(m *machine.Machine, picture *Picture, lane *trace.Lane, budget *Budget) {
	const usualVariables = 4
	lane.Variables = make([]trace.Variable, 0, usualVariables)
	*r = Recorder{
		tape: newTape(budget, len(lane.Ops)), Picture: picture, m: m, lane: lane,
		views: r.views[:0], frames: r.frames[:0], partSlots: r.partSlots[:0], variables: r.variables[:0],
		nodes: append(r.nodes[:0], nodeRecord{}), fields: append(r.fields[:0], make([]trace.Value, len(lane.Fields))...),
	}
	m.Observer = r
}

// Detach lets go of the lane, and keeps the storage.
func (r *Recorder) Detach() {
	r.tape, r.lane, r.scalars, r.arrays, r.targets = tape{}, nil, nil, nil, nil
}

// Finish returns the steps of the set-up or operation that has just run.
func (r *Recorder) Finish() []trace.Step {
	steps := r.closeOp(func(e trace.Effect) bool {
		switch e.Kind {
		case trace.Alloc, trace.Free, trace.MakeArray, trace.FreeArray, trace.WriteCell, trace.InsertCell, trace.RemoveCell:
			return true
		case trace.Write, trace.Declare, trace.Leave:
			return e.Place.Node != 0 || !r.lane.Variables[e.Place.Slot].Local
		default:
			return false
		}
	}, r.Origin)
	for slot, variable := range r.lane.Variables {
		if variable.Local {
			r.variables[slot] = variableRecord{}
		}
	}
	r.frames = r.frames[:0]
	return steps
}

// Step implements machine.Observer.
func (r *Recorder) Step(site *ir.Site) { r.closeStep(&site.Site) }

// Begin implements machine.Observer.
func (r *Recorder) Begin(v *ir.Var, at machine.Address) {
	local := at.Block == 0 || r.m.Block(at.Block).Storage == machine.Automatic
	if parts := r.layouts[v.Type]; parts != nil {
		prefix := ""
		if local || r.Slot != nil {
			prefix = v.Name + "."
		}
		if r.open(at.Block, parts, prefix, local, true); v.Type == r.Node && !local {
			r.nameHeld(v.Name, r.view(at.Block).firstNode)
		}
		return
	}
	r.view(at.Block).pool = at.Block != 0 && v.Type.Kind == ir.Array && v.Type.Elem == r.Node
	if v.Name == "" || !r.shows(v.Type) || v.Param && !v.Type.PointsTo(r.Node) {
		return
	}
	variable := shown{trace.Place{Slot: r.claim(v.Name, v.Type, local)}, v.Type}
	if variable.Slot < 0 {
		return
	}
	*r.single(at) = variable
	r.announce(variable, at)
}

// End implements machine.Observer.
func (r *Recorder) End(_ *ir.Var, at machine.Address) {
	if variable := r.single(at); variable.typ != nil {
		r.leave(variable.Slot)
		*variable = shown{}
		r.endRows(at.Block, "", true)
	} else if at.Block != 0 {
		r.Free(at.Block, "", true)
	}
}

// Allocate implements machine.Observer.
func (r *Recorder) Allocate(block int32) {
	b := r.m.Block(block)
	if r.lane.Language.Collects() {
		r.suspects = append(r.suspects, block)
	}
	if b.Pool {
		r.view(block).pool = true
	} else if r.m.IsRow(&b) {
		r.beginRow(machine.Address{Block: block}, len(r.m.Cells(block))/r.Slot.Cells, true)
	} else if b.Type.Kind == ir.Array && r.isRow(b.Type) {
		r.beginRow(machine.Address{Block: block}, b.Type.Length, false)
	} else if parts := r.layouts[b.Type]; parts != nil {
		r.open(block, parts, r.Prefix, false, b.Type != r.Node || b.Storage == machine.Given)
	}
}

// Free implements machine.Observer.
func (r *Recorder) Free(block int32, pointer string, implicit bool) {
	r.endRows(block, pointer, implicit)
	v := r.view(block)
	for _, cell := range slices.Sorted(maps.Keys(v.pooled)) {
		r.emit(trace.Effect{Kind: trace.Free, Place: trace.Place{Node: v.pooled[cell]}, Implicit: true})
	}
	if v.freed = r.now(); v.layout == nil {
		return
	}
	for _, slot := range v.heldNames {
		r.leave(slot)
	}
	for i, p := range v.layout.parts {
		if place, ok := r.placeOf(v, i); ok && p.node == 0 {
			r.leave(place.Slot)
		} else if ok {
			r.unlink(*r.shadow(place))
		}
	}
	for i := range v.layout.nodes {
		node := v.firstNode + trace.NodeID(i)
		r.nodes[node].freed = r.now()
		r.emit(trace.Effect{Kind: trace.Free, Place: trace.Place{Node: node}, Expr: pointer, Implicit: implicit || r.m.Block(block).Type != r.Node, Collected: v.isGarbage})
	}
}

// Write implements machine.Observer.
func (r *Recorder) Write(at machine.Address, to machine.Value, place string, implicit bool) {
	if r.lane.Language.Collects() {
		r.countPointers(at, to)
	}
	if r.Slot != nil && r.writeCell(at, to, place, implicit) {
		return
	}
	target := r.find(at)
	if target.typ == nil {
		r.writeThrough(at, to, place)
		return
	}
	if to.Kind == machine.Pointer && target.Node != 0 && !target.typ.PointsTo(r.Node) {
		r.view(to.Ref).owner, r.view(to.Ref).ownerAt = target, at
	}
	r.write(target.Place, r.project(to, target.typ), place, implicit)
}

// writeThrough shows an element that is copied to where a node's field points as if it were in the field.
func (r *Recorder) writeThrough(at machine.Address, to machine.Value, place string) {
	if at.Block == 0 || at.Cell != 0 || to.Item() == 0 {
		return
	}
	if v := r.view(at.Block); v.owner.typ != nil && !r.m.Block(v.ownerAt.Block).Dead && r.m.At(v.ownerAt).Target() == at {
		r.write(v.owner.Place, trace.Value{Kind: trace.Element, Ref: to.Ref}, place, false)
	}
}

func (r *Recorder) write(place trace.Place, to trace.Value, expr string, implicit bool) {
	if expr == "" {
		expr, implicit = r.lane.Name(place), true
	}
	held := r.shadow(place)
	r.unlink(*held)
	effect := trace.Effect{Kind: trace.Write, Place: place, From: *held, To: to, Expr: expr, Implicit: implicit}
	*held = to
	if open := r.effects.open(); len(open) > 0 && open[len(open)-1] == (trace.Effect{Kind: trace.Declare, Place: place}) {
		open[len(open)-1] = effect // a write implies the declaration
	} else {
		r.emit(effect)
	}
}

func (r *Recorder) unlink(old trace.Value) {
	if node := old.Node(); node != 0 {
		r.nodes[node].unlinked = r.now()
	}
}

// Read implements machine.Observer.
func (r *Recorder) Read(at machine.Address, _ machine.Value, place string) {
	if source := r.find(at); source.typ != nil && place != "" && place != "this" {
		r.emit(trace.Effect{Kind: trace.Read, Place: source.Place, To: *r.shadow(source.Place), Expr: place})
	}
}

// Check implements machine.Observer.
func (r *Recorder) Check(condition string, outcome bool) {
	r.emit(trace.Effect{Kind: trace.Check, Outcome: outcome, Expr: condition})
}

// Return implements machine.Observer.
func (r *Recorder) Return(expr string, value machine.Value, t *ir.Type) {
	if t.Kind == ir.Reference && value.Kind == machine.Pointer {
		at, cells := value.Target(), r.m.Cells(value.Ref)
		if t, value = t.Elem, (machine.Value{}); at.Cell >= 0 && int(at.Cell) < len(cells) {
			value = cells[at.Cell]
		}
	}
	r.emit(trace.Effect{Kind: trace.Return, To: r.project(value, t), Expr: expr})
}

// Print implements machine.Observer. Past a bound, output is no longer kept.
func (r *Recorder) Print(text string) {
	const mostOutput = 1 << 20
	if r.output += len(text); r.output > mostOutput {
		text = "…"
	}
	r.emit(trace.Effect{Kind: trace.Print, Expr: text})
}

// claim returns a slot for a variable, or -1 once a deep recursion has filled the table.
func (r *Recorder) claim(name string, t *ir.Type, local bool) int32 {
	const mostVariables = 256
	wanted := r.describe(name, t, local)
	for slot, variable := range r.lane.Variables {
		if !r.variables[slot].inUse && variable == wanted {
			r.variables[slot].inUse = true
			return int32(slot)
		}
	}
	if len(r.variables) >= mostVariables {
		return -1
	}
	r.lane.Variables, r.variables = append(r.lane.Variables, wanted), append(r.variables, variableRecord{inUse: true})
	return int32(len(r.variables) - 1)
}

func (r *Recorder) leave(slot int32) {
	r.variables[slot] = variableRecord{}
	r.emit(trace.Effect{Kind: trace.Leave, Place: trace.Place{Slot: slot}})
}

// NodesIn returns the nodes of some blocks.
func (r *Recorder) NodesIn(blocks ...int32) (nodes []trace.NodeID) {
	for _, block := range blocks {
		if v := r.view(block); v.layout != nil && len(v.layout.nodes) > 0 {
			nodes = append(nodes, v.firstNode)
		}
	}
	slices.Sort(nodes)
	return nodes
}

// Life returns when a node was made, and when a pointer to it was last overwritten.
func (r *Recorder) Life(node trace.NodeID) (born, unlinked trace.At) {
	return r.nodes[node].born, r.nodes[node].unlinked
}

// FreedAt returns when a block was freed.
func (r *Recorder) FreedAt(block int32) trace.At { return r.view(block).freed }

// Makers returns the statements that allocated a block that is no node, and then each node.
func (r *Recorder) Makers(other int32) []*trace.Site {
	makers := make([]*trace.Site, len(r.nodes))
	r.nodes[0].maker = r.m.Block(other).Made
	for node, record := range r.nodes {
		if record.maker != nil {
			makers[node] = &record.maker.Site
		}
	}
	return makers
}
