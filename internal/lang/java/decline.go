package java

import (
	"cmp"
	"slices"

	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/lang/shape"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// Some queues get no verdict: those of another kind, and those that may fail only through our own way of calling them.

func (l *loader) refusePriorityQueue() {
	enqueue := l.chosen[roles.Enqueue]
	if n := slices.Concat(roles.Split(l.home.Name), nameOf(enqueue)); n.Has(roles.PriorityWords) || n.Has(roles.Words("*heap")) {
		l.unsupported(enqueue, wording.SourcePriorityQueue)
	} else if n.Has(roles.Words("random*")) {
		l.unsupported(enqueue, wording.JavaRandomQueue)
	}
}

// refuseOurOwnFailure gives no verdict where a queue goes wrong at once, and the way that we call it may be the cause.
func (l *loader) refuseOurOwnFailure() {
	enqueue, dequeue, setup := l.chosen[roles.Enqueue], l.chosen[roles.Dequeue], l.chosen[roles.Setup]
	switch {
	case l.audition.Passed:
	case l.startsFilled():
		l.unsupported(cmp.Or(setup, enqueue), wording.JavaStartsFilled)
	case l.audition.IsStack:
	case l.holdsTwoQueues():
		l.unsupported(enqueue, wording.JavaTwoQueues)
	case slices.ContainsFunc(dequeue.Params, func(p *syntax.Variable) bool { return l.words[dequeue][p.Name] && len(payload(dequeue)) > 0 }):
		l.unsupported(dequeue, wording.SourceToldWhich)
	case shape.ReadsInLoop(l.Roles[roles.Enqueue].Function.Body):
		l.unsupported(enqueue, wording.SourceReadsSeries)
	case !l.Borrowed && setup != nil && slices.ContainsFunc(setup.Params, isState), l.start.guessed && l.audition.Steps == 0,
		l.start.choseCapacity && l.audition.SetUpGivesUp, l.leavesSetUpToOthers():
		l.unsupported(cmp.Or(setup, enqueue), wording.JavaUnknownStart)
	}
}

// startsFilled reports whether the set-up enqueues elements of its own, of which the model knows nothing, or main hands it a first node.
func (l *loader) startsFilled() bool {
	isGivenNode := l.start.borrowed && l.start.method != nil && slices.ContainsFunc(l.start.method.Takes, func(t *sema.Type) bool { return t.IR().PointsTo(l.Node) })
	return l.audition.SetUpEnqueues && !l.start.dropsFirst || isGivenNode && !l.audition.Passed && !l.audition.IsStack
}

func isState(p *syntax.Variable) bool { return isEnd(roles.Split(p.Name)) || p.Type.Dims > 0 }

// leavesSetUpToOthers reports whether the queue trips at once over a field that a method which we did not run sets.
func (l *loader) leavesSetUpToOthers() bool {
	if !l.FirstUse().Unready {
		return false
	}
	for m := range l.words {
		for _, f := range l.home.Fields {
			isNeeded := l.words[l.chosen[roles.Enqueue]][f.Name] || f.Static && l.words[l.start.method][f.Name]
			if f.Value == nil && isNeeded && l.maySet(m, f) {
				return true
			}
		}
	}
	return false
}

func (l *loader) maySet(m *sema.Method, f *syntax.Field) bool {
	switch {
	case m.Compiled() != nil || m.IsConstructor() || !assignsField(m, f):
		return false
	case m.Owner != l.home:
		return l.words[m][l.home.Name] && !f.Private
	}
	setsStorage := roles.Split(m.Name).Has(roles.Words("set")) && l.Slot != nil && !isEnd(roles.Split(f.Name)) && (f.Type.Dims > 0 || len(f.Type.Args) > 0 || f.Static)
	return m.Name == "main" || l.reads(m) || setsStorage
}

// assignsField goes by the tokens, since a main may be outside the subset. A local of the field's name does not count.
func assignsField(m *sema.Method, f *syntax.Field) bool {
	isHidden := slices.ContainsFunc(m.Params, func(p *syntax.Variable) bool { return p.Name == f.Name })
	for i := 1; i+1 < len(m.Tokens); i++ {
		switch before, after := m.Tokens[i-1], m.Tokens[i+1]; {
		case !m.Tokens[i].Is(f.Name):
		case before.Kind == syntax.Word && !before.Is("else") && !before.Is("return"), (before.Is("]") || before.Is(">")) && after.Is("="):
			isHidden = true
		case after.Is("=") && (before.Is(".") || !isHidden):
			return true
		}
	}
	return false
}

// refuseToldCapacity declines a check of an enqueue(x, size), since each of its parameters gets the element.
func (l *loader) refuseToldCapacity() {
	m := l.chosen[roles.Enqueue]
	for i, p := range m.Params {
		if len(payload(m)) > 1 && l.Slot != nil && m.Takes[i].IsWhole() && roles.Split(p.Name).Has(capacityWords) && isCompared(m, p.Name) {
			l.unsupported(m, wording.JavaToldCapacity)
		}
	}
}

var capacityWords = slices.Concat(roles.LimitWords, roles.LengthWords)

func isCompared(m *sema.Method, name string) (compared bool) {
	m.Body.Walk(func(s *syntax.Stmt) {
		if s.Kind == syntax.If {
			s.X.Walk(func(e *syntax.Expr) { compared = compared || e.Kind == syntax.Name && e.Text == name })
		}
	})
	return compared
}
