package export

import (
	"bytes"
	"context"

	"github.com/a-h/templ"

	"queuelab/internal/grade"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/report"
	"queuelab/internal/scenario"
	"queuelab/web/static"
	"queuelab/web/templates"
)

// ReportPolicy returns the Content-Security-Policy of a class's report and of a page of feedback. Neither has a script.
func ReportPolicy() string {
	return "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src " + Hash(static.Find("report.css", message.English).Body)
}

func selfContained() templates.Standalone {
	return templates.Standalone{Policy: ReportPolicy(), Style: static.Find("report.css", message.English).Body}
}

// ClassReport returns a class's report as one HTML file.
func ClassReport(class grade.Class) templ.Component {
	return templates.ClassReport(selfContained(), class)
}

// Feedback returns one student's page as one HTML file.
func Feedback(row grade.Row) templ.Component { return templates.FeedbackPage(selfContained(), row) }

// AtFault draws a failing queue alone, at the step where it fails. It returns nil for one that is past the playground's limits.
func AtFault(ctx context.Context, answer report.Answer) []byte {
	own := scenario.Lane{ID: scenario.OwnLane, Code: answer.Outcome.Source, Roles: answer.Outcome.Answers}
	link := scenario.Link{Ops: answer.Found.Ops, Lanes: []scenario.Lane{own}}
	scene, err := playback.OpenLink(ctx, link.Encode()+"&show=code&at="+answer.Fault.At)
	if err != nil {
		return nil
	}
	return bytes.Replace(SVG(scene), []byte("<style>"+SVGStyle(scene)+"</style>"), nil, 1) // the report has those rules once
}
