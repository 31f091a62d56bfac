package wording

// Questions about the step that comes next, and hints after a wrong answer.
const (
	AskPointer  Phrase = "Where will {1} point after line {2}?"
	AskTest     Phrase = "How will the test {1} come out?"
	AskFreed    Phrase = "Which node will line {1} free?"
	HintReads   Phrase = "The statement reads {1}."
	HintAt      Phrase = "{1}, which points to {2}"
	HintNull    Phrase = "{1}, which is NULL"
	HintPointer Phrase = "{1}: follow its arrow"
	HintLink    Phrase = "{1}, the link of {2}: follow it"
	HintThen    Phrase = "{1}; then {2}"
	HintNoReads Phrase = "The statement reads no pointer. Look at it again: {1}"
)
