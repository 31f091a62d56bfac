package queue

import (
	"slices"

	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/machine"
)

// A queue that trips over its own pointers at once may have a set-up that its name did not give away.

// isUnready reports whether the first enqueue meets a pointer that a set-up would have set, or declines to run.
func (q *Queue) isUnready() bool {
	wrong := q.stumble()
	if wrong == nil || wrong.in == dequeueRole || wrong.in == frontRole {
		return false
	}
	return wrong.halt == nil || slices.Contains([]machine.Reason{machine.NullFollowed, machine.UnsetFollowed, machine.UnsetTested, machine.GaveUp}, wrong.halt.Reason)
}

// overlookedSetUps returns the functions that are worth trying as the set-up of an unready queue.
func (l *loader) overlookedSetUps() (names []string) {
	const mostTried = 2
	if _, answered := l.given[setupRole]; answered || l.chosen[setupRole] != nil || !l.isUnready() {
		return nil
	}
	for _, name := range l.choice(setupRole).Candidates {
		if len(names) < mostTried && slices.ContainsFunc(l.named[name], func(f *sema.Function) bool { return l.onlySets(f) && l.isMeantToRun(f) }) {
			names = append(names, name)
		}
	}
	return names
}

// onlySets reports whether a function assigns, and does nothing that the other operations do.
func (l *loader) onlySets(f *sema.Function) bool {
	return assigns(f) && !f.IsConstructor() && !l.takesValue(f) && !l.frees(f) && !mentions(f.Tokens, loopTokens...)
}

func assigns(f *sema.Function) bool {
	return slices.ContainsFunc(f.Tokens, func(t lex.Token) bool { return t.Is("=") })
}

// isMeantToRun keeps a function that the program never calls from hiding what its constructor forgets.
func (l *loader) isMeantToRun(f *sema.Function) bool {
	if mains := l.named["main"]; len(mains) > 0 && l.calls(mains[0], l.chosen[enqueueRole]) {
		return l.calls(mains[0], f)
	}
	return l.home == nil || l.constructor() == nil || splitName(f.Name).has(setupWords) && !splitName(f.Name).has(clearWords)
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
