package wording

// Counted things.
var (
	StepCount  = count("step-count", "{1} step", "{1} steps").orNone("no steps")
	TestCount  = count("test-count", "{1} test", "{1} tests").orNone("no test")
	SpareCount = count("spare-count", "{1} spare", "{1} spare").orNone("no spare")
)

// How an operation ended in one lane.
var (
	StartsEmpty    = say("starts-empty", "The queue starts empty.")
	StartsWith     = say("starts-with", "The queue starts empty: {1}.")
	DoneIn         = say("done-in", "Done in {1}, with {2}.")
	Done           = say("done", "Done.")
	HoldsOther     = say("holds-other", "But the queue does not hold what it should.")
	IsRear         = say("is-rear", "The value {1} is at the rear.")
	IsRearInSpare  = say("is-rear-in-spare", "The value {1} is at the rear, and no node was allocated.")
	IsFront        = say("is-front", "The value {1} is at the front.")
	HasLeft        = say("has-left", "The value {1} has left the queue.")
	LastHasLeft    = say("last-has-left", "The value {1} has left, and the queue is empty.")
	AnswerIs       = say("answer-is", "The answer is {1}.")
	Cleared        = say("cleared", "The queue is empty, and can be used again.")
	GoesOnAsCopy   = say("goes-on-as-copy", "The original has ended, and the scenario goes on with the copy.")
	TornDown       = say("torn-down", "The queue is torn down.")
	RanOnEmpty     = say("ran-on-empty", "There was no element to remove, and nothing stopped the code.")
	NeverSet       = say("never-set", "{1} holds a value that was never set.")
	PassedItsEnd   = say("passed-its-end", "{1} is no longer empty: the queue now seems to hold elements that it does not.")
	RefusedDequeue = say("refused-dequeue", "The queue is empty, so the caller does not call dequeue. Write {1} to run it anyway.")
	RefusedFront   = say("refused-front", "The queue is empty, so it has no front to look at.")
	RefusedPopBack = say("refused-pop-back", "The queue is empty, so the caller does not call pop_back.")
	RefusedFull    = say("refused-full", "The queue is full, so it turns {1} away.")
	RefusedAstray  = say("refused-astray", "The queue should be empty, so the caller does not call {1}.")
	RefusedGone    = say("refused-gone", "The queue has been torn down, so there is nothing to run this on.")
	NoSuchOp       = say("no-such-op", "This queue has no {1}, so it sits this operation out.")
	StoppedEarlier = say("stopped-earlier", "This lane stopped at a fault in operation {1}.")
	StoppedInSetup = say("stopped-in-setup", "This lane stopped at a fault in its set-up.")
	CannotRun      = say("cannot-run", "This lane cannot run until its code is mended.")
)

// How the lanes differed.
var (
	LaneTook    = say("lane-took", "{1}: {2}, {3}")
	LaneMended  = say("lane-mended", "{1}, and {2} had to be reset")
	LaneAmiss   = say("lane-amiss", "{1}, but it is left in a bad state")
	LaneGrew    = say("lane-grew", "{1}, and a new node")
	LaneCopied  = say("lane-copied", "{1}, and a copy to a new array")
	LaneRefused = say("lane-refused", "{1}: refused")
	LaneLacks   = say("lane-lacks", "{1}: no such operation")
	LaneFaulted = say("lane-faulted", "{1}: stopped at a fault")
	AllTook     = say("all-took", "No difference: every lane took {1}, with {2}.")
	AllRefused  = say("all-refused", "Every lane refused this operation. The scenario goes on.")
)

// Where a frame is in its scenario, and what a lane holds there.
var (
	AtStart        = say("at-start", "start")
	AtStep         = say("at-step", "operation {1} of {2} · step {3} of {4}")
	AtEnd          = say("at-end", "operation {1} of {2} · done")
	Contents       = say("contents", "Q = ({1})")
	ContentsAstray = say("contents-astray", "should be ({1}); holds ({2})")
	InOperation    = say("in-operation", "operation {1} of {2}")
	ContentsFold   = say("contents-fold", "… {1} more …")
	Capacity       = say("capacity", "capacity {1}, {2}")
	CapacityFull   = say("capacity-full", "capacity {1}, full")
	EditedLane     = say("edited-lane", "{1}, edited")
	OwnLane        = say("own-lane", "Your queue")
)

// What a scenario is, for a page's title and description.
var (
	ScenarioTitle      = say("scenario-title", "{1} · {2}")
	ScenarioAbout      = say("scenario-about", "Linked queues, one pointer change at a time. Operations: {1}. Queues: {2}.")
	EmptyScenarioAbout = say("empty-scenario-about", "Linked queues, one pointer change at a time. Queues: {1}.")
)

// FaultTitles name the kinds of fault, by their public names.
var FaultTitles = map[string]Phrase{
	"null-dereference":   say("fault-titles-null-dereference", "NULL was followed."),
	"use-after-free":     say("fault-titles-use-after-free", "Use after free."),
	"double-free":        say("fault-titles-double-free", "Double free."),
	"uninitialized-read": say("fault-titles-uninitialized-read", "Unset value used."),
	"out-of-bounds":      say("fault-titles-out-of-bounds", "Out of bounds."),
	"leak":               say("fault-titles-leak", "Memory leak."),
	"wrong-result":       say("fault-titles-wrong-result", "Wrong result."),
	"no-end":             say("fault-titles-no-end", "No end."),
}
