package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"

	"queuelab/internal/report"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

// printAnswer writes an answer as a compiler would, so that editors can jump to its lines.
func printAnswer(ctx context.Context, out io.Writer, answer report.Answer, withLink bool) {
	say := func(at source.Position, level, text string) {
		fmt.Fprintf(out, "%s: %s: %s\n", position(at.File, at.Line, 0), level, text)
	}
	whole := source.Position{File: answer.File}
	if e := answer.Error; e != nil && e.NoQueue {
		say(whole, "note", e.Says.String())
		return
	} else if e != nil {
		complain(ctx, out, cmp.Or(e.File, answer.File), e.Error)
		for _, choice := range e.Choices {
			if choice.Asked {
				say(whole, "note", fmt.Sprintf("answer with -%s NAME, one of: %s", choice.Role, strings.Join(choice.Candidates, ", ")))
			}
		}
		return
	}
	if fault := answer.Fault; fault == nil {
		say(whole, "ok", answer.Tried.String())
	} else {
		at := source.Position{File: fault.File, Line: fault.Line}
		say(at, "error", string(fault.Kind)+": "+fault.Says.String())
		say(at, "note", "the shortest scenario that fails: "+cmp.Or(strings.Join(answer.Script(), ", "), "the set-up alone"))
		for _, meaning := range answer.Meanings() {
			say(at, "note", meaning.String())
		}
		say(fault.Mend.Position, "note", wording.CheckMend.With(fault.Mend.Says).String())
		if withLink {
			say(at, "note", "step through it at "+answer.Walk)
		}
	}
	for _, warning := range answer.Notes {
		say(warning.Position, "warning", warning.Says.String())
	}
	if len(answer.Untried) > 0 {
		say(whole, "note", "untried: "+strings.Join(answer.Untried, ", "))
	}
	if len(answer.Files) > 1 {
		say(whole, "note", "files: "+strings.Join(answer.Files, ", "))
	}
	var chosen []string
	for _, choice := range answer.Choices {
		if choice.Chosen != "" {
			chosen = append(chosen, choice.Role+" = "+choice.Chosen)
		}
	}
	say(whole, "note", strings.Join(chosen, "; "))
}
