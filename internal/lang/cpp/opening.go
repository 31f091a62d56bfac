package cpp

import (
	"slices"

	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/roles"
)

// opening is what a caller does to the queue before it first adds or takes an element.
type opening struct {
	caller *sema.Function
	// statements are the simple ones that concern the queue, and handOver gives what they made to our drivers.
	statements, handOver []lex.Token
	// whole is set if they are surely all that the program does to set the queue up.
	whole  bool
	passed bool // they hand over all of the state
	makes  bool // they allocate, or take an address
}

func (l *loader) openingOf(caller *sema.Function) opening {
	o := opening{caller: caller}
	concerned := l.namesOf(func(f *sema.Function) bool { return l.uses(f, l.state.globals...) })
	for _, name := range l.state.globals {
		concerned[name] = true
	}
	arguments := l.stateArguments(caller.Tokens)
	passed := true
	for _, h := range slices.Concat([]*holder{l.state.handle}, l.state.pointers, l.state.loose) {
		if arguments[h] == nil {
			passed = passed && (h == nil || !h.own)
			continue
		}
		concerned.addWords(arguments[h])
		o.handOver = slices.Concat(o.handOver, lex.Synthetic(h.global+" ="), arguments[h], lex.Synthetic(";"))
	}
	for i := 0; caller.IsMethod() && i < len(l.home.Fields); i++ {
		concerned[l.home.Fields[i].Name] = true
	}
	movers := l.namesOf(l.movesElements)
	all := lex.Statements(lex.Inside(caller.Tokens))
	end := slices.IndexFunc(all, movers.in)
	if end < 0 {
		end = len(all)
	}
	o.statements, o.whole = l.statementsAbout(all[:end], concerned)
	o.passed, o.whole = passed, o.whole && passed && caller.Name == "main" && l.leavesSetUpAlone(o, slices.Concat(all[end:]...), concerned)
	allocators := l.namesOf(func(f *sema.Function) bool { return l.uses(f, allocatingTokens...) })
	o.makes = mentions(o.statements, allocatingTokens...) || allocators.in(o.statements) || hasOperator(o.statements, "&")
	return o
}

func hasOperator(tokens []lex.Token, operator string) bool {
	return slices.ContainsFunc(tokens, func(t lex.Token) bool { return t.Is(operator) })
}

type nameSet map[string]bool

func (l *loader) namesOf(matches func(*sema.Function) bool) nameSet {
	names := nameSet{}
	for _, f := range l.functions {
		names[f.Name] = names[f.Name] || matches(f)
	}
	return names
}

func (n nameSet) in(tokens []lex.Token) bool {
	return slices.ContainsFunc(tokens, func(t lex.Token) bool { return t.Kind == lex.Word && n[t.Text] })
}

// stateArguments finds the first call of enqueue, and returns a pointer expression for each part of the state that it passes.
func (l *loader) stateArguments(body []lex.Token) map[*holder][]lex.Token {
	enqueue := l.chosen[roles.Enqueue]
	arguments := map[*holder][]lex.Token{}
	at := slices.IndexFunc(body, func(t lex.Token) bool { return t.Is(enqueue.Name) })
	if at < 0 || !body[at+1].Is("(") {
		return arguments
	}
	if enqueue.IsMethod() && at > 2 && (body[at-1].Is(".") || body[at-1].Is("->")) {
		prefix := map[string]string{".": "&"}[body[at-1].Text]
		arguments[l.state.handle] = append(lex.Synthetic(prefix), body[at-2])
	}
	// Dequeue may take a pointer that enqueue does not. Where both take one, enqueue's call has the last word.
	for _, f := range []*sema.Function{l.chosen[roles.Dequeue], enqueue} {
		for i, argument := range firstCall(body, f) {
			param := f.Params[i]
			if _, depth := param.Type.Core(); l.carriesState(param.Type) && (f == enqueue || l.home == nil) {
				prefix := [...]string{"&(", "(", "*("}[min(depth, 2)]
				arguments[l.holderOf(f, param)] = slices.Concat(lex.Synthetic(prefix), argument, lex.Synthetic(")"))
			}
		}
	}
	l.looseArguments(body, arguments)
	delete(arguments, nil)
	return arguments
}

func (n nameSet) addWords(tokens []lex.Token) {
	for _, token := range tokens {
		if token.Kind == lex.Word {
			n[token.Text] = true
		}
	}
}

// movesElements reports whether a function enqueues, dequeues, or fills the queue in a loop of its own.
func (l *loader) movesElements(f *sema.Function) bool {
	enqueue, dequeue := l.chosen[roles.Enqueue], l.chosen[roles.Dequeue]
	if n := roles.Split(f.Name); (n.Has(roles.AddWords) || n.Has(roles.EnqueueWords)) && l.takesValue(f) && l.atHome(f) && l.touchesState(f) {
		return true // an adder that has no role
	}
	return f == enqueue || f == l.chosen[roles.PushFront] || f == l.chosen[roles.PopBack] || f == l.chosen[roles.Teardown] && !f.IsDestructor() || f == dequeue || l.calls(f, enqueue) || l.calls(f, dequeue) || onlyFills(f) && l.uses(f, allocatingTokens...)
}

// statementsAbout keeps the simple statements that concern some names, or others that those are set from.
// It also reports whether those that it had to leave out could not have set any of them.
func (l *loader) statementsAbout(statements [][]lex.Token, concerned nameSet) (kept []lex.Token, whole bool) {
	readers := l.namesOf(l.reads)
	lookers := l.namesOf(func(f *sema.Function) bool {
		return slices.Contains([]*sema.Function{l.chosen[roles.Front], l.chosen[roles.Empty], l.chosen[roles.Size], l.chosen[roles.Display]}, f)
	})
	actors := l.namesOf(func(f *sema.Function) bool { return !lookers[f.Name] && !f.IsConstructor() })
	whole = true
	for _, statement := range slices.Backward(statements) {
		reads := mentions(statement, inputTokens...) || readers.in(statement)
		if setup := l.chosen[roles.Setup]; l.Slot != nil && (!readers.in(statement) || setup != nil && mentions(statement, setup.Name) || l.home != nil && mentions(statement, l.home.Name)) {
			reads = reads && isCompound(statement) // a number that is read here is the capacity
		}
		switch {
		case !concerned.in(statement):
		case reads || mentions(statement, outputTokens...) || lookers.in(statement) || isCompound(statement):
			whole = whole && !reads && !hasOperator(statement, "=") && !actors.in(statement)
		default:
			kept = slices.Concat(statement, kept)
			for i, token := range statement[1:] {
				if token.Kind == lex.Word && slices.ContainsFunc([]string{"=", "&", "{", ",", "("}, statement[i].Is) && !l.isKeywordOrType(token) {
					concerned[token.Text] = true
				}
			}
		}
	}
	return kept, whole
}

func (l *loader) isKeywordOrType(token lex.Token) bool {
	return l.file.DeclaresType(token.Text) || mentions([]lex.Token{token}, "NULL", "nullptr", "new", "struct", "sizeof", "int")
}

func isCompound(statement []lex.Token) bool {
	return statement[0].Is("{") || mentions(statement[:1], "if", "while", "for", "do", "switch", "try", "return")
}

// leavesSetUpAlone reports whether the rest of a caller enqueues for itself, and nothing there could be a late set-up.
func (l *loader) leavesSetUpAlone(o opening, rest []lex.Token, concerned nameSet) bool {
	enqueue, setup := l.chosen[roles.Enqueue], l.chosen[roles.Setup]
	if !mentions(rest, enqueue.Name) || setup != nil && l.isCalled(setup) && !mentions(o.statements, setup.Name) {
		return false
	}
	known := l.namesOf(func(f *sema.Function) bool { return slices.Contains(l.chosen[:], f) })
	strangers := l.namesOf(func(f *sema.Function) bool {
		return !known[f.Name] && !f.IsConstructor() && l.touchesState(f) && (assigns(f) || l.callsAny(f))
	})
	first := slices.IndexFunc(rest, func(t lex.Token) bool { return t.Is(enqueue.Name) })
	if !isCompound(rest) {
		rest = rest[:first] // straight-line code: what comes after the first enqueue is no set-up
	} else if l.chosen[roles.Setup] == nil && slices.ContainsFunc(l.choice(roles.Setup).Candidates, func(name string) bool {
		return mentions(rest, name) && slices.ContainsFunc(l.named[name], l.onlySets)
	}) {
		return false
	}
	return !strangers.in(rest[:first]) && !setsAny(rest, concerned, known)
}

// setsAny reports whether some tokens assign to a name, or to a member of it, other than the result of a known function.
func setsAny(tokens []lex.Token, names, known nameSet) bool {
	for i := 0; i < len(tokens); i++ {
		if !names.in(tokens[i : i+1]) {
			continue
		}
		for i+2 < len(tokens) && (tokens[i+1].Is(".") || tokens[i+1].Is("->")) {
			i += 2
		}
		if i+2 < len(tokens) && tokens[i+1].Is("=") && !known[tokens[i+2].Text] {
			return true
		}
	}
	return false
}
