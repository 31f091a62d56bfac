package java

import (
	"cmp"
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/lang/shape"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
)

// Names choose the class and its methods. An enqueue and a dequeue with sure names are believed, whatever they
// then do. Otherwise each pair is auditioned on three elements, and the best named pair that passes is taken.
// If none does, the best named one is judged, provided that its names hint at a queue at all.

// candidates returns the methods that fit a role, the best first, or those that the user named.
func (r *reading) candidates(role roles.Role, methods []*sema.Method) []*sema.Method {
	scores := map[*sema.Method]int{}
	for _, m := range methods {
		if rated := r.rate(role, m); rated != unfit {
			takesJustEnough := len(payload(m)) == int(ir.Truth(role == roles.Enqueue || role == roles.PushFront))
			scores[m] = shape.Rank(int(rated), !m.Private, takesJustEnough, m.Owner == methods[0].Owner, rated > possible && !isGuess(m), len(nameOf(m)) <= 2, m.Name == role.String())
		}
	}
	fitting := slices.DeleteFunc(slices.Clone(methods), func(m *sema.Method) bool { return scores[m] == 0 })
	slices.SortStableFunc(fitting, func(a, b *sema.Method) int { return scores[b] - scores[a] })
	return fitting
}

func (r *reading) allowed(role roles.Role, methods []*sema.Method) []*sema.Method {
	answer, answered := r.given[role]
	return slices.DeleteFunc(r.candidates(role, methods), func(m *sema.Method) bool { return answered && m.Name != answer })
}

func (r *reading) bestRating(role roles.Role, class *sema.Class) rating {
	if fitting := r.allowed(role, class.Offered()); len(fitting) > 0 && r.given[role] != "" {
		return certain
	} else if len(fitting) > 0 {
		return r.rate(role, fitting[0])
	}
	return unfit
}

// homes returns the classes that may be the queue, the likeliest first.
func (r *reading) homes() (homes []*sema.Class) {
	scores := map[*sema.Class]int{}
	for _, c := range r.unit.Classes {
		enqueue, dequeue := r.bestRating(roles.Enqueue, c), r.bestRating(roles.Dequeue, c)
		if enqueue == unfit || dequeue == unfit || c.Abstract && !c.Offered()[0].Static {
			continue
		}
		homes = append(homes, c)
		scores[c] = shape.Rank(1, c.Name == r.given[roles.State], min(enqueue, dequeue) > possible, r.inFocus(c), isQueueClass(c), max(enqueue, dequeue) == certain,
			max(enqueue, dequeue) > possible, isStackClass(c), !shape.IsLinked(c.Struct))
	}
	slices.SortStableFunc(homes, func(a, b *sema.Class) int { return scores[b] - scores[a] })
	return homes
}

// inFocus reports whether a class is in the first file, which is the one whose queue is meant.
func (r *reading) inFocus(c *sema.Class) bool { return c.File() == r.unit.Files[0] }

func (r *reading) best() (*loader, error) {
	homes := r.homes()
	if len(homes) == 0 {
		return nil, r.withoutHome()
	}
	l, err := r.bestIn(homes[0])
	if l == nil {
		return nil, err
	}
	l.noteChoices(homes)
	return l, l.askAboutAnswers()
}

func (r *reading) withoutHome() error {
	given := r.given
	r.given = nil
	defer func() { r.given = given }()
	if homes := r.homes(); len(homes) > 0 { // so it is the user's answer that fits nothing
		l := &loader{Queue: &queue.Queue{}, reading: r, home: homes[0], methods: homes[0].Offered()}
		l.noteChoices(homes)
		r.given = given
		return cmp.Or(l.askAboutAnswers(), roles.Lacks(roles.Enqueue))
	}
	if slices.ContainsFunc(r.unit.Classes, func(c *sema.Class) bool { return r.bestRating(roles.Enqueue, c) > possible }) {
		return roles.Lacks(roles.Dequeue)
	}
	return roles.Lacks(roles.Enqueue)
}

type pair struct{ enqueue, dequeue *sema.Method }

func (r *reading) sureness(p pair) rating {
	rate := func(role roles.Role, m *sema.Method) rating {
		return max(r.rate(role, m), named(r.given[role] != "", certain))
	}
	return min(rate(roles.Enqueue, p.enqueue), rate(roles.Dequeue, p.dequeue))
}

func (r *reading) pairsIn(home *sema.Class) (pairs []pair) {
	const mostRivals = 5
	methods := home.Offered()
	rivals := func(role roles.Role, all []*sema.Method) []*sema.Method {
		if len(all) == 0 {
			return nil
		}
		if best := all[0]; r.rate(role, best) >= likely && len(payload(best)) <= int(ir.Truth(role == roles.Enqueue)) {
			all = slices.DeleteFunc(all, func(m *sema.Method) bool { // dequeueTwo may be built on a plain remove
				return m != best && (qualifier(best) == "" || !calls(best, m) || r.rate(role, m) == possible || m.Private)
			})
		}
		return all[:min(len(all), mostRivals)]
	}
	enqueues, dequeues := r.essentialsIn(home)
	for _, enqueue := range rivals(roles.Enqueue, enqueues) {
		for _, dequeue := range rivals(roles.Dequeue, r.dequeuesFor(enqueue, slices.Clone(dequeues), methods)) {
			if enqueue != dequeue {
				pairs = append(pairs, pair{enqueue, dequeue})
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return int(r.sureness(b) - r.sureness(a)) })
	return pairs
}

// essentialsIn leaves out the enqueues and dequeues that a class inherits from a list, if it has both of its own.
func (r *reading) essentialsIn(home *sema.Class) (enqueues, dequeues []*sema.Method) {
	enqueues, dequeues = r.allowed(roles.Enqueue, home.Offered()), r.allowed(roles.Dequeue, home.Offered())
	own := func(role roles.Role, all []*sema.Method) []*sema.Method {
		return slices.DeleteFunc(slices.Clone(all), func(m *sema.Method) bool {
			return m.Owner != home || m.Private || len(payload(m)) != int(ir.Truth(role == roles.Enqueue)) || r.rate(role, m) == possible
		})
	}
	ownEnqueues, ownDequeues := own(roles.Enqueue, enqueues), own(roles.Dequeue, dequeues)
	switch best := dequeues[0]; {
	case len(ownEnqueues) == 0 || r.rate(roles.Enqueue, enqueues[0]) == certain:
	case best.Owner == home:
		return ownEnqueues, dequeues
	case len(ownDequeues) > 0 && r.rate(roles.Dequeue, best) < certain && !isStackClass(best.Owner) && !isQueueClass(best.Owner):
		return ownEnqueues, ownDequeues
	}
	return enqueues, dequeues
}

// dequeuesFor leaves out helpers, those of another enqueue, and a poll that only looks where a delete does the work.
func (r *reading) dequeuesFor(enqueue *sema.Method, all, methods []*sema.Method) []*sema.Method {
	if r.given[roles.Dequeue] == "" {
		isHinted := r.rate(roles.Dequeue, all[0]) > possible
		all = slices.DeleteFunc(all, func(m *sema.Method) bool { // any change of state would pass its audition
			return r.rate(roles.Dequeue, m) == possible && (isHinted && r.handsNothingOver(m) || m.Gives.IsVoid() && (calls(enqueue, m) || isHinted && isHelper(m)))
		})
	}
	if its := slices.DeleteFunc(slices.Clone(all), func(m *sema.Method) bool { return r.servesAnother(m, enqueue, methods) }); len(its) > 0 {
		all = its
	}
	if own := qualifier(enqueue); own != "" {
		if i := slices.IndexFunc(all, func(m *sema.Method) bool { return qualifier(m) == own && r.rate(roles.Dequeue, m) > possible }); i > 0 {
			all = slices.Concat(all[i:i+1], all[:i], all[i+1:])
		}
	}
	if len(all) > 1 && all[0].Name == "poll" && r.rate(roles.Dequeue, all[1]) > possible && !all[1].Private && r.onlyLooks(all[0]) {
		return all[1:]
	}
	return all
}

func (r *reading) onlyLooks(m *sema.Method) bool {
	return m.Err == nil && !shape.ChangesState(r.unit.Compile(m))
}

func (r *reading) bestIn(home *sema.Class) (first *loader, err error) {
	pairs := r.pairsIn(home)
	for i, p := range pairs {
		if r.sureness(pairs[0]) > possible && r.servesAnother(p.dequeue, pairs[0].enqueue, home.Offered()) && i > 0 {
			continue // pop2 says nothing about push1 and pop1
		}
		l, refusal := r.attempt(home, p.enqueue, p.dequeue)
		if found := problem.As(refusal); found != nil && found.Kind == problem.TooLarge {
			return nil, refusal
		} else if i == 0 || l.getsFurtherThan(first) {
			first, err = l, refusal
		}
		if l != nil && l.actsAsNamed() {
			return l, nil
		}
		// In a deque, push and pop may well share an end, and another pair make the queue.
		if sure := r.sureness(p); sure > possible && (l == nil || l.audition.IsStack && !l.isStack() && (sure > plausible || !isDequeClass(home))) {
			break
		}
	}
	switch {
	case len(pairs) == 0 && r.bestRating(roles.Enqueue, home) > possible:
		return nil, roles.Lacks(roles.Dequeue)
	case len(pairs) == 0 || r.rate(roles.Enqueue, pairs[0].enqueue) == possible && r.given[roles.Enqueue] == "":
		return nil, roles.Lacks(roles.Enqueue)
	case r.sureness(pairs[0]) == possible:
		return nil, roles.Lacks(roles.Dequeue)
	}
	return first, err
}

// getsFurtherThan reports whether a guess takes two elements out rightly, where a name that only hinted took none out.
func (l *loader) getsFurtherThan(hinted *loader) bool {
	return l != nil && hinted != nil && l.audition.Steps >= queue.AuditionElements+2 && hinted.audition.Steps == queue.AuditionElements &&
		l.rate(roles.Dequeue, hinted.chosen[roles.Dequeue]) == plausible && l.onlyLooks(hinted.chosen[roles.Dequeue])
}

func (l *loader) actsAsNamed() bool {
	if l.isStack() {
		return l.audition.IsStack && !l.startsFilled() && l.PassesAsStack()
	}
	return l.audition.Passed
}

// chooseOthers fills the roles that a queue may do without.
func (l *loader) chooseOthers() {
	for r := roles.PushFront; r < roles.Count; r++ {
		for _, m := range l.allowed(r, l.methods) {
			if l.given[r] != "" || l.rate(r, m) > possible && !slices.Contains(l.chosen[:], m) && l.suits(r, m) {
				l.chosen[r] = m
				l.ifPossible(r, func() { l.compile(r) })
				break
			}
		}
	}
	if answer, answered := l.given[roles.Copy]; !answered || answer != "" {
		l.chooseCopy()
	}
}

// suits rules out a method that is named for a role, but serves something else than this queue.
func (l *loader) suits(r roles.Role, m *sema.Method) bool {
	enqueue, dequeue := l.chosen[roles.Enqueue], l.chosen[roles.Dequeue]
	counts := r == roles.Empty || r == roles.Size || r == roles.Full || r == roles.Display || r == roles.Clear
	switch {
	case l.servesAnother(m, enqueue, l.methods):
		return false
	case !counts && !m.Owner.Extends(enqueue.Owner) && !m.Owner.Extends(dequeue.Owner): // a list's, which the queue only builds on
		return false
	case r == roles.PushFront:
		return (!calls(enqueue, m) || isEnd(nameOf(enqueue))) && !l.isNamedStack()
	case r == roles.PopBack:
		return (!calls(dequeue, m) || isEnd(nameOf(dequeue))) && !l.isNamedStack()
	case r == roles.Display:
		return !l.showsAPart(m) && (calls(m, enqueue) || !calls(m, dequeue) || nameOf(m).IsPlainDisplay())
	case r == roles.Front && m.Err == nil && !isStub(m):
		return l.showsElement(m)
	}
	return true
}

// showsElement tells a front from the getter of an index, or of a node that may be the header.
func (l *loader) showsElement(m *sema.Method) bool {
	if m.Gives.IR().PointsTo(l.Node) {
		return l.rate(roles.Front, m) == certain && !strings.HasPrefix(m.Name, "get")
	}
	code := l.unit.Compile(m)
	return l.promisesElement(m) && firstRefusal(code) == nil || code.Reaches(func(e *ir.Expr) bool {
		return e.Op == ir.Advance || e.Op == ir.Member && e.A.Type == l.Node && !e.Type.PointsTo(l.Node)
	})
}

// promisesElement reports whether a front's heading alone says that it gives an element. A number may be an index, unless it comes from a peek.
func (l *loader) promisesElement(m *sema.Method) bool {
	isElement := m.Gives.Variable != "" || slices.ContainsFunc(payload(l.chosen[roles.Enqueue]), func(t *sema.Type) bool { return t.String() == m.Gives.String() })
	return isElement && (!m.Gives.IsWhole() || saysOnly(nameOf(m), roles.Words("peek")))
}

func (l *loader) chooseCopy() {
	for _, m := range l.home.Constructors() {
		if len(m.Takes) == 1 && m.Takes[0].Class == l.home && m.Takes[0].Elem == nil && !m.Private && !isStub(m) && l.home.Struct != l.Node {
			l.chosen[roles.Copy] = m
			l.ifPossible(roles.Copy, func() { l.compile(roles.Copy) })
		}
	}
}

// ifPossible does work for a role, and leaves the role empty if the queue can be judged without it.
func (l *loader) ifPossible(r roles.Role, work func()) {
	err := syntax.Catch(work)
	if err == nil {
		return
	} else if r <= roles.Dequeue || l.given[r] != "" || r < roles.Teardown && err.Sure || err.Kind == problem.TooLarge {
		panic(err)
	}
	l.drop(r)
}

func (l *loader) drop(r roles.Role) { l.chosen[r], l.Roles[r] = nil, queue.Binding{} }

func (l *loader) noteChoices(homes []*sema.Class) {
	const mostCandidates = 50
	l.Choices = make([]roles.Choice, roles.Count)
	note := func(r roles.Role, name string, chosen bool) {
		choice := &l.Choices[r]
		if !slices.Contains(choice.Candidates, name) && len(choice.Candidates) < mostCandidates {
			choice.Candidates = append(choice.Candidates, name)
		}
		if chosen {
			choice.Chosen = name
		}
	}
	for r := range roles.Count {
		l.Choices[r] = roles.Choice{Role: r.String(), Candidates: []string{}}
		if m := l.chosen[r]; m != nil {
			note(r, m.Name, true)
		}
		for _, m := range l.candidates(r, l.methods) {
			note(r, m.Name, false)
		}
	}
	for _, home := range homes {
		note(roles.State, home.Name, home == l.home)
	}
	note(roles.Setup, l.home.Name, l.chosen[roles.Setup] == nil && len(l.home.Constructors()) > 0 && l.home.Constructors()[0].Line > 0)
}

// askAboutAnswers asks again where the user has named something that cannot play its role.
func (l *loader) askAboutAnswers() error {
	asks := false
	for r, answer := range l.given {
		if choice := &l.Choices[r]; answer != "" && !slices.Contains(choice.Candidates, answer) || answer == "" && (r == roles.Enqueue || r == roles.Dequeue) {
			if len(choice.Candidates) == 0 {
				return roles.NoCandidate(r)
			}
			choice.Chosen, choice.Asked, asks = "", true, true
		}
	}
	if !asks {
		return nil
	}
	return roles.Ask(l.Choices)
}
