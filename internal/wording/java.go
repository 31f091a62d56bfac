package wording

import (
	"queuelab/internal/message"
	"queuelab/internal/trace"
)

// In returns the phrase as it is said of a program in a language.
func (p Phrase) In(language trace.Language) Phrase {
	if language == trace.Java && inJava[p] != 0 {
		return inJava[p]
	}
	return p
}

// FaultTitle names a kind of fault.
func FaultTitle(kind trace.FaultKind, language trace.Language) message.Sentence {
	return FaultTitles[string(kind)].In(language).With()
}

// Words for what only Java has.
var (
	CaptionGarbage = say("caption-garbage", "garbage")
	LegendGarbage  = say("legend-garbage", "Garbage: nothing refers to this node. Java collects it, so it is no leak.")
	PageLanguage   = say("page-language", "Language")
	ShownInCpp     = say("shown-in-cpp", "These are shown in C++.")

	NoSuchLanguage = say("no-such-language", "The built-in queues come in cpp and java, and not in {1}.")
	SwitchLanguage = say("switch-language", "Switch to {1}")

	IsGarbage         = say("is-garbage", "Nothing refers to {1} now: it is garbage.")
	WasCollected      = say("was-collected", "Java has collected {1}.")
	OldArrayIsGarbage = say("old-array-is-garbage", "The old one is garbage.")
	ElementCleared    = say("element-cleared", "{1} is null now, so the queue does not keep the value {2} from being collected.")
	ElementLost       = say("element-lost", "Nothing was thrown, but the value {1} is lost: it is not in the queue.")
	LeftBehind        = say("left-behind", "But {1} is left behind on {2}, which is no longer in the queue.")
	BreakLeftBehind   = say("break-left-behind", "Nothing is lost yet, but one end of the queue is left behind. Which operation would use it?")
)

// inJava holds each phrase that speaks of NULL, pointers or freeing, as it is said of Java.
var inJava = map[Phrase]Phrase{
	FaultTitles[string(trace.NullDereference)]: say("fault-titles-null-dereference-java", "NullPointerException."),
	FaultTitles[string(trace.OutOfBounds)]:     say("fault-titles-out-of-bounds-java", "Index out of bounds."),
	FaultNames[string(trace.NullDereference)]:  say("task-fault-null-dereference-java", "NullPointerException"),
	FaultNames[string(trace.OutOfBounds)]:      say("task-fault-out-of-bounds-java", "Index out of bounds"),

	FaultNull:             say("fault-null-java", "{1} is null here. It refers to no object, so using it throws a NullPointerException."),
	FaultUnsetFollowed:    say("fault-unset-followed-java", "{1} is used before it has a value, which javac does not allow."),
	FaultUnsetTested:      say("fault-unset-tested-java", "{1} is used before it has a value, which javac does not allow."),
	FaultNoReturn:         say("fault-no-return-java", "{1} reaches its end without a return, which javac does not allow."),
	FaultOutsideArray:     say("fault-outside-array-java", "{1} throws an ArrayIndexOutOfBoundsException: index {2} is out of bounds for length {4}."),
	FaultOutsideContainer: say("fault-outside-container-java", "This asks a list for an element that it does not have, which throws an IndexOutOfBoundsException. It holds {1}."),
	FaultDividedByZero:    say("fault-divided-by-zero-java", "{1} is 0, so dividing by it throws an ArithmeticException."),
	FaultTooDeep:          say("fault-too-deep-java", "The calls are {1} deep and heading for a StackOverflowError. Does each one come nearer to a case that returns?"),
	FaultUnchanged:        say("fault-unchanged-java", "{1} changes no reference, so the front element is still in the queue."),

	MendLeavesNull: say("mend-leaves-null-java", "{1} leaves {2} null, though the queue holds {3}."),
	MendNullsStart: say("mend-nulls-start-java", "{1} sets {2} to null here, though in an empty queue it refers to a node."),
	MendUntested:   say("mend-untested-java", "{1} uses {2} here without first testing it for null."),
	MendRearStays:  say("mend-rear-stays-java", "{1} adds {2}, but leaves {3} at the node before it."),
	MendStale:      say("mend-stale-java", "{1} takes the last element out, but leaves {2} at {3}. In an empty queue it is null."),

	CheckUnreturned: say("check-unreturned-java", "{1} promises a value but ends here without a return, which javac does not allow."),

	NothingMoves:   say("nothing-moves-java", "No reference changes in this step."),
	GivesElement:   say("gives-element-java", "The value {1} is returned. No reference changes."),
	Gives:          say("gives-java", "The method returns {1}."),
	Copied:         say("copied-java", "{1} now holds {2} too."),
	EndsList:       say("ends-list-java", "The link of {1} is null, which marks it as the last node."),
	Cut:            say("cut-java", "{1} is null now, so nothing follows {2}."),
	Skips:          say("skips-java", "{1} now skips {2} and refers to {3}."),
	PointsTo:       say("points-to-java", "{1} now refers to {2}."),
	StartsNull:     say("starts-null-java", "{1} is null: it refers to no node."),
	GoesNull:       say("goes-null-java", "{1} leaves {2} and is null now."),
	NothingReaches: say("nothing-reaches-java", "Nothing reaches {1} any more, so it is garbage."),
	BothAt:         say("both-at-java", "{1} and {2} both refer to {3}"),
	IsAt:           say("is-at-java", "{1} refers to {2}"),
	IsNull:         say("is-null-java", "{1} is null"),

	HoldsToFree:   say("holds-to-free-java", "{1} keeps hold of {2}, so that its value can still be returned once the queue has let go of it."),
	WouldDangle:   say("would-dangle-java", "{1} is leaving the queue, and {2} must not stay behind on it."),
	NothingToMend: say("nothing-to-mend-java", "The queue has let go of {1} this time, but it took a test to know."),
	SafeToFree:    say("safe-to-free-java", "So {2} does not stay behind on {1}, which has left the queue."),
	CopiesNothing: say("copies-nothing-java", "{1} takes a value that was never set."),

	GivesCell:        say("gives-cell-java", "The method returns cell {1}, which holds {2}."),
	PointsToNewArray: say("points-to-new-array-java", "{1} now refers to the new array."),
	PointsToArray:    say("points-to-array-java", "{1} now refers to an array."),

	AskPointer: say("ask-pointer-java", "What will {1} refer to after line {2}?"),
	HintAt:     say("hint-at-java", "{1}, which refers to {2}"),
	HintNull:   say("hint-null-java", "{1}, which is null"),

	TextPoints:     say("text-points-java", "{1} refers to {2}."),
	TextNull:       say("text-null-java", "{1} is null."),
	TextMorePoints: say("text-more-points-java", "More references are left out."),

	ScenarioAbout:      say("scenario-about-java", "Linked queues in Java, one reference at a time. Operations: {1}. Queues: {2}."),
	EmptyScenarioAbout: say("empty-scenario-about-java", "Linked queues in Java, one reference at a time. Queues: {1}."),
	PageTagline:        say("page-tagline-java", "Linked queues, one reference at a time"),
	PageFreesCounter:   say("page-frees-counter-java", "collected"),
	CostsFrees:         say("costs-frees-java", "Collected"),
	CostsFreesAxis:     say("costs-frees-axis-java", "Garbage collected so far"),

	PageWatchUntested:  say("page-watch-untested-java", "The header queue has lost its test. Java throws nothing: watch `R`, and where the next element ends up."),
	PageWatchBackLinks: say("page-watch-back-links-java", "Each operation keeps two links right. In return, `popBack` finds the node before the rear in one step."),
	PageWatchStack:     say("page-watch-stack-java", "The stack needs its null and has no enqueue. The ring does the same in the same steps, and can enqueue too."),
	PageWatchLazy:      say("page-watch-lazy-java", "Watch the nodes: the lazy ring leaves no garbage, and makes a node only when it is full."),
	PageFigure1:        say("page-figure-1-java", "`H` is at the header, before the front. `R` is at the rear, whose link is null."),
	PageFigure2:        say("page-figure-2-java", "`right` is at the blank node after the rear. Its link is null, as in any new node, but nothing ever tests it."),
	PageFigure4:        say("page-figure-4-java", "The blank node links back to the front, so `right` is the only reference."),
	PageFigure6:        say("page-figure-6-java", "n1 was dequeued, but is no garbage: the ring still links to it. It is spare, and the capacity is still 3."),
	PageFigure7:        say("page-figure-7-java", "`right` has gone round to n1 and nothing was allocated. The ring is full: `right.next` is `left`."),

	LegendEmpty:   say("legend-empty-java", "Hatched: it holds no value. A small ring is null."),
	LegendStale:   say("legend-stale-java", "Struck through: a stale value, already dequeued."),
	LegendPointer: say("legend-pointer-java", "A reference. A dashed one is local: it ends with its method."),
	LegendCells:   say("legend-cells-java", "An array's cells. An index such as front=1 picks the cell with its number."),

	CheckTryBug:   say("check-try-bug-java", "Try it on a Java queue that loses an element"),
	CheckLooksFor: say("check-looks-for-java", "A NullPointerException, an index out of bounds, lost elements, wrong results, loops that never end, and dequeued elements that stay in reach."),
	LessonsIntro: say("lessons-intro-java", "Why does a linked queue need a special case for its last element, and how do you get rid of it? Work it out by doing: "+
		"predict each reference, break the code, and mend it. Allow five minutes or so for a lesson. You need to have met objects and references in Java, and nothing more."),
}
