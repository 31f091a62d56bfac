package export

import (
	"bytes"
	"fmt"
	"html"
	"maps"
	"slices"
	"strings"

	"queuelab/internal/diagram"
	"queuelab/internal/limits"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

const (
	animatedWidth = 400 // of a lane: two fit a README's column
	frameSeconds  = 2
	restingFrames = 2 // how long the last frame stays before the first comes again
)

// animation is a picture that plays by itself. Every frame is in it, as a group that the style sheet
// shows for its share of one endless loop. A renderer that knows no animation shows the first.
type animation struct {
	scene         *playback.Scene
	frames, loops bytes.Buffer // the markup, and the rules that time it
	columns       int
	width, height int             // of a lane
	pills         []map[int32]int // by lane: where each pointer was in the frame before
	glides        map[int]bool    // the distances that pointers move by
}

// Animation returns the frames of a scene's range as one self-contained picture with no script, and the style sheet inside it.
func Animation(scene *playback.Scene) (picture []byte, style string, err error) {
	count := scene.Last - scene.First + 1
	if count > limits.FramesInAnimation {
		return nil, "", problem.New(problem.TooLarge, wording.AnimationTooLong.With(wording.Number(limits.FramesInAnimation), wording.Number(count)))
	}
	a := &animation{scene: scene, columns: min(len(scene.Lanes), 2), width: animatedWidth, glides: map[int]bool{}}
	a.measure()
	title := &figure{width: a.columns*(a.width+2*padding) - 2*padding, y: padding / 2}
	title.paragraph("heading", scene.View.Title, wideFont)
	top := title.y + lineStep + padding/2
	player := scene.Player(playback.Options{Width: animatedWidth, Locale: scene.Locale})
	for index := range count {
		a.addFrame(index, player.Frame(scene.First+index), title.width, top)
	}
	rows := (len(scene.Lanes) + a.columns - 1) / a.columns
	height := top + rows*a.height + padding
	style = SVGStyle(scene) + a.timing(count)
	body := fmt.Sprintf(`%s%s<rect class="progress" y="%d" width="%d" height="3"/>`, title.body.Bytes(), a.frames.Bytes(), height-padding/2, title.width)
	return standalone(scene, scene.Description(), style, body, title.width, height), style, nil
}

// measure finds the size that every lane fits in every frame, so that nothing jumps.
func (a *animation) measure() {
	player := a.scene.Player(playback.Options{Width: animatedWidth, Locale: a.scene.Locale})
	for index := a.scene.First; index <= a.scene.Last; index++ {
		frame := player.Frame(index)
		for i := range frame.Lanes {
			a.width = max(a.width, frame.Lanes[i].Picture.Width)
			a.height = max(a.height, a.lane(i, frame, animatedWidth).y+padding/2)
		}
	}
	for range a.scene.Lanes {
		a.pills = append(a.pills, map[int32]int{})
	}
}

func (a *animation) lane(index int, frame *playback.Frame, width int) *figure {
	f := &figure{width: width}
	f.lane(a.scene.Lanes[index], &frame.Lanes[index], a.scene.View)
	return f
}

func (a *animation) addFrame(number int, frame *playback.Frame, width, top int) {
	fmt.Fprintf(&a.frames, `<g class="frame f%d"><text class="where" y="%d">%s</text>`,
		number, top-padding/2, html.EscapeString(diagram.Wrap(whereIn(a.scene, frame), width, proseFont)[0]))
	for i := range frame.Lanes {
		markup := a.markGlides(a.lane(i, frame, a.width).body.String(), frame.Lanes[i].Picture, a.pills[i])
		fmt.Fprintf(&a.frames, `<g transform="translate(%d %d)">%s</g>`, i%a.columns*(a.width+2*padding), top+i/a.columns*a.height, markup)
	}
	a.frames.WriteString("</g>")
	fmt.Fprintf(&a.loops, ".f%d,.f%[1]d .pointer{animation-delay:%ds}", number, number*frameSeconds)
}

// markGlides tells the style sheet how far each pointer that this step moved has come, and notes where they all are.
func (a *animation) markGlides(markup string, picture *diagram.Layout, was map[int32]int) string {
	for _, pill := range picture.Pills {
		if from, seen := was[pill.Slot]; seen && pill.Changed && from != pill.X {
			key := fmt.Sprintf("data-k='v%d'", pill.Slot)
			markup, a.glides[from-pill.X] = strings.Replace(markup, key, fmt.Sprintf("%s data-by='%d'", key, from-pill.X), 1), true
		}
	}
	clear(was)
	for _, pill := range picture.Pills {
		was[pill.Slot] = pill.X
	}
	return markup
}

func (a *animation) timing(count int) string {
	turns := count - 1 + restingFrames
	seconds, share := turns*frameSeconds, 100/float64(turns)
	var rules strings.Builder
	fmt.Fprintf(&rules, ".frame{visibility:hidden;animation:turn %ds step-end infinite}.f0{visibility:visible}.f%d{animation-name:rest}", seconds, count-1)
	fmt.Fprintf(&rules, "@keyframes turn{0%%{visibility:visible}%.4f%%,to{visibility:hidden}}", share)
	fmt.Fprintf(&rules, "@keyframes rest{0%%{visibility:visible}%.4f%%,to{visibility:hidden}}", share*restingFrames)
	rules.WriteString("@media (prefers-reduced-motion:no-preference){")
	fmt.Fprintf(&rules, ".progress{opacity:1;animation:grow %ds linear infinite}@keyframes grow{0%%{transform:scaleX(0)}}", seconds)
	for _, distance := range slices.Sorted(maps.Keys(a.glides)) {
		fmt.Fprintf(&rules, "[data-by='%d']{animation:by%[1]d %ds ease-in-out infinite}@keyframes by%[1]d{0%%{translate:%[1]dpx}%.4[3]f%%,to{translate:0}}", distance, seconds, share/4)
	}
	return rules.String() + "}" + a.loops.String()
}
