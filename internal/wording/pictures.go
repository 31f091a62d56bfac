package wording

// Words in a picture. A caption has room for about seven letters.
const (
	CaptionFront        = "front"
	CaptionRear         = "rear"
	CaptionHeader       = "header"
	CaptionBlank        = "blank"
	CaptionSpare        = "spare"
	CaptionNew          = "new"
	CaptionJoining      = "joining"
	CaptionLeaving      = "leaving"
	CaptionOutside      = "outside"
	CaptionOut          = "out"
	CaptionFrontAndRear = "front, rear"
	CaptionLost         = "lost"
	CaptionUnset        = "unset"
	LabelFreed          = "freed"
	LabelTheQueue       = "Q"
	LabelMore           = "more"
	LabelNoNodes        = "no nodes"

	LabelEmpty    Phrase = "{1} is empty"
	LabelApart    Phrase = "no path from {1} to {2}"
	LabelChanging Phrase = "{1} is changing"
)

// A picture in words.
const (
	TextPoints     Phrase = "{1} points to {2}. "
	TextIndirect   Phrase = "{1} points to {2}"
	TextDangles    Phrase = "{1} points to the freed {2}. "
	TextNull       Phrase = "{1} is NULL. "
	TextUnset      Phrase = "{1} is not set. "
	TextLocal      Phrase = "Local "
	TextRole       Phrase = " ({1})"
	TextHolds      Phrase = " holds {1}; "
	TextHoldsStale Phrase = " holds a stale {1}; "
	TextHoldsNone  Phrase = " holds nothing; "
	TextFreed      Phrase = "{1} is freed. "
	TextFold       Phrase = "{1} more nodes, from {2} to {3}, are folded away. "
	TextMorePoints Phrase = "More pointers are left out. "
	TextHandedOut  Phrase = "The dequeue hands out {1}. "
	TextNoNodes    Phrase = "There are no nodes. "
)
