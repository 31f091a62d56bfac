package templates

import (
	"cmp"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/report"
	"queuelab/internal/roles"
	"queuelab/internal/scenario"
	"queuelab/internal/site"
	"queuelab/internal/source"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Checking is the state of the page that checks a student's queue.
type Checking struct {
	Site  site.Site
	Theme string
	// Language is the one that the reader came with. That of the code is told from its text.
	Language trace.Language
	Files    []source.File
	Roles    string
	// Answers is empty until there is code. The first is shown in full.
	Answers []report.Answer

	link string // to this very check
}

// FileField returns the name of a field for one of the page's files, counted from 0.
func FileField(name string, file int) string {
	if file == 0 {
		return name
	}
	return name + "-" + strconv.Itoa(file+1)
}

// FitInLink makes the page's link. If the files are too many for one, it keeps those of the first answer.
func (c *Checking) FitInLink() {
	text := source.Join(c.Files)
	if len(text) > limits.SourceBytes && len(c.Answers) > 0 && len(c.Files) > 1 {
		text = cmp.Or(c.Answers[0].Outcome.Source, source.Join(c.Files[:1]))
		c.Files = source.Split(text).Files()
	}
	c.link = checkQuery(text, c.Roles)
}

func checkQuery(text, answers string) string {
	query := "code1=" + scenario.EncodeCode(text)
	if answers != "" {
		query += "&roles1=" + url.QueryEscape(answers)
	}
	return query
}

func (c Checking) query() string {
	return strings.TrimPrefix(c.link+playback.View{Theme: c.Theme}.Query(), "&")
}

func (c Checking) samePage() samePage {
	return samePage{query: strings.TrimPrefix(c.query()+scenario.LanguageQuery(c.Language), "&"), form: "check", scripted: true}
}

// addressOf returns the page for one answer alone. A long query goes after a #, which is never sent.
func (c Checking) addressOf(answer report.Answer) string {
	query := checkQuery(answer.Outcome.Source, answer.Outcome.Answers) + playback.View{Theme: c.Theme}.Query()
	if address := c.Site.Path("/check", query); len(address) < limits.AddressBytes {
		return address
	}
	return c.Site.Path("/check", "") + "#" + query
}

// language returns the one for the links to other pages.
func (c Checking) language() trace.Language {
	if first := c.first(); first.Report != nil {
		return first.Found.Queue.Language()
	}
	return c.Language
}

func (c Checking) first() report.Answer {
	if len(c.Answers) == 0 {
		return report.Answer{}
	}
	return c.Answers[0]
}

func (c Checking) choices() []roles.Choice {
	if first := c.first(); first.Report != nil {
		return first.Choices
	} else if first.Error != nil {
		return first.Error.Choices
	}
	return nil
}

// asksRoles reports whether a change of role could only be meant for the first answer.
func (c Checking) asksRoles() bool {
	return len(c.Answers) < 2 || c.Answers[1].Error != nil && c.Answers[1].Error.NoQueue
}

// marks is the lines to mark in a file, or 0.
type marks struct {
	fault, mend int
	problem     *problem.Error
}

func (c Checking) marksIn(file int) (m marks) {
	first, name := c.first(), c.Files[file].Name
	switch {
	case first.Error != nil:
		at := slices.IndexFunc(c.Files, func(f source.File) bool { return f.Name == cmp.Or(first.Error.File, first.File) })
		if max(at, 0) == file {
			m.problem, m.fault = first.Error.Error, first.Error.Line
		}
	case first.Report != nil && first.Fault != nil:
		if first.Fault.File == name {
			m.fault = first.Fault.Line
		}
		if first.Fault.Mend.File == name {
			m.mend = first.Fault.Mend.Line
		}
	}
	return m
}

// openFile returns the tab to start on: the one to mend, or with the problem, or with the queue.
func (c Checking) openFile() int {
	for i := range c.Files {
		if m := c.marksIn(i); m.mend > 0 || m.problem != nil {
			return i
		}
	}
	return max(0, slices.IndexFunc(c.Files, func(f source.File) bool { return f.Name == c.first().File }))
}

// tabName leaves out the folder that all files are in.
func (c Checking) tabName(file int) string {
	folder, name, found := strings.Cut(c.Files[file].Name, "/")
	if !found || slices.ContainsFunc(c.Files, func(f source.File) bool { return !strings.HasPrefix(f.Name, folder+"/") }) {
		return c.Files[file].Name
	}
	return name
}

func (c Checking) editorLabel(file int) message.Sentence {
	if c.Files[file].Name == "" {
		return wording.CheckerYourCode.With()
	}
	return wording.CheckCodeOf.With(message.Text(message.Visible(c.Files[file].Name)))
}

func (c Checking) where(at source.Position) message.Sentence {
	if i := slices.IndexFunc(c.Files, func(f source.File) bool { return f.Name == at.File }); i >= 0 && len(c.Files) > 1 {
		at.File = c.tabName(i)
	} else {
		at.File = ""
	}
	return report.Where(at)
}

func checkLimits() message.Sentence {
	return wording.CheckLimits.With(wording.Number(limits.FilesInRequest), wording.Number(limits.RequestBytes>>20), wording.Number(limits.SourceBytes>>10))
}

func untried(names []string) message.Sentence {
	codes := make([]message.Sentence, len(names))
	for i, name := range names {
		codes[i] = message.Code(name)
	}
	return wording.CheckUntried.With(wording.All(codes))
}

var roleNames = map[string]wording.Phrase{
	"state": wording.CheckerRoleState, "setup": wording.CheckerRoleSetup, "enqueue": wording.CheckerRoleEnqueue,
	"dequeue": wording.CheckerRoleDequeue, "push_front": wording.CheckerRolePushFront, "pop_back": wording.CheckerRolePopBack,
	"front": wording.CheckerRoleFront, "empty": wording.CheckerRoleEmpty, "full": wording.CheckerRoleFull,
	"size": wording.CheckerRoleSize, "display": wording.CheckerRoleDisplay, "clear": wording.CheckerRoleClear,
	"copy": wording.CheckerRoleCopy, "assign": wording.CheckerRoleAssign, "teardown": wording.CheckerRoleTeardown,
}

func roleName(role string) message.Sentence {
	if name, found := roleNames[role]; found {
		return name.With()
	}
	return message.Text(role)
}

func shownChoice(choice roles.Choice) string {
	if choice.Asked {
		return "?"
	}
	return choice.Chosen
}
