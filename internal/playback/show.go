// Package playback runs a scenario in all its lanes and cuts the result into frames.
package playback

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"queuelab/internal/contents"
	"queuelab/internal/diagram"
	"queuelab/internal/lang"
	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Show is a scenario that has run. It is read-only, so requests can share it.
type Show struct {
	Ops      []trace.Op
	Lanes    []*Lane
	Language trace.Language // of the built-in listings
	Timeline trace.Timeline
	// Query returns the scenario's canonical link, with no moment.
	Query func() string

	stage     *diagram.Stage
	footprint int
}

// Lane is one queue of a show.
type Lane struct {
	scenario.Lane
	Name     message.Sentence
	Source   string
	Language trace.Language // of Source
	Listing  *queue.Listing // the built-in behind the lane, or nil
	Trace    *trace.Lane
	// Problem says why the lane's code cannot run. Its operations are then all skipped.
	Problem *problem.Error

	// usual is the functions of a trial. They are on the page from the start, so that a first dequeue need not bring its own.
	usual         []trace.Function
	design        contents.Design
	compiledBytes int // of its own code, to which the trace points
}

// Run runs a link's scenario. Code that cannot run stops only its own lane: see Show.Problem.
func Run(ctx context.Context, link scenario.Link, budget *queue.Budget) (*Show, error) {
	link = detached(link)
	show := &Show{Ops: link.Ops, Language: link.Language, Query: sync.OnceValue(link.Encode)}
	traces := make([]*trace.Lane, len(link.Lanes))
	room := limits.CompiledBytes
	for i, choice := range link.Lanes {
		lane, err := newLane(choice, link.Language)
		if err != nil {
			return nil, err
		}
		if err := cmp.Or(lane.run(ctx, link.Ops, budget, room), ctx.Err()); err != nil { // compiling does not look at ctx
			return nil, err
		}
		if room -= lane.compiledBytes; lane.Problem != nil {
			lane.Problem.Lane = i + 1
		}
		show.Lanes, traces[i] = append(show.Lanes, lane), lane.Trace
	}
	show.Timeline = trace.NewTimeline(len(link.Ops), traces)
	show.stage = diagram.NewStage(link.Ops, traces)
	show.footprint = show.measure()
	return show, nil
}

func newLane(choice scenario.Lane, language trace.Language) (*Lane, error) {
	if choice.Code != "" {
		language = lang.Of(choice.Code)
	}
	if choice.ID == scenario.OwnLane {
		return &Lane{Lane: choice, Name: wording.OwnLane.With(), Source: choice.Code, Language: language}, nil
	}
	listing, found := queue.Lookup(choice.ID)
	if !found {
		return nil, unknownQueue(choice.ID)
	}
	listing = listing.In(language)
	lane := &Lane{Lane: choice, Name: listing.Name, Source: listing.Source, Language: language, Listing: listing}
	lane.design = contents.Design{Interval: trace.ParseInterval(listing.Interval), KeepsSpares: listing.KeepsSpares}
	if choice.Code != "" {
		lane.Name, lane.Source = wording.EditedLane.With(listing.Name), choice.Code
	}
	return lane, nil
}

func unknownQueue(id string) error {
	var ids []string
	for _, listing := range queue.Listings() {
		ids = append(ids, listing.ID)
	}
	return problem.Unknown(wording.UnknownQueue, id, ids)
}

// KnownLanes returns the lanes that name a queue, or the usual ones if none does.
func KnownLanes(lanes []scenario.Lane) []scenario.Lane {
	known := slices.DeleteFunc(slices.Clone(lanes), func(lane scenario.Lane) bool {
		_, builtIn := queue.Lookup(lane.ID)
		return !builtIn && (lane.ID != scenario.OwnLane || lane.Code == "")
	})
	if len(known) == 0 {
		return Examples(trace.Cpp)[0].Link.Lanes
	}
	return known
}

func (l *Lane) run(ctx context.Context, ops []trace.Op, budget *queue.Budget, compiledRoom int) error {
	program, err := l.load(compiledRoom)
	if err == nil {
		l.Trace, err = program.Run(ctx, ops, budget)
		if found := problem.As(err); found != nil && found.Kind == problem.TooLarge {
			return err // the scenario is to blame, not this lane's code
		}
	}
	if err == nil && l.Untouched() {
		l.usual = usualFunctions()[l.Listing]()
	} else if err == nil {
		l.learnDesign(ctx, program)
	}
	found := problem.As(err)
	if found == nil {
		return err
	}
	l.Problem, l.design = new(*found), contents.Design{}
	l.Trace = &trace.Lane{Language: l.Language, Ops: ops, Runs: slices.Repeat([]trace.Run{{Status: trace.Skipped}}, len(ops))}
	return nil
}

// learnDesign tries someone's own code out. If that is too costly, the beginning of the scenario stands for the trial.
func (l *Lane) learnDesign(ctx context.Context, program *queue.Queue) {
	const trialSteps = 1000
	trialOps := contents.Trial(program.Adder())
	trial, err := program.Run(ctx, trialOps, &queue.Budget{Steps: trialSteps, Effects: 4 * trialSteps})
	if err != nil {
		ops := min(len(l.Trace.Ops), len(trialOps))
		trial = new(*l.Trace)
		trial.Ops, trial.Runs = trial.Ops[:ops], trial.Runs[:ops]
	}
	l.design, l.usual = contents.Learn(l.design, trial, l.Trace), withFunctionsOf(nil, trial)
}

func (l *Lane) load(room int) (*queue.Queue, error) {
	if l.Untouched() {
		return lang.BuiltIn(l.Listing), nil
	}
	program, err := lang.Load(l.Source, l.Roles)
	if err != nil {
		return nil, err
	}
	if program.Footprint > room {
		return nil, problem.New(problem.TooLarge, wording.EditCompiledTooLarge.With(wording.Number(limits.CompiledBytes>>20)))
	}
	l.compiledBytes = program.Footprint
	return program, nil
}

// Untouched reports whether the lane runs a built-in listing as it is.
func (l *Lane) Untouched() bool { return l.Listing != nil && l.Code == "" }

// Interval returns the lane's interval, or "" if it has none or its code has been edited into another design.
func (l *Lane) Interval() string { return l.design.Interval.Text }

// Uses reports whether any lane is in a language.
func (s *Show) Uses(language trace.Language) bool {
	return slices.ContainsFunc(s.Lanes, func(lane *Lane) bool { return lane.Language == language })
}

// Problem returns why the first lane that cannot run does not, or nil.
func (s *Show) Problem() error {
	for _, lane := range s.Lanes {
		if lane.Problem != nil {
			return lane.Problem
		}
	}
	return nil
}

// Frame returns the frame that a link points to. With a problem it returns the last one.
func (s *Show) Frame(link scenario.Link) (int, error) {
	switch {
	case !link.HasAt:
		return s.Timeline.Last(), nil
	case link.At.Op > len(s.Ops):
		return s.Timeline.Last(), problem.New(problem.Invalid, wording.LinkPastEnd.With(wording.Number(link.At.Op), wording.Number(len(s.Ops))))
	}
	return s.Timeline.Frame(link.At), nil
}

// QueryAt returns the canonical link of a frame.
func (s *Show) QueryAt(frame int) string {
	return s.Query() + "&at=" + s.Timeline.At(frame).String()
}
