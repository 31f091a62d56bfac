package report_test

import (
	"strings"
	"testing"

	"queuelab/internal/queue"
	"queuelab/internal/report"
	"queuelab/internal/review"
	"queuelab/internal/site"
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
