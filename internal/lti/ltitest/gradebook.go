package ltitest

import (
	"encoding/json"
	"net/http"
	"time"
)

const columnPoints = 20 // not the tool's own scale, so that a missing conversion shows

// Grade is a cell of the gradebook.
type Grade struct {
	Fraction float64 `json:"fraction"`
	Comment  string  `json:"comment"`
	stamp    time.Time
}

// Grade returns a user's grade for a link, and whether there is one.
func (p *Platform) Grade(link, user string) (Grade, bool) {
	defer p.lock()()
	grade, found := p.grades[[2]string{link, user}]
	return grade, found
}

// SetGrade enters a grade as an instructor would.
func (p *Platform) SetGrade(link, user string, grade Grade) {
	defer p.lock()()
	p.grades[[2]string{link, user}] = grade
}

func (p *Platform) serveScore(w http.ResponseWriter, r *http.Request) {
	if !p.allows(w, r, "score") {
		return
	}
	var score struct {
		UserID, Comment, ActivityProgress, GradingProgress string
		ScoreGiven, ScoreMaximum                           float64
		Timestamp                                          time.Time
	}
	if json.NewDecoder(r.Body).Decode(&score) != nil || r.Header.Get("Content-Type") != "application/vnd.ims.lis.v1.score+json" ||
		r.URL.RawQuery != "type_id=1" || score.UserID == "" || score.ScoreMaximum <= 0 || score.Timestamp.IsZero() ||
		score.ActivityProgress == "" || score.GradingProgress != "FullyGraded" {
		w.WriteHeader(http.StatusBadRequest)
		return
	}
	defer p.lock()()
	cell := [2]string{r.PathValue("link"), score.UserID}
	if score.Timestamp.Unix() <= p.grades[cell].stamp.Unix() {
		w.WriteHeader(http.StatusConflict)
		return
	}
	p.grades[cell] = Grade{score.ScoreGiven / score.ScoreMaximum, score.Comment, score.Timestamp}
	w.WriteHeader(http.StatusNoContent)
}

func (p *Platform) serveResults(w http.ResponseWriter, r *http.Request) {
	if !p.allows(w, r, "result.readonly") {
		return
	}
	results, user := []any{}, r.FormValue("user_id")
	if grade, found := p.Grade(r.PathValue("link"), user); found {
		results = append(results, map[string]any{
			"userId": user, "resultScore": grade.Fraction * columnPoints, "resultMaximum": columnPoints, "comment": grade.Comment,
		})
	}
	writeJSON(w, results)
}
