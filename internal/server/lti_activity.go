package server

import (
	"context"
	"net/http"
	"net/url"
	"slices"

	"queuelab/internal/lesson"
	"queuelab/internal/lti"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/share"
	"queuelab/internal/site"
	"queuelab/internal/wording"
	"queuelab/web/templates"
)

// activity is what a link in a course stands for. With neither a lesson nor a draft, it is a hand-in.
type activity struct {
	lesson *lesson.Lesson
	draft  *playback.Draft
}

// activityOf reads a link's custom parameters. Courses keep them, so their names must not change.
func (c *courses) activityOf(custom map[string]string) (activity, error) {
	switch custom["activity"] {
	case templates.LTILesson:
		found, err := c.lessons().Find(custom["lesson"])
		if err != nil {
			return activity{}, err
		}
		return activity{lesson: found.In(languageOf("language=" + url.QueryEscape(custom["language"])))}, nil
	case templates.LTIScenario:
		draft, err := playback.ParseDraft(custom["link"])
		if err == nil && draft.Bare {
			err = problem.New(problem.Invalid, wording.LTINotAScenario.With())
		}
		return activity{draft: &draft}, err
	case templates.LTIHandIn:
		return activity{}, nil
	}
	return activity{}, problem.New(problem.NotFound, wording.LTINoActivity.With())
}

func (a activity) isGraded() bool { return a.draft == nil || a.draft.View.Predict }

// whyUngraded returns "" for a launch whose work earns a grade.
func (a activity) whyUngraded(launch lti.Launch) wording.Phrase {
	switch {
	case !a.isGraded():
		return wording.LTIUngraded
	case launch.Role == lti.Instructor:
		return wording.LTIInstructorView
	case !launch.Graded:
		return wording.LTINotGraded
	}
	return 0
}

// sceneToSet returns a scenario as a course shows it. A graded one opens before its first question, and cannot be edited.
func (c *courses) sceneToSet(ctx context.Context, draft playback.Draft) (*playback.Scene, error) {
	scene, err := c.scene(ctx, draft)
	if err != nil || !scene.View.Predict {
		return scene, err
	}
	if scene.Outline().Questions == 0 {
		return nil, problem.New(problem.Invalid, wording.LTINoQuestions.With())
	}
	scene.Start = scene.First
	if scene.View.Shows("editing") {
		scene.View.Hidden = append(slices.Clone(scene.View.Hidden), "editing")
	}
	return scene, nil
}

// localeOfLink returns the name of the locale that a scenario's link chooses, or "".
func localeOfLink(link string) string {
	draft, _ := playback.ParseDraft(link) // a faulty link is refused in its own locale
	return draft.Params[site.LocaleParameter]
}

func embedQuery(scene *playback.Scene) string {
	return share.Kit{Scene: scene, Theme: scene.View.Theme}.EmbedQuery()
}

func (c *courses) serveLaunch(w http.ResponseWriter, r *http.Request, launch lti.Launch) {
	c.page(func(w http.ResponseWriter, r *http.Request) error {
		page, err := c.activityPage(r.Context(), launch)
		if err == nil {
			render(w, r, http.StatusOK, templates.LTIActivityPage(page))
		}
		return err
	})(w, inVisitsLocale(r, localeOfLink(launch.Custom["link"]), launch.Locale))
}

func (c *courses) activityPage(ctx context.Context, launch lti.Launch) (page templates.LTIActivity, err error) {
	chosen, err := c.activityOf(launch.Custom)
	if err != nil {
		return page, err
	}
	where, locale := c.config.Site.In(chosenLocale(ctx)), message.LocaleOf(ctx)
	page = templates.LTIActivity{Site: where, Title: wording.LTIHandInTitle.Plain(locale), Theme: share.EmbedTheme(""), Says: chosen.whyUngraded(launch)}
	if page.Says == 0 {
		page.Ticket, page.Says = string(launch.Ticket), wording.LTIBestCounts
		if !launch.Readable {
			page.Says = wording.LTICannotCompare
		}
	}
	switch {
	case chosen.lesson != nil:
		page.Title, page.Lesson = chosen.lesson.Translated(locale.Tag()).Title, chosen.lesson
		page.Embed = where.Path("/lessons/"+url.PathEscape(chosen.lesson.Name)+"/embed", "host=1&theme="+page.Theme+scenario.LanguageQuery(chosen.lesson.Language))
	case chosen.draft != nil:
		scene, err := c.sceneToSet(ctx, *chosen.draft)
		if err != nil {
			return page, err
		}
		page.Title, page.Theme, page.Scenario = scene.Heading(), share.EmbedTheme(scene.View.Theme), scene.Query()
		page.Embed = where.Path("/embed", embedQuery(scene)+"&host=1")
	}
	return page, nil
}
