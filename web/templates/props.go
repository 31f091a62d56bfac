// Package templates renders the pages and the fragments that scripts swap in.
package templates

import (
	"context"
	"strconv"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/site"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
	"queuelab/web/static"
)

// Head is what every page says of itself.
type Head struct {
	Site        site.Site
	Title       string
	Description string
	Theme       string
	Present     bool
	// Style and Script name bundles in web/static, without their endings. Script may be empty.
	Style, Script string
	OEmbed        string // the discovery address, or ""
}

// asset returns a bundle's address, which names the language of its words whether or not the reader chose that.
func asset(ctx context.Context, where site.Site, name string) string {
	locale := message.LocaleOf(ctx)
	if where = where.In(""); locale != message.English && static.HasWords(name) {
		where = where.In(locale.Tag())
	}
	return where.Path("/static/"+name, "v="+static.Find(name, locale).Version)
}

// themed adds a chosen theme to the address of another of our pages, so that it stays chosen there.
func themed(address, theme string) string { return withParameter(address, "theme", theme) }

// carrying adds both the language and the theme.
func carrying(address string, language trace.Language, theme string) string {
	return themed(withParameter(address, "language", string(language)), theme)
}

func withParameter(address, name, value string) string {
	switch {
	case value == "":
		return address
	case strings.Contains(address, "?") || strings.Contains(address, "#"):
		return address + "&" + name + "=" + value
	}
	return address + "?" + name + "=" + value
}

// otherLanguage returns the one that a switch leads to.
func otherLanguage(language trace.Language) trace.Language {
	if language == trace.Java {
		return trace.Cpp
	}
	return trace.Java
}

// Player is a playground on a page.
type Player struct {
	Site  site.Site
	Scene *playback.Scene
	Frame *playback.Frame
	// Action is where the form goes without JavaScript.
	Action string
	// Problem is what was wrong with the link or the form, and Typed is what must not be lost with it.
	Problem *problem.Error
	Typed   playback.Form
}

// NewPlayer returns a playground that shows a scene's start frame.
func NewPlayer(where site.Site, scene *playback.Scene, action string) Player {
	return Player{Site: where, Scene: scene, Action: action, Frame: scene.Player(scene.Options(0)).Frame(scene.Start)}
}

func (p Player) samePage() samePage {
	page := samePage{query: p.Scene.Link(), form: "playground", scripted: true}
	if p.Scene.View.Shows("editing") {
		page.enter = "insert:enqueue"
	}
	return page
}

// opening returns the address of this page with another scenario.
func (p Player) opening(query string) string {
	route, _, _ := strings.Cut(p.Action, "?") // none in a fragment, whose links are then relative to the page
	return site.Site{Locale: p.Site.Locale}.Path(route, query)
}

func (p Player) typed(field, otherwise string) string {
	if text, found := p.Typed[field]; found {
		return text
	}
	return otherwise
}

func (p Player) script() string { return p.typed("script", scenario.FormatScript(p.Scene.Ops, "\n")) }

func (p Player) scriptProblem() *problem.Error {
	if _, found := p.Typed["script"]; found {
		return p.Problem
	}
	return nil
}

func (p Player) laneProblem(index int) *problem.Error {
	if p.Problem != nil && p.Problem.Lane == index+1 {
		return p.Problem
	}
	return p.Scene.Lanes[index].Problem
}

// opensEditor reports whether a lane's is the one editor to open: that of the first lane with a problem.
func (p Player) opensEditor(index int) bool {
	for earlier := range index {
		if p.laneProblem(earlier) != nil {
			return false
		}
	}
	return p.laneProblem(index) != nil
}

func (p Player) generalProblem() *problem.Error {
	if p.Problem == nil || p.Problem.Lane != 0 || p.scriptProblem() != nil {
		return nil
	}
	return p.Problem
}

func (p Player) hiddenParts() []string {
	classes := make([]string, len(p.Scene.View.Hidden))
	for i, part := range p.Scene.View.Hidden {
		classes[i] = "no-" + part
	}
	return classes
}

// goTo returns the value of a button that goes to a frame, or to the nearest one in the scene.
func (p Player) goTo(frame int) string {
	return "go:" + p.Scene.Timeline.At(min(max(frame, p.Scene.First), p.Scene.Last)).String()
}

func (p Player) endOfOperation() int {
	timeline := p.Scene.Timeline
	return timeline.Ends()[timeline.At(min(p.Frame.Index+1, p.Scene.Last)).Op]
}

// laneField returns the id or name of something in a lane, which counts from 1.
func laneField(name string, index int) string { return name + strconv.Itoa(index+1) }

func aria(state bool) string { return strconv.FormatBool(state) }

// inOtherLanguage returns the words of a link to the same page in the other language.
func inOtherLanguage(ctx context.Context, language trace.Language) string {
	return say(ctx, wording.SwitchLanguage, message.Text(otherLanguage(language).Name()))
}
