package wording

import (
	"queuelab/internal/message"
	"queuelab/internal/trace"
)

// Why a program stopped. {1} is the pointer or value, {2} its node, and {3} a FaultWhen.
var (
	FaultNull             = say("fault-null", "{1} is NULL here. It points to nothing, so the code cannot follow it.")
	FaultFreed            = say("fault-freed", "{1} still points to {2}, which {3} freed. Once freed, it must not be read or changed.")
	FaultFreedAgain       = say("fault-freed-again", "{1} points to {2}, which {3} has already freed. It can be freed only once.")
	FaultOutOfScope       = say("fault-out-of-scope", "{1} points to {2}, a local variable that ended with its block. What must outlive a function has to come from new or malloc.")
	FaultFreedNonHeap     = say("fault-freed-non-heap", "{1} points to {2}, which did not come from new or malloc, so it cannot be freed.")
	FaultUnsetFollowed    = say("fault-unset-followed", "{1} was never given a value, so it could point anywhere, and the code cannot safely follow it.")
	FaultUnsetTested      = say("fault-unset-tested", "{1} holds a value that was never set, so what happens next is down to chance. A new variable or node does not start as NULL or 0.")
	FaultNoReturn         = say("fault-no-return", "{1} reaches its end without a return, so the pointer that it gives back is down to chance.")
	FaultPastArray        = say("fault-past-array", "{1} reaches past the end of its array.")
	FaultOutsideArray     = say("fault-outside-array", "{1} is cell {2}, but the array has only the cells 0 to {3}.")
	FaultOutsideContainer = say("fault-outside-container", "This asks a container for an element that it does not have. It holds {1}.")
	FaultPastBlock        = say("fault-past-block", "{1} is used past the end of its memory, which has room for only {2}.")
	FaultTooShort         = say("fault-too-short", "{1} does not fit in {2}: malloc was asked for {3}, but a whole {4} needs {5}. Does the sizeof name the pointer instead of the struct?")
	FaultDividedByZero    = say("fault-divided-by-zero", "{1} is 0, and the program divides by it.")
	FaultGaveUp           = say("fault-gave-up", "The program gives up at {1}, though a correct queue would do this operation.")
	FaultThrows           = say("fault-throws", "The code throws {1} here, though a correct queue would do this operation.")
	FaultTooManySteps     = say("fault-too-many-steps", "After {1} steps the operation is still running. Does each round of the loop come nearer to its end?")
	FaultTooDeep          = say("fault-too-deep", "The calls are {1} deep and still going. Does each one come nearer to a case that returns?")
	FaultTheAnswer        = say("fault-the-answer", "What {1} gives back")
	FaultMemory           = say("fault-memory", "memory")
)

// What was wrong with an answer. {1} is the function.
var (
	FaultUnsetAnswer       = say("fault-unset-answer", "{1} gives back a value that was never set.")
	FaultWrongElement      = say("fault-wrong-element", "{1} gives {2}, but the front of the queue should be {3}.")
	FaultWrongTwin         = say("fault-wrong-twin", "{1} gives the {2} from operation {3}, but the one from operation {4} should be at the front.")
	FaultNotAnElement      = say("fault-not-an-element", "{1} gives {2}, which is not one of the elements. The front of the queue should be {3}.")
	FaultNoElement         = say("fault-no-element", "{1} hands over no element, though {2} should be at the front.")
	FaultSaysEmpty         = say("fault-says-empty", "{1} says that the queue is empty, but it should hold {2}.")
	FaultSaysNotEmpty      = say("fault-says-not-empty", "{1} says that the queue is not empty, but it should be.")
	FaultWrongSize         = say("fault-wrong-size", "{1} now gives {2}, but the queue should hold {3}.")
	FaultUnchanged         = say("fault-unchanged", "{1} changes no pointer, so the front element is still in the queue.")
	FaultNothingChanged    = say("fault-nothing-changed", "{1} changes nothing, so the element is still in the queue.")
	FaultVanishedFromArray = say("fault-vanished-from-array", "The element {1} should still be in the queue, but no cell holds it.")
	FaultNotNewest         = say("fault-not-newest", "{1} gives {2}, but the element at that end should be {3}.")
	FaultNotShown          = say("fault-not-shown", "{1} does not show {2} in its place, though the queue should hold it.")
	FaultShownBesides      = say("fault-shown-besides", "{1} gives {2} as well, though the queue should not hold it there.")
	FaultLostMemory        = say("fault-lost-memory", "No pointer leads to some allocated memory any more, and it was not freed, so it is lost.")
	FaultLostMemoryOf      = say("fault-lost-memory-of", "No pointer leads any more to what {1} allocated, and it was not freed, so that memory is lost.")
	FaultVanished          = say("fault-vanished", "The element {1} should still be in the queue, but no node holds it.")
)

// FaultElements counts what a queue should hold.
var FaultElements = count("fault-elements", "{1} element", "{1} elements").orNone("no elements")

// FaultBytes counts memory.
var FaultBytes = count("fault-bytes", "{1} byte", "{1} bytes")

// Parts of what is said of a fault.
var (
	whenSetUp     = say("when-set-up", "the set-up")
	whenStep      = say("when-step", "step {1} of this operation")
	whenOperation = say("when-operation", "operation {1}")
	faultLostOne  = say("fault-lost-one", "No pointer leads to {1} any more, and it was not freed, so its memory is lost.")
	faultLostMany = say("fault-lost-many", "No pointer leads to {1} any more, and they were not freed, so their memory is lost.")
	faultLeft     = say("fault-left", "{1} ends the queue without freeing {2}.")
)

// FaultWhen names the earlier step that a fault goes back to.
func FaultWhen(cause, at trace.At) message.Sentence {
	switch cause.Op {
	case 0:
		return whenSetUp.With()
	case at.Op:
		return whenStep.With(Number(cause.Step))
	}
	return whenOperation.With(Number(cause.Op))
}

// FaultLost says that nothing reaches some nodes.
func FaultLost(nodes []message.Sentence) message.Sentence {
	if len(nodes) == 1 {
		return faultLostOne.With(nodes[0])
	}
	return faultLostMany.With(Together(nodes))
}

// FaultLeft says that a tear-down did not free some nodes.
func FaultLeft(function message.Sentence, nodes []message.Sentence) message.Sentence {
	return faultLeft.With(function, Together(nodes))
}

// ChoosyEnqueue follows "not supported here:".
var (
	ChoosyEnqueue = say("choosy-enqueue", "an enqueue that turns some values away")
)
