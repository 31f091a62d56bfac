package source

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Several files travel as one text, a bundle, so that links, lanes and traces need only one kind of source.
// Each file follows a line that names it. A text that does not start with such a line is one file with no name.
const marker = "// queuelab file: "

// File is a decoded file. Its name is a relative path with forward slashes.
type File struct{ Name, Text string }

// Part is a file within a bundle.
type Part struct {
	File
	Offset     int // of its first byte
	LinesAbove int
}

// Bundle is the files of a source, in order. It has at least one.
type Bundle []Part

// Join makes one text of files.
func Join(files []File) string {
	if len(files) == 1 && files[0].Name == "" {
		return files[0].Text
	}
	var text strings.Builder
	for _, file := range files {
		text.WriteString(marker + CleanName(file.Name) + "\n" + file.Text)
		if !strings.HasSuffix(file.Text, "\n") {
			text.WriteByte('\n')
		}
	}
	return text.String()
}

// CleanName returns a file's name as a bundle and a terminal can hold it.
func CleanName(name string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\\':
			return '/'
		case unicode.IsControl(r):
			return unicode.ReplacementChar
		}
		return r
	}, name)
}

// Split undoes Join.
func Split(text string) Bundle {
	if !strings.HasPrefix(text, marker) {
		return Bundle{{File: File{Text: text}}}
	}
	var bundle Bundle
	offset, lines := 0, 0
	for line := range strings.Lines(text) {
		offset, lines = offset+len(line), lines+1
		if name, found := strings.CutPrefix(line, marker); found {
			bundle = append(bundle, Part{File{Name: strings.TrimSpace(name)}, offset, lines})
		} else {
			last := &bundle[len(bundle)-1]
			last.Text = text[last.Offset:offset]
		}
	}
	return bundle
}

// Files returns the files without their places.
func (b Bundle) Files() []File {
	files := make([]File, len(b))
	for i, part := range b {
		files[i] = part.File
	}
	return files
}

// IndexOf returns which file holds a line of the whole text.
func (b Bundle) IndexOf(line int) int {
	i := len(b) - 1
	for i > 0 && b[i].LinesAbove >= line {
		i--
	}
	return i
}

// Position is a line of a file, counted from 1. Line 0 is no line.
type Position struct {
	File string `json:"file"`
	Line int    `json:"line"`
}

// Locate turns a line of the whole text into one of a file.
func (b Bundle) Locate(line int) Position {
	part := b[b.IndexOf(line)]
	return Position{part.Name, max(0, line-part.LinesAbove)}
}

// Column returns the column of a byte in a text, counted in characters from 1.
func Column(text string, offset int) int {
	const longestLine = 2000 // past it there is no column, so that many problems on one line stay cheap
	before := text[max(0, offset-longestLine):offset]
	start := strings.LastIndexByte(before, '\n') + 1
	if start == 0 && offset > longestLine {
		return 0
	}
	return utf8.RuneCountInString(before[start:]) + 1
}
