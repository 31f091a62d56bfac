package playback

import (
	"slices"
	"strings"

	"queuelab/internal/contents"
	"queuelab/internal/diagram"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// heading is what stands over a lane's picture. Most steps leave it as it was, so it is kept.
type heading struct {
	contents, mismatch string
	values             []trace.Value // that contents lists
}

func (h *heading) update(reading *contents.Reading, lane *trace.Lane, stage *diagram.Stage) {
	list := func(count int, value func(int) trace.Value) trace.Sentence {
		return listValues(count, func(i int) string { return stage.Label(lane.Text(value(i))) })
	}
	held := func(i int) trace.Value { return reading.Values[i] }
	if h.contents == "" || !slices.Equal(h.values, reading.Values) {
		h.contents, h.values = string(wording.Contents.With(list(len(reading.Values), held))), append(h.values[:0], reading.Values...)
	}
	if h.mismatch = ""; reading.Astray {
		due := list(len(reading.Due), func(i int) trace.Value { return trace.ElementOf(reading.Due[i]) })
		h.mismatch = string(wording.ContentsAstray.With(due, list(len(reading.Values), held)))
	}
}

// listValues writes values between commas, and folds the middle of a long list.
func listValues(count int, label func(int) string) trace.Sentence {
	const shownWhole, first, last = 8, 3, 2
	var room [96]byte
	list := room[:0]
	for i := 0; i < count; i++ {
		if i > 0 {
			list = append(list, ", "...)
		}
		if i == first && count > shownWhole {
			list = wording.ContentsFold.Append(list, wording.Number(count-first-last))
			i = count - last - 1
		} else if value := label(i); strings.ContainsAny(value, ", ") {
			list = append(list, "“"+value+"”"...)
		} else {
			list = append(list, value...)
		}
	}
	return trace.Sentence(list)
}
