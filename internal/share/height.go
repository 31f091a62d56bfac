package share

import (
	"slices"

	"queuelab/internal/playback"
)

// Height returns a height in CSS pixels that the embed fits at every step, and at any width from 360.
// The figures follow framed.css with a wide font, and a browser test holds them to it.
func (k Kit) Height() int {
	scene, view := k.Scene, k.Scene.View
	const controls, buttons, title, watchLine, summaryLine = 184, 44, 28, 64, 16
	return controls + len(scene.Lanes)*k.laneHeight() +
		when(view.Shows("editing"), buttons) +
		when(view.Title != "", title) +
		when(len(scene.Notes) > 0 || scene.Example() != nil, watchLine) +
		when(view.Shows("sentences"), (len(scene.Lanes)+1)*summaryLine)
}

// laneHeight is the taller of a lane's two forms: code under the picture, or beside it.
func (k Kit) laneHeight() int {
	view := k.Scene.View
	faulty := slices.ContainsFunc(k.Scene.Lanes, func(lane *playback.Lane) bool { return lane.Trace.Fault != nil })
	speaks := view.Shows("sentences") || view.Predict || faulty
	under := 224 + when(speaks, 76) + when(view.Shows("code"), 26) + when(view.Shows("counters"), 46)
	beside := max(256+when(speaks, 96), when(view.Shows("code"), 280))
	const answers = 48
	return max(under, beside) + when(view.Predict, answers)
}

func when(shown bool, height int) int {
	if shown {
		return height
	}
	return 0
}
