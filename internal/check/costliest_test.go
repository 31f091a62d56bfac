package check_test

import (
	"strings"
	"testing"

	"queuelab/internal/check"
	"queuelab/internal/limits/limitstest"
	"queuelab/internal/problem"
	"queuelab/internal/review"
)

// The benchmark floods the server with this check, and a change in what is tried moves it.
func TestTheCostliestCheckIsJustWithinTheLimit(t *testing.T) {
	if report, err := review.Source(t.Context(), limitstest.CostliestCheck, ""); err != nil || report.Verdict != check.OK {
		t.Errorf("it is not ok: %v", err)
	}
	_, err := review.Source(t.Context(), strings.Replace(limitstest.CostliestCheck, "i < 600", "i < 750", 1), "")
	if found := problem.As(err); found == nil || found.Kind != problem.TooLarge {
		t.Errorf("a quarter more gives %v", err)
	}
}
