package diagram

// The rows of a picture, from the top.
const (
	pillTop      = 2
	pillBottom   = 26
	pillBend     = (pillBottom + numberTop) / 2
	numberTop    = 43 // a pointer's arrow runs straight down from here
	numberBase   = 53
	boxTop       = 58
	boxHeight    = 40
	boxMiddle    = boxTop + boxHeight/2
	boxBottom    = boxTop + boxHeight
	forwardLine  = boxMiddle - 8 // where a node has a link back, the two run on lines of their own
	backLine     = boxMiddle + 4
	valuePitch   = 14
	sideEntry    = boxBottom - 8 // where an arrow from below enters a box
	captionBase  = boxBottom + 15
	captionPitch = 12
	firstTrack   = captionBase + captionPitch + 7
	trackPitch   = 7
	usualTracks  = 2 // always left free, so that the height is steady
	bandHeight   = 17
)

// Widths and distances.
const (
	margin         = 18
	rightMargin    = 8
	trayLeft       = 2
	narrowestStage = 330 // room for the longest label of an empty interval
	numberInset    = 2
	entryReach     = 13 // how far left of its target an arrow comes up
	foldWidth      = 42
	markWidth      = 36 // the spot that NULL or unset pointers point to
	outsideWidth   = 24 // the spot for an index that has left its array
	outsideGap     = 5
	besideGap      = 22 // between a pointer to a pointer and that pointer
	pillGap        = 4
	pillPadding    = 16
	cellPadding    = 8
	turnRadius     = 6
	headLength     = 8
)

// Font sizes, which the style sheet must match.
const (
	pillFont       = 14
	valueFont      = 17
	smallValueFont = 13
	bandFont       = 12
	numberFont     = 12
	indexFont      = 13
)

// Bounds that keep a frame small whatever the program does.
const (
	mostBoxes     = 24
	mostLinkCells = 3
	mostPills     = 10
	pillChars     = 12
	mostTouched   = 6
)

// scale is one of the sizes that nodes come in. Text keeps its size in all of them.
type scale struct {
	data, widestData, link, gap int
	wideCaptions                bool
}

var (
	roomy   = scale{data: 54, widestData: 96, link: 28, gap: 32, wideCaptions: true}
	snug    = scale{data: 42, widestData: 76, link: 22, gap: 24}
	compact = scale{data: 32, widestData: 58, link: 17, gap: 17}
	scales  = [...]scale{roomy, snug, compact}
)

// dataWidth returns the width of the cell for a label: one line if the scale allows it, and otherwise two.
func (s scale) dataWidth(halves int) int {
	width := pixels(halves, smallValueFont) + cellPadding
	if width > s.widestData {
		width = pixels(lineHalves, smallValueFont) + cellPadding
	}
	return max(width, s.data)
}
