package lesson

import (
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"

	"queuelab/internal/trace"
)

// A built-in lesson's Java form is its file with java/NAME.md laid over it. Each part there replaces the
// one with its id, and a first paragraph replaces the summary.

const partMark = "\n## "

var idSetting = regexp.MustCompile(`(?m)^id: (\S+)$`)

func readJavaForm(files fs.FS, name string) (*Lesson, error) {
	text, err := javaText(files, name)
	if err != nil {
		return nil, err
	}
	return parseIn(trace.Java, name, text)
}

func javaText(files fs.FS, name string) (string, error) {
	found, _ := fs.Glob(files, "[0-9]*-"+name+".md") // the pattern is well formed
	found = slices.DeleteFunc(found, func(file string) bool { return nameOf(file) != name })
	if len(found) != 1 {
		return "", fmt.Errorf("no one file holds the lesson %s", name)
	}
	text, _ := fs.ReadFile(files, found[0]) // it has just been found
	overlay, err := fs.ReadFile(files, path.Join(javaFolder, name+".md"))
	if err != nil {
		return "", err
	}
	return layOver(string(text), string(overlay))
}

func layOver(text, overlay string) (string, error) {
	sections, replacements := strings.Split(text, partMark), strings.Split("\n"+overlay, partMark)
	if summary := strings.TrimSpace(replacements[0]); summary != "" {
		paragraphs := strings.Split(sections[0], "\n\n")
		paragraphs[1] = summary // the title comes first
		sections[0] = strings.Join(paragraphs, "\n\n")
	}
	for _, replacement := range replacements[1:] {
		id := idSetting.FindString(replacement)
		at := slices.IndexFunc(sections, func(section string) bool { return idSetting.FindString(section) == id })
		if id == "" || at < 0 {
			title, _, _ := strings.Cut(replacement, "\n")
			return "", fmt.Errorf("an overlay's part %q has the id of no part in its lesson", title)
		}
		sections[at] = replacement
	}
	return strings.Join(sections, partMark), nil
}

// idsIn returns the ids that a built-in file gives its parts.
func idsIn(text []byte) (ids []string) {
	for _, found := range idSetting.FindAllSubmatch(text, -1) {
		ids = append(ids, string(found[1]))
	}
	return ids
}
