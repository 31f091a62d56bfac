package wording

// Under a node in a picture. There is room for seven letters, or three full-width characters.
var (
	CaptionFront   = say("caption-front", "front")
	CaptionRear    = say("caption-rear", "rear")
	CaptionHeader  = say("caption-header", "header")
	CaptionBlank   = say("caption-blank", "blank")
	CaptionJoining = say("caption-joining", "joining")
	CaptionLeaving = say("caption-leaving", "leaving")
	CaptionOutside = say("caption-outside", "outside")
	CaptionLost    = say("caption-lost", "lost")
	CaptionUnset   = say("caption-unset", "unset")
)

// Under a node or an array's cell. There is room for five letters, or two full-width characters.
var (
	CaptionSpare = say("caption-spare", "spare")
	CaptionNew   = say("caption-new", "new")
)

// CaptionFrontAndRear is under a wide node. There is room for eleven letters, or five full-width characters.
var CaptionFrontAndRear = say("caption-front-and-rear", "front, rear")

// In a picture. There is room for six letters, or three full-width characters.
var (
	// CaptionOut is under the value that a dequeue hands out.
	CaptionOut = say("caption-out", "out")
	LabelFreed = say("label-freed", "freed")
	// LabelMore is under the number of nodes or cells that are folded away.
	LabelMore = say("label-more", "more")
)

// Short notes in a picture. The gaps take an interval such as (H, R], or its ends.
var (
	LabelTheQueue = say("label-the-queue", "Q")
	LabelNoNodes  = say("label-no-nodes", "no nodes")
	LabelEmpty    = say("label-empty", "{1} is empty")
	LabelApart    = say("label-apart", "no path from {1} to {2}")
	LabelChanging = say("label-changing", "{1} is changing")
)

// A pointer in the picture in words. {1} is its name, or text-local with that, and {2} is a node such as n3.
var (
	TextPoints     = say("text-points", "{1} points to {2}.")
	TextDangles    = say("text-dangles", "{1} points to the freed {2}.")
	TextNull       = say("text-null", "{1} is NULL.")
	TextUnset      = say("text-unset", "{1} is not set.")
	TextLocal      = say("text-local", "Local {1}")
	TextMorePoints = say("text-more-points", "More pointers are left out.")
)

// A node in the picture in words. {1} is its name, or text-with-caption with that, and {2} is a value. Its links follow.
var (
	TextHolds      = say("text-holds", "{1} holds {2};")
	TextHoldsStale = say("text-holds-stale", "{1} holds a stale {2};")
	TextHoldsNone  = say("text-holds-none", "{1} holds nothing;")
)

// The rest of the picture in words.
var (
	// TextWithCaption is a node or a cell, and its caption.
	TextWithCaption = say("text-with-caption", "{1} ({2})")
	TextFreed       = say("text-freed", "{1} is freed.")
	// TextFold must suit any number in {1}.
	TextFold      = say("text-fold", "{1} more nodes, from {2} to {3}, are folded away.")
	TextHandedOut = say("text-handed-out", "The dequeue hands out {1}.")
	TextNoNodes   = say("text-no-nodes", "There are no nodes.")
)

// A picture or a page as a file.
var (
	// FigureLane describes one queue: its name, its picture in words, and what its step did.
	FigureLane = say("figure-lane", "{1}: {2} {3}")
	// FigureFonts is a list for CSS: the fonts that have this language's letters, for a machine whose usual ones do not.
	FigureFonts        = say("figure-fonts", "sans-serif")
	OfflinePageTooLong = say("offline-page-too-long", "An offline page holds at most {1} frames, and this one would have {2}. Choose a range of operations.")
)
