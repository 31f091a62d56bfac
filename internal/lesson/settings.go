package lesson

import (
	"cmp"
	"slices"
	"strings"

	"queuelab/internal/lang"
	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

var settingNames = []string{"id", "link", "language", "lanes", "ops", "at", "range", "task", "at-most", "hint"}

// settings is the "name: value" lines of a part's queuelab block.
type settings struct {
	values    map[string]*fence
	fenceLine int
}

// readSettings takes a line that is indented further than the first as the continuation of the one before.
func readSettings(block *fence) (settings, error) {
	given := settings{map[string]*fence{}, block.line - 1}
	var last *fence
	margin := 0
	for i, line := range strings.Split(block.text, "\n") {
		text := strings.TrimSpace(line)
		indent := strings.Index(line, text)
		if last != nil && (text == "" || text[0] == '#' || indent > margin) {
			if !strings.HasPrefix(text, "#") {
				last.text += text
			}
			last.text += "\n"
			continue
		}
		if text == "" || text[0] == '#' {
			continue
		}
		name, value, err := splitSetting(text)
		if err != nil {
			return given, onLine(block.line+i, err)
		}
		if earlier := given.values[name]; earlier != nil {
			return given, mistake(block.line+i, wording.LessonSetTwice, message.Text(name), wording.Number(earlier.line))
		}
		last, margin = &fence{value + "\n", block.line + i}, indent
		given.values[name] = last
	}
	return given, nil
}

func splitSetting(line string) (name, value string, err error) {
	name, value, found := strings.Cut(line, ":")
	if !found {
		return "", "", problem.New(problem.Invalid, wording.LessonNotASetting.With())
	}
	if name = slug(name); !slices.Contains(settingNames, name) {
		return "", "", problem.Unknown(wording.UnknownSetting, name, settingNames)
	}
	return name, strings.TrimSpace(value), nil
}

func (s settings) text(name string) string {
	if value := s.values[name]; value != nil {
		return strings.TrimSpace(value.text)
	}
	return ""
}

func (s settings) hasOnly(names ...string) bool {
	for name := range s.values {
		if !slices.Contains(names, name) {
			return false
		}
	}
	return true
}

// line returns the line of a setting or, if it was left out, of its block.
func (s settings) line(name string) int {
	if value := s.values[name]; value != nil {
		return value.line
	}
	return s.fenceLine
}

// draft returns the scenario: that of the pasted link, if there is one, with the other settings laid over it.
func (s settings) draft(language trace.Language, code *fence) (playback.Draft, error) {
	linked, err := playback.ParseDraft(s.text("link"))
	if err != nil {
		return linked, onLine(s.line("link"), err)
	}
	draft := playback.Draft{
		Link: scenario.Link{Language: cmp.Or(linked.Language, language), Ops: linked.Ops, Lanes: linked.Lanes, At: linked.At, HasAt: linked.HasAt},
		View: playback.View{From: linked.View.From, To: linked.View.To},
	}
	if ids := words(strings.ToLower(s.text("lanes"))); len(ids) > limits.Lanes {
		return draft, mistake(s.line("lanes"), wording.LessonManyLanes, wording.Number(limits.Lanes))
	} else if len(ids) > 0 {
		draft.Lanes = make([]scenario.Lane, len(ids))
		for i, id := range ids {
			draft.Lanes[i].ID = id
		}
	} else if code != nil && linked.Bare {
		draft.Lanes = []scenario.Lane{{ID: scenario.OwnLane}}
	}
	if code != nil {
		draft.Lanes[0].Code, draft.Language = code.text, lang.Of(code.text)
	}
	if name := s.text("language"); name != "" {
		var known bool
		if draft.Language, known = scenario.ParseLanguage(name); !known {
			return draft, mistake(s.line("language"), wording.NoSuchLanguage, wording.Typed(name))
		}
	}
	if ops := s.values["ops"]; ops != nil {
		script, err := scenario.ParseScript(ops.text)
		if found := problem.As(err); found != nil {
			return draft, onLine(ops.line+max(found.Line-1, 0), err)
		}
		draft.Ops = script.Ops
	}
	return draft, s.place(&draft)
}

func (s settings) place(draft *playback.Draft) (err error) {
	if at := s.text("at"); at != "" {
		if draft.At, err = scenario.ParseAt(at); err != nil {
			return onLine(s.line("at"), err)
		}
		draft.HasAt = true
	}
	if span := s.text("range"); span != "" {
		draft.View, err = playback.ParseView(scenario.Query{"range": span})
	}
	return onLine(s.line("range"), err)
}

// words splits at commas and spaces alike.
func words(text string) []string { return strings.Fields(strings.ReplaceAll(text, ",", " ")) }
