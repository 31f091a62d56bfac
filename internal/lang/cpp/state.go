package cpp

import (
	"cmp"
	"fmt"
	"slices"

	"queuelab/internal/lang/shape"
	"queuelab/internal/wording"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/roles"
)

// state is what the drivers keep between operations, in globals of the file's or of their own.
type state struct {
	handle   *holder   // points to the home, if there is one
	pointers []*holder // the node pointers that functions take as parameters
	loose    []*holder // an array and its indices, where functions take them as parameters of their own
	// threaded is set where the functions take the state by value and return the new one.
	threaded bool
	globals  []string // the file's globals that enqueue and dequeue use, and that lead to nodes; for an array, all
	counts   []string // those that they change, and that do not
}

// holder is a global pointer.
type holder struct {
	global string // its name in a driver
	param  string // the name that the functions have for it
	target *ir.Type
	own    bool // it is not the file's
	// spellings are what the program's own calls pass for it.
	spellings []string
}

// as spells the holder as an argument of a type.
func (h *holder) as(t *ir.Type) string {
	_, depth := t.Core()
	return [...]string{"*", "", "&"}[min(depth, 2)] + h.global
}

func (l *loader) findGlobals() {
	for _, r := range []roles.Role{roles.Enqueue, roles.Dequeue} {
		l.Roles[r].Function.Reach(func(e *ir.Expr) {
			if (e.Op == ir.Store || e.Op == ir.Update) && e.A.Op == ir.Global && e.Type.IsNumber() {
				l.state.counts = append(l.state.counts, e.A.Var.Name)
			}
			if e.Op == ir.Global && (l.Slot != nil || l.carriesState(e.Type)) && !slices.Contains(l.state.globals, e.Var.Name) {
				l.state.globals = append(l.state.globals, e.Var.Name)
			}
		})
	}
}

func (l *loader) findState() {
	enqueue := l.chosen[roles.Enqueue]
	if l.home != nil {
		l.state.handle = l.hold(l.home, "", func(global string) bool { return slices.Contains(l.state.globals, global) })
	}
	if l.Slot != nil && l.home == nil {
		l.findLooseState()
	}
	// The function with the most node pointers names them all.
	namer, params := enqueue, l.nodeParams(enqueue)
	if more := l.nodeParams(l.chosen[roles.Dequeue]); len(more) > len(params) && l.home == nil {
		namer, params = l.chosen[roles.Dequeue], more
	}
	if l.home != nil && l.home != l.Node && !enqueue.IsMethod() && len(params) > 0 {
		unsupported(enqueue.Line, wording.CppTakesNodeToo.With())
	}
	for _, param := range params {
		passed := l.passed(namer, param)
		h := l.hold(l.Node, param.Name, func(global string) bool {
			if len(passed) == 0 || slices.Contains(passed, param.Name) {
				return global == param.Name
			}
			return slices.Contains(passed, global) && slices.Contains(l.state.globals, global)
		})
		h.spellings, l.state.pointers = passed, append(l.state.pointers, h)
	}
	l.state.threaded = l.returnsState(enqueue) != nil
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
	return &holder{global: global, param: param, target: target, own: true}
}

func (l *loader) nodeParams(f *sema.Function) (params []sema.Param) {
	handed := l.handedNode(f)
	for i, param := range f.Params {
		if core, _ := param.Type.Core(); core == l.Node && !param.Optional && &f.Params[i] != handed {
			params = append(params, param)
		}
	}
	return params
}

// holderOf returns the state that a function's parameter stands for, or nil.
func (l *loader) holderOf(f *sema.Function, param sema.Param) *holder {
	core, _ := param.Type.Core()
	if core != l.Node {
		if h := l.state.handle; h != nil && h.target.Extends(core) {
			return h
		}
		return l.soleGlobal(core)
	}
	suggested, passed := l.holderByName(f, param), l.passed(f, param)
	if suggested == nil {
		return nil
	}
	h := asPassed(suggested, l.nodeHolders(), passed)
	if h == suggested && h.param == "" && len(passed) > 0 && !h.isGiven(passed) {
		return l.globalAtEnd(roles.Split(param.Name)) // a global that no call passes only shares the name
	}
	return h
}

// holderByName returns the node pointer that a parameter's name or place suggests, or nil.
func (l *loader) holderByName(f *sema.Function, param sema.Param) *holder {
	pointers, n := l.state.pointers, roles.Split(param.Name)
	own := l.nodeParams(f)
	if i := slices.IndexFunc(pointers, func(h *holder) bool { return h.param == param.Name }); i >= 0 {
		return pointers[i]
	} else if i := slices.IndexFunc(pointers, func(h *holder) bool { return sameEnd(n, roles.Split(h.param)) }); i >= 0 {
		return pointers[i]
	} else if slices.Contains(l.state.globals, param.Name) {
		return &holder{global: param.Name, target: l.Node}
	} else if i := slices.Index(own, param); len(own) == len(pointers) && i >= 0 && !oppositeEnds(n, roles.Split(pointers[i].param)) {
		return pointers[i]
	}
	return l.globalAtEnd(n)
}

// globalAtEnd returns the one global node pointer that is named for the same end as a parameter, or nil.
func (l *loader) globalAtEnd(param roles.Name) *holder {
	globals := slices.DeleteFunc(must(l.unit.GlobalsOf(ir.PointerTo(l.Node))), func(global string) bool {
		return !slices.Contains(l.state.globals, global) || !sameEnd(param, roles.Split(global))
	})
	if len(globals) != 1 || param.Has(roles.Words("top")) { // the top is a stack's, in the same file
		return nil
	}
	return &holder{global: globals[0], target: l.Node}
}

func sameEnd(a, b roles.Name) bool {
	return a.Has(roles.FrontWords) && b.Has(roles.FrontWords) || a.Has(roles.RearWords) && b.Has(roles.RearWords)
}

func oppositeEnds(a, b roles.Name) bool {
	return a.Has(roles.FrontWords) && b.Has(roles.RearWords) || a.Has(roles.RearWords) && b.Has(roles.FrontWords)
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

// returnsState returns the state that a function takes by value and gives back, or that its callers assign from it, or nil.
func (l *loader) returnsState(f *sema.Function) *holder {
	var byValue []sema.Param
	handed := l.handedNode(f)
	for i, param := range f.Params {
		if _, depth := param.Type.Core(); l.carriesState(param.Type) && param.Type.Same(f.Result) && depth <= 1 && &f.Params[i] != handed {
			byValue = append(byValue, param)
		}
	}
	if len(byValue) > 1 {
		unsupported(f.Line, wording.CppReturnsOnePointer.With())
	} else if h := l.assignedResult(f); h != nil {
		return h
	} else if len(byValue) == 0 {
		return nil
	}
	if t := byValue[0].Type; t.Kind == ir.Pointer && t.Elem != l.Node && !l.mayReplace(f, byValue[0]) {
		return nil // it answers with the queue or NULL, to say how it went
	}
	return l.holderOf(f, byValue[0])
}

// mayReplace reports whether a function could give back another queue than the one that it was given.
func (l *loader) mayReplace(f *sema.Function, param sema.Param) bool {
	code, err := l.unit.Compile(f)
	return err != nil || code.Reaches(func(e *ir.Expr) bool {
		frees := e.Op == ir.Delete && e.A.Type.Same(param.Type) || e.Op == ir.Library && ir.Routine(e.N) == ir.Free && e.Args[0].A != nil && e.Args[0].A.Type.Same(param.Type)
		return frees || shape.Allocated(e) == param.Type.Elem
	})
}

// threads reports whether the caller of a function must keep the state that it gives back.
// A dequeue that frees the front cannot mean to return anything else.
func (l *loader) threads(f *sema.Function) bool {
	return (l.state.threaded || f == l.chosen[roles.Dequeue] && l.frees(f) || l.assignedResult(f) != nil) && l.returnsState(f) != nil
}

// canPassState reports whether each of a function's state parameters stands for something.
func (l *loader) canPassState(f *sema.Function) bool {
	return !slices.ContainsFunc(f.Params, func(p sema.Param) bool {
		return !p.Optional && l.carriesState(p.Type) && l.holderOf(f, p) == nil
	})
}

// describeState names the pointers of a queue that has no class or struct, and a class's constructor.
func (l *loader) describeState() {
	l.SetUpLine = cmp.Or(l.unit.LineOf(l.home), l.chosen[roles.Enqueue].Line)
	if f := cmp.Or(l.chosen[roles.Setup], l.constructor()); f != nil {
		l.SetUpLine = f.Line
	}
	if choice := l.choice(roles.Setup); choice.Chosen == "" && l.home != nil && l.constructor() != nil {
		choice.Chosen = l.home.Name
		choice.Candidates = slices.Insert(choice.Candidates, 0, choice.Chosen)
	}
	if choice := l.choice(roles.State); l.home == nil && len(choice.Candidates) == 1 {
		names := slices.Clone(l.state.globals)
		for _, h := range l.state.pointers {
			names = append(names, h.param)
		}
		slices.Sort(names)
		choice.Chosen = roles.Variables(slices.Compact(names))
		choice.Candidates[0] = choice.Chosen
	}
}
