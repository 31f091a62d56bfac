package wording

import "queuelab/internal/trace"

// What the checker tried.
const (
	CheckClosed        Phrase = "Tried every sequence of {1}, of any length, while the queue holds at most {2} elements: they lead to {3} distinct states."
	CheckToDepth       Phrase = "Tried every sequence of {1} of up to {2} operations, with at most {3} elements. Longer ones keep leading to new states."
	CheckPlainDepth    Phrase = "Enqueues and dequeues alone went up to {1}."
	CheckEmptyToo      Phrase = "That includes dequeuing from an empty queue and going on."
	CheckNeverEmpty    Phrase = "None dequeues from an empty queue."
	CheckValues        Phrase = "The code looks at its elements, so the values matter: those were 1, 2, 3 and so on, and in sequences of up to {1} also equal ones, 0 and -1."
	CheckLong          Phrase = "A long run went up to {1} elements."
	CheckAllStates     Phrase = "Tried every sequence of {1}, of any length: they lead to {2} distinct states."
	CheckFull          Phrase = "It is full at {1} elements, and longer runs filled it, emptied it and filled it again."
	CheckGivenCapacity Phrase = "Where the size is up to its user, it was given {1}."
	CheckFoundLong     Phrase = "It was found by a long run, so a shorter sequence may fail too."
	CheckAsStack       Phrase = "It is judged as a stack: {1} is its push, and {2} its pop."
	CheckIsStack       Phrase = "It was judged as a stack."
	CheckIsDeque       Phrase = "It was judged as a deque."
	CheckNotCompiled   Phrase = "Nothing was compiled, so a compiler may still object."
	CheckCopying       Phrase = "copying"
	CheckMend          Phrase = "to mend: {1}"
	CheckNeedsCode     Phrase = `The request needs the queue's source as its "code", or else "files", each with a "name" and its "code".`
	CheckUntried       Phrase = "Not run: {1}."
	CheckShortest      Phrase = "No shorter sequence of operations fails."
)

// The checker's warnings.
const (
	CheckDangling       Phrase = "{1} is left pointing to the node that is freed here. Nothing follows it, so it does no harm yet; giving it a new value keeps it that way."
	CheckUnguarded      Phrase = "{1} goes wrong on an empty queue, so every caller has to test for that first."
	CheckUnsetOnEmpty   Phrase = "{1} notices an empty queue, but then gives back a value that was never set. Its caller must not use that."
	CheckMismatch       Phrase = "{1} frees memory the wrong way for how it was made: malloc goes with free, new with delete, and new[] with delete[]."
	CheckUnreturned     Phrase = "{1} promises a value but ends here without a return. Nothing uses that value, but some C++ compilers make this a crash: return one, or make the function void."
	CheckLeftMemory     Phrase = "{1} frees the elements' nodes, but not all that the set-up allocated. Unless its caller frees the rest, that is a leak."
	CheckOrderHarms     Phrase = "The result depends on which argument of this call is evaluated first, which the language leaves open. It fails from right to left, as gcc does it, and works from left to right."
	CheckOrderHelps     Phrase = "The result depends on which argument of this call is evaluated first, which the language leaves open. It works from right to left, as gcc does it, and fails from left to right."
	CheckAssumedZeros   Phrase = "Nothing here shows how the queue starts, so its pointers and counts were assumed to start as NULL and 0. A local variable, or memory from malloc, does not."
	CheckAssumedHeader  Phrase = "Nothing here shows how the queue starts, so its caller was assumed to make a header node."
	CheckAssumedIndices Phrase = "Nothing here shows how the queue starts, so its indices were given the usual first values, 0 or -1, with which it works best."
	CheckWillNotCompile Phrase = "{1} was not run, but a compiler would stop here: {2}"
	CheckNeverDeclared  Phrase = "{1} is defined here, but {2} does not declare it, so a compiler would stop here."
	CheckResultByValue  Phrase = "{1} is passed by value, so what {2} puts in it never reaches the caller."
	CheckInverted       Phrase = "{1} gives 0 when the queue is empty, which an if reads as false. Unless that is meant, its test is the wrong way round."
	CheckListsNothing   Phrase = "{1} showed at most one of three elements, so what it prints was not checked."
	CheckUnguardedFull  Phrase = "{1} goes wrong on a full queue, so every caller has to test for that first."
	CheckRefusesEarly   Phrase = "{1} turns the last element of “{2}” away, though the queue then holds only {3} and has room for {4}. It does not use a cell again once its element has left; a circular array does."
	CheckCapacity       Phrase = "{1} turns an element away once the queue holds {2}, so longer queues were not tried."
)

// CheckMeanings explains the operations whose names do not. {1} is the name.
var CheckMeanings = map[trace.OpKind]Phrase{
	trace.ForcedDequeue: "{1} is a dequeue from the empty queue.",
	trace.Copy:          "{1} copies the queue, destroys the original, and goes on with the copy.",
	trace.Assign:        "{1} assigns the queue to a new one twice, destroys the original, and goes on with the new one.",
	trace.SelfAssign:    "{1} is q = q.",
}
