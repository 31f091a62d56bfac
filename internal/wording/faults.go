package wording

import "queuelab/internal/trace"

// Why a program stopped. {1} is the pointer or value, {2} its node, and {3} a FaultWhen.
const (
	FaultNull             Phrase = "{1} is NULL here. It points to nothing, so the code cannot follow it."
	FaultFreed            Phrase = "{1} still points to {2}, which {3} freed. Once freed, it must not be read or changed."
	FaultFreedAgain       Phrase = "{1} points to {2}, which {3} has already freed. It can be freed only once."
	FaultOutOfScope       Phrase = "{1} points to {2}, a local variable that ended with its block. What must outlive a function has to come from new or malloc."
	FaultFreedNonHeap     Phrase = "{1} points to {2}, which did not come from new or malloc, so it cannot be freed."
	FaultUnsetFollowed    Phrase = "{1} was never given a value, so it could point anywhere, and the code cannot safely follow it."
	FaultUnsetTested      Phrase = "{1} holds a value that was never set, so what happens next is down to chance. A new variable or node does not start as NULL or 0."
	FaultNoReturn         Phrase = "{1} reaches its end without a return, so the pointer that it gives back is down to chance."
	FaultPastArray        Phrase = "{1} reaches past the end of its array."
	FaultOutsideArray     Phrase = "{1} is cell {2}, but the array has only the cells 0 to {3}."
	FaultOutsideContainer Phrase = "This asks a container for an element that it does not have. It holds {1}."
	FaultPastBlock        Phrase = "{1} is used past the end of its memory, which has room for only {2}."
	FaultTooShort         Phrase = "{1} does not fit in {2}: malloc was asked for {3}, but a whole {4} needs {5}. Does the sizeof name the pointer instead of the struct?"
	FaultDividedByZero    Phrase = "{1} is 0, and the program divides by it."
	FaultGaveUp           Phrase = "The program gives up at {1}, though a correct queue would do this operation."
	FaultThrows           Phrase = "The code throws {1} here, though a correct queue would do this operation."
	FaultTooManySteps     Phrase = "After {1} steps the operation is still running. Does each round of the loop come nearer to its end?"
	FaultTooDeep          Phrase = "The calls are {1} deep and still going. Does each one come nearer to a case that returns?"
	FaultTheAnswer        Phrase = "What {1} gives back"
	FaultMemory           Phrase = "memory"
)

// What was wrong with an answer. {1} is the function.
const (
	FaultUnsetAnswer       Phrase = "{1} gives back a value that was never set."
	FaultWrongElement      Phrase = "{1} gives {2}, but the front of the queue should be {3}."
	FaultWrongTwin         Phrase = "{1} gives the {2} from operation {3}, but the one from operation {4} should be at the front."
	FaultNotAnElement      Phrase = "{1} gives {2}, which is not one of the elements. The front of the queue should be {3}."
	FaultNoElement         Phrase = "{1} hands over no element, though {2} should be at the front."
	FaultSaysEmpty         Phrase = "{1} says that the queue is empty, but it should hold {2}."
	FaultSaysNotEmpty      Phrase = "{1} says that the queue is not empty, but it should be."
	FaultWrongSize         Phrase = "{1} now gives {2}, but the queue should hold {3}."
	FaultUnchanged         Phrase = "{1} changes no pointer, so the front element is still in the queue."
	FaultNothingChanged    Phrase = "{1} changes nothing, so the element is still in the queue."
	FaultVanishedFromArray Phrase = "The element {1} should still be in the queue, but no cell holds it."
	FaultNotNewest         Phrase = "{1} gives {2}, but the element at that end should be {3}."
	FaultNotShown          Phrase = "{1} does not show {2} in its place, though the queue should hold it."
	FaultShownBesides      Phrase = "{1} gives {2} as well, though the queue should not hold it there."
	FaultLostMemory        Phrase = "No pointer leads to some allocated memory any more, and it was not freed, so it is lost."
	FaultLostMemoryOf      Phrase = "No pointer leads any more to what {1} allocated, and it was not freed, so that memory is lost."
	FaultVanished          Phrase = "The element {1} should still be in the queue, but no node holds it."
)

// FaultElements counts what a queue should hold.
var FaultElements = Plural{"no elements", "1 element", "{1} elements"}

// FaultBytes counts memory.
var FaultBytes = Plural{"0 bytes", "1 byte", "{1} bytes"}

// FaultWhen names the earlier step that a fault goes back to.
func FaultWhen(cause, at trace.At) trace.Sentence {
	switch cause.Op {
	case 0:
		return "the set-up"
	case at.Op:
		return Phrase("step {1} of this operation").With(Number(cause.Step))
	}
	return Phrase("operation {1}").With(Number(cause.Op))
}

// FaultLost says that nothing reaches some nodes.
func FaultLost(nodes []trace.Sentence) trace.Sentence {
	if len(nodes) == 1 {
		return Phrase("No pointer leads to {1} any more, and it was not freed, so its memory is lost.").With(nodes[0])
	}
	return Phrase("No pointer leads to {1} any more, and they were not freed, so their memory is lost.").With(Together(nodes))
}

// FaultLeft says that a tear-down did not free some nodes.
func FaultLeft(function trace.Sentence, nodes []trace.Sentence) trace.Sentence {
	return Phrase("{1} ends the queue without freeing {2}.").With(function, Together(nodes))
}
