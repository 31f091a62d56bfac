package wording

import "queuelab/internal/trace"

// In returns the phrase as it is said of a program in a language.
func (p Phrase) In(language trace.Language) Phrase {
	if language == trace.Java && inJava[p] != "" {
		return inJava[p]
	}
	return p
}

// FaultTitle names a kind of fault.
func FaultTitle(kind trace.FaultKind, language trace.Language) string {
	return string(Phrase(FaultTitles[string(kind)]).In(language))
}

// Words for what only Java has.
const (
	CaptionGarbage = "garbage"
	LegendGarbage  = "Garbage: nothing refers to this node. Java collects it, so it is no leak."
	PageLanguage   = "Language"
	ShownInCpp     = "These are shown in C++."

	NoSuchLanguage Phrase = "The built-in queues come in cpp and java, and not in {1}."
	SwitchLanguage Phrase = "Switch to {1}"

	IsGarbage         Phrase = "Nothing refers to {1} now: it is garbage."
	WasCollected      Phrase = "Java has collected {1}."
	OldArrayIsGarbage Phrase = "The old one is garbage."
	ElementCleared    Phrase = "{1} is null now, so the queue does not keep the value {2} from being collected."
	ElementLost       Phrase = "Nothing was thrown, but the value {1} is lost: it is not in the queue."
	LeftBehind        Phrase = "But {1} is left behind on {2}, which is no longer in the queue."
	BreakLeftBehind   Phrase = "Nothing is lost yet, but one end of the queue is left behind. Which operation would use it?"
)

// inJava holds each phrase that speaks of NULL, pointers or freeing, as it is said of Java.
var inJava = map[Phrase]Phrase{
	Phrase(FaultTitles[string(trace.NullDereference)]): "NullPointerException.",
	Phrase(FaultTitles[string(trace.OutOfBounds)]):     "Index out of bounds.",

	FaultNull:             "{1} is null here. It refers to no object, so using it throws a NullPointerException.",
	FaultUnsetFollowed:    "{1} is used before it has a value, which javac does not allow.",
	FaultUnsetTested:      "{1} is used before it has a value, which javac does not allow.",
	FaultNoReturn:         "{1} reaches its end without a return, which javac does not allow.",
	FaultOutsideArray:     "{1} throws an ArrayIndexOutOfBoundsException: index {2} is out of bounds for length {4}.",
	FaultOutsideContainer: "This asks a list for an element that it does not have, which throws an IndexOutOfBoundsException. It holds {1}.",
	FaultDividedByZero:    "{1} is 0, so dividing by it throws an ArithmeticException.",
	FaultTooDeep:          "The calls are {1} deep and heading for a StackOverflowError. Does each one come nearer to a case that returns?",
	FaultUnchanged:        "{1} changes no reference, so the front element is still in the queue.",

	MendLeavesNull: "{1} leaves {2} null, though the queue holds {3}.",
	MendNullsStart: "{1} sets {2} to null here, though in an empty queue it refers to a node.",
	MendUntested:   "{1} uses {2} here without first testing it for null.",
	MendRearStays:  "{1} adds {2}, but leaves {3} at the node before it.",
	MendStale:      "{1} takes the last element out, but leaves {2} at {3}. In an empty queue it is null.",

	CheckUnreturned: "{1} promises a value but ends here without a return, which javac does not allow.",

	NothingMoves:   "No reference changes in this step.",
	GivesElement:   "The value {1} is returned. No reference changes.",
	Gives:          "The method returns {1}.",
	Copied:         "{1} now holds {2} too.",
	EndsList:       "The link of {1} is null, which marks it as the last node.",
	Cut:            "{1} is null now, so nothing follows {2}.",
	Skips:          "{1} now skips {2} and refers to {3}.",
	PointsTo:       "{1} now refers to {2}.",
	StartsNull:     "{1} is null: it refers to no node.",
	GoesNull:       "{1} leaves {2} and is null now.",
	NothingReaches: "Nothing reaches {1} any more, so it is garbage.",
	BothAt:         "{1} and {2} both refer to {3}",
	IsAt:           "{1} refers to {2}",
	IsNull:         "{1} is null",

	HoldsToFree:   "{1} keeps hold of {2}, so that its value can still be returned once the queue has let go of it.",
	WouldDangle:   "{1} is leaving the queue, and {2} must not stay behind on it.",
	NothingToMend: "The queue has let go of {1} this time, but it took a test to know.",
	SafeToFree:    "So {2} does not stay behind on {1}, which has left the queue.",
	CopiesNothing: "{1} takes a value that was never set.",

	GivesCell:        "The method returns cell {1}, which holds {2}.",
	PointsToNewArray: "{1} now refers to the new array.",
	PointsToArray:    "{1} now refers to an array.",

	AskPointer: "What will {1} refer to after line {2}?",
	HintAt:     "{1}, which refers to {2}",
	HintNull:   "{1}, which is null",

	TextPoints:     "{1} refers to {2}. ",
	TextNull:       "{1} is null. ",
	TextMorePoints: "More references are left out. ",

	ScenarioAbout:      "Linked queues in Java, one reference at a time. Operations: {1}. Queues: {2}.",
	EmptyScenarioAbout: "Linked queues in Java, one reference at a time. Queues: {1}.",
	PageTagline:        "Linked queues, one reference at a time",
	PageFreesCounter:   "collected",
	CostsFrees:         "Collected",
	CostsFreesAxis:     "Garbage collected so far",

	PageWatchUntested:  "The header queue has lost its test. Java throws nothing: watch `R`, and where the next element ends up.",
	PageWatchBackLinks: "Each operation keeps two links right. In return, `popBack` finds the node before the rear in one step.",
	PageWatchStack:     "The stack needs its null and has no enqueue. The ring does the same in the same steps, and can enqueue too.",
	PageWatchLazy:      "Watch the nodes: the lazy ring leaves no garbage, and makes a node only when it is full.",
	PageFigure1:        "`H` is at the header, before the front. `R` is at the rear, whose link is null.",
	PageFigure2:        "`right` is at the blank node after the rear. Its link is null, as in any new node, but nothing ever tests it.",
	PageFigure4:        "The blank node links back to the front, so `right` is the only reference.",
	PageFigure6:        "n1 was dequeued, but is no garbage: the ring still links to it. It is spare, and the capacity is still 3.",
	PageFigure7:        "`right` has gone round to n1 and nothing was allocated. The ring is full: `right.next` is `left`.",

	LegendEmpty:   "Hatched: it holds no value. A small ring is null.",
	LegendStale:   "Struck through: a stale value, already dequeued.",
	LegendPointer: "A reference. A dashed one is local: it ends with its method.",
	LegendCells:   "An array's cells. An index such as front=1 picks the cell with its number.",

	CheckTryBug:   "Try it on a Java queue that loses an element",
	CheckLooksFor: "A NullPointerException, an index out of bounds, lost elements, wrong results, loops that never end, and dequeued elements that stay in reach.",
	LessonsIntro: "Why does a linked queue need a special case for its last element, and how do you get rid of it? Work it out by doing: " +
		"predict each reference, break the code, and mend it. Allow five minutes or so for a lesson. You need to have met objects and references in Java, and nothing more.",
}
