// Package report is the checker's answer as the page, the API and the command give it.
package report

import (
	"context"
	"errors"
	"slices"
	"strings"

	"queuelab/internal/check"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/review"
	"queuelab/internal/roles"
	"queuelab/internal/scenario"
	"queuelab/internal/site"
	"queuelab/internal/source"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Answer is what came of one queue, or of a file that is part of none: a Report or an Error.
type Answer struct {
	File  string   `json:"file,omitempty"`
	Files []string `json:"files,omitempty"`
	*Report
	Error *Error `json:"error,omitempty"`

	Outcome review.Outcome `json:"-"`
}

// Error is why there is no verdict.
type Error struct {
	*problem.Error
	Choices []roles.Choice `json:"choices,omitempty"`
	// NoQueue is set where nothing is wrong, but there is nothing to check.
	NoQueue bool `json:"noQueue,omitempty"`
}

// Report is a verdict, with links into the playground.
type Report struct {
	Verdict   string             `json:"verdict"`
	Structure queue.Structure    `json:"structure"`
	Capacity  int                `json:"capacity,omitzero"`
	Depth     int                `json:"depth,omitzero"`
	Holds     int                `json:"holds,omitzero"` // every sequence was covered up to this many elements
	Tried     message.Sentence   `json:"tried,omitzero"`
	Untried   []string           `json:"untried"`
	Ops       []string           `json:"ops,omitzero"`
	Fault     *Fault             `json:"fault,omitzero"`
	Link      string             `json:"link,omitzero"` // ends on the fault
	Warnings  []message.Sentence `json:"warnings"`
	Choices   []roles.Choice     `json:"choices"`

	Found   *check.Report    `json:"-"`
	Notes   []Note           `json:"-"` // the warnings
	Heading message.Sentence `json:"-"`
	Walk    string           `json:"-"` // the scenario from its start
	AtFault string           `json:"-"` // the scenario at the step that fails
}

// Fault is where a failure shows, and what to mend.
type Fault struct {
	*playback.FaultJSON
	File string `json:"file,omitempty"`
	Mend Note   `json:"mend"`
}

// Note is a sentence about a line of a file.
type Note struct {
	source.Position
	Says message.Sentence `json:"says"`
}

// Where returns a position for a reader: "line 7", or "queue.h, line 7".
func Where(at source.Position) message.Sentence {
	if at.File == "" {
		return wording.AtLine.With(wording.Number(at.Line))
	}
	return wording.AtLineOf.With(message.Text(message.Visible(at.File)), wording.Number(at.Line))
}

// whereAmong leaves out the name of an only file.
func whereAmong(files source.Bundle, at source.Position) message.Sentence {
	if len(files) == 1 {
		at.File = ""
	}
	return Where(at)
}

// Of returns the answer for an outcome. Its links are on where.
func Of(ctx context.Context, where site.Site, outcome review.Outcome) Answer {
	answer := Answer{File: outcome.File, Outcome: outcome}
	if outcome.File != "" {
		answer.Files = outcome.Files
	}
	files := source.Split(outcome.Source)
	if outcome.Err != nil {
		answer.Error = errorOf(outcome, files)
		return answer
	}
	found := outcome.Report
	noteOf := func(note queue.Note) Note { return Note{files.Locate(note.Line), note.Says} }
	report := &Report{Verdict: found.Verdict, Structure: found.Queue.Structure, Capacity: found.Capacity, Untried: found.Untried, Warnings: []message.Sentence{}, Choices: found.Choices, Found: found}
	for _, warning := range found.Warnings {
		note := noteOf(warning)
		report.Notes, report.Warnings = append(report.Notes, note), append(report.Warnings, wording.Explained.With(whereAmong(files, note.Position), note.Says))
	}
	answer.Report = report
	query := scenarioOf(ctx, outcome).Encode()
	report.Walk = where.Playground(query + "&at=0")
	if found.Fault == nil {
		if report.Depth, report.Tried = check.Depth, found.Tried; found.Closed {
			report.Holds = check.MostHeld
		}
		return answer
	}
	at := files.Locate(found.Fault.Line)
	report.Fault = &Fault{playback.NewFaultJSON(found.Fault), at.File, noteOf(found.Mend)}
	report.Fault.Line, report.Ops, report.Link = at.Line, playback.FormatOps(found.Ops), where.URL("/", query)
	report.AtFault = where.Playground(query + "&at=" + found.Fault.At.String())
	report.Heading = wording.FaultTitle(found.Fault.Kind, found.Queue.Language())
	return answer
}

func errorOf(outcome review.Outcome, files source.Bundle) *Error {
	e := &Error{Error: new(*problem.As(outcome.Err)), NoQueue: outcome.HasNoQueue()}
	if e.Line > 0 {
		at := files.Locate(e.Line)
		e.File, e.Line = at.File, at.Line
	}
	if question, asks := errors.AsType[*roles.Ambiguity](outcome.Err); asks {
		e.Choices = question.Choices
	}
	return e
}

func scenarioOf(ctx context.Context, outcome review.Outcome) scenario.Link {
	link := scenario.Link{Language: outcome.Report.Queue.Language(), Ops: playback.Examples(trace.Cpp)[0].Link.Ops}
	if outcome.Report.Fault != nil {
		link.Ops = outcome.Report.Ops
	} else if adder := outcome.Report.Queue.Adder(); adder != trace.Enqueue {
		link.Ops = []trace.Op{{Kind: adder, Value: "0"}, {Kind: adder, Value: "1"}, {Kind: trace.Dequeue}, {Kind: trace.Dequeue}}
	}
	own := scenario.Lane{ID: scenario.OwnLane, Code: outcome.Source, Roles: outcome.Answers}
	link.Lanes = []scenario.Lane{own, {ID: counterpart(ctx, outcome.Report.Queue, link.Ops)}}
	return link
}

// In returns a copy whose JSON is in a locale's words.
func (a Answer) In(locale message.Locale) Answer {
	if a.Error != nil {
		a.Error = new(*a.Error)
		a.Error.Error = a.Error.In(locale)
	}
	if a.Report != nil {
		a.Report = new(*a.Report)
		a.Tried, a.Warnings, a.Fault = a.Tried.In(locale), message.AllIn(a.Warnings, locale), a.Fault.In(locale)
	}
	return a
}

// In returns a copy whose JSON is in a locale's words.
func (f *Fault) In(locale message.Locale) *Fault {
	if f == nil {
		return nil
	}
	return &Fault{f.FaultJSON.In(locale), f.File, Note{f.Mend.Position, f.Mend.Says.In(locale)}}
}

// Script returns the failing scenario in short, as in "enqueue 1..17, dequeue".
func (r *Report) Script() []string {
	return strings.FieldsFunc(scenario.FormatScript(r.Found.Ops, "\n"), func(c rune) bool { return c == '\n' })
}

// Rename changes how the answer names its files.
func (a *Answer) Rename(rename func(string) string) {
	names := []*string{&a.File}
	for i := range a.Files {
		names = append(names, &a.Files[i])
	}
	if a.Error != nil && a.Error.File != "" {
		names = append(names, &a.Error.File)
	}
	for i := 0; a.Report != nil && i < len(a.Notes); i++ {
		names = append(names, &a.Notes[i].File)
	}
	if a.Report != nil && a.Fault != nil {
		names = append(names, &a.Fault.File, &a.Fault.Mend.File)
	}
	for _, name := range names {
		*name = rename(*name)
	}
}

// Urgency ranks answers: a failure, then a queue that could not be read, then an ok, then a file with no queue.
func (a Answer) Urgency() int {
	return slices.Index([]bool{a.Error != nil && a.Error.NoQueue, a.Error == nil && a.Fault == nil, a.Error != nil, true}, true)
}

// Title names an answer among others: by its file, and by its class or its enqueue where a file has several queues.
func (a Answer) Title() string {
	answers := a.Outcome.Answers
	return strings.TrimSpace(a.File + " " + answers[strings.LastIndexByte(answers, ':')+1:])
}

// Meanings explains the operations in the failing scenario that a student would not know by name, and says if it may not be the shortest.
func (r *Report) Meanings() (meanings []message.Sentence) {
	if r.Structure == queue.Stack {
		meanings = append(meanings, wording.CheckAsStack.With(message.Code(trace.PushFront.String()), message.Code(trace.Dequeue.String())))
	}
	for kind := range trace.OpKinds {
		if says := wording.CheckMeanings[kind]; says != 0 && slices.Contains(r.Found.Ops, trace.Op{Kind: kind}) {
			meanings = append(meanings, says.With(message.Code(kind.String())))
		}
	}
	if r.Found.Tried == wording.CheckFoundLong.With() {
		meanings = append(meanings, r.Found.Tried)
	}
	return meanings
}
