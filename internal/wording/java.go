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

	PointsToNewArray: "{1} now refers to the new array.",
	PointsToArray:    "{1} now refers to an array.",

	AskPointer: "What will {1} refer to after line {2}?",
	HintAt:     "{1}, which refers to {2}",
	HintNull:   "{1}, which is null",

	TextPoints: "{1} refers to {2}. ",
	TextNull:   "{1} is null. ",
}
