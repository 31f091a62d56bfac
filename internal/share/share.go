// Package share writes the addresses and snippets that carry a scene elsewhere.
package share

import (
	"fmt"
	"html"
	"net/url"
	"regexp"

	"queuelab/internal/limits"
	"queuelab/internal/playback"
	"queuelab/internal/site"
)

// Kit is every way to pass one scene on.
type Kit struct {
	Site  site.Site
	Scene *playback.Scene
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
	return len(k.Site.URL("/export.html", k.Scene.Link())) > limits.AddressBytes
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
func (k Kit) Snippet() string { return k.SizedSnippet("100%", k.Height()) }

// SizedSnippet returns the iframe at a given size.
func (k Kit) SizedSnippet(width string, height int) string {
	return Iframe(k.Site.URL("/embed", k.Scene.Link()), k.Scene.Heading(), width, height)
}

// Iframe returns the snippet that embeds an address.
func Iframe(address, title, width string, height int) string {
	return fmt.Sprintf(`<iframe src="%s" title="%s" width="%s" height="%d" style="border:0;max-width:100%%" loading="lazy"></iframe>`,
		html.EscapeString(address), html.EscapeString(title), width, height)
}

var markdownMarks = regexp.MustCompile("[\\\\`*_\\[\\]<>&!~|$]")

// Markdown returns a picture of the step that links back to the playground.
func (k Kit) Markdown() string {
	alt := markdownMarks.ReplaceAllString(k.Scene.Heading(), `\$0`)
	return fmt.Sprintf("[![%s](%s)](%s)", alt, k.Site.URL("/frame.svg", k.FigureQuery()), k.Link())
}
