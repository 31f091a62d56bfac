package templates

import (
	"queuelab/internal/lesson"
	"queuelab/internal/problem"
	"queuelab/internal/site"
	"queuelab/internal/wording"
)

// The routes that take a ticket.
const (
	LTIPickedRoute   = "/lti/picked"
	LTIStandingRoute = "/lti/standing"
	LTIWorkRoute     = "/lti/work"
)

// The kinds of activity, as a course keeps them.
const (
	LTILesson   = "lesson"
	LTIScenario = "scenario"
	LTIHandIn   = "hand-in"
)

// LTIBarHeight is what the line about the grade adds to an embed's height, in CSS pixels.
const LTIBarHeight = 40

// LTIPicker is the page on which an instructor chooses an activity.
type LTIPicker struct {
	Site     site.Site
	Ticket   string
	Gradable bool
	Lessons  *lesson.Library
	// Link is what was pasted, and Problem why the choice was refused.
	Link    string
	Problem *problem.Error
}

// playground carries no locale, or every link copied from there would set the instructor's language for the students.
func (p LTIPicker) playground() string { return p.Site.In("").Path("/", "") }

// LTIActivity is the page that a course launches.
type LTIActivity struct {
	Site         site.Site
	Title, Theme string
	// Ticket is empty where no grade is sent. Says is what the page first says about the grade.
	Ticket string
	Says   wording.Phrase
	// Embed is the address of the Lesson or of the Scenario, and empty for a hand-in.
	Embed    string
	Lesson   *lesson.Lesson
	Scenario string
}

func (a LTIActivity) head() Head {
	bundle := "lti-embed"
	if a.Embed == "" {
		bundle = "lti-hand-in"
	}
	return Head{Site: a.Site, Title: a.Title, Theme: a.Theme, Style: bundle, Script: bundle}
}

// outline is the Activity of lti-activity.js.
func (a LTIActivity) outline() map[string]any {
	outline := map[string]any{
		"ticket": a.Ticket, "scenario": a.Scenario,
		"work": a.Site.Path(LTIWorkRoute, ""), "standing": a.Site.Path(LTIStandingRoute, ""),
	}
	if a.Lesson != nil {
		var parts []map[string]any
		for _, part := range a.Lesson.Parts {
			parts = append(parts, map[string]any{"id": part.ID, "task": part.Task.Kind})
		}
		outline["lesson"] = map[string]any{"key": a.Lesson.ProgressKey(), "parts": parts}
	}
	return outline
}
