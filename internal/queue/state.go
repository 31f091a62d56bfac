package queue

import (
	"fmt"
	"slices"
	"strings"

	"queuelab/internal/cpp/ir"
	"queuelab/internal/cpp/sema"
)

// state is what the drivers keep between operations, in globals of the file's or of their own.
type state struct {
	handle   *holder   // points to the home, if there is one
	pointers []*holder // the node pointers that functions take as parameters
	// threaded is set where the functions take the state by value and return the new one.
	threaded bool
	globals  []string // the file's globals that enqueue and dequeue use
}

// holder is a global pointer.
type holder struct {
	global string // its name in a driver
	param  string // the name that the functions have for it
	target *ir.Type
	own    bool // it is not the file's
}

// as spells the holder as an argument of a type.
func (h *holder) as(t *ir.Type) string {
	_, depth := t.Core()
	return [...]string{"*", "", "&"}[min(depth, 2)] + h.global
}

func (l *loader) findGlobals() {
	for _, r := range []role{enqueueRole, dequeueRole} {
		l.roles[r].function.Reach(func(e *ir.Expr) {
			if e.Op == ir.Global && l.carriesState(e.Type) && !slices.Contains(l.state.globals, e.Var.Name) {
				l.state.globals = append(l.state.globals, e.Var.Name)
			}
		})
	}
}

func (l *loader) findState() {
	enqueue := l.chosen[enqueueRole]
	if l.home != nil {
		l.state.handle = l.hold(l.home, "", func(global string) bool { return slices.Contains(l.state.globals, global) })
	}
	// The function with the most node pointers names them all.
	params := l.nodeParams(enqueue)
	if more := l.nodeParams(l.chosen[dequeueRole]); len(more) > len(params) && l.home == nil {
		params = more
	}
	if l.home != nil && l.home != l.node && !enqueue.IsMethod() && len(params) > 0 || len(params) > 0 && !l.takesElement(enqueue) {
		unsupported(enqueue.Line, "an enqueue that is handed a ready-made node")
	}
	for _, param := range params {
		l.state.pointers = append(l.state.pointers, l.hold(l.node, param.Name, func(global string) bool { return global == param.Name }))
	}
	l.state.threaded = l.returnsState(enqueue) != nil
	l.describeState()
}

func (l *loader) takesElement(f *sema.Function) bool {
	return len(l.payload(f)) > 0 || must(l.unit.Compile(f)).Reaches(func(e *ir.Expr) bool { return e.Op == ir.Input })
}

// hold finds a global of the file's that points to a type, or else adds one.
func (l *loader) hold(target *ir.Type, param string, matches func(global string) bool) *holder {
	globals := must(l.unit.GlobalsOf(ir.PointerTo(target)))
	if i := slices.IndexFunc(globals, matches); i >= 0 {
		return &holder{global: globals[i], param: param, target: target}
	}
	global := fmt.Sprintf("__state%d", len(l.state.pointers))
	if param == "" {
		global = "__queue"
	}
	l.unit.Define(global, ir.PointerTo(target)).Name = param
	return &holder{global, param, target, true}
}

func (l *loader) nodeParams(f *sema.Function) (params []sema.Param) {
	for _, param := range f.Params {
		if core, _ := param.Type.Core(); core == l.node && !param.Optional {
			params = append(params, param)
		}
	}
	return params
}

// holderOf returns the state that a function's parameter stands for, or nil.
func (l *loader) holderOf(f *sema.Function, param sema.Param) *holder {
	core, _ := param.Type.Core()
	if core != l.node {
		if h := l.state.handle; h != nil && h.target.Extends(core) {
			return h
		}
		return l.soleGlobal(core)
	}
	pointers, n := l.state.pointers, splitName(param.Name)
	sameEnd := func(h *holder) bool {
		known := splitName(h.param)
		return h.param == param.Name || n.has(frontWords) && known.has(frontWords) || n.has(rearWords) && known.has(rearWords)
	}
	own := l.nodeParams(f)
	if i := slices.IndexFunc(pointers, sameEnd); i >= 0 {
		return pointers[i]
	} else if slices.Contains(l.state.globals, param.Name) {
		return &holder{global: param.Name, target: core}
	} else if i := slices.Index(own, param); len(own) == len(pointers) && i >= 0 && !oppositeEnds(n, splitName(pointers[i].param)) {
		return pointers[i]
	}
	return nil
}

func oppositeEnds(a, b name) bool {
	return a.has(frontWords) && b.has(rearWords) || a.has(rearWords) && b.has(frontWords)
}

// soleGlobal returns the one global in use that is, or points to, a type. Without just one, it returns nil.
func (l *loader) soleGlobal(t *ir.Type) *holder {
	var found []*holder
	for _, prefix := range []string{"", "&"} {
		wanted := t
		if prefix == "" {
			wanted = ir.PointerTo(t)
		}
		for _, global := range must(l.unit.GlobalsOf(wanted)) {
			if slices.Contains(l.state.globals, global) {
				found = append(found, &holder{global: prefix + global, target: t})
			}
		}
	}
	if len(found) != 1 {
		return nil
	}
	return found[0]
}

// returnsState returns the state that a function takes by value and gives back, or nil.
func (l *loader) returnsState(f *sema.Function) *holder {
	var byValue []sema.Param
	for _, param := range f.Params {
		if _, depth := param.Type.Core(); l.carriesState(param.Type) && param.Type.Same(f.Result) && depth <= 1 {
			byValue = append(byValue, param)
		}
	}
	if len(byValue) > 1 {
		unsupported(f.Line, "a function that takes several of the queue's pointers and returns one")
	} else if len(byValue) == 0 {
		return nil
	}
	return l.holderOf(f, byValue[0])
}

// describeState names the pointers of a queue that has no class or struct, and a class's constructor.
func (l *loader) describeState() {
	if choice := l.choice(setupRole); choice.Chosen == "" && l.home != nil && l.constructor() != nil {
		choice.Chosen = l.home.Name
		choice.Candidates = slices.Insert(choice.Candidates, 0, choice.Chosen)
	}
	if choice := l.choice(stateRole); l.home == nil && len(choice.Candidates) == 1 {
		names := slices.Clone(l.state.globals)
		for _, h := range l.state.pointers {
			names = append(names, h.param)
		}
		slices.Sort(names)
		choice.Chosen = strings.Join(slices.Compact(names), " and ")
		choice.Candidates[0] = choice.Chosen
	}
}
