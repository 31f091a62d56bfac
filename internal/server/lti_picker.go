package server

import (
	"context"
	"net/http"
	"strings"

	"queuelab/internal/lesson"
	"queuelab/internal/lti"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/share"
	"queuelab/internal/site"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
	"queuelab/web/templates"
)

const (
	activityPoints = 100
	// longestCustomLink is as much as Moodle has been seen to keep of a custom parameter.
	longestCustomLink = 4000
)

func (c *courses) servePicker(w http.ResponseWriter, r *http.Request, pick lti.Pick) {
	r = inVisitsLocale(r, pick.Locale)
	render(w, r, http.StatusOK, templates.LTIPickerPage(c.picker(r, string(pick.Ticket), pick.Gradable)))
}

func (c *courses) picker(r *http.Request, ticket string, gradable bool) templates.LTIPicker {
	return templates.LTIPicker{Site: c.site(r), Ticket: ticket, Gradable: gradable, Lessons: c.lessons()}
}

// servePicked takes the choice back to the course, or shows the picker again with what is wrong.
func (c *courses) servePicked(w http.ResponseWriter, r *http.Request) error {
	form, err := readForm(r)
	if err != nil {
		return err
	}
	ticket := lti.PickTicket(form["ticket"])
	if form["activity"] == "" {
		return c.tool.ReturnLinks(w, r, ticket)
	}
	link, err := c.pickedLink(r.Context(), form)
	if err == nil {
		return c.tool.ReturnLinks(w, r, ticket, link)
	}
	page := c.picker(r, form["ticket"], form["gradable"] == "true")
	status, answer := c.explain(err)
	page.Link, page.Problem = form["link"], answer.Error
	render(w, r, status, templates.LTIPickerPage(page))
	return nil
}

func (c *courses) pickedLink(ctx context.Context, form playback.Form) (lti.Link, error) {
	locale := message.LocaleOf(ctx)
	chosen, err := c.activityOf(form)
	switch {
	case err != nil:
		return lti.Link{}, err
	case chosen.lesson != nil:
		return lessonLink(chosen.lesson.Translated(locale.Tag()), locale), nil
	case chosen.draft != nil:
		return c.scenarioLink(ctx, chosen)
	}
	return lti.Link{
		Title: wording.LTIHandInTitle.Plain(locale), Custom: map[string]string{"activity": templates.LTIHandIn},
		Points: activityPoints, Height: templates.LessonHeight,
	}, nil
}

func lessonLink(of *lesson.Lesson, locale message.Locale) lti.Link {
	link := lti.Link{
		Title: of.Title, Text: of.Summary, Custom: map[string]string{"activity": templates.LTILesson, "lesson": of.Name},
		Points: activityPoints, Height: templates.LessonHeight + templates.LTIBarHeight,
	}
	if of.HasForms() && of.Language != trace.Cpp {
		link.Title = wording.LTITitleIn.Plain(locale, message.Text(of.Title), message.Text(of.Language.Name()))
		link.Custom["language"] = string(of.Language)
	}
	return link
}

func (c *courses) scenarioLink(ctx context.Context, chosen activity) (lti.Link, error) {
	scene, err := c.sceneToSet(ctx, *chosen.draft)
	if err != nil {
		return lti.Link{}, err
	}
	query := strings.ReplaceAll(embedQuery(scene), ";", "%3B") // a platform may split its parameters there
	if len(query) > longestCustomLink {
		return lti.Link{}, problem.New(problem.TooLarge, wording.LTILinkTooLong.With(wording.Number(len(query)), wording.Number(longestCustomLink)))
	}
	link := lti.Link{
		Title: scene.Heading(), Custom: map[string]string{"activity": templates.LTIScenario, "link": query},
		Height: share.Height(scene) + templates.LTIBarHeight,
	}
	// Only the pasted link's own choice is kept: the instructor's language need not be the students'.
	if locale, known := wording.FindLocale(chosen.draft.Params[site.LocaleParameter]); known {
		link.Custom[site.LocaleParameter] = locale.Tag()
	}
	if chosen.isGraded() {
		link.Points = activityPoints
	}
	return link, nil
}
