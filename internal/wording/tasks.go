package wording

// Verdicts on a lesson's task.
var (
	TaskOtherQueue = say("task-other-queue", "This task is about the queue that the part began with. Choose Start over to get it back.")
	TaskOtherStart = say("task-other-start", "This task begins with {1}. Choose Start over, and add your operations after those.")
	TaskCredited   = say("task-credited", "That does it. Watch it run.")
	TaskFaulted    = say("task-faulted", "The queue stopped at a fault. Undo that operation, and try another.")
	TaskTooCostly  = say("task-too-costly", "You got there, but at too high a cost: {1}. Choose Start over, and look for a cheaper way.")
	OverLimit      = say("over-limit", "{1} came to {2}, and the limit is {3}")

	CountNeedsNumber = say("count-needs-number", "Answer with one whole number, such as 3.")
	CountTooLow      = say("count-too-low", "It is more than {1}. Step through it, and count as you go.")
	CountTooHigh     = say("count-too-high", "It is less than {1}. Step through it, and count as you go.")
	CountRight       = say("count-right", "Yes, {1}.")

	HoldRight = say("hold-right", "Yes: {1}.")
	HoldWrong = say("hold-wrong", "So far {1}, and the goal is {2}.")

	ReachRight = say("reach-right", "Yes: {1} runs in operation {2}.")
	ReachWrong = say("reach-wrong", "None of your operations has run {1} yet.")

	BreakRight      = say("break-right", "You broke it. {1}")
	BreakNoFault    = say("break-no-fault", "Nothing has gone wrong yet.")
	BreakDangles    = say("break-dangles", "No fault yet, but {1} is left dangling. Which operation would follow it?")
	BreakAstray     = say("break-astray", "No fault yet, but the queue does not hold what it should. Which operation would show that?")
	BreakForced     = say("break-forced", "{1} can break any queue, so it does not count. Use only what a careful caller would.")
	BreakSilently   = say("break-silently", "You broke it, and nothing stopped the program. The queue {1}.")
	BreakLoudly     = say("break-loudly", "That stops the program, and this queue is to go wrong with no error. Look at your edit again.")
	BreakOtherFault = say("break-other-fault", "That fault is “{1}”, and the one to find is “{2}”. Look at your edit again.")

	RepairRight        = say("repair-right", "The checker finds no fault. It tried your code on every sequence of up to {1} enqueues and dequeues, and more.")
	RepairFails        = say("repair-fails", "It fails on {1}, which the playground now shows. Line {2}: {3}")
	RepairFailsInSetup = say("repair-fails-in-setup", "It fails before any operation. Line {1}: {2}")
	RepairLacks        = say("repair-lacks", "The queue still has to offer {1}.")
	RepairTooCostly    = say("repair-too-costly", "It works, but costs too much. For {1}, {2}.")
)

// LimitUnits fill the first gap of OverLimit, by the id of what a task limits.
var LimitUnits = map[string]Phrase{
	"operations":  say("limit-unit-operations", "operations"),
	"steps":       say("limit-unit-steps", "steps"),
	"checks":      say("limit-unit-checks", "checks"),
	"assignments": say("limit-unit-assignments", "assignments"),
	"allocations": say("limit-unit-allocations", "allocations"),
	"frees":       say("limit-unit-frees", "frees"),
	"nodes":       say("limit-unit-nodes", "nodes"),
	"bytes":       say("limit-unit-bytes", "bytes"),
}

// FaultNames are the FaultTitles as they stand inside a sentence, in BreakOtherFault.
var FaultNames = map[string]Phrase{
	"null-dereference":   say("task-fault-null-dereference", "NULL was followed"),
	"use-after-free":     say("task-fault-use-after-free", "Use after free"),
	"double-free":        say("task-fault-double-free", "Double free"),
	"uninitialized-read": say("task-fault-uninitialized-read", "Unset value used"),
	"out-of-bounds":      say("task-fault-out-of-bounds", "Out of bounds"),
	"leak":               say("task-fault-leak", "Memory leak"),
	"wrong-result":       say("task-fault-wrong-result", "Wrong result"),
	"no-end":             say("task-fault-no-end", "No end"),
}
