package diagram

import (
	"slices"

	"queuelab/internal/contents"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Layout is a picture as shapes and places.
type Layout struct {
	Width, Height int
	Boxes         []Box // from left to right
	Pills         []Pill
	Arrows        []Arrow
	Rows          []Row // in place of the three above, for a queue in arrays
	Bands         []Band
	Note          string // stands in the band's place while the interval has no bracket
	Tray          Tray

	vocabulary *vocabulary
	scale      scale
	stage      *Stage
	memory     *trace.Memory
	contents   *contents.Reading
	links      []int32
	back       int32 // the field that links back, or -1
	tracks     int

	pointers     []pointer // those that get a pill
	morePointers bool

	marks  []mark
	sent   []mark // what AppendChanges last gave of an earlier picture
	isSent bool   // it has given this one
	words  int    // the marks from 1 up to here are the picture in words
}

// BoxKind says what a Box stands for.
type BoxKind uint8

// The kinds of box.
const (
	LiveNode BoxKind = iota
	FreedNode
	Fold
	NullMark  // where NULL variables point
	UnsetMark // where unset variables point
	ArrayCell
	CellFold
	OutsideMark // where an index points that has left its array
	NoCells     // an empty container, or if Lost, an array that is freed
)

// Box is something in a row of nodes or cells.
type Box struct {
	Kind                BoxKind
	Nodes               []trace.NodeID // one, but for a fold or a mark
	X, Width, DataWidth int
	Lead                int    // the width of the cell for a link back, which lies left of X
	Index, Count        int    // of a cell, or of those in a fold
	Inside              bool   // it holds an element of the queue
	Value               string // in full
	Holds, Stale        bool   // it has a value; that value is no element of the queue
	Caption             wording.Phrase
	// What this step did to it.
	Made, Stored, Unlinked, UnlinkedBack bool
	Lost, Garbage, Faulty                bool
}

// Pill is a pointer variable.
type Pill struct {
	Slot      int32
	Name      string
	X, Width  int
	Box, Port int // the box that it points to, and the x where its arrow arrives
	Index     int // the cell that an index picks
	// A pointer to a pointer points AtLink, one of its box's, or else stands Beside the next pill.
	AtLink, Beside           bool
	link                     int32
	Local, Changed, Dangling bool
	Faulty                   bool // it dangles, and the fault is about its node
}

// Arrow is a link. It runs straight to its neighbour, or else along a track below the captions.
type Arrow struct {
	From, To                         int // boxes
	Cell, X                          int // where it starts
	Track                            int // counted from 1; 0 is straight
	Changed, Ghost, Dangling, Faulty bool
	Back                             bool
}

// Band is the interval under the nodes, or one of its parts.
type Band struct {
	Left, Right int
	Opens, Ends byte // a bracket, or 0 where the band goes on
	Label       string
	LabelX      int // the label's middle
}

// Tray is the value that a dequeue hands out. With no width there is none.
type Tray struct {
	Width int
	Value string
	Wrong bool // it is not the one that was due

	item trace.Item
	from trace.NodeID // the node that still has it, if any
}

// boxOf returns the index of the box that holds a node, or -1.
func (l *Layout) boxOf(node trace.NodeID) int {
	// Folds are long, so the single nodes are tried first.
	for i := range l.Boxes {
		if nodes := l.Boxes[i].Nodes; len(nodes) == 1 && nodes[0] == node {
			return i
		}
	}
	return slices.IndexFunc(l.Boxes, func(b Box) bool { return b.Kind == Fold && slices.Contains(b.Nodes, node) })
}

// Draws reports whether a node has a box of its own.
func (l *Layout) Draws(node trace.NodeID) bool {
	i := l.boxOf(node)
	return i >= 0 && l.Boxes[i].Kind != Fold
}

func (l *Layout) linkCellX(box *Box, cell int) int {
	return box.X + box.DataWidth + cell*l.scale.link + l.scale.link/2
}

// captionX returns the middle of a box's captions: under its data cell, clear of the arrows at its link cells.
func (l *Layout) captionX(box *Box) int {
	switch {
	case box.Kind != LiveNode || box.DataWidth >= snug.data:
		return box.DataWidth / 2
	case box.Lead > 0:
		return box.DataWidth/2 + 2
	}
	return box.DataWidth/2 - 3
}

func trackY(track int) int { return firstTrack + (track-1)*trackPitch }

func (l *Layout) bandTop() int { return trackY(max(l.tracks, usualTracks)) + 6 }
