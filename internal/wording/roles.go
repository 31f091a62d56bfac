package wording

// Questions about which function plays which role. In the first two, {1} is a role. Its candidates, in {2}, are names from the source.
var (
	RoleQuestion   = say("role-question", "Which is the queue's {1}: {2}?")
	RoleUnplayable = say("role-unplayable", "No function here can be the queue's {1}, so leave that role out.")
	RoleMisspelt   = say("role-misspelt", "A role is given as in enqueue:insert, and is one of {1}.")
)

// RoleCandidatesOr stands between the candidates in a question.
var RoleCandidatesOr = say("role-candidates-or", " or ")

// RoleVariablesAnd stands between the variables that make up a queue, as in "front and rear".
var RoleVariablesAnd = say("role-variables-and", " and ")

// RolesInSentences names each role where a sentence speaks of "the queue's enqueue".
var RolesInSentences = map[string]Phrase{
	"state":      say("queues-role-state", "state"),
	"setup":      say("queues-role-setup", "setup"),
	"enqueue":    say("queues-role-enqueue", "enqueue"),
	"dequeue":    say("queues-role-dequeue", "dequeue"),
	"push_front": say("queues-role-push-front", "push_front"),
	"front":      say("queues-role-front", "front"),
	"empty":      say("queues-role-empty", "empty"),
	"size":       say("queues-role-size", "size"),
	"teardown":   say("queues-role-teardown", "teardown"),
	"display":    say("queues-role-display", "display"),
	"clear":      say("queues-role-clear", "clear"),
	"copy":       say("queues-role-copy", "copy"),
	"assign":     say("queues-role-assign", "assign"),
	"pop_back":   say("queues-role-pop-back", "pop_back"),
	"full":       say("queues-role-full", "full"),
}
