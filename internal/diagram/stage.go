package diagram

import (
	"queuelab/internal/message"
	"queuelab/internal/trace"
)

// Stage is what all the pictures of a scenario have in common. They are all as wide as the fullest
// needs, so that a page can enlarge them to its room and they keep one size from step to step.
type Stage struct {
	width     int // of the fullest picture at the roomiest scale
	trayWidth int // 0 if nothing is ever handed out
	widest    int // label, in half characters
	shortened map[string]label
}

// NewStage returns the stage of lanes that ran the same operations.
func NewStage(ops []trace.Op, lanes []*trace.Lane) *Stage {
	s := &Stage{shortened: shortenApart(ops), width: narrowestStage}
	widest, dequeues := label{}, false
	for _, op := range ops {
		if dequeues = dequeues || op.Kind.Removes(); op.Kind.Adds() {
			if label := s.label(op.Value); label.halves > widest.halves {
				widest = label
			}
		}
	}
	if dequeues {
		s.trayWidth = compact.dataWidth(widest.halves)
	}
	s.widest = widest.halves
	for _, lane := range lanes {
		if lane.KeepsArrays {
			s.width = max(s.width, s.trayRoom()+margin+s.arrayWidth(lane)+rightMargin)
			continue
		}
		var cells [mostLinkCells + 1]int32
		pitch := roomy.dataWidth(widest.halves) + len(linkCells(cells[:0], lane.Fields))*roomy.link + roomy.gap
		s.width = max(s.width, s.trayRoom()+margin+mostNodes(lane)*pitch-roomy.gap+rightMargin)
	}
	return s
}

// trayRoom returns how far the row gives way to the tray, which an arrow into the first node must clear.
func (s *Stage) trayRoom() int {
	const clearance = 5
	if s.trayWidth == 0 {
		return 0
	}
	return s.trayWidth + clearance
}

// arrayWidth returns the room for a lane's longest array. Past a few cells they are drawn narrower, and past many folded.
func (s *Stage) arrayWidth(lane *trace.Lane) int {
	const fewCells, manyCells = 6, 16
	longest := 0
	for _, array := range lane.Arrays {
		if longest = max(longest, array.Length); array.Container {
			longest = max(longest, min(len(lane.Ops), fewCells))
		}
	}
	if longest <= fewCells {
		return longest*roomy.dataWidth(s.widest) + outsideGap + outsideWidth
	}
	return min(longest, manyCells) * snug.dataWidth(s.widest)
}

// mostNodes returns how many nodes one operation has to have places for, at most.
func mostNodes(lane *trace.Lane) int {
	made, freed, most := 0, 0, 0
	count := func(steps []trace.Step) {
		gone := freed
		for i := range steps {
			for j := range steps[i].Effects {
				switch effect := &steps[i].Effects[j]; {
				case effect.Kind == trace.Alloc:
					made++
				case effect.Kind == trace.Free && effect.Collected && i == 0:
					freed, gone = freed+1, gone+1
				case effect.Kind == trace.Free:
					freed++
				}
			}
		}
		most = max(most, made-gone)
	}
	count(lane.Setup)
	for i := range lane.Runs {
		count(lane.Runs[i].Steps)
	}
	if lane.Fault != nil {
		most++ // a freed node that something still points to
	}
	return most
}

// Label returns a value as the pictures write it: whole if it is short, and never as they write another.
func (s *Stage) Label(value string) string { return s.label(value).text }

func (s *Stage) label(value string) label {
	if size := len(value); size > 0 && size <= lineHalves/asciiWidth && message.IsPlain(value) {
		return label{value, size * asciiWidth, (size + 1) / 2}
	}
	if short, found := s.shortened[value]; found {
		return short
	}
	whole, fits := wholeLabel(message.Clip(value, 64))
	if !fits { // a value of the program's own
		return endLabel(whole.text)
	}
	return whole
}
