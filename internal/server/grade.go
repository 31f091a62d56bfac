package server

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"time"

	"queuelab/internal/capacity"
	"queuelab/internal/export"
	"queuelab/internal/grade"
	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/source"
	"queuelab/internal/wording"
	"queuelab/web/templates"
)

// gradeRoute is the one route that takes a body past limits.RequestBytes.
const gradeRoute = "/grade"

func (s *Server) serveGradePage(w http.ResponseWriter, r *http.Request) error {
	render(w, r, http.StatusOK, templates.GradePage(s.site(r), themeOf(r.URL.RawQuery), nil))
	return nil
}

// serveGrade answers a class's zip with its report, or with the page again and what was wrong.
func (s *Server) serveGrade(w http.ResponseWriter, r *http.Request) error {
	w.Header().Del("Access-Control-Allow-Origin") // the report names students
	w.Header().Set("Cache-Control", "no-store")
	var class grade.Class
	saved, download, err := readClassZip(r)
	if err == nil {
		class, err = s.gradeClass(r, saved)
	}
	if err != nil {
		status, answer := s.explain(err)
		if answer.Kind == problem.TooLarge {
			answer.Says = wording.GradeUseCommand.With(answer.Says)
		}
		render(w, r, status, templates.GradePage(s.site(r), themeOf(r.URL.RawQuery), answer.Error))
		return nil
	}
	if s.setPolicy(w, export.ReportPolicy()); download {
		nameFile(w, r, "class-report.html")
	}
	render(w, r, http.StatusOK, export.ClassReport(class))
	return nil
}

// readClassZip takes a form's file, or the zip as the whole body. It streams, since net/http would put a large file on disk.
func readClassZip(r *http.Request) (saved []byte, download bool, err error) {
	parts, notAForm := r.MultipartReader()
	if notAForm != nil {
		saved, err = io.ReadAll(r.Body)
	}
	for notAForm == nil && err == nil {
		part, failure := parts.NextPart()
		if err = failure; err == nil && part.FileName() != "" && saved == nil {
			saved, err = io.ReadAll(part)
		} else if err == nil {
			download = download || part.FormName() == "download"
		}
	}
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return nil, false, problem.New(problem.TooLarge, wording.GradeZipTooLarge.With(wording.Number(limits.PageClassZipBytes>>20)))
	} else if err != nil && !errors.Is(err, io.EOF) {
		return nil, false, unreadable(err)
	} else if !source.IsZip(saved) {
		return nil, false, problem.New(problem.Invalid, wording.GradeNeedsZip.With())
	}
	return saved, download, nil
}

// gradeClass lets each student wait their turn as a check of their own would, so that a class holds up nobody.
func (s *Server) gradeClass(r *http.Request, saved []byte) (class grade.Class, err error) {
	job, began := capacity.JobOf(r.Context()), time.Now()
	job.TakeTurns()
	download, err := grade.OpenZip(bytes.NewReader(saved), int64(len(saved)), grade.PageBounds)
	if err != nil {
		return nil, err
	}
	all, err := download.Submissions()
	grader := grade.Grader{Site: s.site(r), Draw: export.AtFault}
	for i := 0; i < len(all) && err == nil; i++ {
		row := grade.Row{Student: all[i].Student, Verdict: grade.Unread, Reason: wording.GradeOutOfTime.With()}
		if time.Since(began) < limits.PageClassSeconds*time.Second {
			err = job.Check(func() (err error) {
				row, err = grader.Row(message.WithLocale(job, localeOf(r)), all[i])
				return err
			})
		}
		class = append(class, row)
	}
	return class, err
}
