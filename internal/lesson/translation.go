package lesson

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"

	"github.com/yuin/goldmark/ast"

	"queuelab/internal/trace"
)

// A translation is TAG/NAME.md, with TAG/java/NAME.md over it for the Java form. It holds only words: a part's
// block has its id and its hint, and the scenario and the task stay those of the English part with that id.

// readTranslation returns a copy of an English form in which all that is translated is replaced.
func (l *Lesson) readTranslation(files fs.FS, tag string) (*Lesson, error) {
	translated := *l
	translated.Locale, translated.Parts = tag, slices.Clone(l.Parts)
	file := l.Name + ".md"
	if l.Language != trace.Java {
		return &translated, translated.takeWords(files, path.Join(tag, file), nil)
	}
	// The words of a part in C++ do not fit one that the Java form replaces, even if they are the only translation.
	overlay, _ := fs.ReadFile(files, path.Join(javaFolder, file)) // the Java form was read from it
	if err := translated.takeWords(files, path.Join(tag, file), idsIn(overlay)); err != nil {
		return nil, err
	}
	return &translated, translated.takeWords(files, path.Join(tag, javaFolder, file), nil)
}

// takeWords takes whatever a file has, if there is one, except the parts with the ids to skip.
func (l *Lesson) takeWords(files fs.FS, file string, skipped []string) error {
	text, err := fs.ReadFile(files, file)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err == nil {
		err = parseMarkdown(string(text)).translate(l, skipped)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", file, err)
	}
	return nil
}

func (d document) translate(lesson *Lesson, skipped []string) error {
	blocks := d.shownBlocks()
	if len(blocks) > 0 && isHeading(blocks[0], 1) {
		lesson.Title, blocks = d.plain(blocks[0]), blocks[1:]
	}
	if err := d.refuseMisplaced(blocks); err != nil {
		return err
	}
	sections := splitAtParts(blocks)
	if err := d.readIntroduction(lesson, sections[0]); err != nil {
		return err
	}
	for _, section := range sections[1:] {
		if err := d.translatePart(lesson, section[0], section[1:], skipped); err != nil {
			return err
		}
	}
	return nil
}

func (d document) translatePart(lesson *Lesson, heading ast.Node, blocks []ast.Node, skipped []string) error {
	sorted, given, err := d.readBlocks(heading, blocks)
	if err != nil {
		return err
	}
	id := given.text("id")
	at := slices.IndexFunc(lesson.Parts, func(part *Part) bool { return part.ID == id })
	switch {
	case at < 0:
		return fmt.Errorf("line %d: the English lesson has no part with the id %q", given.line("id"), id)
	case sorted.diff != nil || sorted.code != nil || !given.hasOnly("id", "hint"):
		return fmt.Errorf("line %d: a translated part sets only id and hint, and takes the rest from the English one", given.fenceLine)
	case slices.Contains(skipped, id):
		return nil
	}
	part := *lesson.Parts[at]
	part.Title, part.Locale, lesson.Parts[at] = d.plain(heading), lesson.Locale, &part
	show, err := Direct{}.Run(context.Background(), part.Draft.Link)
	if err != nil {
		return err
	}
	return d.readWords(&part, sorted, given, show)
}
