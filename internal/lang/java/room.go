package java

import (
	"queuelab/internal/lang/java/sema"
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
		if hasRoom, sure := l.TellsRoom(); sure && !l.Roles[roles.Full].Function.Reaches(shape.ChangesState) {
			l.bindFull(m, map[bool]string{true: "!"}[hasRoom])
			l.Choices[roles.Full].Chosen = m.Name
			return
		}
		l.chosen[roles.Full], l.Roles[roles.Full] = nil, queue.Binding{}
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
