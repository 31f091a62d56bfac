package wording

// Questions about the step that comes next, and hints after a wrong answer.
const (
	AskPointer  Phrase = "Where will {1} point after line {2}?"
	AskCell     Phrase = "Which cell will {1} move to in line {2}?"
	HintIndex   Phrase = "Work it out from {1} while {2} is {3}."
	AskTest     Phrase = "How will the test {1} come out?"
	AskFreed    Phrase = "Which node will line {1} free?"
	HintReads   Phrase = "The statement reads {1}."
	HintAt      Phrase = "{1}, which points to {2}"
	HintNull    Phrase = "{1}, which is NULL"
	HintPointer Phrase = "{1}: follow its arrow"
	HintLink    Phrase = "{1}: follow the link of {2}"
	HintThen    Phrase = "{1}; then {2}"
	HintNoReads Phrase = "No arrow in the picture decides this: read {1} again."
)
