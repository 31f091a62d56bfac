package java

import (
	"slices"
	"strings"
	"unicode"

	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/message"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// One class may hold several queues, or several versions of one: push1 and pop1 beside push2 and pop2, or
// circularEnqueue beside enqueue. What a name says besides its job tells which of them a method serves.

var jobWords = slices.Concat(addWords, removeWords, emptyWords, sizeWords, displayWords, fillerWords,
	roles.EnqueueWords, roles.DequeueWords, roles.FrontWords, roles.RearWords, roles.PeekWords, roles.FullWords, roles.ReuseWords,
	roles.Words("make en de to at from string iterator array all content contents list forward forwards backward backwards reverse reversed"))

// qualifier returns the words and digits of a method's name that say nothing of its job.
func qualifier(m *sema.Method) string {
	words := slices.DeleteFunc(nameOf(m), has(jobWords))
	return strings.Join(append(words, strings.FieldsFunc(m.Name, func(r rune) bool { return !unicode.IsDigit(r) })...), " ")
}

// isGuess reports whether a name leaves its method's job in doubt, as peekNext, printOdd and reset do.
func isGuess(m *sema.Method) bool {
	n := nameOf(m)
	return qualifier(m) != "" || n.Has(roles.Words("reset flush dump")) || n.Has(roles.Words("top")) && !isStackClass(m.Owner)
}

// dropBadGuesses leaves a method of doubtful name untried, unless it does its supposed job on a few elements.
func (l *loader) dropBadGuesses() {
	for _, r := range []roles.Role{roles.Size, roles.Empty, roles.Front, roles.Display, roles.Clear} {
		if m := l.chosen[r]; l.Roles[r].Driver != nil && l.given[r] == "" && isGuess(m) && !l.sharesQualifier(m) && l.SpoilsAudition(r, l.isStack()) {
			l.drop(r)
			l.Choices[r].Chosen = ""
		}
	}
}

// sharesQualifier reports whether a method is marked as this enqueue's, as isEmpty1 is beside push1.
func (l *loader) sharesQualifier(m *sema.Method) bool {
	return qualifier(m) != "" && qualifier(m) == qualifier(l.chosen[roles.Enqueue])
}

// dropPeekAtRear leaves a peek untried that gives the newest element on purpose: its message says so, or another method gives the front.
func (l *loader) dropPeekAtRear() {
	peek := l.chosen[roles.Front]
	if l.Roles[roles.Front].Driver == nil || l.given[roles.Front] != "" || peek.Name != "peek" || l.mayBeStack() || l.home.Derives("Queue") || !l.PeeksAtRear() {
		return
	}
	saysRear := slices.ContainsFunc(peek.Tokens, func(t syntax.Token) bool {
		return t.Kind == syntax.Quotation && roles.Split(t.Text).Has(roles.Words("last rear tail back"))
	})
	hasFront := slices.ContainsFunc(l.methods, func(m *sema.Method) bool {
		return m != peek && l.rate(roles.Front, m) == likely && l.suits(roles.Front, m)
	})
	if saysRear || hasFront {
		l.warn(int(peek.Line), wording.CheckPeeksAtRear, message.Code(peek.Name))
		l.drop(roles.Front)
		l.audition = l.Audition()
	}
}

// isGuessedEnd is false where two names say that they work at opposite ends, so that it is a fault if they do not.
func (l *loader) isGuessedEnd(r, opposite roles.Role) bool {
	return l.given[r] == "" && (l.chosen[r] == nil || !isEnd(nameOf(l.chosen[r])) || !isEnd(nameOf(l.chosen[opposite])))
}

// servesAnother reports whether a method is named after a different enqueue than this one.
func (r *reading) servesAnother(m, enqueue *sema.Method, methods []*sema.Method) bool {
	its := qualifier(m)
	return its != "" && its != qualifier(enqueue) && slices.ContainsFunc(methods, func(other *sema.Method) bool {
		return qualifier(other) == its && r.rate(roles.Enqueue, other) > possible
	})
}

// showsAPart reports whether a display is one of several that each show something else, as print1 and print2 do two stacks.
func (l *loader) showsAPart(display *sema.Method) bool {
	its := qualifier(display)
	if its == "" || its == qualifier(l.chosen[roles.Enqueue]) {
		return false
	}
	return strings.ContainsFunc(its, unicode.IsDigit) || slices.ContainsFunc(l.methods, func(other *sema.Method) bool {
		return qualifier(other) != "" && qualifier(other) != its && l.rate(roles.Display, other) > possible
	})
}

// holdsTwoQueues recognizes a class whose left and right are not the ends of a deque, but a queue each.
func (l *loader) holdsTwoQueues() bool {
	pushFront := l.chosen[roles.PushFront]
	if pushFront == nil || !nameOf(pushFront).Has(roles.Words("*left")) {
		return false
	}
	left, _ := l.attempt(l.home, pushFront, l.chosen[roles.Dequeue])
	return left != nil && left.audition.Passed
}
