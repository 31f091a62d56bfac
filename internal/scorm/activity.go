// Package scorm writes SCORM 1.2 packages. A package holds no lesson: its page frames
// an embed on the server, and stands between that and the course's player.
package scorm

import (
	"net/url"
	"slices"
	"strconv"
	"unicode/utf16"

	"queuelab/internal/lesson"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/share"
	"queuelab/internal/site"
	"queuelab/internal/wording"
)

const (
	// stateCharacters is the room in cmi.suspend_data. js/scorm/suspended.js has the same number.
	stateCharacters = 4096
	// mostQuestions is how many answers fit there, at 13 characters each.
	mostQuestions = 300
)

// Activity is what one package shows and scores.
type Activity struct {
	Name    string // of the file, without its ending
	Title   string
	Locale  message.Locale // of the package's own words
	Theme   string
	Site    site.Site
	Address string // of the embed

	Parts    map[string]string // a lesson's titles, by the parts' ids
	Scenario string            // a predict scenario, as its state names it
}

// OfLesson returns the activity of a whole lesson, or of the part with the number only if that is not 0.
func OfLesson(where site.Site, locale message.Locale, of *lesson.Lesson, only int, theme string) (Activity, error) {
	activity := Activity{Name: "queuelab-" + of.Name, Title: of.Title, Locale: locale, Theme: share.EmbedTheme(theme), Site: where, Parts: map[string]string{}}
	query := "theme=" + activity.Theme + scenario.LanguageQuery(of.Language)
	if of.Language != "" {
		activity.Name += "-" + string(of.Language)
		activity.Title = wording.LessonInLanguage.Plain(locale, message.Text(activity.Title), message.Text(of.Language.Name()))
	}
	parts := of.Parts
	if only != 0 {
		parts = parts[only-1 : only]
		query += "&only=" + strconv.Itoa(only)
		activity.Name += "-part-" + strconv.Itoa(only)
		activity.Title = wording.LessonWithPart.Plain(locale, message.Text(activity.Title), message.Text(parts[0].Title))
	}
	if creditCharacters(of.ProgressKey(), parts) > stateCharacters {
		return Activity{}, problem.New(problem.TooLarge, wording.ScormManyParts.With(wording.Number(len(parts))))
	}
	for _, part := range parts {
		activity.Parts[part.ID] = part.Title
	}
	activity.Address = where.URL("/lessons/"+url.PathEscape(of.Name)+"/embed", query+share.Hosted)
	return activity, nil
}

// creditCharacters bounds the length of a lesson's state with every part done and no work.
func creditCharacters(key string, parts []*lesson.Part) int {
	const (
		frame = len(`{"version":1,"lesson":"","place":"","scores":{},"work":{}}`)
		score = len(`"":0.0012345678901234567,`)
	)
	total, place := frame+escapedLength(key), 0
	for _, part := range parts {
		total, place = total+escapedLength(part.ID)+score, max(place, escapedLength(part.ID))
	}
	return total + place
}

func escapedLength(name string) (length int) {
	for _, char := range name {
		if char < 0x7f {
			length++
		} else {
			length += len(`\u0000`) * utf16.RuneLen(char)
		}
	}
	return length
}

// OfScenario returns the activity of a kit's predict scenario.
func OfScenario(kit share.Kit) (Activity, error) {
	// Every learner gets the same questions, from the first.
	scene := *kit.Scene
	scene.Start, kit.Scene = scene.First, &scene
	scene.View.Hidden = slices.DeleteFunc(slices.Clone(playback.Parts), func(part string) bool { return part != "editing" && scene.View.Shows(part) })
	outline := scene.Outline()
	switch {
	case !outline.Predict:
		return Activity{}, problem.New(problem.Invalid, wording.ScormNothingAsked.With())
	case outline.Questions == 0:
		return Activity{}, problem.New(problem.Invalid, wording.ScormNoQuestions.With())
	case outline.Questions > mostQuestions:
		return Activity{}, problem.New(problem.TooLarge, wording.ScormManyQuestions.With(wording.Number(outline.Questions), wording.Number(mostQuestions)))
	case kit.TooLong():
		return Activity{}, problem.New(problem.TooLarge, wording.ScormLongLink.With())
	}
	return Activity{
		Name: "queuelab-predict", Title: scene.Heading(), Locale: scene.Locale, Theme: share.EmbedTheme(kit.Theme), Site: kit.Site,
		Address: kit.Site.URL("/embed", kit.EmbedQuery()+share.Hosted), Scenario: outline.Query,
	}, nil
}
