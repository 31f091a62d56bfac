package sema

import (
	"embed"
	"io/fs"
	"strings"
	"sync"

	"queuelab/internal/lang/java/syntax"
)

// The part of Java's library that we have is written in Java, with two more types and the calls of Native
// (intrinsics.go). It takes no steps, so a learner sees only what it does to memory.
//
//go:embed library
var libraryFiles embed.FS

var libraryTypes = map[string]*Type{"text": text, "shown": shown}

// listBase is the class from which all lists derive.
const listBase = "$List"

// A fault in an embedded file is ours, and any Java test would meet it, so this panics on one.
var libraryClasses = sync.OnceValue(func() map[string]*syntax.Class {
	classes := map[string]*syntax.Class{}
	names, _ := fs.Glob(libraryFiles, "library/*.java")
	for _, name := range names {
		saved, _ := libraryFiles.ReadFile(name)
		for _, class := range syntax.ParseOurs(forEachPrimitive(string(saved))).Classes {
			classes[class.Name] = class
		}
	}
	return classes
})

// forEachPrimitive repeats what stands between a line "// each TYPES" and a line "// end", with each type for $prim and its class for $Box.
func forEachPrimitive(template string) string {
	var all strings.Builder
	for {
		before, rest, found := strings.Cut(template, "// each ")
		if all.WriteString(before); !found {
			return all.String()
		}
		list, rest, _ := strings.Cut(rest, "\n")
		repeated, after, _ := strings.Cut(rest, "// end")
		for name := range strings.FieldsSeq(list) {
			all.WriteString(strings.NewReplacer("$prim", name, "$Box", boxes[name]).Replace(repeated))
		}
		template = after
	}
}

// library returns a class of the library, or nil.
func (u *Unit) library(name string) *Class {
	declared := libraryClasses()[name]
	if u.foreign[name] == nil && declared != nil {
		c := u.declare(declared, &scope{})
		for primitive, box := range boxes {
			if box == name {
				c.boxes = primitives[primitive]
			}
		}
		u.foreign[name] = c
	}
	return u.foreign[name]
}

func (u *Unit) object() *Class { return u.library("Object") }

// Library returns the type of a class of the library.
func (u *Unit) Library(name string) *Type { return u.library(name).complete().self }
