package report_test

import (
	"strings"
	"testing"

	"queuelab/internal/queue"
	"queuelab/internal/report"
	"queuelab/internal/review"
	"queuelab/internal/site"
	"queuelab/internal/trace"
)

func TestAQueueStandsBesideTheBuiltInOfItsDesign(t *testing.T) {
	for id := range strings.FieldsSeq("plain header blank circular lazy moving-header array growing doubly stack") {
		listing, _ := queue.Lookup(id)
		found, err := review.Source(t.Context(), listing.Source, "")
		if err != nil {
			t.Fatal(err)
		}
		answer := report.Of(t.Context(), site.Site{}, review.Outcome{Source: listing.Source, Report: found})
		if !strings.Contains(answer.Walk, "&lanes=own,"+listing.ID+"&") {
			t.Errorf("%s: %.80s", listing.ID, answer.Walk)
		}
	}
}

func TestAJavaQueueStandsBesideItsCounterpartInJava(t *testing.T) {
	for _, written := range queue.Listings() {
		source := written.In(trace.Java).Source
		found, err := review.Source(t.Context(), source, "")
		if err != nil {
			t.Fatal(err)
		}
		answer := report.Of(t.Context(), site.Site{}, review.Outcome{Source: source, Report: found})
		if !strings.Contains(answer.Walk, "&lanes=own,"+written.ID+"&language=java&") || answer.Verdict != "ok" {
			t.Errorf("%s: %s, %.100s", written.ID, answer.Verdict, answer.Walk)
		}
		for _, warning := range answer.Warnings {
			if !strings.Contains(warning.String(), "on an empty") {
				t.Errorf("%s: %s", written.ID, warning)
			}
		}
	}
}
