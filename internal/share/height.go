package share

import "queuelab/internal/playback"

// Height returns a height in CSS pixels that a scene's embed fits at every step, and at any width from 360.
// It is what the lanes need one above the other; side by side they spend it on more of the code.
// css/pages/embed.css grows no taller than this, and a browser test holds the two together.
func Height(scene *playback.Scene) int {
	const sentence = 48
	lanes := len(scene.Lanes)
	controls, lane := 124, 248 // two lanes in 620, which a laptop shows whole
	if lanes == 1 {
		lane = 356
	} else if lanes > 2 {
		controls, lane = 164, 264
	}
	if !scene.View.Shows("sentences") && !scene.View.Predict {
		lane -= sentence
	}
	return controls + lanes*lane
}
