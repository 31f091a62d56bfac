package cpp

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/roles"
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
func (l *loader) rate(r roles.Role, f *sema.Function) rating {
	if f.Name == "main" || f.IsConstructor() || f.IsDestructor() || strings.HasPrefix(f.Name, "operator") && r != roles.Display {
		return unfit
	}
	n := l.ownWords(f)
	switch r {
	case roles.Enqueue, roles.PushFront:
		return l.rateAdder(r, f, n)
	case roles.Dequeue:
		return l.rateDequeue(f, n)
	case roles.PopBack:
		return l.ratePopBack(f, n)
	case roles.Display:
		return l.rateDisplay(f, n)
	case roles.Clear:
		return l.rateClear(f, n)
	case roles.Setup:
		return l.rateSetup(f, n)
	default:
	}
	switch {
	case l.takesValue(f) && (r != roles.Front || l.bufferLength(f) == nil) || l.reads(f):
		return unfit
	case r == roles.Teardown:
		return l.rateTeardown(f, n)
	case l.frees(f) && f.Err == nil && !n.Has(roles.PeekWords):
		return unfit
	case r == roles.Front:
		return l.rateFront(f, n)
	case f.Err == nil && (!f.Result.Referent().IsNumber() || len(l.payload(f)) > 0), onlyPrints(f):
		return unfit
	case r == roles.Full:
		return ratingIf(n.Has(roles.FullWords) && !n.Has(roles.NegatedWords) && f.Err == nil, likely)
	case r == roles.Empty:
		return ratingIf(n.Has(roles.EmptyWords) && !n.Has(roles.NegatedWords) && !n.Has(roles.MiddleWords), likely)
	}
	return ratingIf(n.Has(roles.SizeWords) && !n.Has(roles.LimitWords) && !n.Has(roles.MiddleWords) && l.onlyNames(n, roles.SizeWords), likely)
}

// ownWords drops a prefix that only names the queue's type, lest backlog_remove seem to work at the back.
func (l *loader) ownWords(f *sema.Function) roles.Name {
	n := roles.Split(f.Name).JoinVerb()
	if l.isBackByLetter(f) {
		n[len(n)-1] = "back"
	}
	if enqueue := l.chosen[roles.Enqueue]; enqueue != nil && len(n) > 1 && l.belongsToStack(enqueue) {
		n = slices.DeleteFunc(n, func(word string) bool { return word == "stack" })
	}
	if len(n) < 2 || !n[:1].Has(roles.FrontWords) && !n[:1].Has(roles.RearWords) {
		return n
	}
	if home := l.homeOf(f); home != nil && slices.Contains(roles.Split(home.Name), n[0]) {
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

var fillerWords = roles.Words("get is of the my current cur total linked list ll lq l show print display value val data")

// onlyNames reports whether a name says nothing but some words, so that countEven is not a size.
// Its first word may be anything that enqueue's name starts with too.
func (l *loader) onlyNames(n roles.Name, v roles.Vocabulary) bool {
	shared := roles.Split(l.chosen[roles.Enqueue].Name)
	return !slices.ContainsFunc(n, func(word string) bool {
		one := roles.Name{word}
		return !one.Has(v) && !one.Has(fillerWords) && !one.Has(roles.QueueWords) && !one.Has(roles.NodeWords) && !slices.Contains(shared, word)
	})
}

func (l *loader) rateAdder(r roles.Role, f *sema.Function, n roles.Name) rating {
	// Any parameter will do: before the node type is known, a tree node as the element looks like state.
	if f.Err == nil && len(f.Params) == 0 && !l.reads(f) && !n.Has(roles.EnqueueWords) {
		return unfit
	}
	adds := n.Has(roles.EnqueueWords) || n.Has(roles.AddWords) || len(n) == 1 && n.Has(roles.Words("queue que")) && l.takesValue(f)
	switch {
	case n.Has(roles.DequeueWords) && !n.Has(roles.AddWords):
		return unfit
	case l.onlyHelpsAnAdder(f), l.onlyReadsForAnAdder(f):
		return possible
	case !adds && r == roles.Enqueue && l.uses(f, allocatingTokens...) && !n.Has(roles.SetupWords) && !n.Has(roles.NodeWords) && !n.Has(roles.MiddleWords):
		return behaves
	case adds && r == roles.Enqueue && l.belongsToStack(f) && !n.Has(roles.RearWords) && !n.Has(roles.EnqueueWords):
		return plausible
	case !adds || n.Has(roles.MiddleWords) || n.Has(roles.FrontWords) != (r == roles.PushFront):
		return possible
	case n.Has(roles.EnqueueWords):
		return certain
	case n.Has(roles.RearWords) || r == roles.PushFront || l.wrapsList(f, n):
		return likely
	}
	return plausible
}

// onlyHelpsAnAdder recognizes a test such as already_inserted, which makes no node and serves a function that does.
func (l *loader) onlyHelpsAnAdder(f *sema.Function) bool {
	if f.Err != nil || l.uses(f, allocatingTokens...) || len(l.payload(f)) < len(f.Params) || hasOperator(f.Tokens, ".") || !f.Result.IsNumber() {
		return false
	}
	return slices.ContainsFunc(l.callers[f.Name], func(caller *sema.Function) bool {
		return roles.Split(caller.Name).Has(roles.AddWords) && mentions(caller.Tokens, allocatingTokens...)
	})
}

// onlyReadsForAnAdder recognizes a function that asks for an element, and leaves all else to one that takes it.
// One that tests or changes anything itself may be part of the queue.
func (l *loader) onlyReadsForAnAdder(f *sema.Function) bool {
	if !l.reads(f) || l.takesValue(f) || l.homeOf(f) == nil || mentions(f.Tokens, "if") || slices.ContainsFunc([]string{"=", "++", "+="}, func(operator string) bool {
		return hasOperator(f.Tokens, operator)
	}) {
		return false
	}
	return slices.ContainsFunc(l.functions, func(adder *sema.Function) bool {
		return adder.Name != f.Name && slices.Contains(l.callers[adder.Name], f) && !adder.Private && l.takesValue(adder) && !l.reads(adder) &&
			l.homeOf(adder) == l.homeOf(f) && l.rate(roles.Enqueue, adder) >= plausible
	})
}

var otherVerbs = []roles.Vocabulary{roles.SetupWords, roles.AddWords, roles.DisplayWords, roles.EmptyWords, roles.StrongDestroyWords, roles.SizeWords}

// wrapsList reports whether a function is named for a queue, and leaves the work to another.
func (l *loader) wrapsList(f *sema.Function, n roles.Name) bool {
	return n.Has(roles.QueueWords) && !assigns(f) && l.callsAny(f) && !l.reads(f)
}

func (l *loader) rateDequeue(f *sema.Function, n roles.Name) rating {
	named := n.Has(roles.DequeueWords) || strings.Join(n, "") == "deque"
	switch {
	case l.chosen[roles.Enqueue] != nil && f != l.chosen[roles.Enqueue] && l.belongsToStack(l.chosen[roles.Enqueue]) && n.Has(roles.Words("*pop desempilh* desapil*")):
		return plausible
	case l.reads(f) && l.calls(f, l.chosen[roles.Enqueue]): // a menu
		return unfit
	case named && len(n) > 1 && slices.ContainsFunc(otherVerbs, n.Has): // createDequeue, where the word names a deque
		return possible
	case named && !n.Has(roles.RearWords) && !n.Has(roles.MiddleWords):
		return certain
	case f == l.chosen[roles.Enqueue]:
		return unfit
	case n.Has(roles.RearWords) || n.Has(roles.MiddleWords) || n.Has(roles.AddWords) || n.Has(roles.SetupWords) || n.Has(roles.EmptyWords):
		return possible
	case n.Has(roles.Words("shift")) && f.Result == ir.VoidType && l.calls(l.chosen[roles.Enqueue], f): // it makes room
		return possible
	case l.takesValue(f) && l.bufferLength(f) == nil:
		return ratingIf(n.Has(roles.RemoveWords) && n.Has(roles.QueueWords) && !l.freesMany(f), behaves)
	case n.Has(roles.RemoveWords) && n.Has(roles.FrontWords):
		return likely
	case n.Has(roles.RemoveWords) && n.Has(roles.DestroyWords) && l.freesMany(f):
		return possible
	case n.Has(roles.RemoveWords) && l.wrapsList(f, n):
		return likely
	case n.Has(roles.RemoveWords):
		return plausible
	}
	return ratingIf(l.frees(f) && !l.freesMany(f) && !n.Has(roles.DestroyWords) && !n.Has(roles.ClearWords) && !l.uses(f, allocatingTokens...), behaves)
}

func (l *loader) rateFront(f *sema.Function, n roles.Name) rating {
	if f.Err == nil && f.Result.Kind == ir.Void && len(l.payload(f)) == 0 && !mentions(f.Tokens, outputTokens...) {
		return unfit
	}
	switch {
	case n.Has(roles.RearWords) || n.Has(roles.MiddleWords) || n.Has(roles.RemoveWords) || n.Has(roles.AddWords):
		return possible
	case n.Has(roles.PeekWords):
		return certain
	case f.Err == nil && l.carriesState(f.Result) && len(l.payload(f)) == 0: // may be the header, which holds no element
		return possible
	}
	remains := n.Has(roles.Words("*left")) // as in queueLeft, which counts
	return ratingIf(!remains && n.Has(roles.FrontWords) && l.onlyNames(n, roles.FrontWords), likely)
}

func (l *loader) rateTeardown(f *sema.Function, n roles.Name) rating {
	enqueue, dequeue := l.chosen[roles.Enqueue], l.chosen[roles.Dequeue]
	switch {
	case len(l.payload(f)) > 0:
		return unfit
	case !l.frees(f) && l.Slot != nil:
		return unfit
	case l.isLastResort(f):
		return possible
	case !l.frees(f): // one that only forgets the nodes is a tear-down with a leak
		takesAll := n.Has(roles.Words("*free")) && f.Err == nil && f.Result.Kind == ir.Void && !l.calls(dequeue, f)
		if !n.Has(roles.StrongDestroyWords) && !takesAll || n.Has(roles.NodeWords) {
			return unfit
		}
		return certain
	case (l.calls(enqueue, f) || l.calls(dequeue, f)) && !l.freesMany(f) || n.Has(roles.RearWords) || n.Has(roles.FrontWords):
		return possible
	case n.Has(roles.NodeWords) && !n.Has(roles.QueueWords) && !n.Has(roles.Words("all nodes")):
		return possible
	case n.Has(roles.StrongDestroyWords):
		return certain
	case n.Has(roles.DestroyWords) && (l.freesMany(f) && l.Slot == nil || n.Has(roles.QueueWords) || n.Has(roles.Words("*free *release"))):
		return likely
	}
	return ratingIf(n.Has(roles.ClearWords) && l.freesMany(f), plausible)
}

func (l *loader) rateSetup(f *sema.Function, n roles.Name) rating {
	readsCapacity := l.Slot != nil && n.Has(roles.SetupWords) && !l.uses(f, loopTokens...)
	if l.reads(f) && !readsCapacity || l.calls(f, l.chosen[roles.Enqueue]) {
		return unfit
	}
	if f.Err != nil {
		return ratingIf(n.Has(roles.SetupWords) && n.Has(roles.QueueWords), likely)
	}
	made, depth := l.madeBy(f).Core()
	makesQueue := made != l.Node && l.leadsToNodes(made)
	takesQueue := len(l.payload(f)) < len(f.Params)
	switch {
	case made.Kind == ir.Struct && (!l.leadsToNodes(made) || makesQueue && l.home != nil && made != l.home):
		return unfit
	case made == l.Node && (depth > 1 || l.home != nil && l.home != l.Node):
		return unfit
	case makesQueue && l.home == nil && !takesQueue && l.soleGlobal(made) == nil: // as a hash table of the same nodes, which we could only drop
		return possible
	case made == l.Node && l.calls(l.chosen[roles.Enqueue], f):
		return possible
	case n.Has(roles.DestroyWords) || n.Has(roles.Words("*copy *clone *dup *merge *concat *revers *split")):
		return possible
	case l.takesValue(f) && onlyFills(f), f.Result.IsNumber() && !assigns(f) && !l.callsAny(f):
		return possible
	case makesQueue && !takesQueue:
		return max(ratingIf(n.Has(roles.SetupWords), certain), plausible)
	case n.Has(roles.NodeWords) && !n.Has(roles.QueueWords) && !n.Has(roles.FrontWords) && !n.Has(roles.Words("*list")):
		return possible
	case l.takesValue(f) && !takesQueue && !f.IsMethod():
		return possible
	case n.Has(roles.EmptyWords) && !n.Has(roles.Words("*creat *init")):
		return ratingIf(n.Has(roles.NegatedWords) && !f.Result.IsNumber() && !l.frees(f), plausible)
	}
	return ratingIf(n.Has(roles.SetupWords), likely)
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
