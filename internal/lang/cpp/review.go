package cpp

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// review fills in what only a check needs: the queue's functions, and what their text shows.
func (l *loader) review() {
	l.noteAssumption()
	for _, r := range []roles.Role{roles.Setup, roles.Enqueue, roles.Dequeue} {
		l.noteByValue(r)
	}
	l.listMembers()
	l.Standing = l.standing()
	l.Rivals = l.rivals()
	for _, f := range l.functions {
		l.noteMistake(f)
	}
}

func (l *loader) warn(line int, says wording.Phrase, fills ...message.Sentence) {
	l.Warnings = append(l.Warnings, queue.Note{Line: line, Says: says.With(fills...)})
}

// noteAssumption says what our own set-up took for granted, unless the queue would work without it.
func (l *loader) noteAssumption() {
	if l.assumed == wording.CheckAssumedZeros {
		bare, d, use := *l.Queue, &driver{loader: l, bare: true}, l.FirstUse()
		err := try(func() {
			d.setUp(l.chosen[roles.Setup])
			bare.Roles[roles.Setup].Driver = must(l.unit.Driver(d.String()))
		})
		if bare.Program = l.unit.Program(); err == nil && (bare.FirstUse().Works || !use.Works && !use.Unready) {
			return
		}
	}
	if l.assumed != 0 {
		l.warn(l.SetUpLine, l.assumed)
	}
}

// noteByValue looks for a function that changes its own copy of the queue, or of the place for its answer.
func (l *loader) noteByValue(r roles.Role) {
	f, code := l.chosen[r], l.Roles[r].Function
	if code == nil || l.threads(f) {
		return
	}
	code.Walk(func(e *ir.Expr) {
		if e.Op != ir.Store {
			return
		}
		whole := e.A
		for whole.Op == ir.Member {
			whole = whole.A
		}
		if whole.Op != ir.Local || !whole.Var.Param {
			return
		}
		name, function := message.Code(whole.Var.Name), message.Code(f.Name)
		switch changes := whole != e.A || restartsParameter(e) || r == roles.Dequeue; {
		case l.carriesState(whole.Type) && changes && !l.keepsAnyState(r, whole.Var):
			l.Suspects[r] = &queue.Note{Line: f.Line, Says: wording.MendByValue.With(function, name), Rule: wording.MendByValue}
		case r == roles.Dequeue && !l.carriesState(whole.Type) && l.Roles[r].Answers == queue.NoAnswer && e.B.Op == ir.Load && e.B.A.Op == ir.Member:
			l.warn(f.Line, wording.CheckResultByValue, name, function)
		}
	})
}

// keepsAnyState reports whether a dequeue that moves a pointer parameter also relinks the nodes, so that the parameter only walks.
func (l *loader) keepsAnyState(r roles.Role, param *ir.Var) bool {
	return r == roles.Dequeue && param.Type.Kind == ir.Pointer && l.Roles[r].Function.Reaches(func(e *ir.Expr) bool {
		return e.Op == ir.Store && e.A.Op != ir.Local && e.Type.PointsTo(l.Node) && e.B.Op != ir.Const
	})
}

func (l *loader) listMembers() {
	for _, f := range l.functions {
		idle := len(f.Tokens) == len("{}") && !f.HasInitializers()
		if f.Name == "main" || idle || !l.atHome(f) || !l.touchesState(f) && !l.callsMember(f) {
			continue
		}
		name := f.Name
		if overloaded := slices.ContainsFunc(l.named[name], func(other *sema.Function) bool { return other != f && other.Owner == f.Owner }); overloaded {
			name = f.Signature()
		}
		l.Members = append(l.Members, queue.Member{Name: name, Code: f.Compiled()})
	}
	for _, name := range l.unit.Bodiless(l.home) {
		l.Members = append(l.Members, queue.Member{Name: name})
	}
}

func (l *loader) callsMember(f *sema.Function) bool {
	return l.calls(f, l.chosen[roles.Enqueue]) || l.calls(f, l.chosen[roles.Dequeue])
}

// noteMistake passes on an error that any compiler would find, in a function that the check does not run.
func (l *loader) noteMistake(f *sema.Function) {
	const mostWarnings = 8
	if len(l.Warnings) >= mostWarnings {
		return
	}
	if f.IsUndeclared() {
		l.warn(f.Line, wording.CheckNeverDeclared, message.Code(f.Name), message.Code(f.Owner.Name))
	}
	if found := l.unit.Mistake(f); found != nil && !slices.ContainsFunc(l.Warnings, func(n queue.Note) bool { return n.Line == found.Line }) {
		l.warn(found.Line, wording.CheckWillNotCompile, message.Code(f.Name), found.Says)
	}
}
