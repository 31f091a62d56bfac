package cpp

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/lang/shape"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// setUp writes the driver that makes an empty queue. The set-up function may be nil.
func (d *driver) setUp(f *sema.Function) {
	if h := d.state.handle; h != nil {
		d.provide(h, f)
	}
	for _, h := range d.state.pointers {
		if h.own && d.bare {
			d.say("%s = %s", h.global, d.local(ir.PointerTo(h.target), ""))
		} else if h.own {
			d.assumed = wording.CheckAssumedZeros
		}
	}
	if f != nil {
		for _, param := range d.nodeParams(f) {
			if h := d.holderOf(f, param); h != nil && d.needsObject(h, f) {
				d.say("%s = new %s", h.global, d.typeName(h.target))
			}
		}
		d.callSetup(f)
	}
	if d.seeded {
		d.take(d.chosen[roles.Dequeue], roles.Dequeue)
	}
}

// madeBy returns a function's result type, but sees through a set-up that is declared to return a node
// and returns a new queue, which C lets pass.
func (l *loader) madeBy(f *sema.Function) *ir.Type {
	mayMakeQueue := l.home != nil && l.state.handle.own && len(f.Params) == 0 && roles.Split(f.Name).Has(roles.SetupWords)
	if mayMakeQueue && f.Result.PointsTo(l.Node) {
		if code, err := l.unit.Compile(f); err == nil && shape.Allocates(code, l.home) {
			return ir.PointerTo(l.home)
		}
	}
	return f.Result
}

// provide makes the object that the handle points to, unless the program makes its own.
func (d *driver) provide(h *holder, f *sema.Function) {
	instances := must(d.unit.GlobalsOf(h.target))
	if i := slices.IndexFunc(instances, func(g string) bool { return slices.Contains(d.state.globals, g) }); i >= 0 {
		d.say("%s = &%s", h.global, instances[i])
		return
	}
	if !d.needsObject(h, f) {
		return
	}
	made := "new " + d.typeName(h.target)
	constructor := d.constructor()
	if constructor != nil {
		made += d.arguments(constructor, func(param sema.Param) string { return d.setupArgument(constructor, param) })
	}
	// Where nothing can set the pointers but the caller, the caller is taken to clear them.
	public := !slices.ContainsFunc(h.target.Fields, func(field ir.Field) bool { return field.Private })
	if len(instances) > 0 || constructor == nil && d.callerClears(h.target) {
		made = "__zeroed(" + made + ")"
	} else if constructor == nil && f == nil && public && !d.unit.InitializesFields(h.target) && !d.bare {
		made, d.assumed = "__zeroed("+made+")", wording.CheckAssumedZeros
	}
	d.say("if (!%s) %[1]s = %s", h.global, made)
}

// needsObject reports whether the caller must supply what a holder points to.
func (d *driver) needsObject(h *holder, setup *sema.Function) bool {
	maker := setup
	if maker == nil {
		maker = d.chosen[roles.Enqueue]
	}
	code := must(d.unit.Compile(maker))
	if maker.IsMethod() && h == d.state.handle {
		return true
	}
	if d.madeBy(maker).PointsTo(h.target) {
		return !shape.Allocates(code, h.target)
	}
	for _, param := range maker.Params {
		core, depth := param.Type.Core()
		if core == h.target && depth+int(ir.Truth(param.Type.Kind == ir.Reference)) == 2 {
			// A set-up takes the pointer's address in order to set it, unless a main shows otherwise.
			return h == d.state.handle && !shape.Allocates(code, h.target) && (setup == nil || d.named["main"] != nil)
		}
	}
	return h.own || !shape.Allocates(code, h.target)
}

func (d *driver) callSetup(f *sema.Function) {
	call := d.call(f, func(param sema.Param) string { return d.setupArgument(f, param) })
	made, _ := d.madeBy(f).Core()
	if !d.leadsToNodes(made) || d.threads(f) {
		d.say("%s", call)
		return
	}
	holders := d.state.pointers
	if h := d.state.handle; h != nil && h.target == made {
		holders = []*holder{h}
	} else if h := d.soleGlobal(made); made != d.Node || len(holders) == 0 {
		if holders = nil; h != nil && (f.Result.Kind != ir.Pointer || h.global[0] != '&') {
			holders = []*holder{h}
		}
	}
	for _, h := range holders {
		call = h.as(f.Result) + " = " + call
	}
	d.say("%s", call)
}
