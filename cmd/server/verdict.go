package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/report"
	"queuelab/internal/roles"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

// printAnswer writes an answer as a compiler would, so that editors can jump to its lines.
func printAnswer(ctx context.Context, out io.Writer, answer report.Answer, withLink bool) {
	say := func(at source.Position, level string, says message.Sentence) {
		fmt.Fprintf(out, "%s: %s: %s\n", position(at.File, at.Line, 0), level, says.Plain(message.LocaleOf(ctx)))
	}
	whole := source.Position{File: answer.File}
	if e := answer.Error; e != nil && e.NoQueue {
		say(whole, "note", e.Says)
		return
	} else if e != nil {
		complain(ctx, out, cmp.Or(e.File, answer.File), e.Error)
		for _, choice := range e.Choices {
			if choice.Asked {
				say(whole, "note", wording.CommandAnswerWith.With(message.Text(choice.Role), wording.List(wording.Names(choice.Candidates))))
			}
		}
		return
	}
	if fault := answer.Fault; fault == nil {
		say(whole, "ok", answer.Tried)
	} else {
		at := source.Position{File: fault.File, Line: fault.Line}
		say(at, "error", message.Text(string(fault.Kind))+": "+fault.Says)
		say(at, "note", wording.CommandShortest.With(cmp.Or(message.Text(strings.Join(answer.Script(), ", ")), wording.GradeSetUpAlone.With())))
		for _, meaning := range answer.Meanings() {
			say(at, "note", meaning)
		}
		say(fault.Mend.Position, "note", wording.CheckMend.With(fault.Mend.Says))
		if withLink {
			say(at, "note", wording.CommandStepThrough.With(message.Text(answer.Walk)))
		}
	}
	for _, warning := range answer.Notes {
		say(warning.Position, "warning", warning.Says)
	}
	if len(answer.Untried) > 0 {
		say(whole, "note", wording.CommandUntried.With(wording.List(wording.Names(answer.Untried))))
	}
	if len(answer.Files) > 1 {
		say(whole, "note", wording.CommandFiles.With(wording.List(wording.Names(answer.Files))))
	}
	var chosen []message.Sentence
	for _, choice := range answer.Choices {
		if choice.Chosen != "" {
			chosen = append(chosen, message.Text(choice.Role+" = ")+roles.Label(choice.Chosen))
		}
	}
	say(whole, "note", message.Join(chosen, "; "))
}
