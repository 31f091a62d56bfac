package wording

// Questions about the step that comes next, and hints after a wrong answer.
var (
	AskPointer  = say("ask-pointer", "Where will {1} point after line {2}?")
	AskCell     = say("ask-cell", "Which cell will {1} move to in line {2}?")
	HintIndex   = say("hint-index", "Work it out from {1} while {2} is {3}.")
	AskTest     = say("ask-test", "How will the test {1} come out?")
	AskFreed    = say("ask-freed", "Which node will line {1} free?")
	HintReads   = say("hint-reads", "The statement reads {1}.")
	HintAt      = say("hint-at", "{1}, which points to {2}")
	HintNull    = say("hint-null", "{1}, which is NULL")
	HintPointer = say("hint-pointer", "{1}: follow its arrow")
	HintLink    = say("hint-link", "{1}: follow the link of {2}")
	HintThen    = say("hint-then", "{1}; then {2}")
	HintNoReads = say("hint-no-reads", "No arrow in the picture decides this: read {1} again.")
)
