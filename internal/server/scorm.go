package server

import (
	"cmp"
	"mime"
	"net/http"

	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/scorm"
	"queuelab/internal/share"
	"queuelab/internal/wording"
)

func (s *Server) serveScorm(w http.ResponseWriter, r *http.Request) error {
	activity, err := s.requestedActivity(r)
	if err != nil {
		return err
	}
	packed, err := activity.Zip()
	if err != nil {
		return err
	}
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": activity.Name + ".zip"}))
	writeHeader(w, http.StatusOK, "application/zip")
	_, _ = w.Write(packed) // or the client has left
	return nil
}

func (s *Server) requestedActivity(r *http.Request) (scorm.Activity, error) {
	params, _ := scenario.ParseQuery(r.URL.RawQuery) // what is wrong with it is said when the scenario is read
	if name, named := params["lesson"]; named {
		return s.lessonActivity(r, name, params["language"])
	}
	draft, form, err := sharedDraft(r)
	if err != nil {
		return scorm.Activity{}, err
	}
	scene, err := s.scene(r.Context(), draft)
	if err != nil {
		return scorm.Activity{}, err
	}
	return scorm.OfScenario(share.Kit{Site: s.site(r), Scene: scene, Theme: chosenTheme(draft.View, cmp.Or(form["theme"], params["theme"]))})
}

func (s *Server) lessonActivity(r *http.Request, name, language string) (scorm.Activity, error) {
	// A page shows a misspelt language at once, but a package only once it is in a course.
	if _, known := scenario.ParseLanguage(language); !known {
		return scorm.Activity{}, problem.New(problem.Invalid, wording.NoSuchLanguage.With(wording.Typed(language)))
	}
	found, err := s.lessons().Find(name)
	if err != nil {
		return scorm.Activity{}, err
	}
	page, err := s.placeInLesson(r, found, r.URL.RawQuery)
	if err != nil {
		return scorm.Activity{}, err
	}
	only := 0
	if page.Only {
		only = page.Part + 1
	}
	return scorm.OfLesson(page.Site, page.Locale, page.Lesson, only, page.Theme)
}
