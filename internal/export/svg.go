// Package export writes a scene as a file that needs nothing else: a picture, or a page.
package export

import (
	"bytes"
	"fmt"
	"html"
	"regexp"
	"strings"

	"queuelab/internal/diagram"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/scenario"
	"queuelab/internal/wording"
	"queuelab/web/static"
)

const (
	padding   = 16
	lineStep  = 20
	proseFont = 14
	// Monospace and bold text is wider than the prose that diagram.Wrap measures.
	wideFont   = 17
	nameLetter = 10 // in a heading
)

// figure is an SVG that grows downwards. Its lanes are stacked, so text stays readable in a narrow column.
type figure struct {
	body     bytes.Buffer
	width, y int
}

// SVG returns the scene's start frame as one self-contained picture.
func SVG(scene *playback.Scene) []byte {
	frame := scene.Player(playback.Options{Locale: scene.Locale}).Frame(scene.Start)
	f := &figure{width: diagram.DefaultWidth, y: padding / 2}
	for _, lane := range frame.Lanes {
		f.width = max(f.width, lane.Picture.Width)
	}
	f.paragraph("heading", scene.View.Title, wideFont)
	if frame.At.Op > 0 {
		f.paragraph("where", whereIn(scene, frame), proseFont)
	}
	var description message.Sentence
	for i, lane := range scene.Lanes {
		f.lane(lane, &frame.Lanes[i], scene.View)
		picture := message.Text(string(frame.Lanes[i].Picture.AppendText(nil)))
		description += wording.FigureLane.With(lane.Name, picture, frame.Lanes[i].Says) + " "
	}
	return standalone(scene, description.Plain(scene.Locale), SVGStyle(scene), f.body.String(), f.width, f.y+padding)
}

// standalone puts a body that is width wide on its paper.
func standalone(scene *playback.Scene, description, style, body string, width, height int) []byte {
	var out bytes.Buffer
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" class="figure" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" role="img"%[3]s>`,
		width+2*padding, height, langAttributes(scene.Locale))
	fmt.Fprintf(&out, `<title>%s</title><desc>%s</desc><style>%s</style><rect class="paper" width="100%%" height="100%%" rx="10"/>`,
		html.EscapeString(scene.Heading()), html.EscapeString(description), style)
	fmt.Fprintf(&out, `<g transform="translate(%d)">%s</g></svg>`+"\n", padding, body)
	return out.Bytes()
}

// langAttributes lets a renderer pick the right shapes of letters, and a screen reader its voice. Not all read the same one.
func langAttributes(locale message.Locale) string {
	if locale == message.English {
		return ""
	}
	return fmt.Sprintf(` lang="%s" xml:lang="%[1]s"`, html.EscapeString(locale.Lang()))
}

func whereIn(scene *playback.Scene, frame *playback.Frame) string {
	if frame.At.Op == 0 {
		return frame.Where.Plain(scene.Locale)
	}
	return message.Visible(scenario.FormatOp(scene.Ops[frame.At.Op-1])) + " · " + frame.Where.Plain(scene.Locale)
}

var genericFont = regexp.MustCompile(`,\s*(sans-serif|monospace)`)

// SVGStyle returns the style sheet inside a scene's picture.
func SVGStyle(scene *playback.Scene) string {
	style := static.FigureStyle[scene.View.Theme == "dark"]()
	if scene.Locale == message.English {
		return style
	}
	// After the generic font, so that Latin letters keep the widths that the picture was laid out for.
	const noFakeItalics = "svg{font-synthesis-style:none}"
	return genericFont.ReplaceAllString(style, "${0},"+wording.FigureFonts.Plain(scene.Locale)) + noFakeItalics
}

func (f *figure) lane(lane *playback.Lane, frame *playback.LaneFrame, view playback.View) {
	if f.body.Len() > 0 {
		f.y += padding - 4
		fmt.Fprintf(&f.body, `<path class="rule" d="M0 %dh%d"/>`, f.y, f.width)
		f.y += 4
	}
	f.paragraph("heading", lane.Name.Plain(frame.Locale), wideFont)
	contents := frame.Holding()
	if frame.Facts != "" {
		contents += " · " + frame.Facts
	}
	if room := f.width - diagram.Letters(lane.Name.Plain(frame.Locale))*nameLetter - padding; room > 0 && len(diagram.Wrap(contents, room, wideFont)) == 1 {
		fmt.Fprintf(&f.body, `<text class="mono" x="%d" y="%d" text-anchor="end">%s</text>`, f.width, f.y, html.EscapeString(contents))
	} else {
		f.paragraph("mono", contents, wideFont)
	}
	f.y += padding - 4
	fmt.Fprintf(&f.body, `<g transform="translate(0 %d)">%s</g>`, f.y, frame.Picture.AppendSVG(nil))
	f.y += frame.Picture.Height
	if view.Shows("code") {
		f.paragraph("mono statement", frame.Statement(), wideFont)
	}
	if view.Shows("sentences") {
		f.paragraph(string(frame.Tone), strings.TrimSpace(frame.Heading+" "+frame.Says.Plain(frame.Locale)), proseFont)
	}
}

func (f *figure) paragraph(class, text string, fontSize int) {
	if text == "" {
		return
	}
	for _, line := range diagram.Wrap(text, f.width, fontSize) {
		f.y += lineStep
		fmt.Fprintf(&f.body, `<text class="%s" y="%d">%s</text>`, class, f.y, html.EscapeString(line))
	}
}
