package cpp

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/lang/shape"
	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// refuseOurOwnFailure gives no verdict where a queue goes wrong at once, and the way that we call it may be the cause.
func (l *loader) refuseOurOwnFailure() {
	enqueue, dequeue := l.chosen[roles.Enqueue], l.chosen[roles.Dequeue]
	line, doubt := dequeue.Line, message.Sentence("")
	switch {
	case l.isToldWhich():
		doubt = wording.SourceToldWhich.With()
	case len(l.payload(enqueue)) > 1 && l.Roles[roles.Dequeue].Function.Reaches(multiplies):
		doubt = wording.CppPacksValues.With()
	case shape.ReadsInLoop(l.Roles[roles.Enqueue].Function.Body):
		line, doubt = enqueue.Line, wording.SourceReadsSeries.With()
	case l.onlyMakesRoom(enqueue):
		line, doubt = enqueue.Line, wording.CppHandsBackRoom.With()
	case l.Slot == nil && !relinks(l.Roles[roles.Dequeue].Function) && slices.ContainsFunc(l.functions, l.couldFinishDequeue):
		doubt = wording.CppUnfinishedDequeue.With()
	default:
		return
	}
	if audition := l.Audition(); !audition.Passed && !audition.IsStack {
		unsupported(line, doubt)
	}
}

// refuseCopiedLink gives no verdict where the program passes a node's link, as in dequeue(&header->next). Our drivers
// keep a pointer of their own in its place, which is the same only if nothing reaches that node in another way.
func (l *loader) refuseCopiedLink() {
	for _, f := range []*sema.Function{l.chosen[roles.Dequeue], l.chosen[roles.Enqueue]} {
		for _, param := range l.nodeParams(f) {
			passed := l.passed(f, param)
			if len(passed) == 0 || slices.ContainsFunc(passed, func(spelling string) bool { return l.linkOwner(spelling) == "" }) {
				continue
			}
			owners := []string{l.linkOwner(passed[0])}
			shared := slices.Contains(l.state.globals, owners[0]) || slices.ContainsFunc(l.state.pointers, func(h *holder) bool { return h.isGiven(owners) })
			if shared || l.FirstUse().Nodes > 0 || !l.Audition().Passed {
				unsupported(f.Line, wording.CppPassedLink.Naming(param.Name, f.Name))
			}
		}
	}
}

// linkOwner returns the p of p->next or p.next, or "" if what is spelled is no link of a node.
func (l *loader) linkOwner(spelling string) string {
	for _, field := range l.Node.Fields {
		for _, selector := range []string{"->", "."} {
			if owner, found := strings.CutSuffix(spelling, selector+field.Name); found && field.Type.PointsTo(l.Node) {
				return owner
			}
		}
	}
	return ""
}

// isToldWhich reports whether dequeue goes by a number that we had to make up.
func (l *loader) isToldWhich() bool {
	code := l.Roles[roles.Dequeue].Function
	if l.Roles[roles.Dequeue].Answers == queue.ThroughParameter {
		return false // the number is the size of the room for the answer
	}
	return slices.ContainsFunc(l.payload(l.chosen[roles.Dequeue]), func(param sema.Param) bool {
		is := func(e *ir.Expr) bool { return e != nil && e.Op == ir.Local && e.Var.Param && e.Var.Name == param.Name }
		read, set := false, false
		code.Walk(func(e *ir.Expr) {
			read, set = read || e.Op == ir.Load && is(e.A), set || (e.Op == ir.Store || e.Op == ir.Input) && is(e.A)
		})
		return param.Type.Kind == ir.Integer && !param.Optional && read && !set && !roles.Split(param.Name).Has(boundWords)
	})
}

// onlyMakesRoom reports whether a function is given nothing but a size, and returns a pointer.
func (l *loader) onlyMakesRoom(f *sema.Function) bool {
	params := l.payload(f)
	return f.Result.Kind == ir.Pointer && len(params) == 1 && params[0].Type.Kind == ir.Integer && roles.Split(params[0].Name).Has(roles.LengthWords)
}

func multiplies(e *ir.Expr) bool { return e.Op == ir.Arithmetic && e.Operator == ir.Multiply }

func relinks(f *ir.Func) bool {
	return f.Reaches(func(e *ir.Expr) bool {
		return e.Frees() || e.Op == ir.Store && e.A.Type.Kind == ir.Pointer
	})
}

// couldFinishDequeue reports whether f removes too, and is called by a function that calls dequeue.
func (l *loader) couldFinishDequeue(f *sema.Function) bool {
	dequeue := l.chosen[roles.Dequeue]
	return f != dequeue && roles.Split(f.Name).Has(roles.RemoveWords) &&
		slices.ContainsFunc(l.functions, func(caller *sema.Function) bool { return l.calls(caller, f) && l.calls(caller, dequeue) })
}
