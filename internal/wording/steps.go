package wording

// What a step did to nodes and values.
const (
	Made          Phrase = "A new node, {1}, is made."
	MadeAndHeld   Phrase = "A new node, {1}, is made. Only {2} reaches it so far."
	StoredOutside Phrase = "{1} now holds {2}, but no link leads to it yet."
	StoredInBlank Phrase = "The value {2} goes into {1}, the blank node that was waiting. It is not in the queue until {3} moves past it."
	StoredOnStale Phrase = "The value {2} overwrites the stale {4} in {1}. It is not in the queue until {3} moves past it."
	Stored        Phrase = "{1} now holds {2}."
	Copied        Phrase = "{1} now holds a copy of {2}."
	Becomes       Phrase = "{1} is now {2}."
	Changes       Phrase = "{1} goes from {2} to {3}."
	IsFreed       Phrase = "{1} is freed."
	LocalDangles  Phrase = "Only the local {1} still points there, and {1} is gone when the function ends."
	LocalsDangle  Phrase = "Only the locals {1} still point there, and they are gone when the function ends."
	Prints        Phrase = "The program prints {1}."
	GivesElement  Phrase = "The value {1} is handed back as a copy. No pointer moves."
	Gives         Phrase = "The function hands back {1}."
	NothingMoves  Phrase = "No pointer changes in this step."
	AndMore       Phrase = "More changes follow in the same statement."
)

// What a step did to a link.
const (
	EndsList      Phrase = "The link of {1} is NULL, which marks it as the last node."
	Cut           Phrase = "{1} is NULL now, so nothing follows {2}."
	Attached      Phrase = "{1} now links to {2}, so the new node is part of the list."
	LinkedAhead   Phrase = "The new node {1} links to {2} first, so that {2} stays in reach when the next link changes."
	Linked        Phrase = "{1} now links to {2}."
	LinkedBack    Phrase = "{1} now links back to {2}."
	LinkedToSelf  Phrase = "{1} now links to itself: a ring of one node."
	Skips         Phrase = "{1} now skips {2} and points to {3}."
	Inserted      Phrase = "{1} now links to {2}, which puts {2} between {1} and {3}."
	RingOfTwo     Phrase = "{1} now links to {2} instead of itself, so the two form a ring."
	Relinked      Phrase = "{1} now links to {3} instead of {2}."
	CopiesNothing Phrase = "{1} takes a value that was never set, so nobody knows where it points."
)

// What a step did to a pointer variable.
const (
	HoldsToFree     Phrase = "{1} keeps hold of {2}, so that the node can still be freed once the queue has let go of it."
	PointsTo        Phrase = "{1} now points to {2}."
	PointsToFree    Phrase = "{1} now points to {2}, which has been freed."
	PointsToLink    Phrase = "{1} now points to the link of {2}: not to a node, but to the place where a pointer is kept."
	PointsToPointer Phrase = "{1} now points to the pointer {2} itself."
	StartsNull      Phrase = "{1} is NULL: it points to no node."
	GoesNull        Phrase = "{1} leaves {2} and is NULL now."
	Advances        Phrase = "{1} moves from {2} to its successor, {3}."
	Joins           Phrase = "{1} moves from {2} to {3}, where {4} is."
	Moves           Phrase = "{1} moves from {2} to {3}."
	Stays           Phrase = "{1} stays at {2}."
)

// What follows from a step.
const (
	OnlyOneReaches Phrase = "Only {1} still reaches {2}."
	OnlySomeReach  Phrase = "Only {1} still reach {2}."
	NothingReaches Phrase = "Nothing reaches {1} any more."
	StillDangles   Phrase = "{1} is left dangling: it points to freed memory, and must not be followed."
	StillDangle    Phrase = "{1} are left dangling: they point to freed memory, and must not be followed."
	NowInside      Phrase = "That brings the value {1} inside {2}, as the rear."
	EndsMeetAlone  Phrase = "It meets {1}, so the queue is empty, and {1} did not have to move."
	KeptAsSpare    Phrase = "{1} stays in the ring, to be used again."
	SafeToFree     Phrase = "So {1} can be freed without leaving {2} dangling."
)

// How a test came out, and why it matters.
const (
	BothAt         Phrase = "{1} and {2} both point to {3}"
	OneAndOther    Phrase = "{1}, and {2}"
	IsAt           Phrase = "{1} points to {2}"
	IsNull         Phrase = "{1} is NULL"
	IsUnset        Phrase = "{1} was never set"
	SoTheTestIs    Phrase = "{1}, so the test is {2}."
	SoTheAnswerIs  Phrase = "{1}, so the answer is {2}."
	TheTestIs      Phrase = "The test {1} is {2}."
	WouldDangle    Phrase = "{1} is about to be freed, which would leave {2} dangling."
	NothingToMend  Phrase = "Freeing {1} is safe this time, but it took a test to know."
	MustGrow       Phrase = "The ring has no spare node, so it must grow."
	HasRoom        Phrase = "The ring has a spare node, so nothing is allocated."
	NoNodeToLinkTo Phrase = "The queue is empty: there is no last node to link from."
	NodeToLinkFrom Phrase = "The queue has a last node to link from."
	True           Phrase = "true"
	False          Phrase = "false"
)
