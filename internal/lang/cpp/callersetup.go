package cpp

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/roles"
)

// borrowSetUp serves a queue whose header node is made by its caller and not by any set-up function.
// Starting such a queue from NULL would fail it for no fault of its own.
func (l *loader) borrowSetUp() {
	if l.chosen[roles.Setup] != nil || l.home != nil && l.constructor() != nil {
		return
	}
	if !l.LacksNode() {
		return
	}
	callers := slices.DeleteFunc(slices.Clone(l.functions), func(f *sema.Function) bool {
		return f.Owner != nil || f.Name != "main" && !l.calls(f, l.chosen[roles.Enqueue])
	})
	slices.SortStableFunc(callers, func(a, b *sema.Function) int { return rank(0, b.Name == "main") - rank(0, a.Name == "main") })
	const mostTried = 8
	if !slices.ContainsFunc(callers[:min(len(callers), mostTried)], l.rehearse) {
		l.supplyHeader()
	}
	l.Program = l.unit.Program()
}

// supplyHeader gives a blank node to functions that take a node pointer by value, and so could not change it.
func (l *loader) supplyHeader() {
	enqueue, d := l.chosen[roles.Enqueue], &driver{loader: l}
	params := l.nodeParams(enqueue)
	if len(params) != 1 || params[0].Type.Elem != l.Node || l.state.threaded {
		return
	}
	// One that stores a new node in its parameter means to start from NULL, and has a fault to be found.
	restarts := l.Roles[roles.Enqueue].Function.Reaches(func(e *ir.Expr) bool {
		return e.Op == ir.Store && e.A.Op == ir.Local && e.A.Var.Param && (e.B.Op != ir.Load || e.B.A.Op == ir.Local)
	})
	if !restarts {
		d.say("%s = __zeroed(new %s)", l.holderOf(enqueue, params[0]).global, d.typeName(l.Node))
		l.Roles[roles.Setup].Driver = must(l.unit.Driver(d.String()))
	}
}

// rehearse makes the set-up of what a caller does to the state before it first enqueues, if that makes anything.
func (l *loader) rehearse(caller *sema.Function) bool {
	if caller.Tokens == nil {
		return false
	}
	names := slices.Clone(l.state.globals)
	var handOver []lex.Token
	arguments := l.stateArguments(caller.Tokens)
	for _, h := range append([]*holder{l.state.handle}, l.state.pointers...) {
		argument := arguments[h]
		if argument == nil {
			continue
		}
		for _, token := range argument {
			if token.Kind == lex.Word {
				names = append(names, token.Text)
			}
		}
		handOver = slices.Concat(handOver, lex.Synthetic(h.global+" ="), argument, lex.Synthetic(";"))
	}
	statements := l.statementsAbout(l.opening(caller.Tokens), names)
	allocators := l.namesOf(func(f *sema.Function) bool { return l.uses(f, allocatingTokens...) })
	makes := mentions(statements, allocatingTokens...) || allocators.in(statements) || slices.ContainsFunc(statements, func(t lex.Token) bool { return t.Is("&") })
	if makes {
		l.Roles[roles.Setup].Driver = must(l.unit.Excerpt(caller, append(statements, handOver...)))
		l.note(roles.Setup, roles.Choice{Chosen: caller.Name, Candidates: append([]string{caller.Name}, l.choice(roles.Setup).Candidates...)})
	}
	return makes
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
	rest := body[at+2:]
	for _, param := range enqueue.Params {
		end := lex.IndexOutsideBrackets(rest, ",", ")")
		if end < 0 {
			break
		}
		if _, depth := param.Type.Core(); l.carriesState(param.Type) {
			prefix := [...]string{"&(", "(", "*("}[min(depth, 2)]
			arguments[l.holderOf(enqueue, param)] = slices.Concat(lex.Synthetic(prefix), rest[:end], lex.Synthetic(")"))
		}
		rest = rest[end+1:]
	}
	delete(arguments, nil)
	return arguments
}

// opening returns the simple statements of a body that come before it first works on the queue.
func (l *loader) opening(body []lex.Token) (statements [][]lex.Token) {
	movers := l.namesOf(l.movesElements)
	for rest := body[1 : len(body)-1]; ; {
		end := lex.IndexOutsideBrackets(rest, ";")
		if end < 0 {
			return statements
		}
		statement := rest[:end+1]
		if movers.in(statement) {
			return statements
		}
		// What follows the block of an if or a loop is a statement of its own.
		for mentions(statement[:1], "if", "else", "while", "for", "do", "switch") {
			block := slices.IndexFunc(statement, func(t lex.Token) bool { return t.Is("{") })
			if block < 0 {
				statement = statement[len(statement)-1:]
			} else {
				statement = statement[block+2+lex.IndexOutsideBrackets(statement[block+1:], "}"):]
			}
		}
		statements = append(statements, statement)
		rest = rest[end+1:]
	}
}

// movesElements reports whether a function enqueues, dequeues, or fills the queue in a loop of its own.
func (l *loader) movesElements(f *sema.Function) bool {
	enqueue, dequeue := l.chosen[roles.Enqueue], l.chosen[roles.Dequeue]
	return f == enqueue || f == dequeue || l.calls(f, enqueue) || l.calls(f, dequeue) || onlyFills(f) && l.uses(f, allocatingTokens...)
}

// statementsAbout keeps the statements that concern some variables, or others that those are set from.
func (l *loader) statementsAbout(statements [][]lex.Token, names []string) []lex.Token {
	talkers := l.namesOf(func(f *sema.Function) bool {
		return l.reads(f) || l.uses(f, outputTokens...) && !l.uses(f, allocatingTokens...)
	})
	concerned := l.namesOf(func(f *sema.Function) bool { return l.uses(f, l.state.globals...) })
	for _, name := range names {
		concerned[name] = true
	}
	var kept [][]lex.Token
	for _, statement := range slices.Backward(statements) {
		if mentions(statement, outputTokens...) || mentions(statement, inputTokens...) || talkers.in(statement) || !concerned.in(statement) {
			continue
		}
		kept = append(kept, statement)
		for i, token := range statement[1:] {
			if before := statement[i]; token.Kind == lex.Word && (before.Is("=") || before.Is("&") || before.Is("{") || before.Is(",")) {
				concerned[token.Text] = true
			}
		}
	}
	slices.Reverse(kept)
	return slices.Concat(kept...)
}
