package playback

import (
	"context"

	"queuelab/internal/message"
	"queuelab/internal/predict"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
)

// Scene is a show as one reader sees it: through a view, at a frame.
type Scene struct {
	*Show
	View   View
	Locale message.Locale
	Notes  []message.Sentence
	// First and Last bound the frames that the view allows, and Start is the one to show.
	First, Last, Start int
	// PlayTo is the frame to play on to, if an edit brought operations, or 0.
	PlayTo int
	// Hosted is set by host=1: the page around the embed keeps the state. A link that is shared does not carry it.
	Hosted bool
}

// Open runs a draft by itself, with no cache. Every lane of it must work.
func Open(ctx context.Context, draft Draft) (*Scene, error) {
	show, err := Run(ctx, draft.Link, queue.NewBudget())
	if err != nil {
		return nil, err
	}
	if err := show.Problem(); err != nil {
		return nil, err
	}
	return show.Scene(ctx, draft)
}

// OpenLink is Open for a link.
func OpenLink(ctx context.Context, link string) (*Scene, error) {
	draft, err := ParseDraft(link)
	if err != nil {
		return nil, err
	}
	return Open(ctx, draft)
}

// Scene returns the show as a draft asks for it, in the context's locale unless the draft names one.
// With a problem the scene is at its last frame.
func (s *Show) Scene(ctx context.Context, draft Draft) (*Scene, error) {
	scene := &Scene{Show: s, View: draft.View, Notes: draft.Notes, PlayTo: s.Timeline.Frame(trace.At{Op: draft.PlayTo})}
	scene.Locale = draft.LocaleOr(message.LocaleOf(ctx))
	scene.Hosted = IsOn(draft.Params["host"])
	scene.First, scene.Last = draft.View.Frames(s.Timeline)
	frame, err := s.Frame(draft.Link)
	scene.Start = min(max(frame, scene.First), scene.Last)
	return scene, err
}

// Link returns the query of the scene at its start frame.
func (s *Scene) Link() string { return s.QueryAt(s.Start) + s.View.Query() }

// Options returns the options of the scene's frames at a width.
func (s *Scene) Options(width int) Options {
	return Options{Locale: s.Locale, Width: width, Questions: s.View.Predict, Uncounted: s.View.Counting}
}

// Heading returns the title that the link gave, or else the scenario's own, in the scene's locale.
func (s *Scene) Heading() string {
	if s.View.Title != "" {
		return s.View.Title
	}
	return s.Title().Plain(s.Locale)
}

// Description says what the scenario is in the scene's locale, for a preview of its link.
func (s *Scene) Description() string { return s.about().Plain(s.Locale) }

// Outline is what a page's script needs to know of a scene.
type Outline struct {
	Query     string `json:"query"` // the scenario
	View      string `json:"view"`  // further parameters
	Ends      []int  `json:"ends"`  // see trace.Timeline
	First     int    `json:"first"`
	Last      int    `json:"last"`
	Start     int    `json:"start"`
	Play      bool   `json:"play"`
	PlayTo    int    `json:"playTo"`
	Counting  bool   `json:"counting"`
	Lanes     string `json:"lanes"` // see Show.LanesKey
	Predict   bool   `json:"predict"`
	Questions int    `json:"questions"` // how many predict mode can ask
	Theme     string `json:"theme"`
	Title     string `json:"title"`
	Script    string `json:"script"`
	NextValue string `json:"nextValue"`
}

// Outline returns the scene's outline.
func (s *Scene) Outline() Outline {
	return Outline{
		Query: s.Query(), View: s.View.Query(), Ends: s.Timeline.Ends(), First: s.First, Last: s.Last, Start: s.Start,
		Play: s.PlayTo > 0, PlayTo: s.PlayTo, Counting: s.View.Counting, Lanes: s.LanesKey(),
		Predict: s.View.Predict, Questions: s.questions(), Theme: s.View.Theme, Title: s.Heading(),
		Script: scenario.FormatScript(s.Ops, "\n"), NextValue: scenario.NextValue(s.Ops),
	}
}

func (s *Scene) questions() (count int) {
	if !s.View.Predict {
		return 0
	}
	for _, lane := range s.Lanes {
		for op := s.Timeline.At(s.First).Op; op < s.Timeline.At(s.Last).Op; op++ {
			for i := range lane.Trace.Runs[op].Steps {
				if predict.Ask(lane.Trace, trace.At{Op: op + 1, Step: i + 1}) != nil {
					count++
				}
			}
		}
	}
	return count
}
