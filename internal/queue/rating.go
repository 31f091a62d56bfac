package queue

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
)

// rating is how well a function suits a role.
type rating int

const (
	unfit     rating = iota // its signature rules it out
	possible                // its signature fits: the user may pick it
	behaves                 // its name says nothing, but it does what the role does
	plausible               // its name hints at the role
	likely
	certain
)

// rate judges a function by its name and signature.
func (l *loader) rate(r role, f *sema.Function) rating {
	if f.Name == "main" || f.IsConstructor() || f.IsDestructor() || splitName(f.Name).has(words("operator*")) {
		return unfit
	}
	n := l.ownWords(f)
	switch r {
	case enqueueRole, pushFrontRole:
		return l.rateAdder(r, f, n)
	case dequeueRole:
		return l.rateDequeue(f, n)
	case setupRole:
		return l.rateSetup(f, n)
	default:
	}
	switch {
	case l.takesValue(f) || l.reads(f):
		return unfit
	case r == teardownRole:
		return l.rateTeardown(f, n)
	case l.frees(f) && f.Err == nil && !n.has(peekWords):
		return unfit
	case r == frontRole:
		return l.rateFront(f, n)
	case f.Err == nil && (!f.Result.Referent().IsNumber() || len(l.payload(f)) > 0), onlyPrints(f):
		return unfit
	case r == emptyRole:
		return ratingIf(n.has(emptyWords) && !n.has(negatedWords) && !n.has(middleWords), likely)
	}
	return ratingIf(n.has(sizeWords) && !n.has(limitWords) && !n.has(middleWords) && l.onlyNames(n, sizeWords), likely)
}

// ownWords drops a prefix that only names the queue's type, lest backlog_remove seem to work at the back.
func (l *loader) ownWords(f *sema.Function) name {
	n := splitName(f.Name)
	if len(n) < 2 || !n[:1].has(frontWords) && !n[:1].has(rearWords) {
		return n
	}
	if home := l.homeOf(f); home != nil && slices.Contains(splitName(home.Name), n[0]) {
		return n[1:]
	}
	return n
}

func ratingIf(named bool, then rating) rating {
	if named {
		return then
	}
	return possible
}

var fillerWords = words("get is of the my current cur total linked list ll lq l show print display value val data")

// onlyNames reports whether a name says nothing but some words, so that countEven is not a size.
// Its first word may be anything that enqueue's name starts with too.
func (l *loader) onlyNames(n name, v vocabulary) bool {
	shared := splitName(l.chosen[enqueueRole].Name)
	return !slices.ContainsFunc(n, func(word string) bool {
		one := name{word}
		return !one.has(v) && !one.has(fillerWords) && !one.has(queueWords) && !one.has(nodeWords) && !slices.Contains(shared, word)
	})
}

func (l *loader) rateAdder(r role, f *sema.Function, n name) rating {
	// Any parameter will do: before the node type is known, a tree node as the element looks like state.
	if f.Err == nil && len(f.Params) == 0 && !l.reads(f) && !n.has(enqueueWords) {
		return unfit
	}
	adds := n.has(enqueueWords) || n.has(addWords) || len(n) == 1 && n.has(words("queue que")) && l.takesValue(f)
	switch {
	case n.has(dequeueWords) && !n.has(addWords):
		return unfit
	case !adds && r == enqueueRole && l.uses(f, allocatingTokens...) && !n.has(setupWords) && !n.has(nodeWords) && !n.has(middleWords):
		return behaves
	case !adds || n.has(middleWords) || n.has(frontWords) != (r == pushFrontRole):
		return possible
	case n.has(enqueueWords):
		return certain
	case n.has(rearWords) || r == pushFrontRole:
		return likely
	}
	return plausible
}

func (l *loader) rateDequeue(f *sema.Function, n name) rating {
	named := n.has(dequeueWords) || strings.Join(n, "") == "deque"
	switch {
	case named && !n.has(rearWords) && !n.has(middleWords):
		return certain
	case f == l.chosen[enqueueRole]:
		return unfit
	case n.has(rearWords) || n.has(middleWords) || n.has(addWords) || n.has(setupWords) || n.has(emptyWords):
		return possible
	case l.takesValue(f):
		return ratingIf(n.has(removeWords) && n.has(queueWords) && !l.freesMany(f), behaves)
	case n.has(removeWords) && n.has(frontWords):
		return likely
	case n.has(removeWords) && n.has(destroyWords) && l.freesMany(f):
		return possible
	case n.has(removeWords):
		return plausible
	}
	return ratingIf(l.frees(f) && !l.freesMany(f) && !n.has(destroyWords) && !n.has(clearWords) && !l.uses(f, allocatingTokens...), behaves)
}

func (l *loader) rateFront(f *sema.Function, n name) rating {
	if f.Err == nil && f.Result.Kind == ir.Void && len(l.payload(f)) == 0 && !mentions(f.Tokens, outputTokens...) {
		return unfit
	}
	switch {
	case n.has(rearWords) || n.has(middleWords) || n.has(removeWords) || n.has(addWords):
		return possible
	case n.has(peekWords):
		return certain
	case f.Err == nil && l.carriesState(f.Result): // may be the header, which holds no element
		return possible
	}
	return ratingIf(n.has(frontWords) && l.onlyNames(n, frontWords), likely)
}

func (l *loader) rateTeardown(f *sema.Function, n name) rating {
	enqueue, dequeue := l.chosen[enqueueRole], l.chosen[dequeueRole]
	switch {
	case len(l.payload(f)) > 0:
		return unfit
	case !l.frees(f): // one that only forgets the nodes is a tear-down with a leak
		if !n.has(strongDestroyWords) || n.has(nodeWords) || !assigns(f) {
			return unfit
		}
		return certain
	case (l.calls(enqueue, f) || l.calls(dequeue, f)) && !l.freesMany(f) || n.has(rearWords) || n.has(frontWords):
		return possible
	case n.has(nodeWords) && !n.has(queueWords) && !n.has(words("all nodes")):
		return possible
	case n.has(strongDestroyWords):
		return certain
	case n.has(destroyWords) && (l.freesMany(f) || n.has(queueWords) || n.has(words("*free *release"))):
		return likely
	}
	return ratingIf(n.has(clearWords) && l.freesMany(f), plausible)
}

func (l *loader) rateSetup(f *sema.Function, n name) rating {
	if l.reads(f) || l.calls(f, l.chosen[enqueueRole]) {
		return unfit
	}
	if f.Err != nil {
		return ratingIf(n.has(setupWords) && n.has(queueWords), likely)
	}
	made, _ := f.Result.Core()
	makesQueue := made != l.node && l.leadsToNodes(made)
	takesQueue := len(l.payload(f)) < len(f.Params)
	switch {
	case made.Kind == ir.Struct && (!l.leadsToNodes(made) || makesQueue && l.home != nil && made != l.home):
		return unfit
	case made == l.node && l.home != nil && l.home != l.node:
		return unfit
	case made == l.node && l.calls(l.chosen[enqueueRole], f):
		return possible
	case n.has(destroyWords) || n.has(words("*copy *clone *dup *merge *concat *revers *split")):
		return possible
	case l.takesValue(f) && onlyFills(f), f.Result.IsNumber() && !assigns(f) && !l.callsAny(f):
		return possible
	case makesQueue && !takesQueue:
		return max(ratingIf(n.has(setupWords), certain), plausible)
	case n.has(nodeWords) && !n.has(queueWords) && !n.has(frontWords) && !n.has(words("*list")):
		return possible
	case l.takesValue(f) && !takesQueue && !f.IsMethod():
		return possible
	case n.has(emptyWords) && !n.has(words("*creat *init")):
		return ratingIf(n.has(negatedWords) && !f.Result.IsNumber() && !l.frees(f), plausible)
	}
	return ratingIf(n.has(setupWords), likely)
}

// onlyPrints reports whether a function prints its answer, and returns nothing or always 0.
func onlyPrints(f *sema.Function) bool {
	for i, token := range f.Tokens {
		if token.Is("return") && !f.Tokens[i+1].Is(";") && f.Tokens[i+1].Text != "0" {
			return false
		}
	}
	return mentions(f.Tokens, outputTokens...)
}

// onlyFills reports whether a function has a loop, and sets nothing before it.
func onlyFills(f *sema.Function) bool {
	first := slices.IndexFunc(f.Tokens, func(t lex.Token) bool { return t.Is("=") || mentions([]lex.Token{t}, loopTokens...) })
	return first >= 0 && !f.Tokens[first].Is("=")
}
