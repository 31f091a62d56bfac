package wording

// CellCount counts an array's cells.
var CellCount = Plural{"no cells", "1 cell", "{1} cells"}

// What a step did to an array.
const (
	ArrayMade        Phrase = "A new array of {1} is made."
	ArrayFreed       Phrase = "The cells of {1} are freed."
	AnArray          Phrase = "an array"
	TheArrayFreed    Phrase = "The array is freed."
	GivesCell        Phrase = "The function hands back cell {1}, which holds {2}."
	NoCellChanges    Phrase = "No cell or index changes in this step."
	CellStored       Phrase = "Cell {1} now holds {2}."
	CellReused       Phrase = "The value {2} overwrites the stale {3} in cell {1}."
	CellCopied       Phrase = "The value {2} is copied to cell {1} of {3}."
	CellAdded        Phrase = "The value {1} goes into {2}."
	CellRemoved      Phrase = "The value {1} is taken out of {2}."
	NotInsideYet     Phrase = "It is not in the queue until {1} moves past it."
	PointsToNewArray Phrase = "{1} now points to the new array."
	PointsToArray    Phrase = "{1} now points into an array."
)

// What a step did to an index, and what a test of one means.
const (
	IndexIs       Phrase = "{1} is {2}"
	IndexStarts   Phrase = "{1} is now at cell {2}."
	IndexStays    Phrase = "{1} stays at cell {2}."
	IndexMoves    Phrase = "{1} moves from cell {2} to cell {3}."
	IndexWraps    Phrase = "{1} was at the last cell, {2}, so it wraps round to cell 0."
	IndexBefore   Phrase = "{1} is now {2}, before the first cell."
	IndexPast     Phrase = "{1} is now {2}, past the last cell."
	NowLastInside Phrase = "That brings the value {1} inside {2}, as the last element."
	IsLast        Phrase = "The value {1} is the last element."
	StaysInCell   Phrase = "The value {1} stays in its cell, but is outside the queue."
	OnlySpareLeft Phrase = "Only the spare cell is left: the array is full."
	CellToSpare   Phrase = "There is room besides the spare cell."
)

// Words in the picture of an array. Its ends are not called front and rear, since the index rear is at neither.
const (
	CaptionFirst = "first"
	CaptionLast  = "last"
	CaptionOnly  = "only"
	LabelNoCells = "empty"
	LabelNoArray = "no array"

	LabelOutside Phrase = "an index of {1} is outside the array"
)

// The picture of an array in words.
const (
	TextArray       Phrase = "{1} has {2}. "
	TextArrayFreed  Phrase = "The cells of {1} are freed. "
	TextIndex       Phrase = "{1}. "
	TextCell        Phrase = "Cell {1}"
	TextCellHolds   Phrase = " holds {1}. "
	TextCellStale   Phrase = " holds a stale {1}. "
	TextCellEmpty   Phrase = " holds nothing. "
	TextCellsFolded Phrase = "Cells {1} to {2} are folded away. "
	TextNoArray     Phrase = "There is no array. "
)
