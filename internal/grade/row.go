package grade

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"queuelab/internal/check"
	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/report"
	"queuelab/internal/review"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

// Unread is the verdict on work that a person has to look at. The others are package check's.
const Unread = "unread"

// Row is what came of one student's work. It keeps nothing of their compiled code.
type Row struct {
	Student
	Verdict string           `json:"verdict"`
	Reason  message.Sentence `json:"reason,omitempty"` // why it is unread
	// Finding is the queue that decides the verdict, if there is one.
	*Finding
	// Others holds the student's further queues.
	Others []*Finding `json:"others,omitempty"`
}

// Finding is the verdict on one queue.
type Finding struct {
	Verdict   string             `json:"verdict"`
	File      string             `json:"file"`
	Files     []string           `json:"files"`
	Structure queue.Structure    `json:"structure"`
	Tried     message.Sentence   `json:"tried,omitempty"`
	Untried   []string           `json:"untried"`
	Warnings  []message.Sentence `json:"warnings"`
	Mistake   string             `json:"mistake,omitempty"`
	Ops       []string           `json:"ops,omitempty"`
	Fault     *report.Fault      `json:"fault,omitempty"`
	Link      string             `json:"link,omitempty"`

	Title   wording.Phrase     `json:"-"` // of the mistake
	Script  []string           `json:"-"` // Ops in short
	Excerpt []Line             `json:"-"` // round the line to mend
	Picture []byte             `json:"-"` // an SVG
	Notes   []message.Sentence `json:"-"` // what the scenario's odder operations mean
}

// Line is a line of a student's file.
type Line struct {
	Number int
	Text   string
}

// Row checks one student's work. Whatever goes wrong with it is the row's reason, so the only error is the context's.
func (g Grader) Row(ctx context.Context, s *Submission) (Row, error) {
	row := Row{Student: s.Student, Verdict: Unread}
	set, names, err := s.set()
	var outcomes []review.Outcome
	var guessed bool
	if err == nil {
		outcomes, guessed, err = queuesIn(ctx, set)
	}
	if ctx.Err() != nil {
		return row, ctx.Err()
	} else if err != nil {
		row.Reason = cmp.Or(problem.As(err), refusal(problem.Invalid, wording.GradeOurFault)).Says
		return row, nil
	}
	answers := make([]report.Answer, len(outcomes))
	for i, outcome := range outcomes {
		answers[i] = report.Of(ctx, g.Site, outcome)
	}
	slices.SortStableFunc(answers, func(a, b report.Answer) int { return b.Urgency() - a.Urgency() })
	for i, answer := range answers {
		if answer.Report != nil && i == 0 {
			row.Verdict, row.Finding = answer.Verdict, g.findingOf(ctx, answer)
		} else if answer.Report != nil {
			row.Others = append(row.Others, g.findingOf(ctx, answer))
		}
	}
	if row.Finding == nil {
		row.Reason = reasonFor(answers, set, names)
	} else if guessed && row.Verdict == check.Fails { // no mark may be lost to our guess
		row = Row{Student: s.Student, Verdict: Unread, Reason: wording.GradeOnlyGuessed.With(message.Code(row.File), row.Feedback())}
	}
	return row, ctx.Err()
}

// queuesIn falls back on code that only could be a queue, since one was asked for, and reports whether it did.
func queuesIn(ctx context.Context, set *source.Set) (outcomes []review.Outcome, guessed bool, err error) {
	request := review.Request{Set: set, File: review.Everything, MostQueues: limits.QueuesInRequest}
	if outcomes, err = request.Run(ctx); err != nil || slices.ContainsFunc(outcomes, func(o review.Outcome) bool { return !o.HasNoQueue() }) {
		return outcomes, false, err
	}
	request.Expected = true
	outcomes, err = request.Run(ctx)
	return outcomes, true, err
}

func reasonFor(answers []report.Answer, set *source.Set, names []string) message.Sentence {
	switch {
	case len(answers) > 0 && !answers[0].Error.NoQueue:
		found := answers[0].Error
		file := cmp.Or(found.File, answers[0].File)
		where := message.Text(message.Visible(file))
		if found.Line > 0 {
			where = report.Where(source.Position{File: file, Line: found.Line})
		}
		return wording.GradeAt.With(where, found.Says)
	case len(set.Names) > 0:
		return wording.GradeNoQueue.With(listed(set.Names))
	case len(names) > 0:
		return wording.GradeNoCode.With(listed(names))
	}
	return wording.GradeNothing.With()
}

func listed(names []string) message.Sentence {
	marked := make([]message.Sentence, len(names))
	for i, name := range names {
		marked[i] = message.Code(name)
	}
	return wording.Together(marked)
}

func (g Grader) findingOf(ctx context.Context, a report.Answer) *Finding {
	f := &Finding{Verdict: a.Verdict, File: a.File, Files: a.Files, Structure: a.Structure, Tried: a.Tried, Untried: []string{}, Warnings: a.Warnings, Ops: a.Ops}
	for _, name := range a.Untried {
		f.Untried = append(f.Untried, strings.Clone(name)) // or it would keep the whole source alive
	}
	if a.Verdict != check.Fails {
		return f
	}
	f.Fault, f.Script, f.Notes = a.Fault, a.Script(), a.Meanings()
	f.Fault.File, f.Fault.Mend.File = strings.Clone(f.Fault.File), strings.Clone(f.Fault.Mend.File)
	f.File, f.Excerpt = strings.Clone(f.File), excerpt(a.Outcome.Source, a.Found.Mend.Line)
	mistake := wording.MistakeOf(a.Found.Mend.Rule, a.Fault.Kind)
	if f.Mistake, f.Title = mistake.ID, mistake.Title; g.Site.Origin != "" {
		f.Link = a.AtFault
	}
	if g.Draw != nil {
		f.Picture = g.Draw(ctx, a)
	}
	return f
}

func excerpt(text string, line int) (lines []Line) {
	const around, longest = 2, 160
	files := source.Split(text)
	part := files[files.IndexOf(line)]
	number, wanted := 0, line-part.LinesAbove
	for written := range strings.Lines(part.Text) {
		if number++; number >= wanted-around && number <= wanted+around {
			written = strings.ReplaceAll(strings.TrimRight(written, " \t\n"), "\t", "    ")
			lines = append(lines, Line{number, strings.Clone(message.Visible(message.Clip(written, longest)))})
		}
	}
	return lines
}

// In returns a copy whose JSON is in a locale's words.
func (r Row) In(locale message.Locale) Row {
	r.Reason, r.Finding, r.Others = r.Reason.In(locale), r.in(locale), slices.Clone(r.Others)
	for i, other := range r.Others {
		r.Others[i] = other.in(locale)
	}
	return r
}

func (f *Finding) in(locale message.Locale) *Finding {
	if f == nil {
		return nil
	}
	fixed := *f
	fixed.Tried, fixed.Warnings, fixed.Fault = f.Tried.In(locale), message.AllIn(f.Warnings, locale), f.Fault.In(locale)
	return &fixed
}

// Scenario returns the failing operations on one line.
func (f *Finding) Scenario() message.Sentence {
	return cmp.Or(message.Text(strings.Join(f.Script, ", ")), wording.GradeSetUpAlone.With())
}

// Feedback returns what to tell the student.
func (r Row) Feedback() message.Sentence {
	if r.Finding == nil {
		return wording.GradeForAPerson.With(r.Reason)
	}
	return r.Finding.Feedback()
}

// Feedback returns the finding as one paragraph.
func (f *Finding) Feedback() message.Sentence {
	says := []message.Sentence{wording.GradeFeedbackOK.With()}
	if f.Fault != nil {
		says[0] = wording.GradeFeedbackFails.With(f.Scenario(), f.Fault.Says, report.Where(f.Fault.Mend.Position), f.Fault.Mend.Says)
	}
	says = append(says, f.Notes...)
	for _, warning := range f.Warnings {
		says = append(says, wording.GradeFeedbackWarning.With(warning))
	}
	return message.Join(says, " ")
}
