package lex

import (
	"slices"
	"strings"

	"queuelab/internal/source"
)

// Unfence blanks Markdown fences and the prose outside them, keeping every line's number.
func Unfence(text string) Source {
	files := source.Split(text).Files()
	for i := range files {
		files[i].Text = string(unfenceFile(files[i].Text))
	}
	return Source(source.Join(files))
}

func unfenceFile(text string) Source {
	if !strings.Contains(text, "```") && !strings.Contains(text, "~~~") {
		return Source(text)
	}
	lines := strings.Split(text, "\n")
	first := slices.IndexFunc(lines, isFence)
	if first < 0 {
		return Source(text)
	}
	before := strings.Join(lines[:first], "\n")
	if strings.LastIndex(before, "/*") > strings.LastIndex(before, "*/") {
		return Source(text) // the fence is part of a comment
	}
	// A lone fence after code closes a block whose opening was not copied.
	inside := !slices.ContainsFunc(lines[first+1:], isFence) && strings.Contains(before, "}")
	for i, line := range lines {
		if isFence(line) {
			inside, lines[i] = !inside, ""
		} else if !inside {
			lines[i] = ""
		}
	}
	return Source(strings.Join(lines, "\n"))
}

func isFence(line string) bool {
	line = strings.TrimSpace(line)
	return strings.HasPrefix(line, "```") || line == "~~~" || strings.HasPrefix(line, "~~~c")
}
