package source

import (
	"slices"
	"strings"
)

// Unfence blanks Markdown fences and the prose outside them, keeping every line's number.
func Unfence(text string) string {
	files := Split(text).Files()
	for i := range files {
		files[i].Text = unfenceFile(files[i].Text)
	}
	return Join(files)
}

func unfenceFile(text string) string {
	if !strings.Contains(text, "```") && !strings.Contains(text, "~~~") {
		return text
	}
	lines := strings.Split(text, "\n")
	first := slices.IndexFunc(lines, isFence)
	if first < 0 {
		return text
	}
	before := strings.Join(lines[:first], "\n")
	if strings.LastIndex(before, "/*") > strings.LastIndex(before, "*/") {
		return text // the fence is part of a comment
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
	return strings.Join(lines, "\n")
}

func isFence(line string) bool {
	line = strings.TrimSpace(line)
	return strings.HasPrefix(line, "```") || line == "~~~" || strings.HasPrefix(line, "~~~c") || line == "~~~java"
}
