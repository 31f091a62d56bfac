package java

import (
	"maps"
	"slices"

	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// caller returns the first main that enqueues, or nil.
func (l *loader) caller() *sema.Method {
	enqueue := l.chosen[roles.Enqueue]
	for _, class := range l.unit.Classes {
		for _, m := range class.Own {
			if m.Name != "main" || m.Body == nil || !calls(m, enqueue) {
				continue
			} else if l.words[m][l.home.Name] || class == l.home || slices.ContainsFunc(class.Fields, l.isQueueField) {
				return m
			}
		}
	}
	return nil
}

func (l *loader) isQueueField(f *syntax.Field) bool {
	return f.Type != nil && f.Type.Name == l.home.Name
}

func walkExprs(s *syntax.Stmt, visit func(*syntax.Expr)) {
	s.Walk(func(inner *syntax.Stmt) {
		inner.X.Walk(visit)
		for _, v := range inner.Vars {
			v.Value.Walk(visit)
		}
	})
}

// openingOf borrows what a caller does to the queue before it first enqueues.
func (l *loader) openingOf(caller *sema.Method) start {
	before, call := l.upToEnqueue(caller.Body.List)
	concerned, handOver := syntax.Words{}, []*syntax.Stmt(nil)
	for _, f := range l.home.Fields {
		concerned[f.Name] = f.Static
	}
	if name := l.queueIn(call); name != "" {
		concerned[name], handOver = true, syntax.ParseStatements(handle+" = ("+l.typeName(l.state)+") "+name+";")
	}
	var kept []*syntax.Stmt
	for _, s := range slices.Backward(before) {
		if l.setsAny(s, concerned) {
			kept = slices.Insert(kept, 0, s)
			maps.Copy(concerned, syntax.WordsIn(s.Tokens))
		}
	}
	s := start{borrowed: true, line: int(caller.Line), method: l.constructors()[0]}
	in := trace.Function{Name: caller.Name, First: int(caller.Line), Last: caller.LastLine}
	if s.driver = l.unit.Driver(caller.Owner, in, append(kept, handOver...)); handOver == nil {
		s.method = nil
	}
	return s
}

// upToEnqueue returns the simple statements that surely run before the first call of enqueue, and that call.
func (l *loader) upToEnqueue(statements []*syntax.Stmt) (before []*syntax.Stmt, call *syntax.Expr) {
	enqueue := l.chosen[roles.Enqueue]
	for _, s := range statements {
		if s.Kind == syntax.Try {
			inner, found := l.upToEnqueue(s.Body.List)
			before, call = append(before, inner...), found
		} else {
			walkExprs(s, func(e *syntax.Expr) {
				if call == nil && e.Kind == syntax.Call && e.Text == enqueue.Name && len(e.Args) == len(enqueue.Takes) {
					call = e
				}
			})
		}
		if call != nil {
			break
		}
		before = append(before, s)
	}
	return before, call
}

// queueIn returns the variable that a call of enqueue is on, or is passed, or "" if the queue's state is static.
func (l *loader) queueIn(call *syntax.Expr) string {
	if call == nil {
		return ""
	}
	enqueue, object := l.chosen[roles.Enqueue], call.A
	if i := slices.IndexFunc(enqueue.Takes, func(t *sema.Type) bool { return holdsQueue(enqueue, t) }); i >= 0 {
		object = call.Args[i]
	}
	if object == nil || object.Kind != syntax.Name || object.Text == l.home.Name {
		return ""
	}
	return object.Text
}

func (l *loader) setsAny(s *syntax.Stmt, names syntax.Words) bool {
	if s.Kind != syntax.Do {
		return s.Kind == syntax.Declare && slices.ContainsFunc(s.Vars, func(v *syntax.Variable) bool { return names[v.Name] })
	}
	concerns := false
	s.X.A.Walk(func(e *syntax.Expr) {
		concerns = concerns || names[e.Text] && (e.Kind == syntax.Name || e.Kind == syntax.Select)
	})
	if s.X.Kind != syntax.Call {
		return s.X.Kind == syntax.Assign && concerns
	}
	n := roles.Split(s.X.Text)
	hasNoRole := slices.ContainsFunc(l.methods, func(m *sema.Method) bool { return m.Name == s.X.Text && l.onlySets(m) })
	return (n.Has(roles.SetupWords) || n.Has(roles.Words("set")) || hasNoRole) && (concerns || s.X.A == nil)
}

// onlySets reports whether a method assigns, and is nothing like one of the operations.
func (l *loader) onlySets(m *sema.Method) bool {
	for r := roles.Enqueue; r < roles.Count; r++ {
		if r != roles.Clear && m == l.chosen[r] || r == roles.PushFront && l.rate(r, m) > possible {
			return false
		}
	}
	return assigns(m) && m.Gives.IsVoid() && !calls(m, l.chosen[roles.Enqueue]) && !roles.Split(m.Name).Has(roles.AddWords)
}
