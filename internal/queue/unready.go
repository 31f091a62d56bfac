package queue

import (
	"slices"

	"queuelab/internal/cpp/lex"
	"queuelab/internal/cpp/machine"
	"queuelab/internal/cpp/sema"
)

// A queue that trips over its own pointers at once may have a set-up that its name did not give away.

// isUnready reports whether the first enqueue meets a pointer that a set-up would have set.
func (q *Queue) isUnready() bool {
	wrong := q.stumble()
	if wrong == nil || wrong.halt == nil || wrong.in == dequeueRole {
		return false
	}
	return slices.Contains([]machine.Reason{machine.NullFollowed, machine.UnsetFollowed, machine.UnsetTested}, wrong.halt.Reason)
}

// overlookedSetUps returns the functions that are worth trying as the set-up of an unready queue.
func (l *loader) overlookedSetUps() (names []string) {
	const mostTried = 2
	if _, answered := l.given[setupRole]; answered || l.chosen[setupRole] != nil || !l.isUnready() {
		return nil
	}
	for _, name := range l.choice(setupRole).Candidates {
		if len(names) < mostTried && slices.ContainsFunc(l.named[name], l.onlySets) {
			names = append(names, name)
		}
	}
	return names
}

// onlySets reports whether a function assigns, and does nothing that the other operations do.
func (l *loader) onlySets(f *sema.Function) bool {
	assigns := slices.ContainsFunc(f.Tokens, func(t lex.Token) bool { return t.Is("=") })
	return assigns && !f.IsConstructor() && !l.takesValue(f) && !l.frees(f) && !mentions(f.Tokens, loopTokens...)
}

// refuseUnusableSetUp keeps an unready queue from being blamed for a set-up that we cannot run.
func (l *loader) refuseUnusableSetUp() {
	if _, answered := l.given[setupRole]; answered || l.choice(setupRole).Chosen != "" {
		return
	}
	enqueue := l.chosen[enqueueRole]
	for _, f := range l.functions {
		makes := f != enqueue && !l.calls(enqueue, f) && splitName(f.Name).has(setupWords) && l.uses(f, allocatingTokens...)
		if makes && l.reads(f) && l.touchesState(f) {
			if l.isUnready() {
				unsupported(f.Line, "a set-up that reads input, as "+f.Name+" does")
			}
			return
		}
	}
}
