package mend

import (
	"slices"

	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// standsStill finds an endless loop that never writes to the local which its test looks at.
func (h *history) standsStill() *queue.Note {
	test := h.last(func(e event) bool { return e.Kind == trace.Check && !h.isTest(e) })
	if h.fault.Kind != trace.NoEnd || test == nil {
		return nil
	}
	before := h.last(func(e event) bool {
		return e.Kind == trace.Check && e.at.Op == test.at.Op && e.at.Step < test.at.Step && h.step(e.at).Site == h.step(test.at).Site
	})
	isTested := func(e event) bool {
		return e.at.Op == test.at.Op && e.Kind == trace.Write && e.Place.Node == 0 && slices.Contains(namesIn(test.Expr), h.ownName(e.Place))
	}
	write := h.last(isTested)
	if before == nil || write == nil || write.at.Step >= before.at.Step || h.isLasting(write.Place) || h.last(func(e event) bool {
		return e.at.Op == test.at.Op && e.at.Step > before.at.Step && h.changes(e)
	}) != nil {
		return nil
	}
	return h.blame(test.at, wording.MendStandsStill, message.Code(h.ownName(write.Place)))
}
