package java

import (
	"slices"

	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/lang/shape"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
)

// findTestForRoom serves an enqueue that leaves the test for room to its caller, where no method is called full.
// One such as hasSpace will do, if it changes nothing, and its answer turns once the array is well filled.
func (l *loader) findTestForRoom() {
	if _, answered := l.given[roles.Full]; answered || l.chosen[roles.Full] != nil || l.Slot == nil || !shape.IsBounded(l.Queue) {
		return
	}
	for _, m := range l.methods {
		if l.rate(roles.Full, m) == unfit || !m.Gives.IsBoolean() || isStub(m) || m.Err != nil || l.rate(roles.Empty, m) > possible || calls(l.chosen[roles.Enqueue], m) {
			continue
		}
		if l.ifPossible(roles.Full, func() { l.bindFull(m, "") }); l.chosen[roles.Full] == nil {
			continue
		}
		if hasRoom, sure := l.TellsRoom(); sure && l.onlyLooks(m) {
			l.bindFull(m, map[bool]string{true: "!"}[hasRoom])
			l.Choices[roles.Full].Chosen = m.Name
			return
		}
		l.drop(roles.Full)
	}
}

func (l *loader) bindFull(m *sema.Method, sign string) {
	l.chosen[roles.Full] = m
	l.compile(roles.Full)
	d := &driver{loader: l}
	d.say("Native.report(%s)", d.local(m.Gives.Unboxed(), " = "+sign+d.call(m, d.nothing)))
	l.Roles[roles.Full].Driver, l.Roles[roles.Full].Answers = d.compiled(), queue.Returned
	l.link()
}

// callerTestsRoom looks for a call of enqueue on one side of a test such as size() == 100.
func (l *loader) callerTestsRoom() (tests bool) {
	enqueue, size := l.chosen[roles.Enqueue], l.chosen[roles.Size]
	isState := func(e *syntax.Expr) bool {
		if e.Kind == syntax.Call {
			return size != nil && e.Text == size.Name
		}
		return (e.Kind == syntax.Name || e.Kind == syntax.Select) && l.words[enqueue][e.Text] && slices.ContainsFunc(l.home.Fields, func(f *syntax.Field) bool { return f.Name == e.Text })
	}
	for m := range l.words {
		m.Body.Walk(func(s *syntax.Stmt) {
			if m == enqueue || s.Kind != syntax.If || s.X.Kind != syntax.Binary || !syntax.WordsIn(s.Tokens)[enqueue.Name] {
				return
			}
			s.X.Walk(func(e *syntax.Expr) { tests = tests || isState(e) && s.X.B.Text != "0" })
		})
	}
	return tests
}
