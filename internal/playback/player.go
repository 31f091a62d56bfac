package playback

import (
	"queuelab/internal/diagram"
	"queuelab/internal/narrate"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Frame is one moment of a show, in all lanes.
type Frame struct {
	Index   int
	At      trace.At
	Where   trace.Sentence
	Summary trace.Sentence // how the lanes differed, once an operation is over
	Lanes   []LaneFrame
}

// Player makes a show's frames in rising order. Each is valid until the next is made.
type Player struct {
	show   *Show
	lanes  []lanePlayer
	voices []narrate.Lane
	frame  Frame
}

// Options are what a reader may choose about frames.
type Options struct {
	Width     int // of a picture in CSS pixels; 0 is the default
	Questions bool
}

// Player returns a player at the start of the show.
func (s *Show) Player(options Options) *Player {
	p := &Player{show: s, lanes: make([]lanePlayer, len(s.Lanes)), voices: make([]narrate.Lane, len(s.Lanes))}
	p.frame.Lanes = make([]LaneFrame, len(s.Lanes))
	for i, lane := range s.Lanes {
		narrator := lane.narrator()
		design := diagram.Design{Interval: lane.interval, MarkInterval: lane.Untouched(), KeepsSpares: lane.Listing != nil && lane.Listing.KeepsSpares}
		p.lanes[i] = lanePlayer{
			lane: lane, Narrator: narrator, questions: options.Questions,
			artist: diagram.NewArtist(narrator.Cursor, design, options.Width),
		}
		p.voices[i] = narrate.Lane{Name: lane.Name, Narrator: narrator}
	}
	return p
}

// narrator returns a narrator at the lane's start. It relies on the design only while the code is untouched.
func (l *Lane) narrator() narrate.Narrator {
	narrator := narrate.Narrator{Cursor: trace.NewCursor(l.Trace)}
	if l.Untouched() {
		narrator.Interval, narrator.KeepsSpares = l.interval, l.Listing.KeepsSpares
	}
	return narrator
}

// Frame returns the frame with an index, which must be above that of the last call.
func (p *Player) Frame(index int) *Frame {
	timeline, frame := p.show.Timeline, &p.frame
	at := timeline.At(index)
	frame.Index, frame.At, frame.Summary = index, at, ""
	for i := range p.lanes {
		p.lanes[i].seek(at)
		p.lanes[i].fill(&frame.Lanes[i])
	}
	op, ops := wording.Number(at.Op), wording.Number(timeline.Ops())
	switch {
	case at.Op == 0:
		frame.Where = wording.AtStart.With()
	case at.Step == 0:
		frame.Where, frame.Summary = wording.AtEnd.With(op, ops), narrate.Difference(p.voices)
	default:
		frame.Where = wording.AtStep.With(op, ops, wording.Number(at.Step), wording.Number(timeline.Steps(at.Op)))
	}
	return frame
}
