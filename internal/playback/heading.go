package playback

import (
	"strings"

	"queuelab/internal/contents"
	"queuelab/internal/diagram"
	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// heading is what stands over a lane's picture. Most steps leave it as it was, so it is kept.
type heading struct {
	contents, mismatch string
	listed             listedValues
}

// A list of more than shownWhole values is folded to its first and last few.
const shownWhole, shownFirst, shownLast = 8, 3, 2

// listedValues is all that the text of a list depends on.
type listedValues struct {
	count int
	shown [shownWhole]trace.Value
}

func listedOf(values []trace.Value) listedValues {
	listed := listedValues{count: len(values)}
	if copy(listed.shown[:], values); len(values) > shownWhole {
		copy(listed.shown[shownWhole-shownLast:], values[len(values)-shownLast:])
	}
	return listed
}

func (h *heading) update(reading *contents.Reading, lane *trace.Lane, stage *diagram.Stage, locale message.Locale) {
	list := func(count int, value func(int) trace.Value) message.Sentence {
		return listValues(count, func(i int) string { return stage.Label(lane.Text(value(i))) })
	}
	held := func(i int) trace.Value { return reading.Values[i] }
	if listed := listedOf(reading.Values); h.contents == "" || listed != h.listed {
		h.contents, h.listed = wording.Contents.With(list(len(reading.Values), held)).Plain(locale), listed
	}
	if h.mismatch = ""; reading.Astray {
		due := list(len(reading.Due), func(i int) trace.Value { return trace.ElementOf(reading.Due[i]) })
		h.mismatch = wording.ContentsAstray.With(due, list(len(reading.Values), held)).Plain(locale)
	}
}

// listValues writes values between commas, and folds the middle of a long list.
func listValues(count int, label func(int) string) message.Sentence {
	var room [96]byte
	list := room[:0]
	for i := 0; i < count; i++ {
		if i > 0 {
			list = append(list, ", "...)
		}
		if i == shownFirst && count > shownWhole {
			list = wording.ContentsFold.Append(list, wording.Number(count-shownFirst-shownLast))
			i = count - shownLast - 1
		} else if value := label(i); strings.ContainsAny(value, ", ") {
			list = append(list, "“"+value+"”"...)
		} else {
			list = append(list, value...)
		}
	}
	return message.Sentence(list)
}
