package lesson

import (
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

func localeFolders(t *testing.T) (tags []string) {
	t.Helper()
	entries, _ := fs.ReadDir(builtinFiles, ".")
	for _, entry := range entries {
		if entry.IsDir() && entry.Name() != javaFolder {
			tags = append(tags, entry.Name())
		}
	}
	if len(tags) == 0 {
		t.Fatal("there is no translation")
	}
	return tags
}

func TestEveryLocaleHasAFolderAndEveryFolderALocale(t *testing.T) {
	var tags []string
	for _, locale := range wording.Locales() {
		if locale != message.English {
			tags = append(tags, locale.Tag())
		}
	}
	if slices.Sort(tags); !slices.Equal(localeFolders(t), tags) {
		t.Errorf("the lessons are translated into %q, and the messages into %q", localeFolders(t), tags)
	}
}

func TestEveryTranslationIsWhole(t *testing.T) {
	for _, tag := range localeFolders(t) {
		for _, english := range everyForm() {
			where := tag + ": " + english.ProgressKey()
			translated := english.Translated(tag)
			if translated.Locale != tag {
				t.Errorf("%s is missing", where)
				continue
			}
			if translated.Title == english.Title || translated.Summary == english.Summary || translated.About == english.About {
				t.Errorf("%s lacks its title, its summary or the text after that", where)
			}
			if ownSummary := func(l *Lesson) bool { return l.Summary != l.In(trace.Cpp).Summary }; ownSummary(english) && !ownSummary(translated) {
				t.Errorf("%s lacks the summary of its Java form", where)
			}
			for i, part := range translated.Parts {
				if original := english.Parts[i]; part.Locale != tag {
					t.Errorf("%s lacks the part %s", where, part.ID)
				} else if part.Explanation == "" || (part.Hint == "") != (original.Hint == "") || !strings.Contains(string(part.Text), "<blockquote>") {
					t.Errorf("%s, %s lacks its task, its hint or its explanation", where, part.ID)
				} else if strings.Contains(codeElement.ReplaceAllString(string(part.Text+part.Hint+part.Explanation), ""), "*") {
					t.Errorf("%s, %s has emphasis that Markdown does not see", where, part.ID)
				}
			}
		}
	}
}

// facts are what must read the same in every locale: the counts, the links, the listings and the measured figures.
var facts = regexp.MustCompile("\\]\\([^) ]+|(?s)```(?:cpp|java)?\n[^`]*\n```\n\n|\\| [\\d.]+ |\\b\\d\\.\\d\\d\\b|\\d+%")

var taskBlock = regexp.MustCompile("(?s)```(?:\\w+ )?queuelab\n.*?```")

func factsIn(text []byte) []string {
	return slices.Sorted(slices.Values(facts.FindAllString(taskBlock.ReplaceAllString(string(text), ""), -1)))
}

func TestEveryTranslationStatesWhatTheEnglishDoes(t *testing.T) {
	originals, _ := fs.Glob(builtinFiles, "*.md")
	overlays, _ := fs.Glob(builtinFiles, javaFolder+"/*.md")
	for _, tag := range localeFolders(t) {
		for _, original := range slices.Concat(originals, overlays) {
			file := path.Join(tag, path.Dir(original), nameOf(path.Base(original))+".md")
			english, _ := fs.ReadFile(builtinFiles, original)
			translated, err := fs.ReadFile(builtinFiles, file)
			if err != nil {
				t.Error(err)
			} else if got, want := factsIn(translated), factsIn(english); !slices.Equal(got, want) {
				t.Errorf("%s states\n%q, and the English\n%q", file, got, want)
			}
		}
	}
}

const (
	firstPart  = "## One\n\n'''queuelab\nid: one\n" + twoOps + "task: count steps blank 1\nhint: Count.\n'''\n\n"
	secondPart = "## Two\n\n'''queuelab\nid: two\n" + twoOps + "'''\n"
)

// lessonWith returns a lesson whose Java form replaces the first of its two parts, in a folder with some more files.
func lessonWith(t *testing.T, more map[string]string) (*Lesson, fs.FS) {
	t.Helper()
	const text = "# Title\n\nSummary.\n\n" + firstPart + secondPart
	files := fstest.MapFS{"1-mine.md": {Data: []byte(markdownOf(text))}, "java/mine.md": {Data: []byte(markdownOf(firstPart))}}
	for name, text := range more {
		files[name] = &fstest.MapFile{Data: []byte(markdownOf(text))}
	}
	lesson := mustParse(t, text)
	lesson.addForms(files)
	return lesson, files
}

func TestAFolderAddsALocaleAndWhatItLacksIsEnglish(t *testing.T) {
	const eins, zwei = "## Eins\n\n'''queuelab\nid: one\nhint: Zähle.\n'''\n\n", "## Zwei\n\n'''queuelab\nid: two\n'''\n\n"
	english, _ := lessonWith(t, map[string]string{
		"de/mine.md": "# Titel\n\n" + zwei + eins, "de/java/mine.md": strings.Replace(eins, "Eins", "Eins in Java", 1),
		"de-AT/mine.md": "# Titel\n\n" + eins + zwei, "de-CH/mine.md": "# Titel\n\n" + eins, "fr/other.md": "# Autre\n",
	})
	for key, want := range map[form]string{
		{trace.Cpp, "de"}: "Titel, Eins, Zwei", {trace.Java, "de"}: "Titel, Eins in Java, Zwei", {trace.Java, "de-AT"}: "Titel, One, Zwei",
		{trace.Cpp, "de-CH"}: "Titel, Eins, Two", {trace.Java, "fr"}: "Title, One, Two", {trace.Cpp, javaFolder}: "Title, One, Two",
	} {
		original, got := english.In(key.language), english.Translated(key.locale).In(key.language)
		if titles := got.Title + ", " + got.Parts[0].Title + ", " + got.Parts[1].Title; titles != want {
			t.Errorf("%+v: got %s, want %s", key, titles, want)
		}
		if got != original.Translated(key.locale) || got.Translated("en") != original || got.ProgressKey() != original.ProgressKey() {
			t.Errorf("%+v is not a form of its lesson", key)
		}
		for i, part := range got.Parts {
			if wanted := original.Parts[i]; part.ID != wanted.ID || part.Query("") != wanted.Query("") || part.Task.Kind != wanted.Task.Kind {
				t.Errorf("%+v: part %d has another task", key, i+1)
			}
		}
	}
}

func TestATranslationCannotChangeATask(t *testing.T) {
	for part, says := range map[string]string{
		"'''queuelab\nid: three\n'''":                              `line 3: the English lesson has no part with the id "three"`,
		"'''queuelab\nid: one\nops: enqueue 2\n'''":                "only id and hint",
		"'''queuelab\nid: one\n'''\n'''diff queuelab\n-p;\n'''":    "only id and hint",
		"'''queuelab\nid: one\n'''\n[5 Schritte](count:steps,1,1)": "the trace has 4",
	} {
		english, files := lessonWith(t, map[string]string{"de/mine.md": "## Eins\n" + part + "\n"})
		if _, err := english.readTranslation(files, "de"); err == nil || !strings.HasPrefix(err.Error(), "de/mine.md: line") || !strings.Contains(err.Error(), says) {
			t.Errorf("%q: got %v, want %q", part, err, says)
		}
	}
}
