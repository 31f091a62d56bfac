package templates

import (
	"context"
	"net/url"
	"strconv"
	"strings"

	"github.com/a-h/templ"

	"queuelab/internal/lesson"
	"queuelab/internal/message"
	"queuelab/internal/scenario"
	"queuelab/internal/share"
	"queuelab/internal/site"
	"queuelab/internal/wording"
)

// Studying is a lesson's page, open at one part.
type Studying struct {
	Site         site.Site
	Locale       message.Locale
	Lesson, Next *lesson.Lesson
	Part         int  // an index into Lesson.Parts
	Only         bool // the other parts are left out
	Embedded     bool
	Hosted       bool // a host page keeps the progress
	Theme        string
	Player       Player
	// Answer is what was typed for the task, and Verdict the reply if it was handed in.
	Answer  string
	Verdict lesson.Verdict
}

// LessonHeight is the height in CSS pixels that a lesson's embed asks for. Under 700 px wide, it scrolls inside that.
const LessonHeight = 760

func lessonRoute(of *lesson.Lesson) string { return "/lessons/" + url.PathEscape(of.Name) }

func (s Studying) route() string {
	if s.Embedded {
		return lessonRoute(s.Lesson) + "/embed"
	}
	return lessonRoute(s.Lesson)
}

func (s Studying) query(part int) string {
	query := "part=" + strconv.Itoa(part+1)
	if s.Only {
		query = "only=" + strconv.Itoa(part+1)
	}
	query += scenario.LanguageQuery(s.Lesson.Language)
	if s.Theme != "" {
		query += "&theme=" + s.Theme
	}
	if s.Hosted {
		query += share.Hosted
	}
	return query
}

// Address returns the address of a part, as it opens.
func (s Studying) Address(part int) string { return s.Site.Path(s.route(), s.query(part)) }

// parts yields the parts on the page. All are there, so that a script can change part without leaving it.
func (s Studying) parts(yield func(int, *lesson.Part) bool) {
	for i, part := range s.Lesson.Parts {
		if (!s.Only || i == s.Part) && !yield(i, part) {
			return
		}
	}
}

// Snippet returns the iframe that embeds the lesson, or its one part if the others are left out.
func (s Studying) Snippet(width string, height int) string {
	query, title := "theme="+share.EmbedTheme(s.Theme)+scenario.LanguageQuery(s.Lesson.Language), s.Lesson.Title
	if s.Only {
		query, title = "only="+strconv.Itoa(s.Part+1)+"&"+query, wording.LessonWithPart.Plain(s.Locale, message.Text(title), message.Text(s.Lesson.Parts[s.Part].Title))
	}
	return share.Iframe(s.Site.URL(lessonRoute(s.Lesson)+"/embed", query), title, width, height)
}

// scormPackage returns the address of the package for what Snippet embeds.
func (s Studying) scormPackage() string {
	query := "lesson=" + url.QueryEscape(s.Lesson.Name)
	if s.Only {
		query += "&only=" + strconv.Itoa(s.Part+1)
	}
	// Unlike a page, a file does not follow the browser's language.
	if s.Locale != message.English {
		s.Site = s.Site.In(s.Locale.Tag())
	}
	return carrying(s.Site.Path("/scorm.zip", query), s.Lesson.Language, s.Theme)
}

func (s Studying) alone(part int) Studying {
	s.Part, s.Only = part, true
	return s
}

// addressInOtherLanguage needs only the other form's language, and so does not load it.
func (s Studying) addressInOtherLanguage(part int) string {
	s.Lesson = &lesson.Lesson{Name: s.Lesson.Name, Language: otherLanguage(s.Lesson.Language)}
	return s.Address(part)
}

// pathTo returns the address of another page, in the same language and theme.
func (s Studying) pathTo(route string) string {
	return carrying(s.Site.Path(route, ""), s.Lesson.Language, s.Theme)
}

func (s Studying) head() Head {
	address := s.Site.URL(s.route(), s.query(s.Part))
	return Head{
		Site: s.Site, Title: s.Lesson.Title, Description: s.Lesson.Summary, Theme: s.Player.Scene.View.Theme, Style: "lesson", Script: "lesson",
		OEmbed: s.Site.URL("/oembed", "format=json&url="+url.QueryEscape(address)),
	}
}

func (s Studying) prose(text lesson.HTML) string {
	return string(text.At(s.Site.Prefix, s.Embedded).Carrying("theme", s.Theme).Carrying(site.LocaleParameter, s.Site.Locale))
}

// untranslated marks a built-in lesson's words as English where the page is not. textLocale is the Locale of a lesson or a part.
func untranslated(ctx context.Context, of *lesson.Lesson, textLocale string) templ.Attributes {
	if !of.HasForms() || textLocale != "" || message.LocaleOf(ctx) == message.English {
		return nil
	}
	return templ.Attributes{"lang": message.English.Lang()}
}

// sidesOfGap returns a phrase's words before and after its first gap, for markup to stand in. The fills are for its other gaps.
func sidesOfGap(ctx context.Context, phrase wording.Phrase, fills ...message.Sentence) (before, after string) {
	const gap = "\uFFFC"
	before, after, _ = strings.Cut(say(ctx, phrase, append([]message.Sentence{gap}, fills...)...), gap)
	return before, after
}

// tools names the controls that a part needs, for the style sheet to show.
func tools(task lesson.Task) string {
	switch {
	case task.TakesCode():
		return "operations code"
	case task.TakesOperations():
		return "operations"
	}
	return ""
}

// partOutline is what a page's script needs to know of a part.
type partOutline struct {
	ID       string      `json:"id"`
	Number   int         `json:"number"`
	Task     lesson.Kind `json:"task"`
	Tools    string      `json:"tools"`
	Scenario string      `json:"scenario"` // as a playground's outline has it
	Link     string      `json:"link"`     // the scenario, with its first step and its view
	Address  string      `json:"address"`  // the query of its page
}

func (s Studying) outline() map[string]any {
	var parts []partOutline
	for i, part := range s.parts {
		parts = append(parts, partOutline{part.ID, i + 1, part.Task.Kind, tools(part.Task), part.Scenario, part.Query(s.Theme), s.query(i)})
	}
	return map[string]any{"name": s.Lesson.Name, "key": s.Lesson.ProgressKey(), "embedded": s.Embedded, "open": s.Part + 1, "parts": parts}
}

func partIDs(of *lesson.Lesson) string {
	ids := make([]string, len(of.Parts))
	for i, part := range of.Parts {
		ids[i] = part.ID
	}
	return strings.Join(ids, " ")
}
