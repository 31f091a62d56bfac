package server

import (
	"cmp"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/go-chi/chi/v5"

	"queuelab/internal/lesson"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/wording"
	"queuelab/web/templates"
)

func (s *Server) lessons() *lesson.Library {
	if s.config.Lessons == nil {
		return lesson.Builtin()
	}
	return s.config.Lessons
}

func (s *Server) serveLessons(w http.ResponseWriter, r *http.Request) error {
	render(w, r, http.StatusOK, templates.LessonsPage(s.site(r), s.lessons(), languageOf(r.URL.RawQuery), themeOf(r.URL.RawQuery)))
	return nil
}

func (s *Server) serveLesson(w http.ResponseWriter, r *http.Request) error {
	return s.serveLessonPage(w, r, false)
}

func (s *Server) serveLessonEmbed(w http.ResponseWriter, r *http.Request) error {
	return s.serveLessonPage(w, r, true)
}

func (s *Server) requestedLesson(r *http.Request) (*lesson.Lesson, error) {
	name := chi.URLParam(r, "name")
	if unescaped, err := url.PathUnescape(name); err == nil {
		name = unescaped
	}
	return s.lessons().Find(name)
}

// partIndex reads a part's number, which counts from 1.
func partIndex(found *lesson.Lesson, number string) (int, error) {
	n, err := strconv.Atoi(strings.TrimSpace(number))
	if err != nil || n < 1 || n > len(found.Parts) {
		return 0, problem.New(problem.NotFound, wording.NoSuchLessonPart.With(wording.Number(len(found.Parts)), wording.Quoted(message.Clip(number, 40))))
	}
	return n - 1, nil
}

// placeInLesson returns the page that a query asks for, without its playground.
func (s *Server) placeInLesson(r *http.Request, found *lesson.Lesson, query string) (page templates.Studying, err error) {
	params, _ := scenario.ParseQuery(query) // what is wrong with it is said when the scenario is read
	page = templates.Studying{Site: s.site(r), Locale: localeOf(r), Theme: themeOf(query), Only: params["only"] != ""}
	page.Lesson = found.In(languageOf(query)).Translated(page.Locale.Tag())
	if next := s.lessons().After(found); next != nil {
		page.Next = next.Translated(page.Locale.Tag())
	}
	page.Hosted = playback.IsOn(params["host"])
	page.Part, err = partIndex(found, cmp.Or(params["only"], params["part"], "1"))
	return page, err
}

func (s *Server) embeddableLesson(r *http.Request, name, query string) (embeddable, error) {
	found, err := s.lessons().Find(name)
	if err != nil {
		return embeddable{}, err
	}
	page, err := s.placeInLesson(inLocaleOf(r, query), found, query)
	return embeddable{page.Lesson.Title, templates.LessonHeight, page.Snippet}, err
}

// serveLessonPage shows a part with its own scenario, or with what the learner has made of it.
func (s *Server) serveLessonPage(w http.ResponseWriter, r *http.Request, embedded bool) error {
	found, err := s.requestedLesson(r)
	if err != nil {
		return err
	}
	page, err := s.placeInLesson(r, found, r.URL.RawQuery)
	if err != nil {
		return err
	}
	form, err := readForm(r)
	if err != nil {
		return err
	}
	page.Embedded, page.Answer = embedded, form["answer"]
	part, link, checking := page.Lesson.Parts[page.Part], linkOf(r, form), form["do"] == "check"
	if given, err := scenario.ParseLink(link); given.Bare && err == nil {
		if _, err := playback.ParseView(given.Params); err != nil {
			return err
		}
		link = part.Query(page.Theme)
	}
	if checking {
		form["do"] = handedIn(part, form)
	}
	draft, typed, mistake := readDraft(link, form)
	if checking && mistake == nil {
		if page.Verdict, mistake = s.judge(r, part, draft, page.Answer); page.Verdict.Evidence != nil {
			draft.Link = *page.Verdict.Evidence
		}
		draft.View.Counting = draft.View.Counting && !page.Verdict.Done
	}
	scene, err := s.nearestScene(r.Context(), draft, typed)
	if scene == nil {
		return err
	}
	mistake = cmp.Or(mistake, err, scene.Problem())
	if !checking && mistake == nil && redirectPost(w, r, page.Address(page.Part)+"&"+scene.Link()) {
		return nil
	}
	scene.View.Hidden = nil // the page hides what each part has no use for
	page.Player = templates.NewPlayer(page.Site, scene, page.Address(page.Part))
	status := http.StatusOK
	if mistake != nil {
		var answer errorJSON
		status, answer = s.explain(mistake)
		page.Player.Problem, page.Player.Typed = answer.Error, typed
	}
	render(w, r, status, templates.LessonPage(page))
	return nil
}
