package wording

// What the checker tried.
const (
	CheckTried              Phrase = "Tried all {1} sequences of up to {2} enqueues and dequeues that never dequeue from an empty queue."
	CheckTriedWithPushFront Phrase = "Tried all {1} sequences of up to {2} enqueues and dequeues, or up to {3} operations with {4}, that never dequeue from an empty queue."
	CheckTriedAfter         Phrase = "After each, ran {1}."
	CheckShortest           Phrase = "No shorter sequence of operations fails."
)

// The checker's warnings.
const (
	CheckDangling   Phrase = "{1} is left pointing to the node that is freed here. Nothing follows it, so it does no harm yet; giving it a new value keeps it that way."
	CheckUnguarded  Phrase = "{1} goes wrong on an empty queue, so every caller has to test for that first."
	CheckMismatch   Phrase = "{1} frees memory the wrong way for how it was made: malloc goes with free, new with delete, and new[] with delete[]."
	CheckUnreturned Phrase = "{1} promises a value but ends here without a return. Nothing uses that value, but some C++ compilers make this a crash: return one, or make the function void."
	CheckLeftMemory Phrase = "{1} frees the elements' nodes, but not all that the set-up allocated. Unless its caller frees the rest, that is a leak."
	CheckCapacity   Phrase = "{1} turns an element away once the queue holds {2}, so longer queues were not tried."
)
