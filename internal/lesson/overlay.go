package lesson

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"queuelab/internal/trace"
)

// A built-in lesson's Java form is its file with builtin/java/NAME.md laid over it. Each part there replaces the
// one with its title, and a first paragraph replaces the summary. "## Old => New" also gives the part a new title.

const partMark, retitleMark = "\n## ", " => "

// addJavaForm leaves the reading until the form is asked for, so that a server starts no slower.
func (l *Lesson) addJavaForm() {
	l.forms = map[trace.Language]func() *Lesson{trace.Cpp: func() *Lesson { return l }}
	l.forms[trace.Java] = sync.OnceValue(func() *Lesson {
		text, err := javaText(l.Name)
		if err != nil {
			panic(err)
		}
		form, err := parseIn(trace.Java, l.Name, text)
		if err != nil {
			panic(fmt.Errorf("the Java form of %s: %w", l.Name, err))
		}
		form.builtIn, form.forms = true, l.forms
		for i, part := range form.Parts {
			part.ID = l.Parts[i].ID
		}
		return form
	})
}

func javaText(name string) (string, error) {
	files, _ := fs.Glob(builtinFiles, "builtin/[0-9]-"+name+".md") // the pattern is well formed
	if len(files) != 1 {
		return "", fmt.Errorf("no one file holds the lesson %s", name)
	}
	text, _ := builtinFiles.ReadFile(files[0]) // it has just been found
	overlay, err := builtinFiles.ReadFile("builtin/java/" + name + ".md")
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
		heading, body, _ := strings.Cut(replacement, "\n")
		old, title, retitled := strings.Cut(heading, retitleMark)
		if !retitled {
			title = old
		}
		at := slices.IndexFunc(sections, func(section string) bool { return strings.HasPrefix(section, old+"\n") })
		if at < 0 {
			return "", fmt.Errorf("an overlay has the part %q, and its lesson does not", old)
		}
		sections[at] = title + "\n" + body
	}
	return strings.Join(sections, partMark), nil
}
