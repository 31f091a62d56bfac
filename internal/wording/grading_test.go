package wording

import (
	"testing"

	"queuelab/internal/trace"
)

func TestEachKindOfFaultCanHeadAGroupOfStudents(t *testing.T) {
	for kind, title := range FaultTitles {
		if mistake := MistakeOf(0, trace.FaultKind(kind)); mistake.ID != kind || mistake.Title.String()+"." != title.String() {
			t.Errorf("%s is grouped as %q, under %q", kind, mistake.ID, mistake.Title)
		}
	}
}
