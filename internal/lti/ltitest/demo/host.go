package main

import (
	"fmt"
	"html/template"
	"net/http"

	"queuelab/internal/lti"
	"queuelab/internal/site"
)

var pages = template.Must(template.New("").Parse(`
{{define "activity"}}<!doctype html><h1>{{.Role}} in {{.Custom.word}}</h1>
<form method="post" action="/work"><input type="hidden" name="ticket" value="{{.Ticket}}">
<label>Type the word <input name="answer"></label><button>Hand in</button></form>{{end}}
{{define "pick"}}<!doctype html>
<form method="post" action="/picked"><input type="hidden" name="ticket" value="{{.Ticket}}">
<label>Word <input name="word"></label><button>Add</button></form>{{end}}`))

// newHost returns the least that a host application can be. Its activity is to type a word.
func newHost(where site.Site, key *lti.Key, platforms []lti.Platform) http.Handler {
	tool := must(lti.New(lti.Config{
		Site: where, Key: key, Platforms: platforms,
		OnLaunch: func(w http.ResponseWriter, _ *http.Request, launch lti.Launch) {
			_ = pages.ExecuteTemplate(w, "activity", launch)
		},
		OnPick: func(w http.ResponseWriter, _ *http.Request, pick lti.Pick) {
			_ = pages.ExecuteTemplate(w, "pick", pick)
		},
	}))
	mux := http.NewServeMux()
	mux.Handle("/lti/", tool)
	mux.HandleFunc("POST /picked", func(w http.ResponseWriter, r *http.Request) {
		word := r.PostFormValue("word")
		link := lti.Link{Title: word, Custom: map[string]string{"word": word}, Points: 10}
		if err := tool.ReturnLinks(w, r, lti.PickTicket(r.PostFormValue("ticket")), link); err != nil {
			http.Error(w, err.Error(), http.StatusBadRequest)
		}
	})
	mux.HandleFunc("POST /work", func(w http.ResponseWriter, r *http.Request) {
		lti.Private(w)
		receipt, err := grade(tool, r)
		if err != nil {
			http.Error(w, err.Error(), http.StatusBadRequest)
			return
		}
		fmt.Fprintf(w, "Your grade is %.0f%%.", 100*receipt.Fraction)
	})
	return mux
}

func grade(tool *lti.Tool, r *http.Request) (lti.Receipt, error) {
	launch, err := tool.OpenTicket(lti.Ticket(r.PostFormValue("ticket")))
	if err != nil {
		return lti.Receipt{}, err
	}
	var score lti.Score
	if r.PostFormValue("answer") == launch.Custom["word"] {
		score.Fraction = 1
	}
	return tool.SendGrade(r.Context(), launch.Ticket, score)
}
