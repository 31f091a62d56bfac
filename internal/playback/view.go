package playback

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Parts are the parts of the playground that a link can leave out.
var Parts = []string{"code", "counters", "sentences", "editing"}

// View is how a link asks for its scenario to be shown. The zero View shows everything.
type View struct {
	Title    string
	Hidden   []string // among Parts
	From, To int      // the range of operations; 0 is no bound
	Theme    string   // "light", "dark", or "" for the reader's own
	Predict  bool
	Present  bool // everything is large, for a projector
	Counting bool // the learner is to count the steps, so nothing tells their number
}

// ParseView reads a link's view parameters. With a problem it still returns those that were right.
func ParseView(params scenario.Query) (View, error) {
	const longestTitle = 120
	view := View{Title: message.Visible(message.Clip(strings.TrimSpace(params["title"]), longestTitle))}
	view.Predict, view.Present, view.Counting = IsOn(params["predict"]), IsOn(params["present"]), IsOn(params["counting"])
	var first error
	for _, err := range []error{view.setTheme(params["theme"]), view.setRange(params["range"]), view.setShown(params)} {
		if first == nil {
			first = err
		}
	}
	return view, first
}

// IsOn reads a parameter that turns something on.
func IsOn(value string) bool {
	return slices.Contains([]string{"1", "true", "yes", "on"}, strings.ToLower(value))
}

func (v *View) setTheme(theme string) error {
	switch theme = strings.ToLower(theme); theme {
	case "light", "dark":
		v.Theme = theme
	case "", "auto":
		v.Theme = ""
	default:
		return problem.New(problem.Invalid, wording.LinkNoTheme.With(wording.Quoted(message.Clip(theme, 40))))
	}
	return nil
}

func (v *View) setRange(text string) error {
	if text == "" {
		return nil
	}
	first, last, isRange := strings.Cut(strings.NewReplacer("..", "-", "–", "-", " ", "").Replace(text), "-")
	if !isRange {
		last = first
	}
	bound := func(number string) (int, bool) {
		n, err := strconv.Atoi(number)
		return n, number == "" || err == nil && n > 0
	}
	from, fromOK := bound(first)
	to, toOK := bound(last)
	if !fromOK || !toOK || to != 0 && to < from {
		return problem.New(problem.Invalid, wording.LinkNoRange.With(wording.Quoted(message.Clip(text, 40))))
	}
	v.From, v.To = from, to
	return nil
}

func (v *View) setShown(params scenario.Query) error {
	list, given := params["show"]
	if !given {
		return nil
	}
	shown := strings.FieldsFunc(strings.ToLower(list), func(r rune) bool { return r == ',' || r == ' ' })
	for _, part := range shown {
		if part != "none" && !slices.Contains(Parts, part) {
			return problem.New(problem.Invalid, wording.LinkNoPart.With(wording.Quoted(message.Clip(part, 40)), message.Text(strings.Join(Parts, ", "))))
		}
	}
	v.Hidden = slices.DeleteFunc(slices.Clone(Parts), func(part string) bool { return slices.Contains(shown, part) })
	return nil
}

// Shows reports whether a part is to be seen.
func (v View) Shows(part string) bool { return !slices.Contains(v.Hidden, part) }

// Range returns the range as a link spells it, or "".
func (v View) Range() string {
	if v.From == 0 && v.To == 0 {
		return ""
	}
	text := strconv.Itoa(max(v.From, 1)) + "-"
	if v.To != 0 {
		text += strconv.Itoa(v.To)
	}
	return text
}

// Query returns the view as parameters to add to a link, each with its "&".
func (v View) Query() string {
	var query string
	add := func(name, value string) {
		if value != "" {
			query += "&" + name + "=" + value
		}
	}
	add("title", url.QueryEscape(v.Title))
	if len(v.Hidden) == len(Parts) {
		add("show", "none")
	} else if len(v.Hidden) > 0 {
		add("show", strings.Join(slices.DeleteFunc(slices.Clone(Parts), func(part string) bool { return !v.Shows(part) }), ","))
	}
	add("range", v.Range())
	add("theme", v.Theme)
	if v.Predict {
		add("predict", "1")
	}
	if v.Counting {
		add("counting", "1")
	}
	if v.Present {
		add("present", "1")
	}
	return query
}

// Frames returns the first and last frame that the view's range leaves of a timeline.
func (v View) Frames(timeline trace.Timeline) (first, last int) {
	first, last = timeline.Frame(trace.At{Op: max(v.From-1, 0)}), timeline.Last()
	if v.To != 0 {
		last = timeline.Frame(trace.At{Op: v.To})
	}
	return first, last
}
