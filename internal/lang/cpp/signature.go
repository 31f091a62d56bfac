package cpp

import (
	"slices"

	"queuelab/internal/lang/shape"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/roles"
)

// What can be told of a function before it is compiled from its signature.

// isNode reports whether t is the node type or, while that is not known, could be.
func (l *loader) isNode(t *ir.Type) bool {
	if l.Node != nil {
		return t == l.Node
	}
	return shape.IsLinked(t)
}

func (l *loader) isStore(t *ir.Type) bool {
	mayBeArray := l.Node == nil || l.Slot != nil
	return mayBeArray && len(l.stores) > 0 && (l.stores[t.Name] || t.Container || t.Base != nil && l.isStore(t.Base))
}

// leadsToNodes reports whether a struct is a node or owns the queue's array, or holds the way to one that does.
// One that cannot be laid out might, and compiling it will say why it cannot.
func (l *loader) leadsToNodes(t *ir.Type) bool {
	const mostStructs = 32
	for i, seen := 0, []*ir.Type{t}; i < len(seen) && t.Kind == ir.Struct; i++ {
		if l.unit.Complete(seen[i]) != nil && l.Node == nil || l.isNode(seen[i]) || l.isStore(seen[i]) {
			return true
		}
		for _, field := range seen[i].Fields {
			if core, _ := field.Type.Core(); core.Kind == ir.Struct && len(seen) < mostStructs && !slices.Contains(seen, core) {
				seen = append(seen, core)
			}
		}
	}
	return false
}

// carriesState reports whether a parameter or result is the queue, or one of its pointers.
func (l *loader) carriesState(t *ir.Type) bool {
	core, _ := t.Core()
	return l.leadsToNodes(core)
}

// payload returns the parameters that are not the queue's state.
func (l *loader) payload(f *sema.Function) (params []sema.Param) {
	for _, param := range f.Params {
		if !l.carriesState(param.Type) && l.looseFor(param) == nil {
			params = append(params, param)
		}
	}
	return params
}

// isOutput reports whether a function could hand something back through a parameter.
func isOutput(p sema.Param) bool { return p.Type.Kind == ir.Reference || p.Type.Kind == ir.Pointer }

// takesValue reports whether a caller must give the function anything but the queue and room for an answer.
func (l *loader) takesValue(f *sema.Function) bool {
	return slices.ContainsFunc(l.payload(f), func(p sema.Param) bool { return !p.Optional && !isStream(p) && (!isOutput(p) || p.ReadOnly) })
}

// homeOf returns the class or struct that a function works on. It is nil for globals and bare node pointers.
func (l *loader) homeOf(f *sema.Function) *ir.Type {
	for _, param := range f.Params {
		if core, _ := param.Type.Core(); !f.IsMethod() && l.leadsToNodes(core) && !l.isNode(core) {
			return core
		}
	}
	return f.Owner
}

// atHome reports whether a function works on the queue whose enqueue was chosen.
func (l *loader) atHome(f *sema.Function) bool {
	home := l.homeOf(f)
	if home == nil {
		// A C file may mix functions that take the queue with ones that use a global.
		return l.home == nil || !l.chosen[roles.Enqueue].IsMethod() && !slices.ContainsFunc(f.Params, func(p sema.Param) bool {
			return l.carriesState(p.Type)
		})
	}
	if l.home == nil {
		return f.Owner == nil && l.Node != nil && len(must(l.unit.GlobalsOf(home)))+len(must(l.unit.GlobalsOf(ir.PointerTo(home)))) > 0
	}
	return l.home.Extends(home)
}

// endsMember reports whether a function is the destructor of a list that the queue holds by value.
func (l *loader) endsMember(f *sema.Function) bool {
	return f.IsDestructor() && l.home != nil && slices.ContainsFunc(l.home.Fields, func(field ir.Field) bool { return field.Type.Extends(f.Owner) })
}

// touchesState reports whether a function can reach the queue at all.
func (l *loader) touchesState(f *sema.Function) bool {
	if f.Owner != nil || f.Err != nil || len(l.payload(f)) < len(f.Params) || l.carriesState(f.Result) {
		return true
	}
	return l.uses(f, l.state.globals...) || len(f.Params) == 0 && l.uses(f, l.state.counts...)
}

// bufferLength returns the parameter that says how much room there is for an answer in text, or nil.
func (l *loader) bufferLength(f *sema.Function) *sema.Param {
	params := l.payload(f)
	if len(params) != 2 || params[1].Type.Kind != ir.Integer || params[0].ReadOnly || !params[0].Type.IsText() {
		return nil
	}
	return &params[1]
}
