// Package share writes the addresses and snippets that carry a scene elsewhere.
package share

import (
	"cmp"
	"fmt"
	"html"
	"net/url"
	"regexp"

	"queuelab/internal/limits"
	"queuelab/internal/playback"
	"queuelab/internal/site"
)

// Hosted is the parameter that tells an embed that the page around it keeps the state.
const Hosted = "&host=1"

// Kit is every way to pass one scene on.
type Kit struct {
	Site  site.Site
	Scene *playback.Scene
	// Theme is the one that was chosen for an embed, which may be "auto", or "" if none was.
	Theme string
}

// EmbedTheme returns the theme of a new embed. It is light unless another was chosen:
// a course page stays white whatever its reader's system prefers.
func EmbedTheme(chosen string) string { return cmp.Or(chosen, "light") }

// Away returns the site for what is taken away from the page, which keeps its language for every reader.
func (k Kit) Away() site.Site { return k.Site.For(k.Scene.Locale) }

// EmbedQuery returns the query for /embed.
func (k Kit) EmbedQuery() string {
	view := k.Scene.View
	view.Theme, view.Present = EmbedTheme(k.Theme), false
	return k.Query() + view.Query()
}

// Query returns the scenario and its step, without the view.
func (k Kit) Query() string { return k.Scene.QueryAt(k.Scene.Start) }

// Link returns the address of the full playground. Of the view it keeps what a class should meet there too.
func (k Kit) Link() string {
	view := k.Scene.View
	return k.Site.URL("/", k.Query()+playback.View{Title: view.Title, Predict: view.Predict}.Query())
}

// TooLong reports whether proxies would refuse the longest of the kit's addresses.
func (k Kit) TooLong() bool {
	return len(k.Away().URL("/animation.svg", k.EmbedQuery())) > limits.AddressBytes
}

// FigureQuery returns the query for /frame.svg.
func (k Kit) FigureQuery() string {
	view := k.Scene.View
	return k.Query() + playback.View{Title: view.Title, Hidden: view.Hidden, Theme: view.Theme}.Query()
}

// OEmbed returns the address of the scene's oEmbed answer, or "" if that would be too long to ask for.
func (k Kit) OEmbed() string {
	address := k.Site.URL("/oembed", "format=json&url="+url.QueryEscape(k.Site.URL("/", k.Scene.Link())))
	if len(address) > limits.AddressBytes {
		return ""
	}
	return address
}

// Snippet returns the iframe that embeds the scene.
func (k Kit) Snippet() string { return k.SizedSnippet("100%", Height(k.Scene)) }

// SizedSnippet returns the iframe at a given size.
func (k Kit) SizedSnippet(width string, height int) string {
	return Iframe(k.Away().Address("/embed", k.EmbedQuery()), k.Scene.Heading(), width, height)
}

// Iframe returns the snippet that embeds an address.
func Iframe(address, title, width string, height int) string {
	return fmt.Sprintf(`<iframe src="%s" title="%s" width="%s" height="%d" style="border:0;max-width:100%%" loading="lazy" allowfullscreen></iframe>`,
		html.EscapeString(address), html.EscapeString(title), width, height)
}

var markdownMarks = regexp.MustCompile("[\\\\`*_\\[\\]<>&!~|$]")

// Markdown returns a picture of the step that links back to the playground.
func (k Kit) Markdown() string { return k.linkedPicture(k.Away().URL("/frame.svg", k.FigureQuery())) }

// Animates reports whether the scene has steps to play, and few enough for one picture.
func (k Kit) Animates() bool {
	steps := k.Scene.Last - k.Scene.First
	return steps > 0 && steps < limits.FramesInAnimation
}

// AnimatedMarkdown is Markdown for the picture that plays by itself.
func (k Kit) AnimatedMarkdown() string {
	view := k.Scene.View
	view.Predict, view.Present = false, false
	return k.linkedPicture(k.Away().URL("/animation.svg", k.Scene.Query()+view.Query()))
}

func (k Kit) linkedPicture(address string) string {
	return fmt.Sprintf("[![%s](%s)](%s)", markdownMarks.ReplaceAllString(k.Scene.Heading(), `\$0`), address, k.Link())
}
