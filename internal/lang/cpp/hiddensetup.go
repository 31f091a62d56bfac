package cpp

import (
	"slices"

	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// A queue that trips over its own pointers at once may have a set-up that its name did not give away.

// overlookedSetUps returns the functions that are worth trying as the set-up of an unready queue.
func (l *loader) overlookedSetUps() (names []string) {
	const mostTried = 2
	if _, answered := l.given[roles.Setup]; answered || l.chosen[roles.Setup] != nil || !l.FirstUse().Unready {
		return nil
	}
	for _, name := range l.choice(roles.Setup).Candidates {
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
	if mains := l.named["main"]; len(mains) > 0 && l.calls(mains[0], l.chosen[roles.Enqueue]) {
		return l.calls(mains[0], f)
	}
	return l.home == nil || l.constructor() == nil || roles.Split(f.Name).Has(roles.SetupWords) && !roles.Split(f.Name).Has(roles.ClearWords)
}

// refuseUnusableSetUp keeps an unready queue from being blamed for a set-up that we cannot run.
func (l *loader) refuseUnusableSetUp() {
	if _, answered := l.given[roles.Setup]; answered || l.choice(roles.Setup).Chosen != "" {
		return
	}
	enqueue := l.chosen[roles.Enqueue]
	for _, f := range l.functions {
		makes := f != enqueue && !l.calls(enqueue, f) && roles.Split(f.Name).Has(roles.SetupWords) && l.uses(f, allocatingTokens...)
		if makes && l.reads(f) && l.touchesState(f) {
			if l.FirstUse().Unready {
				unsupported(f.Line, wording.CppSetUpReads.Naming(f.Name))
			}
			return
		}
	}
}
