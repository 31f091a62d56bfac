package record

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/machine"
	"queuelab/internal/message"
	"queuelab/internal/trace"
)

// view is how one block shows in the trace.
type view struct {
	layout    *layout
	firstNode trace.NodeID
	firstSlot int32 // its parts' variables are in partSlots from here on
	// A block without a layout may be one variable, or the text that a node's field points to.
	variable, owner shown
	ownerAt         machine.Address
	freed           trace.At
	rows            []row
	heldNames       []int32 // the variables that name the nodes which it holds by value
	// A pool's nodes begin when they are first used. pooled has them by their first cell.
	pool   bool
	pooled map[int32]trace.NodeID
	// See Recorder.Garbage.
	pointers  int32
	isGarbage bool
}

// shown is a place in the trace. Without a type it is none.
type shown struct {
	trace.Place
	typ *ir.Type
}

func (r *Recorder) view(block int32) *view {
	for int(block) >= len(r.views) {
		r.views = append(r.views, view{})
	}
	return &r.views[block]
}

// single returns the record of the variable that is a whole block, or a cell of the frames.
func (r *Recorder) single(at machine.Address) *shown {
	if at.Block != 0 {
		return &r.view(at.Block).variable
	}
	for int(at.Cell) >= len(r.frames) {
		r.frames = append(r.frames, shown{})
	}
	return &r.frames[at.Cell]
}

// open starts to show a block that has a layout.
func (r *Recorder) open(block int32, parts *layout, prefix string, local, implicit bool) {
	v := r.view(block)
	v.layout, v.firstNode, v.firstSlot = parts, trace.NodeID(len(r.nodes)), int32(len(r.partSlots))
	for range parts.nodes {
		r.beginNode(block, implicit)
	}
	for i, p := range parts.parts {
		if r.m.Block(block).Type != r.Node {
			slot := int32(-1)
			if p.node == 0 {
				slot = r.claim(strings.Trim(prefix+p.name, "."), p.typ, local)
			}
			r.partSlots = append(r.partSlots, slot)
		}
		if place, ok := r.placeOf(r.view(block), i); ok {
			r.announce(shown{place, p.typ}, machine.Address{Block: block, Cell: p.cell})
		}
	}
	for i, name := range parts.names {
		if name != "" && !local {
			slot := r.nameHeld(prefix+name, r.view(block).firstNode+trace.NodeID(i))
			r.view(block).heldNames = append(r.view(block).heldNames, slot...)
		}
	}
}

func (r *Recorder) beginNode(block int32, implicit bool) trace.NodeID {
	node := trace.NodeID(len(r.nodes))
	r.emit(trace.Effect{Kind: trace.Alloc, Place: trace.Place{Node: node}, Implicit: implicit})
	r.nodes = append(r.nodes, nodeRecord{born: r.now(), maker: r.m.Block(block).Made})
	r.fields = append(r.fields, make([]trace.Value, len(r.lane.Fields))...)
	return node
}

// nameHeld gives a node that is held by value the pointer by which code reaches it, such as &sentinel. It returns that variable, if any.
func (r *Recorder) nameHeld(name string, node trace.NodeID) []int32 {
	slot := r.claim("&"+name, ir.PointerTo(r.Node), false)
	if slot < 0 {
		return nil
	}
	r.write(trace.Place{Slot: slot}, trace.PointerTo(node), "", true)
	return []int32{slot}
}

// pooledAt returns the node of a pool that a cell belongs to, or zero.
func (r *Recorder) pooledAt(at machine.Address) trace.NodeID {
	v, first := r.view(at.Block), at.Cell-at.Cell%int32(r.Node.Cells)
	if v.pooled[first] != 0 || at.Cell < 0 || int(first)+r.Node.Cells > len(r.m.Cells(at.Block)) {
		return v.pooled[first]
	}
	if v.pooled == nil {
		v.pooled = map[int32]trace.NodeID{}
	}
	node := r.beginNode(at.Block, true)
	v.pooled[first] = node
	for slot, field := range r.Node.Fields {
		r.announce(shown{trace.Place{Node: node, Slot: int32(slot)}, field.Type}, machine.Address{Block: at.Block, Cell: first + int32(field.Cell)})
	}
	return node
}

// announce tells what a new place holds: a global's or calloc's zero, or nothing yet.
func (r *Recorder) announce(s shown, at machine.Address) {
	if s.typ.Kind == ir.Array && r.isRow(s.typ) {
		r.write(s.Place, r.address(trace.Target{Cell: trace.Cell{Array: r.beginRow(at, s.typ.Length, false)}}), "", true)
	} else if cells := r.m.Cells(at.Block); int(at.Cell) < len(cells) && cells[at.Cell].Kind != machine.Unset {
		r.write(s.Place, r.project(cells[at.Cell], s.typ), "", true)
	} else if s.Node == 0 {
		r.emit(trace.Effect{Kind: trace.Declare, Place: s.Place})
	}
}

func (r *Recorder) placeOf(v *view, part int) (trace.Place, bool) {
	if p := &v.layout.parts[part]; p.node != 0 {
		return trace.Place{Node: v.firstNode + trace.NodeID(p.node-1), Slot: p.slot}, true
	}
	slot := r.partSlots[int(v.firstSlot)+part]
	return trace.Place{Slot: slot}, slot >= 0
}

// find returns the place that a cell shows as. Of an array or struct, the first cell stands for all.
func (r *Recorder) find(at machine.Address) shown {
	if at.Block == 0 {
		return *r.single(at)
	}
	v := r.view(at.Block)
	if v.pool {
		slot := slices.IndexFunc(r.Node.Fields, func(f ir.Field) bool { return f.Cell == int(at.Cell)%r.Node.Cells })
		if node := r.pooledAt(at); node != 0 && slot >= 0 {
			return shown{trace.Place{Node: node, Slot: int32(slot)}, r.Node.Fields[slot].Type}
		}
	}
	if v.layout == nil {
		if at.Cell == 0 {
			return v.variable
		}
		return shown{}
	}
	for i := range v.layout.parts {
		if p := &v.layout.parts[i]; p.cell == at.Cell {
			if place, ok := r.placeOf(v, i); ok {
				return shown{place, p.typ}
			}
		}
	}
	return shown{}
}

// shadow returns what the trace last said a place holds.
func (r *Recorder) shadow(place trace.Place) *trace.Value {
	if place.Node == 0 {
		return &r.variables[place.Slot].value
	}
	return &r.fields[int(place.Node)*len(r.lane.Fields)+int(place.Slot)]
}

// project returns a value as the trace knows it.
func (r *Recorder) project(v machine.Value, t *ir.Type) trace.Value {
	const opaque = "…"
	switch {
	case v.Kind == machine.Unset:
		return trace.Value{}
	case v.Kind == machine.Pointer:
		if target, known := r.targetOf(v, t); known {
			return r.address(target)
		}
		if r.view(v.Ref).pool && t.PointsTo(r.Node) && r.pooledAt(v.Target()) != 0 {
			return trace.PointerTo(r.pooledAt(v.Target()))
		}
		if target := r.view(v.Ref); target.layout != nil && t.PointsTo(r.Node) {
			if i := slices.Index(target.layout.nodes, v.Target().Cell); i >= 0 {
				return trace.PointerTo(target.firstNode + trace.NodeID(i))
			}
		}
		if item := r.m.ItemAt(v); item != 0 {
			return trace.Value{Kind: trace.Element, Ref: int32(item)}
		}
		return r.scalar(opaque)
	case v.Item() != 0:
		return trace.Value{Kind: trace.Element, Ref: v.Ref}
	case t.Kind == ir.Pointer && v.N == 0:
		return trace.Value{Kind: trace.Null}
	case t.IsAggregate():
		return r.scalar(opaque)
	}
	return r.scalar(r.m.Spell(v, t))
}

func (r *Recorder) scalar(text string) trace.Value {
	const longest = 64
	text = message.Clip(text, longest)
	index, known := r.scalars[text]
	if !known {
		if r.scalars == nil {
			r.scalars = map[string]int32{}
		}
		index = int32(len(r.lane.Scalars))
		r.lane.Scalars, r.scalars[text] = append(r.lane.Scalars, text), index
	}
	return trace.Value{Kind: trace.Scalar, Ref: index}
}
