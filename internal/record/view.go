package record

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/machine"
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
		r.emit(trace.Effect{Kind: trace.Alloc, Place: trace.Place{Node: trace.NodeID(len(r.nodes))}, Implicit: implicit})
		r.nodes = append(r.nodes, nodeRecord{born: r.now(), maker: r.m.Block(block).Made})
		r.fields = append(r.fields, make([]trace.Value, len(r.lane.Fields))...)
	}
	for i, p := range parts.parts {
		if r.m.Block(block).Type != r.Node {
			slot := int32(-1)
			if p.node == 0 {
				slot = r.claim(prefix+p.name, p.typ, local)
			}
			r.partSlots = append(r.partSlots, slot)
		}
		if place, ok := r.placeOf(r.view(block), i); ok {
			r.announce(shown{place, p.typ}, machine.Address{Block: block, Cell: p.cell})
		}
	}
}

// announce tells what a new place holds: a global's or calloc's zero, or nothing yet.
func (r *Recorder) announce(s shown, at machine.Address) {
	if cells := r.m.Cells(at.Block); int(at.Cell) < len(cells) && cells[at.Cell].Kind != machine.Unset {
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
	text = trace.Clip(text, longest)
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
