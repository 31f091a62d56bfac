package lesson

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

//go:embed builtin
var embedded embed.FS

var builtinFiles, _ = fs.Sub(embedded, "builtin") // the name is well formed

// Library is the lessons that a server offers, in order.
type Library struct{ Lessons []*Lesson }

// Builtin returns the lessons that ship with the program. A fault in one is ours, and the tests load them.
var Builtin = sync.OnceValue(func() *Library {
	library := &Library{}
	if err := library.addAll(builtinFiles, "builtin", message.English); err != nil {
		panic(err)
	}
	for _, lesson := range library.Lessons {
		lesson.builtIn = true
		lesson.addForms(builtinFiles)
	}
	return library
})

// Load returns the built-in lessons, followed by those in dir unless that is "".
// Its error has a line "file:line: what is wrong" for each faulty file, in a locale's words.
func Load(dir string, locale message.Locale) (*Library, error) {
	if dir == "" {
		return Builtin(), nil
	}
	if info, err := os.Stat(dir); err != nil {
		return nil, errors.New(wording.LessonsUnread.Plain(locale, message.Text(err.Error())))
	} else if !info.IsDir() {
		return nil, errors.New(wording.LessonsNotAFolder.Plain(locale, message.Text(dir)))
	}
	library := &Library{slices.Clone(Builtin().Lessons)}
	if err := library.addAll(os.DirFS(dir), dir, locale); err != nil {
		return nil, err
	}
	return library, nil
}

func (l *Library) addAll(files fs.FS, dir string, locale message.Locale) error {
	entries, err := fs.ReadDir(files, ".")
	if err != nil {
		return errors.New(wording.LessonsUnlisted.Plain(locale, message.Text(dir), message.Text(err.Error())))
	}
	if entries = slices.DeleteFunc(entries, func(entry fs.DirEntry) bool { return !isLesson(entry) }); len(entries) == 0 {
		return errors.New(wording.LessonsNone.Plain(locale, message.Text(dir)))
	}
	slices.SortStableFunc(entries, func(a, b fs.DirEntry) int { return strings.Compare(sortKey(a.Name()), sortKey(b.Name())) })
	var faults []error
	for _, entry := range entries {
		file := filepath.Join(dir, entry.Name())
		err := l.add(files, entry.Name())
		if found := problem.As(err); found != nil {
			faults = append(faults, fmt.Errorf("%s:%d: %s", file, max(found.Line, 1), found.Says.Plain(locale)))
		} else if err != nil {
			faults = append(faults, fmt.Errorf("%s: %w", file, err))
		}
	}
	return errors.Join(faults...)
}

func isLesson(entry fs.DirEntry) bool {
	name := strings.ToLower(entry.Name())
	isMarkdown := path.Ext(name) == ".md" || path.Ext(name) == ".markdown"
	return isMarkdown && !entry.IsDir() && name != "readme.md" && !strings.ContainsAny(name[:1], "._~")
}

var (
	digits      = regexp.MustCompile(`\d+`)
	orderNumber = regexp.MustCompile(`^\d+-`)
	notInName   = regexp.MustCompile(`[^\pL\pM\pN]+`)
)

// sortKey puts week-2 before week-10.
func sortKey(name string) string {
	return digits.ReplaceAllStringFunc(strings.ToLower(name), func(number string) string { return fmt.Sprintf("%012s", number) })
}

func slug(text string) string {
	return strings.Trim(notInName.ReplaceAllString(strings.ToLower(text), "-"), "-")
}

// nameOf leaves out the number that orders a file, so that lessons can be reordered and keep their addresses.
func nameOf(file string) string {
	return orderNumber.ReplaceAllString(slug(strings.TrimSuffix(file, path.Ext(file))), "")
}

func (l *Library) add(files fs.FS, file string) error {
	name := nameOf(file)
	if name == "" {
		return problem.New(problem.Invalid, wording.LessonFileUnnamed.With())
	}
	// A later release may bring a lesson of the same name, and must not stop the instructor's from loading.
	if other, err := l.Find(name); err == nil && other.builtIn {
		l.Lessons = slices.DeleteFunc(l.Lessons, func(lesson *Lesson) bool { return lesson == other })
	} else if err == nil {
		return problem.New(problem.Invalid, wording.LessonAddressTaken.With(wording.Quoted(other.Title), message.Text(name)))
	}
	saved, err := fs.ReadFile(files, file)
	if err != nil {
		return err
	}
	text, err := source.DecodeExact(saved)
	if err != nil {
		return err
	}
	lesson, err := Parse(name, text)
	if err == nil {
		l.Lessons = append(l.Lessons, lesson)
	}
	return err
}

// Find returns the lesson with a name.
func (l *Library) Find(name string) (*Lesson, error) {
	names := make([]string, len(l.Lessons))
	for i, lesson := range l.Lessons {
		if names[i] = lesson.Name; strings.EqualFold(name, lesson.Name) {
			return lesson, nil
		}
	}
	missing := problem.New(problem.NotFound, wording.NoSuchLesson.With(wording.Quoted(message.Clip(name, 40))))
	if nearest := problem.Nearest(name, names); nearest != "" {
		missing.Says += " " + wording.DidYouMean.With(message.Text(nearest))
	}
	return nil, missing
}

// After returns the lesson that follows one, or nil.
func (l *Library) After(lesson *Lesson) *Lesson {
	if next := slices.IndexFunc(l.Lessons, func(each *Lesson) bool { return each.Name == lesson.Name }) + 1; next < len(l.Lessons) {
		return l.Lessons[next]
	}
	return nil
}
