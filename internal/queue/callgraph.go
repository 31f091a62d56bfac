package queue

import (
	"slices"

	"queuelab/internal/cpp/lex"
	"queuelab/internal/cpp/sema"
)

// What a function does is guessed from the words in its body, since it may never be compiled.

var (
	loopTokens       = []string{"while", "for", "do"}
	allocatingTokens = []string{"malloc", "calloc", "new"}
	freeingTokens    = []string{"free", "delete"}
	inputTokens      = []string{"scanf", "scanf_s", "cin", "gets", "fgets", "getline"}
	outputTokens     = []string{"printf", "cout", "puts", "putchar"}
)

func mentions(tokens []lex.Token, texts ...string) bool {
	return slices.ContainsFunc(tokens, func(t lex.Token) bool { return t.Kind == lex.Word && slices.Contains(texts, t.Text) })
}

// callGraph knows which functions name which. A call reaches every function of that name.
type callGraph struct {
	named   map[string][]*sema.Function
	callees map[*sema.Function][]*sema.Function // direct and indirect, itself first
	words   map[*sema.Function]map[string]bool  // true for one that is followed by a bracket
}

func newCallGraph(functions []*sema.Function) callGraph {
	g := callGraph{map[string][]*sema.Function{}, map[*sema.Function][]*sema.Function{}, map[*sema.Function]map[string]bool{}}
	for _, f := range functions {
		g.named[f.Name] = append(g.named[f.Name], f)
		g.words[f] = map[string]bool{}
		for i, token := range f.Tokens {
			if token.Kind == lex.Word {
				g.words[f][token.Text] = g.words[f][token.Text] || f.Tokens[i+1].Is("(")
			}
		}
	}
	return g
}

func (g callGraph) reached(f *sema.Function) []*sema.Function {
	if g.callees[f] == nil {
		reached, seen := []*sema.Function{f}, map[string]bool{f.Name: true}
		for i := 0; i < len(reached); i++ {
			for name, functions := range g.named {
				if g.words[reached[i]][name] && !seen[name] {
					reached, seen[name] = append(reached, functions...), true
				}
			}
		}
		g.callees[f] = reached
	}
	return g.callees[f]
}

// calls reports whether one function may call another, directly or not.
func (g callGraph) calls(caller, callee *sema.Function) bool {
	return slices.Contains(g.reached(caller)[1:], callee)
}

// uses reports whether a function, or one that it may call, holds any of some words.
func (g callGraph) uses(f *sema.Function, texts ...string) bool {
	for _, reached := range g.reached(f) {
		for _, text := range texts {
			if _, found := g.words[reached][text]; found {
				return true
			}
		}
	}
	return false
}

func (g callGraph) frees(f *sema.Function) bool { return g.uses(f, freeingTokens...) }

func (g callGraph) reads(f *sema.Function) bool { return g.uses(f, inputTokens...) }

// freesMany reports whether a function frees in a loop or by recursion.
func (g callGraph) freesMany(f *sema.Function) bool {
	return slices.ContainsFunc(g.reached(f), func(f *sema.Function) bool {
		return g.frees(f) && (mentions(f.Tokens, loopTokens...) || g.words[f][f.Name] && f.Name != "delete")
	})
}
