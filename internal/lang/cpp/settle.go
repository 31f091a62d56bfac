package cpp

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
)

// Roles are found in three rounds. Names and signatures rate each function for each role (rating.go), and a clear
// winner takes it (choose.go). Where there is none, or the winner has a weak name and does not act its part, the
// file is loaded again with each candidate, and each is auditioned on three elements. An audition asks only
// whether a function is of the right sort, not whether it is free of bugs: picking the flawless one of two
// enqueues would hide the other. The user is asked when several pass and their names do not tell them apart.

// reading is a file, and the attempts that have been made to load it.
type reading struct {
	file            *syntax.File
	element         *ir.Type
	stores          nameSet // see findStores
	capacity        int
	attempts, parts int
	gaveUp          bool  // some candidate was left untried
	refused         error // why the first candidate that did not load did not
}

// spent bounds the attempts by their work, so that a hostile file costs only a few.
func (r *reading) spent() bool {
	const mostAttempts, mostParts = 40, 60_000
	r.attempts++
	spent := r.attempts > mostAttempts || r.parts > mostParts
	r.gaveUp = r.gaveUp || spent
	return spent
}

func (r *reading) best(answers string) (*loader, error) {
	l, err := r.settled(answers)
	if p := problem.As(err); p == nil || p.Kind == problem.TooLarge {
		return l, err
	}
	_, asks := errors.AsType[*roles.Ambiguity](err)
	if _, none := errors.AsType[*roles.NoQueue](err); none || asks || errors.Is(err, r.refused) || errors.Is(err, errLooseState) {
		if menu := r.file.Unfolded(); menu != nil {
			if l, again := (&reading{file: menu, element: r.element, parts: r.parts}).settled(answers); again == nil {
				return l, nil
			}
		}
	} else if strings.Contains(string(r.file.Source), "template") {
		// A template may have been written with strings in mind.
		if l, again := (&reading{file: r.file, element: ir.StringType, parts: r.parts}).settled(answers); again == nil {
			return l, nil
		}
	}
	return nil, err
}

func (r *reading) settled(answers string) (*loader, error) {
	r.findStores()
	l, err := r.withSetUp(answers)
	question, asks := errors.AsType[*roles.Ambiguity](err)
	switch {
	case asks:
		loaded := r.answering(question, answers)
		if winner := winnerOf(loaded); winner != nil {
			return winner, nil
		}
		if asked := question.Asked(); !strings.Contains(answers, asked.Role+":") && !r.gaveUp && !slices.ContainsFunc(loaded, (*loader).isPromising) {
			return nil, r.hopeless(asked, loaded)
		}
	case err == nil && l.isGuess() && !l.isNamedStack() && !l.Audition().Passed:
		if winner := winnerOf(r.rivalsOf(l, answers)); winner != nil && winner.Audition().Passed {
			return winner, nil
		}
	}
	return l, err
}

// withSetUp is attempt, but for a queue that trips at once it also tries the functions that might be its set-up.
func (r *reading) withSetUp(answers string) (*loader, error) {
	l, err := r.attempt(answers)
	if err != nil {
		return nil, err
	}
	for _, setup := range l.overlookedSetUps() {
		if other, err := r.attempt(answers + ",setup:" + setup); err == nil && !other.FirstUse().Unready {
			return other, nil
		}
	}
	return l, nil
}

const mostRivals = 10

// hopeless is what to say in place of a question that has no good answer.
func (r *reading) hopeless(asked roles.Choice, loaded []*loader) error {
	if len(loaded) == 0 && r.refused != nil {
		return r.refused
	}
	return roles.Lacks(asked.Which())
}

func (l *loader) isPromising() bool {
	return l.actsItsParts() || l.Audition().Steps > queue.AuditionElements
}

// answering loads the file with each answer to a question, and to the questions that follow from it.
func (r *reading) answering(question *roles.Ambiguity, answers string) (loaded []*loader) {
	choice := question.Asked()
	r.gaveUp = r.gaveUp || len(choice.Candidates) > mostRivals
	if strings.Contains(answers, choice.Role+":") {
		return nil // the user's own answer fits nothing
	}
	for _, candidate := range choice.Candidates[:min(len(choice.Candidates), mostRivals)] {
		loaded = append(loaded, r.loadings(answers+","+choice.Role+":"+candidate)...)
	}
	return loaded
}

func (r *reading) loadings(answers string) []*loader {
	if r.spent() {
		return nil
	}
	l, err := r.withSetUp(answers)
	if question, asks := errors.AsType[*roles.Ambiguity](err); asks {
		return r.answering(question, answers)
	} else if err != nil {
		r.refused = cmp.Or(r.refused, err)
		return nil
	}
	return []*loader{l}
}

// rivalsOf loads the file with other functions in the essential roles that were only guessed.
func (r *reading) rivalsOf(l *loader, answers string) (loaded []*loader) {
	for _, role := range []roles.Role{roles.Enqueue, roles.Dequeue} {
		choice := l.choice(role)
		for _, candidate := range choice.Candidates[:min(len(choice.Candidates), mostRivals)] {
			if l.guessed(role) && candidate != choice.Chosen && (role != roles.Dequeue || !slices.ContainsFunc(l.named[candidate], l.onlyHelps)) {
				loaded = append(loaded, r.loadings(answers+","+choice.Role+":"+candidate)...)
			}
		}
	}
	return loaded
}

// onlyHelps reports whether a function that hands nothing over is no rival to a dequeue whose name hints at its role.
// Any change of state would pass its audition.
func (l *loader) onlyHelps(f *sema.Function) bool {
	enqueue, dequeue := l.chosen[roles.Enqueue], l.chosen[roles.Dequeue]
	rated := l.rate(roles.Dequeue, f)
	return rated < plausible && l.rate(roles.Dequeue, dequeue) >= plausible && f.Result == ir.VoidType && len(l.payload(f)) == 0 &&
		(l.calls(enqueue, f) || l.calls(dequeue, f) || rated == possible && (!l.uses(f, outputTokens...) || roles.Split(f.Name).Has(roles.DisplayWords)))
}

func (l *loader) guessed(r roles.Role) bool {
	return l.given[r] == "" && l.rate(r, l.chosen[r]) < certain
}

func (l *loader) isGuess() bool { return l.guessed(roles.Enqueue) || l.guessed(roles.Dequeue) }

// winnerOf returns the one that gets furthest in its audition, and then has the best names. Of those
// that differ only in a lesser role the first will do, since the other function is reported as untried.
func winnerOf(loaded []*loader) (winner *loader) {
	best, tied := -1, false
	for _, l := range loaded {
		const namesWeigh = 2*int(certain) + 1
		audition, names := l.Audition(), int(l.rate(roles.Enqueue, l.chosen[roles.Enqueue])+l.rate(roles.Dequeue, l.chosen[roles.Dequeue]))
		switch score := audition.Steps*namesWeigh + names; {
		case !audition.Passed && !l.actsItsParts():
		case score > best:
			winner, best, tied = l, score, false
		case score == best:
			tied = tied || !l.sameEssentials(winner)
		}
	}
	if tied {
		return nil
	}
	return winner
}

// actsItsParts reports whether anything but their signatures speaks for the essential functions.
func (l *loader) actsItsParts() bool {
	return l.rate(roles.Enqueue, l.chosen[roles.Enqueue]) > possible && l.rate(roles.Dequeue, l.chosen[roles.Dequeue]) > possible
}

func (l *loader) sameEssentials(other *loader) bool {
	same := func(r roles.Role) bool {
		return l.chosen[r].Line == other.chosen[r].Line && l.chosen[r].Name == other.chosen[r].Name
	}
	return same(roles.Enqueue) && same(roles.Dequeue)
}
