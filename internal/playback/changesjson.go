package playback

import (
	"strconv"

	"queuelab/internal/message"
	"queuelab/internal/trace"
)

// sentLane is what a reader of changes already has of a lane.
type sentLane struct {
	line, function            int
	heading                   string
	says                      message.Sentence
	tone                      Tone
	contents, mismatch, facts string
	cause                     trace.At
}

// AppendChanges is Frame and its AppendJSON for a reader who has all that this player has sent that way:
// a lane leaves out what is as it was, and gives its picture as changed marks.
func (p *Player) AppendChanges(out []byte, index int) []byte {
	frame := p.Frame(index)
	out = frame.appendHead(out)
	for i := range frame.Lanes {
		out = append(frame.Lanes[i].appendChanges(out, &p.lanes[i].sent), ',')
	}
	out[len(out)-1] = ']'
	return out
}

// Follow lets the first pictures be changes from those of a frame that the reader has, which may be of another show.
// As proof of that, the reader gives the length of their SVG. Without it, they are sent whole.
func (p *Player) Follow(frame *Frame, svgBytes int) {
	var room [8 << 10]byte
	for i := range frame.Lanes {
		svgBytes -= len(frame.Lanes[i].Picture.AppendSVG(room[:0]))
	}
	if svgBytes != 0 || len(frame.Lanes) != len(p.lanes) {
		return
	}
	for i := range p.lanes {
		p.lanes[i].artist.Follow(frame.Lanes[i].Picture)
	}
}

func (f *LaneFrame) appendChanges(out []byte, sent *sentLane) []byte {
	was := *sent
	*sent = sentLane{f.Line, f.Function, f.Heading, f.Says, f.Tone, f.Contents, f.Mismatch, f.Facts, f.Cause}
	out = f.Picture.AppendChanges(append(out, `{"marks":`...))
	if f.Line != was.line {
		out = strconv.AppendInt(append(out, `,"line":`...), int64(f.Line), 10)
	}
	if f.Function != was.function {
		out = strconv.AppendInt(append(out, `,"function":`...), int64(f.Function), 10)
	}
	if f.Says != was.says || f.Heading != was.heading {
		out = f.appendHTML(append(out, `,"html":`...))
	}
	out = appendIfChanged(out, `,"tone":`, string(f.Tone), string(was.tone))
	out = appendIfChanged(out, `,"contents":`, f.Contents, was.contents)
	out = appendIfChanged(out, `,"mismatch":`, f.Mismatch, was.mismatch)
	out = appendIfChanged(out, `,"facts":`, f.Facts, was.facts)
	if f.Cause != was.cause {
		out = appendString(append(out, `,"cause":`...), f.causeText())
	}
	out = f.appendCounters(out)
	if len(f.Tests) > 0 {
		out = f.appendTests(out)
	}
	return append(f.appendQuestion(out), '}')
}

func appendIfChanged(out []byte, key, text, was string) []byte {
	if text == was {
		return out
	}
	return appendString(append(out, key...), text)
}
