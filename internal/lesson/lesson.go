// Package lesson reads lessons from Markdown files and judges their tasks.
// docs/lessons.md describes the file format for instructors.
package lesson

import (
	"regexp"
	"strings"

	"queuelab/internal/playback"
	"queuelab/internal/trace"
)

// Lesson is one file. It is read-only once loaded.
type Lesson struct {
	Name    string // as in its address
	Title   string
	Summary string // the first paragraph, as plain text
	About   HTML   // the rest of what stands before the first part
	Parts   []*Part

	// Language is Java for the Java form of a built-in lesson.
	Language trace.Language
	// Locale is the tag of a translation, and "" for a lesson as it was written.
	Locale string

	builtIn bool
	forms   map[form]func() *Lesson // nil for a lesson with only one
}

// ProgressKey names the lesson in a learner's progress, which is kept apart for each language but not for each locale.
func (l *Lesson) ProgressKey() string {
	if l.Language == trace.Cpp {
		return l.Name
	}
	return l.Name + "/" + string(l.Language)
}

// Part is some text, a scenario, and something to do with it.
type Part struct {
	// ID names the part in a learner's progress, in every form and translation. Unless it is set, it comes from the title.
	ID string
	// Locale is the tag of the translation that the words come from, or "".
	Locale string
	Title  string
	Text   HTML
	Hint   HTML
	// Explanation is the text after the scenario. It opens when the task is done.
	Explanation HTML
	Draft       playback.Draft
	Scenario    string // Draft's link, with no moment
	Task        Task
}

// Query returns the link of the part's scenario, as it opens.
func (p *Part) Query(theme string) string {
	query, view := p.Scenario, p.Draft.View
	if p.Draft.HasAt {
		query += "&at=" + p.Draft.At.String()
	}
	view.Theme = theme
	return query + view.Query()
}

// HTML is rendered Markdown, in which any markup that the author typed is text.
type HTML string

// At returns the HTML for a site under a path prefix. Links that leave a frame open a new tab.
func (h HTML) At(prefix string, framed bool) HTML {
	link := `<a href="`
	if framed {
		link = `<a target="_blank" rel="noopener" href="`
	}
	// A quote in text is escaped, so these match only what the renderer wrote.
	return HTML(strings.NewReplacer(`<a href="//`, link+"//", `<a href="/`, link+prefix+"/", `<a href="`, link).Replace(string(h)))
}

var ownLink = regexp.MustCompile(`<a [^>]*href="/(?:[^/"#][^"#]*)?`)

// Carrying returns the HTML with a parameter, unless its value is "", on each link that stays on this server and lacks it.
func (h HTML) Carrying(name, value string) HTML {
	return HTML(ownLink.ReplaceAllStringFunc(string(h), func(link string) string {
		switch {
		case value == "" || strings.Contains(link, name+"=") || strings.HasSuffix(link, `"/`):
			return link
		case strings.Contains(link, "?"):
			return link + "&amp;" + name + "=" + value
		}
		return link + "?" + name + "=" + value
	}))
}

// Kind is what a task asks for.
type Kind string

// The kinds of task. The page judges the first two by itself, as the learner steps.
const (
	Watch   Kind = "watch"   // step to the end
	Predict Kind = "predict" // answer predict mode's questions
	Count   Kind = "count"   // say what some operations cost
	Hold    Kind = "hold"    // add operations that leave certain elements in the queue
	Reach   Kind = "reach"   // add operations that make a certain statement run
	Break   Kind = "break"   // bring about a certain fault
	Repair  Kind = "repair"  // mend the code until the checker finds nothing
)

// Task is what a part asks of the learner, about its first lane unless it counts in another.
type Task struct {
	Kind Kind

	count     count
	values    []string
	statement string
	fault     trace.FaultKind
	silently  bool // the queue is to go astray with no fault
	limit     *limit
}

// TakesOperations reports whether the learner may add operations.
func (t Task) TakesOperations() bool { return t.Kind == Hold || t.Kind == Reach || t.TakesCode() }

// TakesCode reports whether the learner may edit the code.
func (t Task) TakesCode() bool { return t.Kind == Break || t.Kind == Repair }

// Judged reports whether the task's verdict comes from Part.Judge.
func (t Task) Judged() bool { return t.Kind != Watch && t.Kind != Predict }
