package wording

import "queuelab/internal/trace"

// What the checker tried.
var (
	CheckClosed        = say("check-closed", "Tried every sequence of {1}, of any length, while the queue holds at most {2} elements: they lead to {3} distinct states.")
	CheckToDepth       = say("check-to-depth", "Tried every sequence of {1} of up to {2} operations, with at most {3} elements. Longer ones keep leading to new states.")
	CheckPlainDepth    = say("check-plain-depth", "Enqueues and dequeues alone went up to {1}.")
	CheckEmptyToo      = say("check-empty-too", "That includes dequeuing from an empty queue and going on.")
	CheckNeverEmpty    = say("check-never-empty", "None dequeues from an empty queue.")
	CheckValues        = say("check-values", "The code looks at its elements, so the values matter: those were 1, 2, 3 and so on, and in sequences of up to {1} also equal ones, 0 and -1.")
	CheckLong          = say("check-long", "A long run went up to {1} elements.")
	CheckAllStates     = say("check-all-states", "Tried every sequence of {1}, of any length: they lead to {2} distinct states.")
	CheckFull          = say("check-full", "It is full at {1} elements, and longer runs filled it, emptied it and filled it again.")
	CheckGivenCapacity = say("check-given-capacity", "Where the size is up to its user, it was given {1}.")
	CheckFoundLong     = say("check-found-long", "It was found by a long run, so a shorter sequence may fail too.")
	CheckAsStack       = say("check-as-stack", "It is judged as a stack: {1} is its push, and {2} its pop.")
	CheckIsStack       = say("check-is-stack", "It was judged as a stack.")
	CheckIsDeque       = say("check-is-deque", "It was judged as a deque.")
	CheckNotCompiled   = say("check-not-compiled", "Nothing was compiled, so a compiler may still object.")
	CheckCopying       = say("check-copying", "copying")
	CheckMend          = say("check-mend", "to mend: {1}")
	CheckNeedsCode     = say("check-needs-code", `The request needs the queue's source as its "code", or else "files", each with a "name" and its "code".`)
	CheckUntried       = say("check-untried", "Not run: {1}.")
	CheckShortest      = say("check-shortest", "No shorter sequence of operations fails.")
)

// CheckSteered names what is not supported.
var CheckSteered = say("check-steered", "an element of several fields whose values steer what the queue does")

// The checker's warnings.
var (
	CheckDangling       = say("check-dangling", "{1} is left pointing to the node that is freed here. Nothing follows it, so it does no harm yet; giving it a new value keeps it that way.")
	CheckUnguarded      = say("check-unguarded", "{1} goes wrong on an empty queue, so every caller has to test for that first.")
	CheckUnsetOnEmpty   = say("check-unset-on-empty", "{1} notices an empty queue, but then gives back a value that was never set. Its caller must not use that.")
	CheckMismatch       = say("check-mismatch", "{1} frees memory the wrong way for how it was made: malloc goes with free, new with delete, and new[] with delete[].")
	CheckUnreturned     = say("check-unreturned", "{1} promises a value but ends here without a return. Nothing uses that value, but some C++ compilers make this a crash: return one, or make the function void.")
	CheckLeftMemory     = say("check-left-memory", "{1} frees the elements' nodes, but not all that the set-up allocated. Unless its caller frees the rest, that is a leak.")
	CheckOrderHarms     = say("check-order-harms", "The result depends on which argument of this call is evaluated first, which the language leaves open. It fails from right to left, as gcc does it, and works from left to right.")
	CheckOrderHelps     = say("check-order-helps", "The result depends on which argument of this call is evaluated first, which the language leaves open. It works from right to left, as gcc does it, and fails from left to right.")
	CheckAssumedZeros   = say("check-assumed-zeros", "Nothing here shows how the queue starts, so its pointers and counts were assumed to start as NULL and 0. A local variable, or memory from malloc, does not.")
	CheckAssumedHeader  = say("check-assumed-header", "Nothing here shows how the queue starts, so its caller was assumed to make a header node.")
	CheckAssumedIndices = say("check-assumed-indices", "Nothing here shows how the queue starts, so its indices were given the usual first values, 0 or -1, with which it works best.")
	CheckWillNotCompile = say("check-will-not-compile", "{1} was not run, but a compiler would stop here: {2}")
	CheckNeverDeclared  = say("check-never-declared", "{1} is defined here, but {2} does not declare it, so a compiler would stop here.")
	CheckResultByValue  = say("check-result-by-value", "{1} is passed by value, so what {2} puts in it never reaches the caller.")
	CheckInverted       = say("check-inverted", "{1} gives 0 when the queue is empty, which an if reads as false. Unless that is meant, its test is the wrong way round.")
	CheckStartsFull     = say("check-starts-full", "{1} says that a new queue is full. Unless that is meant, its test is the wrong way round.")
	CheckMissesEmptied  = say("check-misses-emptied", "{1} notices that a new queue is empty, but not one whose only element has left. Either its test is incomplete, or an end is left behind.")
	CheckSizeIsRoom     = say("check-size-is-room", "{1} gives {2} for a new queue, so it was taken to mean the capacity and was not checked. If it is meant to count the elements, it is wrong.")
	CheckShowsGone      = say("check-shows-gone", "{1} also shows elements that have already left the queue.")
	CheckListsNothing   = say("check-lists-nothing", "{1} showed at most one of three elements, so what it prints was not checked.")
	CheckUnguardedFull  = say("check-unguarded-full", "{1} goes wrong on a full queue, so every caller has to test for that first.")
	CheckRefusesEarly   = say("check-refuses-early", "{1} turns the last element of “{2}” away, though the queue then holds only {3} and has room for {4}. It does not use a cell again once its element has left; a circular array does.")
	CheckCapacity       = say("check-capacity", "{1} turns an element away once the queue holds {2}, so longer queues were not tried.")
)

// CheckMeanings explains the operations whose names do not. {1} is the name.
var CheckMeanings = map[trace.OpKind]Phrase{
	trace.ForcedDequeue: say("check-meanings-forced-dequeue", "{1} is a dequeue from the empty queue."),
	trace.Copy:          say("check-meanings-copy", "{1} copies the queue, destroys the original, and goes on with the copy."),
	trace.Assign:        say("check-meanings-assign", "{1} assigns the queue to a new one twice, destroys the original, and goes on with the new one."),
	trace.SelfAssign:    say("check-meanings-self-assign", "{1} is q = q."),
}
