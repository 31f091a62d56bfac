package wording

// Verdicts on a lesson's task.
const (
	TaskOtherQueue Phrase = "This task is about the queue that the part began with. Choose Start over to get it back."
	TaskOtherStart Phrase = "This task begins with {1}. Choose Start over, and add your operations after those."
	TaskCredited   Phrase = "That does it. Watch it run."
	TaskFaulted    Phrase = "The queue stopped at a fault. Undo that operation, and try another."
	TaskTooCostly  Phrase = "You got there, but at too high a cost: {1}. Choose Start over, and look for a cheaper way."
	OverLimit      Phrase = "{1} came to {2}, and the limit is {3}"

	CountNeedsNumber Phrase = "Answer with one whole number, such as 3."
	CountTooLow      Phrase = "It is more than {1}. Step through it, and count as you go."
	CountTooHigh     Phrase = "It is less than {1}. Step through it, and count as you go."
	CountRight       Phrase = "Yes, {1}."

	HoldRight Phrase = "Yes: {1}."
	HoldWrong Phrase = "So far {1}, and the goal is {2}."

	ReachRight Phrase = "Yes: {1} runs in operation {2}."
	ReachWrong Phrase = "None of your operations has run {1} yet."

	BreakRight      Phrase = "You broke it. {1}"
	BreakNoFault    Phrase = "Nothing has gone wrong yet."
	BreakDangles    Phrase = "No fault yet, but {1} is left dangling. Which operation would follow it?"
	BreakAstray     Phrase = "No fault yet, but the queue does not hold what it should. Which operation would show that?"
	BreakForced     Phrase = "{1} can break any queue, so it does not count. Use only what a careful caller would."
	BreakSilently   Phrase = "You broke it, and nothing stopped the program. The queue {1}."
	BreakLoudly     Phrase = "That stops the program, and this queue is to go wrong with no error. Look at your edit again."
	BreakOtherFault Phrase = "That fault is “{1}”, and the one to find is “{2}”. Look at your edit again."

	RepairRight        Phrase = "The checker finds no fault. It tried your code on every sequence of up to {1} enqueues and dequeues, and more."
	RepairFails        Phrase = "It fails on {1}, which the playground now shows. Line {2}: {3}"
	RepairFailsInSetup Phrase = "It fails before any operation. Line {1}: {2}"
	RepairLacks        Phrase = "The queue still has to offer {1}."
	RepairTooCostly    Phrase = "It works, but costs too much. For {1}, {2}."
)
