package playback

import (
	"slices"
	"sync"

	"queuelab/internal/contents"
	"queuelab/internal/diagram"
	"queuelab/internal/message"
	"queuelab/internal/narrate"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Frame is one moment of a show, in all lanes.
type Frame struct {
	Locale  message.Locale
	Index   int
	At      trace.At
	Where   message.Sentence
	Summary message.Sentence // how the lanes differed, once an operation is over
	Lanes   []LaneFrame
}

// Player makes a show's frames in rising order. Each is valid until the next is made.
type Player struct {
	show      *Show
	lanes     []lanePlayer
	voices    []narrate.Lane
	frame     Frame
	uncounted bool
}

// Options are what a reader may choose about frames.
type Options struct {
	Locale    message.Locale
	Width     int // of a picture in CSS pixels; 0 is the default
	Questions bool
	Uncounted bool // no sentence tells how many steps an operation has
}

var sparePlayers = sync.Pool{New: func() any { return new(Player) }}

// Player returns a player at the start of the show.
func (s *Show) Player(options Options) *Player {
	p, lanes := sparePlayers.Get().(*Player), len(s.Lanes)
	p.show, p.lanes, p.voices, p.frame.Lanes = s, resized(p.lanes, lanes), resized(p.voices, lanes), resized(p.frame.Lanes, lanes)
	p.uncounted, p.frame.Locale = options.Uncounted, options.Locale
	for i, lane := range s.Lanes {
		old := &p.lanes[i]
		reader, artist := old.Contents, old.artist
		if reader == nil {
			reader, artist = contents.NewReader(new(trace.Cursor), lane.design), new(diagram.Artist)
		}
		reader.Cursor.Reset(lane.Trace)
		reader.Reset(reader.Cursor, lane.design)
		artist.Reset(reader, s.stage, options.Width, options.Locale)
		*old = lanePlayer{
			lane: lane, Narrator: lane.narratorOf(reader), locale: options.Locale, questions: options.Questions, artist: artist, stage: s.stage,
			tests: old.tests[:0],
		}
		old.Uncounted = options.Uncounted
		p.voices[i] = narrate.Lane{Name: lane.Name, Narrator: old.Narrator}
	}
	return p
}

// resized keeps what lay in old's storage.
func resized[T any](old []T, n int) []T { return slices.Grow(old[:0], n)[:n] }

// Recycle lets a later player have this one's storage, which is most of what a request would allocate.
// Neither the player nor its frame may be used afterwards.
func (p *Player) Recycle() {
	const largestShow = 256 << 10 // a spare player keeps its show alive
	if p.show.Footprint() <= largestShow {
		sparePlayers.Put(p)
	}
}

// narratorOf speaks of the design only while the code is untouched.
func (l *Lane) narratorOf(reader *contents.Reader) narrate.Narrator {
	narrator := narrate.Narrator{Cursor: reader.Cursor, Contents: reader}
	if l.Untouched() {
		narrator.Interval, narrator.KeepsSpares = l.design.Interval, l.design.KeepsSpares
		narrator.Trusted = !slices.ContainsFunc(l.Trace.Ops, func(op trace.Op) bool { return op.Kind == trace.ForcedDequeue })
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
	case at.Step == 0 && p.uncounted:
		frame.Where = wording.AtEnd.With(op, ops)
	case at.Step == 0:
		frame.Where, frame.Summary = wording.AtEnd.With(op, ops), narrate.Difference(p.voices)
	case p.uncounted:
		frame.Where = wording.InOperation.With(op, ops)
	default:
		frame.Where = wording.AtStep.With(op, ops, wording.Number(at.Step), wording.Number(timeline.Steps(at.Op)))
	}
	return frame
}
