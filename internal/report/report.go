// Package report is the checker's answer as the page, the API and the command give it.
package report

import (
	"context"
	"fmt"
	"slices"

	"queuelab/internal/check"
	"queuelab/internal/playback"
	"queuelab/internal/queue"
	"queuelab/internal/review"
	"queuelab/internal/roles"
	"queuelab/internal/scenario"
	"queuelab/internal/site"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Report is a verdict, with links into the playground.
type Report struct {
	Verdict  string              `json:"verdict"`
	Depth    int                 `json:"depth,omitzero"`
	Tried    string              `json:"tried,omitzero"`
	Ops      []string            `json:"ops,omitzero"`
	Fault    *playback.FaultJSON `json:"fault,omitzero"`
	Link     string              `json:"link,omitzero"` // ends on the fault
	Warnings []string            `json:"warnings"`
	Choices  []roles.Choice      `json:"choices"`

	Found   *check.Report `json:"-"`
	Heading string        `json:"-"`
	Walk    string        `json:"-"` // the scenario from its start
	AtFault string        `json:"-"` // the scenario at the step that fails
}

// Check checks a source. Links in the report are on where.
func Check(ctx context.Context, where site.Site, source, roles string) (*Report, error) {
	found, err := review.Source(ctx, source, roles)
	if err != nil {
		return nil, err
	}
	report := &Report{Verdict: found.Verdict, Warnings: []string{}, Choices: found.Choices, Found: found}
	for _, warning := range found.Warnings {
		report.Warnings = append(report.Warnings, fmt.Sprintf("line %d: %s", warning.Line, warning.Says.Plain()))
	}
	link := scenario.Link{Ops: playback.Examples()[0].Link.Ops}
	if found.Fault != nil {
		link.Ops = found.Ops
	}
	own := scenario.Lane{ID: scenario.OwnLane, Code: source, Roles: roles}
	link.Lanes = []scenario.Lane{own, {ID: counterpart(ctx, own, link.Ops)}}
	query := link.Encode()
	report.Walk = where.Playground(query + "&at=0")
	if found.Fault == nil {
		report.Depth, report.Tried = found.Depth, found.Tried.Plain()
		return report, nil
	}
	report.Ops, report.Fault, report.Link = playback.FormatOps(found.Ops), playback.NewFaultJSON(found.Fault), where.URL("/", query)
	report.AtFault = where.Playground(query + "&at=" + found.Fault.At.String())
	report.Heading = wording.FaultTitles[string(found.Fault.Kind)]
	return report, nil
}

// counterpart returns the built-in queue that is most like a student's, to stand beside it.
func counterpart(ctx context.Context, own scenario.Lane, ops []trace.Op) string {
	if slices.ContainsFunc(ops, func(op trace.Op) bool { return op.Kind == trace.PushFront }) {
		return "circular"
	}
	show, err := playback.Run(ctx, scenario.Link{Lanes: []scenario.Lane{own}}, queue.NewBudget())
	if err == nil && trace.NewCursor(show.Lanes[0].Trace).Memory.LiveNodes() > 0 {
		return "header"
	}
	return "plain"
}
