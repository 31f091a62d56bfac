package cpp

import (
	"cmp"
	"slices"

	"queuelab/internal/lang/shape"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// globalState is the name of a state that no class or struct holds.
const globalState = "pointers"

func homeName(home *ir.Type) string {
	if home == nil {
		return globalState
	}
	return cmp.Or(home.Name, "struct")
}

// chooseEssentials chooses the state, enqueue and dequeue.
func (l *loader) chooseEssentials() {
	if len(l.functions) > shape.MaxFunctions {
		refuse(problem.New(problem.TooLarge, wording.CppTooManyFunctions.With(wording.Number(shape.MaxFunctions))))
	}
	l.callGraph = newCallGraph(l.functions)
	l.chooseState()
	l.choose(roles.Enqueue, func(f *sema.Function) bool { return l.homeOf(f) == l.home })
	if l.chosen[roles.Enqueue] == nil {
		l.choose(roles.Dequeue, func(f *sema.Function) bool { return l.homeOf(f) == l.home })
	} else {
		l.choose(roles.Dequeue, l.atHome)
	}
	for _, r := range []roles.Role{roles.Enqueue, roles.Dequeue} {
		if l.chosen[r] == nil && !l.choice(r).Asked {
			refuse(roles.Lacks(r))
		}
	}
	if asked := l.choice(roles.Enqueue).Asked || l.choice(roles.Dequeue).Asked; asked && l.capacity == roomyCapacity && !l.unit.HasType(shape.IsLinked) {
		unsupported(l.named[l.choice(roles.Enqueue).Candidates[0]][0].Line, wording.CppNoStorage.With())
	}
	l.askIfNeeded()
	l.compile(roles.Enqueue)
	l.compile(roles.Dequeue)
}

func (l *loader) compile(r roles.Role) {
	if f := l.chosen[r]; f != nil {
		l.Roles[r].Function = must(l.unit.Compile(f))
	}
}

// chooseState picks the class or struct whose enqueue is the most convincing.
func (l *loader) chooseState() {
	var homes []*ir.Type
	scores := map[*ir.Type]int{}
	for _, f := range l.functions {
		rated := l.rate(roles.Enqueue, f)
		if answer := l.given[roles.Enqueue]; rated == unfit || answer != "" && answer != f.Name {
			continue
		}
		home := l.homeOf(f)
		if scores[home] == 0 {
			homes = append(homes, home)
		}
		scores[home] = max(scores[home], l.stateScore(home, rated, l.inFocus(f)))
	}
	slices.SortStableFunc(homes, func(a, b *ir.Type) int { return scores[b] - scores[a] })
	var choice roles.Choice
	for _, home := range homes {
		choice.Candidates = append(choice.Candidates, homeName(home))
	}
	picked := 0
	if answer := l.given[roles.State]; answer != "" && len(homes) > 1 {
		picked = slices.Index(choice.Candidates, answer)
	} else if len(homes) > 1 && scores[homes[0]] == scores[homes[1]] {
		picked = -1
	}
	if choice.Asked = picked < 0 && len(homes) > 0; !choice.Asked && len(homes) > 0 {
		l.home, choice.Chosen = homes[picked], choice.Candidates[picked]
	}
	l.note(roles.State, choice)
	l.askIfNeeded()
}

// stateScore puts a named enqueue first, then the first file, linked nodes, the better name, and a type called a queue or a deque.
func (l *loader) stateScore(home *ir.Type, enqueue rating, inFocus bool) int {
	linked := home == nil || l.leadsToNodes(home) || len(home.Fields) == 0
	n := roles.Split(homeName(home))
	return shape.Rank(1, enqueue > behaves, inFocus, linked, enqueue > possible, enqueue == certain, n.Has(roles.QueueWords), n.Has(dequeWords), enqueue == likely, home != nil)
}

// chooseOthers chooses the roles that a queue may do without.
func (l *loader) chooseOthers() {
	for r := range roles.Count {
		if r == roles.State || r == roles.Enqueue || r == roles.Dequeue {
			continue
		}
		l.choose(r, func(f *sema.Function) bool {
			taken := slices.ContainsFunc(l.chosen[:], func(other *sema.Function) bool { return other != nil && other.Name == f.Name })
			taken = taken && (r < roles.Clear || r > roles.Assign) // a clear may be the tear-down too, and overloads share a name
			// One whose pointers are not the queue's is meant for something else. A set-up is too much to do without.
			taken = taken || l.inOtherFamily(f)
			return !taken && (l.atHome(f) || l.endsMember(f)) && l.touchesState(f) && (r == roles.Setup || l.canPassState(f))
		})
	}
	l.askIfNeeded()
	for r := range roles.Count {
		l.ifPossible(r, func() { l.compile(r) })
	}
}

// ifPossible does work for a role, and leaves the role empty if the queue can be judged without it.
// A mistake in a function that the playground's buttons call is still reported, since its author is editing it.
func (l *loader) ifPossible(r roles.Role, work func()) {
	err := try(work)
	if err == nil {
		return
	}
	mistake := problem.As(err).Sure || problem.As(err).Kind == problem.Invalid && len(l.file.Files) == 1
	if r <= roles.Dequeue || l.given[r] != "" || r <= roles.Teardown && mistake {
		refuse(err)
	}
	l.chosen[r], l.Roles[r], l.choice(r).Chosen = nil, queue.Binding{}, ""
}

// choose fills a role from the user's answer, or else with the one function that suits it best.
func (l *loader) choose(r roles.Role, eligible func(*sema.Function) bool) {
	scores := map[*sema.Function]int{}
	var fitting []*sema.Function
	for _, f := range l.functions {
		if rated := l.rateWithLifetime(r, f); rated != unfit && eligible(f) {
			fitting, scores[f] = append(fitting, f), l.score(r, rated, f)
		}
	}
	slices.SortStableFunc(fitting, func(a, b *sema.Function) int { return scores[b] - scores[a] })
	var choice roles.Choice
	var best []*sema.Function
	for _, f := range fitting {
		if !slices.Contains(choice.Candidates, f.Name) {
			choice.Candidates = append(choice.Candidates, f.Name)
			if scores[f] > 0 && scores[f] == scores[fitting[0]] {
				best = append(best, f)
			}
		}
	}
	essential := r == roles.Enqueue || r == roles.Dequeue
	answer, answered := l.given[r]
	if r == roles.Setup && (l.home != nil && answer == l.home.Name || l.isCaller(answer)) {
		answer = "" // the constructor always runs, and a caller's set-up is borrowed where it is needed
	}
	if best = l.outermost(best); answered {
		best = slices.DeleteFunc(fitting, func(f *sema.Function) bool { return f.Name != answer })
	}
	switch {
	case len(best) == 1, len(best) > 1 && (answered || r >= roles.Front && r != roles.Teardown):
		l.chosen[r], choice.Chosen = best[0], best[0].Name
	case answer != "" && len(choice.Candidates) == 0:
		refuse(roles.NoCandidate(r))
	default:
		choice.Asked = len(choice.Candidates) > 0 && (essential || len(best) > 1 || answer != "")
	}
	l.note(r, choice)
}

// rateWithLifetime adds destructors, which outrank any other tear-down.
func (l *loader) rateWithLifetime(r roles.Role, f *sema.Function) rating {
	if r == roles.Copy || r == roles.Assign {
		return l.rateCopier(r, f)
	}
	if r == roles.Teardown && f.IsDestructor() && (f.Owner == l.home || l.frees(f) || l.endsMember(f) && !l.isNode(f.Owner)) {
		return certain + 1
	}
	if r == roles.Setup && l.home != nil && l.constructor() != nil {
		return min(l.rate(r, f), l.rateBesideConstructor(f))
	}
	return l.rate(r, f)
}

// rateBesideConstructor keeps a function from setting up again what a constructor has.
func (l *loader) rateBesideConstructor(f *sema.Function) rating {
	if made := l.constructor(); len(made.Tokens) > len("{}") || made.HasInitializers() || l.calls(made, f) {
		return possible
	}
	return certain
}

// score is zero for a function whose name says nothing.
func (l *loader) score(r roles.Role, rated rating, f *sema.Function) int {
	if rated == possible {
		return 0
	}
	plain := r != roles.Dequeue || !l.takesValue(f) // unlike one that takes how many to remove
	n, enqueue := roles.Split(f.Name), l.chosen[roles.Enqueue]
	mirrors := r == roles.Dequeue && rated == certain && enqueue != nil && len(n) == len(roles.Split(enqueue.Name))
	return shape.Rank(int(rated), l.inFocus(f), r == roles.Enqueue || l.inFamily(f), !f.Private, l.homeOf(f) == l.home, plain,
		n.Has(roles.QueueWords), f.Err == nil, len(l.payload(f)) <= 1, mirrors)
}

// outermost drops the helpers: functions that another of them calls. A menu's wrapper, which
// reads the input for the function that it calls, is dropped in that function's place.
func (l *loader) outermost(functions []*sema.Function) []*sema.Function {
	return slices.DeleteFunc(slices.Clone(functions), func(f *sema.Function) bool {
		return slices.ContainsFunc(functions, func(other *sema.Function) bool {
			return l.calls(other, f) && !l.reads(other) || l.calls(f, other) && l.reads(f)
		})
	})
}

// isCaller reports whether a name is that of a function that uses the queue.
func (l *loader) isCaller(name string) bool {
	return slices.ContainsFunc(l.named[name], func(f *sema.Function) bool { return name == "main" || l.calls(f, l.chosen[roles.Enqueue]) })
}

// constructor returns the home's constructor that needs the fewest arguments, or nil.
func (l *loader) constructor() (best *sema.Function) {
	for _, f := range l.functions {
		if f.Owner == l.home && f.IsConstructor() && len(l.payload(f)) == len(f.Params) && (best == nil || required(f) < required(best)) {
			best = f
		}
	}
	return best
}

func required(f *sema.Function) int {
	if i := slices.IndexFunc(f.Params, func(p sema.Param) bool { return p.Optional }); i >= 0 {
		return i
	}
	return len(f.Params)
}

// note records a choice, keeping them in the order of the roles.
func (l *loader) note(r roles.Role, choice roles.Choice) {
	const mostCandidates = 50
	choice.Role = r.String()
	choice.Candidates = append([]string{}, choice.Candidates[:min(len(choice.Candidates), mostCandidates)]...)
	l.Choices = slices.DeleteFunc(l.Choices, func(c roles.Choice) bool { return c.Role == choice.Role })
	l.Choices = append(l.Choices, choice)
	slices.SortFunc(l.Choices, func(a, b roles.Choice) int {
		return slices.Index(roles.Names(), a.Role) - slices.Index(roles.Names(), b.Role)
	})
}

// choice returns the record of a role that has been noted.
func (l *loader) choice(r roles.Role) *roles.Choice {
	return &l.Choices[slices.IndexFunc(l.Choices, func(c roles.Choice) bool { return c.Role == r.String() })]
}

// askIfNeeded gives up with an Ambiguity if any choice so far is the user's to make.
func (l *loader) askIfNeeded() {
	refuse(roles.Ask(l.Choices))
}
