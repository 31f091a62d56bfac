package templates

import (
	"fmt"
	"strconv"
	"strings"

	"queuelab/internal/compare"
	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/site"
	"queuelab/internal/wording"
)

// Comparing is the page that compares the queues' costs.
type Comparing struct {
	Site     site.Site
	Theme    string
	Link     scenario.Link
	Workload *compare.Workload // nil for a scenario of the learner's own
	Chart    string            // the id of the measure to show first
	Table    *compare.Table    // nil if the scenario could not be run
	Problem  *problem.Error
	Typed    string // a script with a mistake in it
}

// query returns the link for a workload, or for the learner's own scenario, with any code that came along.
func (c Comparing) query(workload *compare.Workload) string {
	query := c.Link.Encode()
	if workload != nil {
		query = "workload=" + workload.ID
		if own := compare.OwnLanes(c.Link.Lanes); len(own) > 0 {
			query += strings.TrimPrefix(scenario.Link{Lanes: own}.Encode(), "ops=")
		}
		query += scenario.LanguageQuery(c.Link.Language)
	}
	if c.Theme != "" {
		query += "&theme=" + c.Theme
	}
	return query
}

// Address returns the address of the page as it is.
func (c Comparing) Address() string { return c.Site.Path("/compare", c.wholeQuery()) }

func (c Comparing) wholeQuery() string { return c.query(c.Workload) + "&chart=" + c.Chart }

func (c Comparing) samePage() samePage {
	if c.Typed != "" || len(c.Site.Origin+c.Address()) > limits.AddressBytes {
		return samePage{form: "costs"}
	}
	return samePage{query: c.wholeQuery()}
}

func (c Comparing) inOtherLanguage() Comparing {
	c.Link.Language = otherLanguage(c.Link.Language)
	return c
}

func (c Comparing) script() string {
	if c.Typed != "" {
		return c.Typed
	}
	return scenario.FormatScript(c.Link.Ops, "\n")
}

// playground returns the address of a link, from the root of the host.
func (c Comparing) playground(query string) string {
	if c.Theme != "" {
		query += "&theme=" + c.Theme
	}
	return strings.TrimPrefix(c.Site.Playground(query), c.Site.Origin)
}

var worstSteps = compare.Measure{Of: func(costs compare.Costs) int { return costs.WorstSteps }}

func percentage(at float64) string { return strconv.FormatFloat(at, 'f', 1, 64) + "%" }

func polyline(points []compare.Point) string {
	pairs := make([]string, len(points))
	for i, point := range points {
		pairs[i] = fmt.Sprintf("%.1f,%.1f", point.X, point.Y)
	}
	return strings.Join(pairs, " ")
}

// Each line has its own dashes and its own marker, so that colour is never needed.
var markerShapes = [...]string{
	"M-4-4h8v8h-8z", "M0-5.5l5.5 9.5h-11z", "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z",
	"M0-6l6 6-6 6-6-6z", "M-2-6h4v4h4v4h-4v4h-4v-4h-4v-4h4z", "M0 5.5l5.5-9.5h-11z",
	"M-6-2.5h12v5h-12z", "M0-7l2 5h5l-4 3 2 6-5-4-5 4 2-6-4-3h5z", "M-5-5h10l-10 10h10z", "M-2.5-6h5v12h-5z",
}

func markerShape(line compare.Line) string { return markerShapes[line.Style%len(markerShapes)] }

// lineClasses tells a learner's own code from the built-in queue with the same marker by leaving the marker hollow.
func lineClasses(line compare.Line) string {
	classes := "series s" + strconv.Itoa(line.Style%len(markerShapes))
	if line.Own || line.Style >= len(markerShapes) {
		classes += " hollow"
	}
	return classes
}

func namesOn(line compare.Line) message.Sentence {
	return message.Join(line.Names, wording.CompareSameLine.With())
}

func describeChart(chart compare.Chart) message.Sentence {
	ends := make([]message.Sentence, len(chart.Lines))
	for i, line := range chart.Lines {
		ends[i] = wording.CompareLineSays.With(wording.Number(line.Last), namesOn(line))
	}
	return wording.CompareChartSays.With(chart.Measure.Axis.With(), message.Join(ends, " "))
}

func describeStrip(strip compare.Strip) message.Sentence {
	return wording.CostsEachSays.With(strip.Name, wording.Number(strip.Least), wording.StepCount.Of(strip.Worst))
}
