package cpp

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/roles"
)

// A parameter's name only suggests what it stands for. What the program's own calls pass settles it.

type parameter struct {
	of    *sema.Function
	index int
}

// passed returns the spellings of what the program passes for a parameter, without & and *.
// Where a caller hands on a parameter of its own, they are what is passed for that.
func (l *loader) passed(f *sema.Function, param sema.Param) []string {
	key := parameter{f, slices.Index(f.Params, param)}
	if known, asked := l.passedFor[key]; asked || key.index < 0 || l.hasNamesake(f) {
		return known
	}
	l.passedFor[key] = nil // calls may go round in a circle
	var spellings []string
	for _, caller := range l.callers[f.Name] {
		for i, token := range caller.Tokens {
			if caller == f || !token.Is(f.Name) {
				continue
			}
			if arguments := firstCall(caller.Tokens[i:], f); key.index < len(arguments) {
				spellings = append(spellings, l.origins(caller, arguments[key.index])...)
			}
		}
		slices.Sort(spellings)
		spellings = slices.Compact(spellings)
	}
	l.passedFor[key] = spellings
	return spellings
}

// hasNamesake reports whether a call of f might be one of another function.
func (l *loader) hasNamesake(f *sema.Function) bool {
	return slices.ContainsFunc(l.named[f.Name], func(other *sema.Function) bool { return other != f })
}

func (l *loader) origins(caller *sema.Function, argument []lex.Token) []string {
	var spelling strings.Builder
	for _, token := range withoutIndirection(argument) {
		spelling.WriteString(token.Text)
	}
	if i := slices.IndexFunc(caller.Params, func(p sema.Param) bool { return p.Name == spelling.String() }); i >= 0 {
		return l.passed(caller, caller.Params[i])
	}
	return []string{spelling.String()}
}

func withoutIndirection(tokens []lex.Token) []lex.Token {
	return slices.DeleteFunc(slices.Clone(tokens), func(t lex.Token) bool { return slices.ContainsFunc([]string{"&", "*", "(", ")"}, t.Is) })
}

// assignedResult returns the state that the program passes to a function that changes the queue, and then sets
// to its result, as in head = enqueue(&head, x). Without such a call it is nil.
func (l *loader) assignedResult(f *sema.Function) *holder {
	changers := []roles.Role{roles.Enqueue, roles.Dequeue, roles.PushFront, roles.PopBack, roles.Clear, roles.Teardown}
	result, depth := f.Result.Core()
	if depth != 1 || !l.carriesState(f.Result) || l.hasNamesake(f) || !slices.ContainsFunc(changers, func(r roles.Role) bool { return l.chosen[r] == f }) {
		return nil
	}
	handed := l.handedNode(f)
	for _, caller := range l.callers[f.Name] {
		for at, token := range caller.Tokens {
			if caller == f || !token.Is(f.Name) || !caller.Tokens[at-1].Is("=") {
				continue
			}
			for i, argument := range firstCall(caller.Tokens[at:], f) {
				if core, _ := f.Params[i].Type.Core(); core == result && &f.Params[i] != handed && endsWithPlace(caller.Tokens[:at-1], withoutIndirection(argument)) {
					return l.holderOf(f, f.Params[i])
				}
			}
		}
	}
	return nil
}

// endsWithPlace reports whether some tokens end with a variable or a member, and not with a member of that name in something else.
func endsWithPlace(tokens, place []lex.Token) bool {
	start := len(tokens) - len(place)
	return len(place) > 0 && start > 0 && !tokens[start-1].Is(".") && !tokens[start-1].Is("->") &&
		slices.EqualFunc(tokens[start:], place, func(a, b lex.Token) bool { return a.Text == b.Text })
}

// isGiven reports whether a holder is among what is passed.
func (h *holder) isGiven(passed []string) bool {
	return slices.ContainsFunc(passed, func(spelling string) bool { return spelling == h.global || slices.Contains(h.spellings, spelling) })
}

// asPassed returns the one of some holders that the program passes in place of the one that a name suggests.
// It is nil if several are passed, or a link that leads away from one. Without a call to go by, the name stands.
func asPassed(suggested *holder, holders []*holder, passed []string) *holder {
	if len(passed) == 0 || suggested.isGiven(passed) {
		return suggested
	}
	given := slices.DeleteFunc(slices.Clone(holders), func(h *holder) bool { return !h.isGiven(passed) })
	followsLink := func(spelling string) bool {
		start, _, follows := strings.Cut(spelling, "->")
		return follows && slices.ContainsFunc(holders, func(h *holder) bool { return h.isGiven([]string{start}) })
	}
	switch {
	case len(given) == 1:
		return given[0]
	case len(given) > 1 || slices.ContainsFunc(passed, followsLink):
		return nil
	}
	return suggested
}

// nodeHolders returns each of the queue's node pointers.
func (l *loader) nodeHolders() []*holder {
	holders := slices.Clone(l.state.pointers)
	for _, global := range must(l.unit.GlobalsOf(ir.PointerTo(l.Node))) {
		if slices.Contains(l.state.globals, global) && !slices.ContainsFunc(holders, func(h *holder) bool { return h.isGiven([]string{global}) }) {
			holders = append(holders, &holder{global: global, target: l.Node})
		}
	}
	return holders
}

// pieceFor returns the piece of an array queue to pass for a parameter, or nil.
func (l *loader) pieceFor(f *sema.Function, param sema.Param) *holder {
	suggested := l.looseFor(param)
	if suggested == nil {
		return nil
	}
	alike := slices.DeleteFunc(slices.Clone(l.state.loose), func(h *holder) bool { return !h.target.Same(suggested.target) })
	if h := asPassed(suggested, alike, l.passed(f, param)); h != nil {
		return h
	}
	return suggested
}
