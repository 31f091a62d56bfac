package playback

import (
	"cmp"
	"html"
	"slices"
	"strings"

	"queuelab/internal/diagram"
	"queuelab/internal/message"
	"queuelab/internal/narrate"
	"queuelab/internal/predict"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Tone is the kind of news that a lane has.
type Tone string

// The tones.
const (
	Stepping Tone = "step"
	Done     Tone = "done"
	Warning  Tone = "warning"
	Fault    Tone = "fault"
)

// LaneFrame is one moment of one lane. Its strings are in the words of Locale.
type LaneFrame struct {
	Locale         message.Locale
	Picture        *diagram.Layout
	Function, Line int // the first line of the function to show, and the line that has just run or 0
	Code           string
	Tests          []Test
	Tone           Tone
	Heading        string // names a fault
	Says           message.Sentence
	Cause          trace.At // the step to look at for a fault's cause, or zero
	Contents       string   // Q = (…), as the picture shows it
	Mismatch       string   // what the queue should hold and what it does, where those differ
	Facts          string   // a ring's capacity, or the queue's own counters
	ThisOp, SoFar  trace.Counts
	Question       *predict.Question // to ask before this frame is shown
}

// Test is how the test on a line last came out in this operation.
type Test struct {
	Line    int
	Outcome bool
}

type lanePlayer struct {
	narrate.Narrator
	lane      *Lane
	artist    *diagram.Artist
	stage     *diagram.Stage
	locale    message.Locale
	questions bool
	planned   int // the operation that the artist has a plan for

	tests     []Test
	testsSeen trace.At // how far tests has been gathered
	capacity  string
	heading   heading
	sent      sentLane
}

func (p *lanePlayer) seek(at trace.At) {
	switch {
	case at.Step == 0:
		p.Cursor.Seek(at)
		p.artist.PlanRest()
	case p.planned != at.Op:
		p.Cursor.Seek(trace.At{Op: at.Op - 1})
		p.artist.PlanNext()
		p.measureCapacity()
		p.planned = at.Op
	}
	if p.Cursor.Seek(at); p.Cursor.Step() == nil {
		p.measureCapacity()
	}
}

// measureCapacity is called between operations only, as a ring in mid-change has no one capacity.
func (p *lanePlayer) measureCapacity() {
	const blankNodes = 1
	if !p.KeepsSpares {
		return
	}
	capacity := max(p.Cursor.Memory.LiveNodes()-blankNodes, 0)
	if spare := capacity - len(p.Cursor.Items()); spare > 0 {
		p.capacity = wording.Capacity.With(wording.Number(capacity), wording.SpareCount.Of(spare)).Plain(p.locale)
	} else {
		p.capacity = wording.CapacityFull.With(wording.Number(capacity)).Plain(p.locale)
	}
}

func (p *lanePlayer) fill(frame *LaneFrame) {
	cursor := p.Cursor
	p.heading.update(p.Contents.Read(), p.lane.Trace, p.stage, p.locale)
	*frame = LaneFrame{
		Locale: p.locale, Picture: p.artist.Draw(), Function: p.restingFunction(), Tests: p.gatherTests(), Tone: Done, Says: p.Says(),
		Contents: p.heading.contents, Mismatch: p.heading.mismatch, Facts: p.facts(), ThisOp: cursor.ThisOp, SoFar: cursor.SoFar,
	}
	step, fault := cursor.Step(), cursor.Fault()
	if step != nil {
		frame.Function, frame.Line, frame.Code, frame.Tone = step.In.First, step.Line, step.Code, Stepping
	}
	switch {
	case p.lane.Problem != nil:
		frame.Tone, frame.Says = Fault, wording.CannotRun.With()
	case fault != nil:
		p.fillFault(frame, fault)
	case step != nil && p.questions:
		frame.Question = predict.Ask(cursor.Lane(), cursor.At())
	case step == nil && p.isAmiss():
		frame.Tone = Warning
	}
}

// isAmiss reports whether the operation that has just ended was not run, or left something wrong.
func (p *lanePlayer) isAmiss() bool {
	return p.Cursor.At().Op > 0 && (p.Cursor.Run().Status != trace.OK || p.Warning() != "" || p.heading.mismatch != "")
}

func (p *lanePlayer) fillFault(frame *LaneFrame, fault *trace.Fault) {
	frame.Tone, frame.Cause = Fault, fault.At
	if fault.At.Op == p.Cursor.At().Op {
		frame.Heading, frame.Cause = wording.FaultTitle(fault.Kind, p.lane.Language).Plain(p.locale), fault.Cause
	}
	steps := p.lane.Trace.Setup
	if fault.At.Op > 0 {
		steps = p.lane.Trace.Runs[fault.At.Op-1].Steps
	}
	for _, step := range slices.Backward(steps) {
		if step.Line == fault.Line {
			frame.Function, frame.Line, frame.Code = step.In.First, step.Line, step.Code
			return
		}
	}
	if fault.In != nil {
		frame.Function, frame.Line = fault.In.First, fault.Line
	}
}

// restingFunction returns the function to show between steps: the one that ran, or at the start the set-up.
func (p *lanePlayer) restingFunction() int {
	lane := p.lane.Trace
	if op := p.Cursor.At().Op; op > 0 {
		if in := lane.Runs[op-1].In; in != nil {
			return in.First
		}
		return 0
	}
	if len(lane.Setup) > 0 {
		return lane.Setup[len(lane.Setup)-1].In.First
	}
	return 0
}

func (p *lanePlayer) gatherTests() []Test {
	const mostTests = 32
	if op := p.Cursor.At().Op; op != p.testsSeen.Op {
		p.tests, p.testsSeen = p.tests[:0], trace.At{Op: op}
	}
	done := p.Cursor.StepsDone()
	for i := p.testsSeen.Step; i < len(done); i++ {
		if check := done[i].Find(trace.Check); check != nil {
			p.tests = slices.DeleteFunc(p.tests, func(test Test) bool { return test.Line == done[i].Line })
			p.tests = append(p.tests, Test{done[i].Line, check.Outcome})
		}
	}
	p.testsSeen.Step = len(done)
	return p.tests[max(0, len(p.tests)-mostTests):]
}

func (p *lanePlayer) facts() string {
	const mostFacts, chars = 3, 16
	if p.KeepsSpares {
		return p.capacity
	}
	var facts []string
	for slot, value := range p.Cursor.Memory.Variables {
		if variable := p.lane.Trace.Variables[slot]; !variable.Local && variable.IsPlain() && len(facts) < mostFacts {
			facts = append(facts, message.Clip(variable.Name, chars)+" = "+message.Clip(p.lane.Trace.Text(value), chars))
		}
	}
	return message.Visible(strings.Join(facts, ", "))
}

// Counters returns the numbers of the counter table row by row: for this operation, then so far.
func (f *LaneFrame) Counters() [10]int {
	op, all := f.ThisOp, f.SoFar
	return [...]int{op.Steps, all.Steps, op.Checks, all.Checks, op.Assignments, all.Assignments, op.Allocs, all.Allocs, op.Frees, all.Frees}
}

// Holding returns what a heading says of the queue's elements.
func (f *LaneFrame) Holding() string { return cmp.Or(f.Mismatch, f.Contents) }

// HTML returns the lane's sentence, after its heading if it has one.
func (f *LaneFrame) HTML() string {
	if f.Heading == "" {
		return f.Says.HTML(f.Locale)
	}
	return "<b>" + html.EscapeString(f.Heading) + "</b> " + f.Says.HTML(f.Locale)
}

// Statement returns the code that has just run, on one short line.
func (f *LaneFrame) Statement() string {
	const longest = 120
	return message.Visible(message.Clip(strings.Join(strings.Fields(f.Code), " "), longest))
}
