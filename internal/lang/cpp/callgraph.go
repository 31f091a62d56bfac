package cpp

import (
	"slices"

	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
)

// What a function does is guessed from the words in its body, since it may never be compiled.

var (
	loopTokens       = []string{"while", "for", "do"}
	allocatingTokens = []string{"malloc", "calloc", "new", "make_unique", "make_shared"}
	freeingTokens    = []string{"free", "delete"}
	inputTokens      = []string{"scanf", "scanf_s", "cin", "gets", "fgets", "getline"}
	outputTokens     = []string{"printf", "cout", "puts", "putchar"}
)

func mentions(tokens []lex.Token, texts ...string) bool {
	return slices.ContainsFunc(tokens, func(t lex.Token) bool { return t.Kind == lex.Word && slices.Contains(texts, t.Text) })
}

type functionSet map[*sema.Function]bool

// callGraph knows which functions name which. A call reaches every function of that name.
// Each question is answered for all functions at once, which keeps a long chain of calls cheap.
type callGraph struct {
	named      map[string][]*sema.Function
	mentioners map[string][]*sema.Function // by a word in their bodies
	callers    map[string][]*sema.Function // by a word that a bracket follows
	users      map[string]functionSet      // the closures of mentioners, made on first use
	ancestors  map[string]functionSet      // likewise of callers
	sweepers   functionSet
}

func newCallGraph(functions []*sema.Function) callGraph {
	g := callGraph{
		named: map[string][]*sema.Function{}, mentioners: map[string][]*sema.Function{}, callers: map[string][]*sema.Function{},
		users: map[string]functionSet{}, ancestors: map[string]functionSet{},
	}
	enter := func(index map[string][]*sema.Function, word string, f *sema.Function) {
		if list := index[word]; len(list) == 0 || list[len(list)-1] != f {
			index[word] = append(list, f)
		}
	}
	for _, f := range functions {
		enter(g.named, f.Name, f)
		for i, token := range f.Tokens {
			if token.Kind != lex.Word {
				continue
			}
			if enter(g.mentioners, token.Text, f); f.Tokens[i+1].Is("(") {
				enter(g.callers, token.Text, f)
			}
		}
	}
	g.sweepers = g.withCallers(slices.DeleteFunc(slices.Clone(functions), func(f *sema.Function) bool {
		recurs := f.Name != "delete" && slices.Contains(g.callers[f.Name], f) && !g.passesOn(f)
		return !g.frees(f) || !recurs && !mentions(f.Tokens, loopTokens...)
	}))
	return g
}

// passesOn tells a method that calls its namesake in another class, as a wrapper does, from one that calls itself.
func (g callGraph) passesOn(f *sema.Function) bool {
	at := slices.IndexFunc(f.Tokens, func(t lex.Token) bool { return t.Is(f.Name) })
	return f.IsMethod() && at > 0 && slices.ContainsFunc([]string{".", "->", "::"}, f.Tokens[at-1].Is) &&
		slices.ContainsFunc(g.named[f.Name], func(other *sema.Function) bool { return other.IsMethod() && other.Owner != f.Owner })
}

// withCallers returns some functions and all that may call them, directly or not.
func (g callGraph) withCallers(functions []*sema.Function) functionSet {
	if len(functions) == 0 {
		return nil
	}
	set, seen := functionSet{}, map[string]bool{}
	for pending := slices.Clone(functions); len(pending) > 0; pending = pending[1:] {
		f := pending[0]
		if set[f] = true; !seen[f.Name] {
			pending, seen[f.Name] = append(pending, g.callers[f.Name]...), true
		}
	}
	return set
}

func (g callGraph) closure(known map[string]functionSet, index map[string][]*sema.Function, word string) functionSet {
	if known[word] == nil {
		known[word] = g.withCallers(index[word])
	}
	return known[word]
}

// calls reports whether one function may call another, directly or not.
func (g callGraph) calls(caller, callee *sema.Function) bool {
	return callee != nil && caller != nil && caller.Name != callee.Name && g.closure(g.ancestors, g.callers, callee.Name)[caller]
}

// callsAny reports whether a function may call one of the file's, or clears memory.
func (g callGraph) callsAny(f *sema.Function) bool {
	return slices.ContainsFunc(f.Tokens, func(t lex.Token) bool { return t.Is("memset") || t.Kind == lex.Word && g.named[t.Text] != nil })
}

// uses reports whether a function, or one that it may call, holds any of some words.
func (g callGraph) uses(f *sema.Function, texts ...string) bool {
	return slices.ContainsFunc(texts, func(text string) bool { return g.closure(g.users, g.mentioners, text)[f] })
}

// resultIsUsed reports whether a function is anywhere called other than as a statement of its own.
func (g callGraph) resultIsUsed(f *sema.Function) bool {
	for _, caller := range g.callers[f.Name] {
		for i, token := range caller.Tokens {
			if !token.Is(f.Name) || !caller.Tokens[i+1].Is("(") {
				continue
			}
			for i > 2 && (caller.Tokens[i-1].Is(".") || caller.Tokens[i-1].Is("->")) {
				i -= 2
			}
			if slices.ContainsFunc([]string{"=", "<<", ",", "(", "return"}, caller.Tokens[i-1].Is) {
				return true
			}
		}
	}
	return false
}

func (g callGraph) isCalled(f *sema.Function) bool {
	return slices.ContainsFunc(g.callers[f.Name], func(caller *sema.Function) bool { return caller != f })
}

// isLastResort reports whether a program calls a function only on its way out after a failed allocation.
func (g callGraph) isLastResort(f *sema.Function) bool {
	return g.named["main"] != nil && g.isCalled(f) && !slices.ContainsFunc(g.callers[f.Name], func(caller *sema.Function) bool {
		return caller != f && (!mentions(caller.Tokens, allocatingTokens...) || mentions(withoutBailOuts(caller.Tokens), f.Name))
	})
}

// withoutBailOuts leaves out of a function's body each if that ends the program on finding a null pointer.
func withoutBailOuts(body []lex.Token) (kept []lex.Token) {
	for _, statement := range lex.Statements(lex.Inside(body)) {
		if statement[0].Is("if") {
			head, then, rest := lex.Controlled(statement)
			if testsForNull(head) && mentions(then, "exit", "abort") {
				statement = rest
			}
		}
		kept = append(kept, statement...)
	}
	return kept
}

func testsForNull(head []lex.Token) bool {
	return hasOperator(head, "!") || hasOperator(head, "==") && mentions(head, "NULL", "nullptr")
}

func (g callGraph) frees(f *sema.Function) bool { return g.uses(f, freeingTokens...) }

func (g callGraph) reads(f *sema.Function) bool { return g.uses(f, inputTokens...) }

// freesMany reports whether a function frees in a loop or by recursion.
func (g callGraph) freesMany(f *sema.Function) bool { return g.sweepers[f] }
