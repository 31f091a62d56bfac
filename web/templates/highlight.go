package templates

import (
	"html"
	"regexp"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/web/static"
)

var tokens = map[trace.Language]*regexp.Regexp{trace.Cpp: tokensOf("cpp"), trace.Java: tokensOf("java")}

func tokensOf(language string) *regexp.Regexp {
	return regexp.MustCompile(`//.*|"(?:[^"\\]|\\.)*"|\b(?:` + strings.Join(static.Keywords(language), "|") + `)\b`)
}

// highlight returns a line of source as HTML, with its keywords and comment marked.
func highlight(line string, language trace.Language) string {
	var out strings.Builder
	done := 0
	for _, match := range tokens[language].FindAllStringIndex(line, -1) {
		token, tag := line[match[0]:match[1]], "b"
		if token[0] == '"' {
			continue
		}
		if token[0] == '/' {
			tag = "i"
		}
		out.WriteString(html.EscapeString(line[done:match[0]]) + "<" + tag + ">" + html.EscapeString(token) + "</" + tag + ">")
		done = match[1]
	}
	return out.String() + html.EscapeString(line[done:])
}

// functionLines returns a function's lines without the indent that they share.
func functionLines(source []string, function trace.Function) []string {
	const longestLine = 400
	var lines []string
	indent := longestLine
	for _, line := range source[min(function.First-1, len(source)):min(function.Last, len(source))] {
		line = message.Visible(message.Clip(strings.ReplaceAll(line, "\t", "    "), longestLine))
		if text := strings.TrimLeft(line, " "); text != "" {
			indent = min(indent, len(line)-len(text))
		}
		lines = append(lines, line)
	}
	for i, line := range lines {
		lines[i] = line[min(indent, len(line)):]
	}
	return lines
}
