package share

import "queuelab/internal/playback"

// Height returns a height in CSS pixels that a scene's embed fits at every step, and at any width from 360.
// It is what the lanes need one above the other; side by side they spend it on more of the code.
// css/pages/embed.css grows no taller than this, and a browser test holds the two together.
func Height(scene *playback.Scene) int {
	const controls, lane, sentence, loneLane = 124, 248, 48, 108
	height := controls + len(scene.Lanes)*lane
	if len(scene.Lanes) == 1 {
		height += loneLane
	}
	if !scene.View.Shows("sentences") && !scene.View.Predict {
		height -= len(scene.Lanes) * sentence
	}
	return height
}
