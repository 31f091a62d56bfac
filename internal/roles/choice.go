package roles

import (
	"slices"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// Role is the part that something plays in a queue.
type Role uint8

// The roles.
const (
	State Role = iota
	Setup
	Enqueue
	Dequeue
	PushFront
	Front
	Empty
	Size
	Teardown
	Display
	Clear
	Copy
	Assign
	PopBack
	Full
	Count
)

var roleNames = [Count]string{
	"state", "setup", "enqueue", "dequeue", "push_front", "front", "empty", "size", "teardown",
	"display", "clear", "copy", "assign", "pop_back", "full",
}

func (r Role) String() string { return roleNames[r] }

func (r Role) inSentence() message.Sentence { return wording.RolesInSentences[roleNames[r]].With() }

// Names returns the names of the roles, in the order of Choices.
func Names() []string { return slices.Clone(roleNames[:]) }

// Choice is what plays a role. Chosen is empty where nothing does, or where the user is Asked.
type Choice struct {
	Role       string   `json:"role"`
	Chosen     string   `json:"chosen"`
	Candidates []string `json:"candidates"`
	Asked      bool     `json:"asked"`
}

// Which returns the role that the choice is for.
func (c Choice) Which() Role { return Role(slices.Index(roleNames[:], c.Role)) }

// Ambiguity is the error of a source whose roles cannot be told without the user's help.
type Ambiguity struct {
	Problem *problem.Error
	Choices []Choice
}

func (a *Ambiguity) Error() string { return a.Problem.Error() }

// Asked returns the first choice that is the user's to make.
func (a *Ambiguity) Asked() Choice {
	return a.Choices[slices.IndexFunc(a.Choices, func(c Choice) bool { return c.Asked })]
}

// Unwrap returns the question as an ordinary problem.
func (a *Ambiguity) Unwrap() error { return a.Problem }

// NoQueue is the error of a source that holds no queue.
type NoQueue struct{ Problem *problem.Error }

func (n *NoQueue) Error() string { return n.Problem.Error() }

// Unwrap returns the finding as an ordinary problem.
func (n *NoQueue) Unwrap() error { return n.Problem }

// ParseAnswers reads a user's choices, as in "enqueue:insert,front:".
func ParseAnswers(answers string) (map[Role]string, error) {
	given := map[Role]string{}
	for answer := range strings.SplitSeq(answers, ",") {
		if strings.TrimSpace(answer) == "" {
			continue
		}
		key, value, found := strings.Cut(answer, ":")
		r := slices.Index(roleNames[:], strings.TrimSpace(key))
		if r < 0 || !found {
			return nil, problem.New(problem.Invalid, wording.RoleMisspelt.With(wording.List(wording.Names(roleNames[:]))))
		}
		given[Role(r)] = strings.TrimSpace(value)
	}
	return given, nil
}

// Claim is what a file's words alone say about its holding a queue.
type Claim uint8

// The claims.
const (
	NoCode    Claim = iota // it defines no function
	Silent                 // only running could tell
	SaysQueue              // it defines what is named as a queue's operation
)

// Foreign is the error of a source in a language that is not read.
type Foreign struct{ Problem *problem.Error }

func (f *Foreign) Error() string { return f.Problem.Error() }

// Unwrap returns the finding as an ordinary problem.
func (f *Foreign) Unwrap() error { return f.Problem }

// Ask returns the Ambiguity of the choices that are the user's to make, or nil if none is.
func Ask(choices []Choice) error {
	var questions []message.Sentence
	for _, choice := range choices {
		if choice.Asked {
			candidates := message.Join(wording.Names(choice.Candidates), wording.RoleCandidatesOr.With())
			questions = append(questions, wording.RoleQuestion.With(choice.Which().inSentence(), candidates))
		}
	}
	if questions == nil {
		return nil
	}
	return &Ambiguity{Problem: problem.New(problem.Invalid, message.Join(questions, " ")), Choices: choices}
}

// NoCandidate is the error of naming a function for a role that none could play.
func NoCandidate(r Role) error {
	return problem.New(problem.Invalid, wording.RoleUnplayable.With(r.inSentence()))
}

// Lacks is the error of a source in which nothing plays a role that every queue needs.
func Lacks(r Role) error {
	return &NoQueue{Problem: problem.New(problem.Invalid, wording.SourceLacksFunction.With(r.inSentence()))}
}
