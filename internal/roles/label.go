package roles

import (
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/wording"
)

const betweenVariables = " and "

// Variables names a state that no class or struct holds, as a Choice and an answer have it in every language.
func Variables(names []string) string { return strings.Join(names, betweenVariables) }

// Label returns a Choice's candidate as a person reads it.
func Label(candidate string) message.Sentence {
	return message.Join(wording.Names(strings.Split(candidate, betweenVariables)), wording.RoleVariablesAnd.With())
}
