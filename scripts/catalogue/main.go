// Command catalogue brings the translators' files into step with the English in internal/wording.
// Given a language's tag, it also starts a catalogue for that language.
package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/chai2010/gettext-go/po"
	"golang.org/x/text/language"
)

const (
	sourceFolder    = "internal/wording"
	catalogueFolder = sourceFolder + "/catalogues"
	template        = catalogueFolder + "/queuelab.pot"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "catalogue:", err)
		os.Exit(1)
	}
}

func run(newTags []string) error {
	entries, err := readEntries(sourceFolder)
	if err != nil {
		return err
	}
	files, _ := filepath.Glob(catalogueFolder + "/*.po") // the pattern is well formed
	for _, name := range newTags {
		tag, err := language.Parse(name)
		if err != nil {
			return fmt.Errorf("%q is not a language's tag, such as de or pt-BR", name)
		}
		files = append(files, filepath.Join(catalogueFolder, tag.String()+".po"))
	}
	for _, file := range files {
		if err := update(file, entries); err != nil {
			return fmt.Errorf("%s: %w", file, err)
		}
	}
	blank := &po.File{MimeHeader: po.Header{Comment: po.Comment{TranslatorComment: "The English, made from internal/wording by `make generate`. Change it there."}}}
	return os.WriteFile(template, format(blank, language.English, entries), 0o644)
}

func update(file string, entries []entry) error {
	tag := strings.TrimSuffix(filepath.Base(file), ".po")
	old, err := po.LoadFile(file)
	if errors.Is(err, fs.ErrNotExist) {
		old, err = &po.File{MimeHeader: po.Header{Language: strings.ReplaceAll(tag, "-", "_")}}, nil
	}
	if err != nil {
		return err
	}
	return os.WriteFile(file, format(old, language.Make(tag), entries), 0o644)
}
