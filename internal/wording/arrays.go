package wording

// CellCount counts an array's cells.
var CellCount = count("cell-count", "{1} cell", "{1} cells").orNone("no cells")

// What a step did to an array.
var (
	ArrayMade        = say("array-made", "A new array of {1} is made.")
	ArrayFreed       = say("array-freed", "The cells of {1} are freed.")
	AnArray          = say("an-array", "an array")
	TheArrayFreed    = say("the-array-freed", "The array is freed.")
	GivesCell        = say("gives-cell", "The function hands back cell {1}, which holds {2}.")
	NoCellChanges    = say("no-cell-changes", "No cell or index changes in this step.")
	CellStored       = say("cell-stored", "Cell {1} now holds {2}.")
	CellReused       = say("cell-reused", "The value {2} overwrites the stale {3} in cell {1}.")
	CellCopied       = say("cell-copied", "The value {2} is copied to cell {1} of {3}.")
	CellAdded        = say("cell-added", "The value {1} goes into {2}.")
	CellRemoved      = say("cell-removed", "The value {1} is taken out of {2}.")
	NotInsideYet     = say("not-inside-yet", "It is not in the queue until {1} moves past it.")
	PointsToNewArray = say("points-to-new-array", "{1} now points to the new array.")
	PointsToArray    = say("points-to-array", "{1} now points into an array.")
)

// What a step did to an index, and what a test of one means.
var (
	IndexIs       = say("index-is", "{1} is {2}")
	IndexStarts   = say("index-starts", "{1} is now at cell {2}.")
	IndexStays    = say("index-stays", "{1} stays at cell {2}.")
	IndexMoves    = say("index-moves", "{1} moves from cell {2} to cell {3}.")
	IndexWraps    = say("index-wraps", "{1} was at the last cell, {2}, so it wraps round to cell 0.")
	IndexBefore   = say("index-before", "{1} is now {2}, before the first cell.")
	IndexPast     = say("index-past", "{1} is now {2}, past the last cell.")
	NowLastInside = say("now-last-inside", "That brings the value {1} inside {2}, as the last element.")
	IsLast        = say("is-last", "The value {1} is the last element.")
	StaysInCell   = say("stays-in-cell", "The value {1} stays in its cell, but is outside the queue.")
	OnlySpareLeft = say("only-spare-left", "Only the spare cell is left: the array is full.")
	CellToSpare   = say("cell-to-spare", "There is room besides the spare cell.")
)

// Under an array's cell. There is room for five letters, or two full-width characters.
// The ends are not called front and rear, since the index rear is at neither.
var (
	CaptionFirst = say("caption-first", "first")
	CaptionLast  = say("caption-last", "last")
	CaptionOnly  = say("caption-only", "only")
)

// Short notes in the picture of an array. The gap takes an interval such as [front, rear).
var (
	LabelNoCells = say("label-no-cells", "empty")
	LabelNoArray = say("label-no-array", "no array")
	LabelOutside = say("label-outside", "an index of {1} is outside the array")
)

// The picture of an array in words.
var (
	// TextArray takes the array's name and cell-count.
	TextArray      = say("text-array", "{1} has {2}.")
	TextArrayFreed = say("text-array-freed", "The cells of {1} are freed.")
	// TextIndex takes an index with its value, such as rear=2.
	TextIndex       = say("text-index", "{1}.")
	TextCell        = say("text-cell", "Cell {1}")
	TextCellsFolded = say("text-cells-folded", "Cells {1} to {2} are folded away.")
	TextNoArray     = say("text-no-array", "There is no array.")
)

// A cell in the picture in words. {1} is text-cell, or text-with-caption with that, and {2} is a value.
var (
	TextCellHolds = say("text-cell-holds", "{1} holds {2}.")
	TextCellStale = say("text-cell-stale", "{1} holds a stale {2}.")
	TextCellEmpty = say("text-cell-empty", "{1} holds nothing.")
)
