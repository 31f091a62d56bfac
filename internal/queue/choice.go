package queue

import (
	"slices"
	"strings"

	"queuelab/internal/problem"
)

// role is the part that something plays in a queue.
type role uint8

const (
	stateRole role = iota
	setupRole
	enqueueRole
	dequeueRole
	pushFrontRole
	frontRole
	emptyRole
	sizeRole
	teardownRole
	roleCount
)

var roleNames = [roleCount]string{"state", "setup", "enqueue", "dequeue", "push_front", "front", "empty", "size", "teardown"}

func (r role) String() string { return roleNames[r] }

// Roles returns the names of the roles, in the order of Choices.
func Roles() []string { return slices.Clone(roleNames[:]) }

// Choice is what plays a role. Chosen is empty where nothing does, or where the user is Asked.
type Choice struct {
	Role       string   `json:"role"`
	Chosen     string   `json:"chosen"`
	Candidates []string `json:"candidates"`
	Asked      bool     `json:"asked"`
}

// Ambiguity is the error of a source whose roles cannot be told without the user's help.
type Ambiguity struct {
	Problem *problem.Error
	Choices []Choice
}

func (a *Ambiguity) Error() string { return a.Problem.Error() }

// Unwrap returns the question as an ordinary problem.
func (a *Ambiguity) Unwrap() error { return a.Problem }

func parseAnswers(roles string) map[role]string {
	given := map[role]string{}
	for answer := range strings.SplitSeq(roles, ",") {
		if strings.TrimSpace(answer) == "" {
			continue
		}
		key, value, found := strings.Cut(answer, ":")
		r := slices.Index(roleNames[:], strings.TrimSpace(key))
		if r < 0 || !found {
			refuse(problem.New(problem.Invalid, "A role is given as in enqueue:insert, and is one of %s.", strings.Join(roleNames[:], ", ")))
		}
		given[role(r)] = strings.TrimSpace(value)
	}
	return given
}

// note records a choice, keeping them in the order of the roles.
func (l *loader) note(r role, choice Choice) {
	const mostCandidates = 50
	choice.Role = r.String()
	choice.Candidates = append([]string{}, choice.Candidates[:min(len(choice.Candidates), mostCandidates)]...)
	l.choices = slices.DeleteFunc(l.choices, func(c Choice) bool { return c.Role == choice.Role })
	l.choices = append(l.choices, choice)
	slices.SortFunc(l.choices, func(a, b Choice) int {
		return slices.Index(roleNames[:], a.Role) - slices.Index(roleNames[:], b.Role)
	})
}

// choice returns the record of a role that has been noted.
func (l *loader) choice(r role) *Choice {
	return &l.choices[slices.IndexFunc(l.choices, func(c Choice) bool { return c.Role == r.String() })]
}

// askIfNeeded gives up with an Ambiguity if any choice so far is the user's to make.
func (l *loader) askIfNeeded() {
	var questions []string
	for _, choice := range l.choices {
		if choice.Asked {
			questions = append(questions, "Which is the queue's "+choice.Role+": "+strings.Join(choice.Candidates, " or ")+"?")
		}
	}
	if questions != nil {
		refuse(&Ambiguity{problem.New(problem.Invalid, "%s", strings.Join(questions, " ")), l.choices})
	}
}
