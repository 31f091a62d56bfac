package lesson

import (
	"fmt"
	"io/fs"
	"path"
	"sync"

	"queuelab/internal/trace"
)

// javaFolder holds the Java overlays, both beside the English lessons and inside each locale's folder.
const javaFolder = "java"

// form names one of a built-in lesson's versions. The locale is "" for the English that it is written in.
type form struct {
	language trace.Language
	locale   string
}

// In returns the lesson's form for a language, or the lesson itself if it has only one.
func (l *Lesson) In(language trace.Language) *Lesson {
	if l.forms == nil {
		return l
	}
	return l.forms[form{language, l.Locale}]()
}

// Translated returns the lesson in the locale with a tag or, if it has no such translation, as it was written.
func (l *Lesson) Translated(tag string) *Lesson {
	if l.forms == nil {
		return l
	}
	if translation := l.forms[form{l.Language, tag}]; translation != nil {
		return translation()
	}
	return l.forms[form{language: l.Language}]()
}

// HasForms reports whether the lesson comes in each language, as the built-in ones do.
func (l *Lesson) HasForms() bool { return l.forms != nil }

// addForms leaves the reading of each form until it is asked for, so that a server starts no slower.
func (l *Lesson) addForms(files fs.FS) {
	l.forms = map[form]func() *Lesson{{}: func() *Lesson { return l }}
	add := func(key form, read func() (*Lesson, error)) {
		l.forms[key] = sync.OnceValue(func() *Lesson {
			lesson, err := read()
			if err != nil {
				panic(fmt.Errorf("the lesson %s as %+v: %w", l.Name, key, err))
			}
			lesson.builtIn, lesson.forms = true, l.forms
			return lesson
		})
	}
	add(form{language: trace.Java}, func() (*Lesson, error) { return readJavaForm(files, l.Name) })
	for _, tag := range localesOf(files, l.Name) {
		for _, language := range []trace.Language{trace.Cpp, trace.Java} {
			add(form{language, tag}, func() (*Lesson, error) { return l.In(language).readTranslation(files, tag) })
		}
	}
}

// localesOf returns the names of the folders that hold a translation of a lesson.
func localesOf(files fs.FS, name string) (tags []string) {
	found, _ := fs.Glob(files, "*/"+name+".md") // a lesson's name has no special character
	for _, file := range found {
		if tag := path.Dir(file); tag != javaFolder {
			tags = append(tags, tag)
		}
	}
	return tags
}
