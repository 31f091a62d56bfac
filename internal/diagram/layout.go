package diagram

import (
	"slices"

	"queuelab/internal/trace"
)

// Layout is a picture as shapes and places.
type Layout struct {
	Width, Height int
	Boxes         []Box // from left to right
	Pills         []Pill
	Arrows        []Arrow
	Bands         []Band

	scale  scale
	memory *trace.Memory
	links  []int32
	tracks int
	pen    pen
	stamps *stampBox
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
)

// Box is something in the row of nodes.
type Box struct {
	Kind                BoxKind
	Nodes               []trace.NodeID // one, but for a fold or a mark
	X, Width, DataWidth int
	Value               string // in full
	Holds, Stale        bool   // it has a value; that value is no element of the queue
	Captions            [2]string
	// What this step did to it.
	Made, Stored, Unlinked bool
	Lost, Faulty           bool
}

// Pill is a pointer variable.
type Pill struct {
	Slot                     int32
	Name                     string
	X, Width                 int
	Box, Port                int // the box that it points to, and the x where its arrow arrives
	Local, Changed, Dangling bool
}

// Arrow is a link. It runs straight to its neighbour, or else along a track below the captions.
type Arrow struct {
	From, To                 int // boxes
	X                        int // where it starts
	Track                    int // counted from 1; 0 is straight
	Changed, Ghost, Dangling bool
}

// Band is the interval under the nodes, or one of its two parts where it wraps round a ring.
type Band struct {
	Left, Right int
	Opens, Ends byte // a bracket, or 0 where the band goes on
	Label       string
	LabelX      int // the label's middle
}

// boxOf returns the index of the box that holds a node, or -1.
func (l *Layout) boxOf(node trace.NodeID) int {
	// Folds are long, so the single nodes are tried first.
	if i := slices.IndexFunc(l.Boxes, func(b Box) bool { return len(b.Nodes) == 1 && b.Nodes[0] == node }); i >= 0 {
		return i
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

// captionX returns the middle of a box's captions: under its data cell, clear of an arrow that leaves its link cell.
func (l *Layout) captionX(box *Box) int {
	if box.Kind == LiveNode && box.DataWidth < snug.data {
		return box.DataWidth/2 - 3
	}
	return box.DataWidth / 2
}

func trackY(track int) int { return firstTrack + (track-1)*trackPitch }

func (l *Layout) bandTop() int { return trackY(max(l.tracks, usualTracks)) + 6 }
