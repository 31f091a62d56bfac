package wording

// Counted things.
var (
	StepCount  = Plural{"no steps", "1 step", "{1} steps"}
	TestCount  = Plural{"no test", "1 test", "{1} tests"}
	SpareCount = Plural{"no spare", "1 spare", "{1} spare"}
)

// How an operation ended in one lane.
const (
	StartsEmpty    Phrase = "The queue starts empty."
	StartsWith     Phrase = "The queue starts empty: {1}."
	DoneIn         Phrase = "Done in {1}, with {2}."
	Done           Phrase = "Done."
	HoldsOther     Phrase = "But the queue does not hold what it should."
	IsRear         Phrase = "The value {1} is at the rear."
	IsRearInSpare  Phrase = "The value {1} is at the rear, and no node was allocated."
	IsFront        Phrase = "The value {1} is at the front."
	HasLeft        Phrase = "The value {1} has left the queue."
	LastHasLeft    Phrase = "The value {1} has left, and the queue is empty."
	AnswerIs       Phrase = "The answer is {1}."
	Cleared        Phrase = "The queue is empty, and can be used again."
	GoesOnAsCopy   Phrase = "The original has ended, and the scenario goes on with the copy."
	TornDown       Phrase = "The queue is torn down."
	RanOnEmpty     Phrase = "There was no element to remove, and nothing stopped the code."
	NeverSet       Phrase = "{1} holds a value that was never set."
	PassedItsEnd   Phrase = "{1} is no longer empty: the queue now seems to hold elements that it does not."
	RefusedDequeue Phrase = "The queue is empty, so the caller does not call dequeue. Write {1} to run it anyway."
	RefusedFront   Phrase = "The queue is empty, so it has no front to look at."
	RefusedPopBack Phrase = "The queue is empty, so the caller does not call pop_back."
	RefusedFull    Phrase = "The queue is full, so it turns {1} away."
	RefusedAstray  Phrase = "The queue should be empty, so the caller does not call {1}."
	RefusedGone    Phrase = "The queue has been torn down, so there is nothing to run this on."
	NoSuchOp       Phrase = "This queue has no {1}, so it sits this operation out."
	StoppedEarlier Phrase = "This lane stopped at a fault in operation {1}."
	StoppedInSetup Phrase = "This lane stopped at a fault in its set-up."
	CannotRun      Phrase = "This lane cannot run until its code is mended."
)

// How the lanes differed.
const (
	LaneTook    Phrase = "{1}: {2}, {3}"
	LaneMended  Phrase = "{1}, and {2} had to be reset"
	LaneAmiss   Phrase = "{1}, but it is left in a bad state"
	LaneGrew    Phrase = "{1}, and a new node"
	LaneCopied  Phrase = "{1}, and a copy to a new array"
	LaneRefused Phrase = "{1}: refused"
	LaneLacks   Phrase = "{1}: no such operation"
	LaneFaulted Phrase = "{1}: stopped at a fault"
	AllTook     Phrase = "No difference: every lane took {1}, with {2}."
	AllRefused  Phrase = "Every lane refused this operation. The scenario goes on."
)

// Where a frame is in its scenario, and what a lane holds there.
const (
	AtStart        Phrase = "start"
	AtStep         Phrase = "operation {1} of {2} · step {3} of {4}"
	AtEnd          Phrase = "operation {1} of {2} · done"
	Contents       Phrase = "Q = ({1})"
	ContentsAstray Phrase = "should be ({1}); holds ({2})"
	InOperation    Phrase = "operation {1} of {2}"
	ContentsFold   Phrase = "… {1} more …"
	Capacity       Phrase = "capacity {1}, {2}"
	CapacityFull   Phrase = "capacity {1}, full"
	EditedLane     Phrase = "{1}, edited"
	OwnLane        Phrase = "Your queue"
)

// What a scenario is, for a page's title and description.
const (
	ScenarioTitle      Phrase = "{1} · {2}"
	ScenarioAbout      Phrase = "Linked queues, one pointer change at a time. Operations: {1}. Queues: {2}."
	EmptyScenarioAbout Phrase = "Linked queues, one pointer change at a time. Queues: {1}."
)

// FaultTitles name the kinds of fault, by their public names.
var FaultTitles = map[string]string{
	"null-dereference":   "NULL was followed.",
	"use-after-free":     "Use after free.",
	"double-free":        "Double free.",
	"uninitialized-read": "Unset value used.",
	"out-of-bounds":      "Out of bounds.",
	"leak":               "Memory leak.",
	"wrong-result":       "Wrong result.",
	"no-end":             "No end.",
}
