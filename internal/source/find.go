package source

import (
	"path"
	"slices"
	"strings"
)

// Find returns which of some files another means by a path, or -1. It forgives what a student's own
// system did: backslashes, another letter case, and a folder that only their build knew of.
func Find(names []string, from, written string) int {
	wanted := path.Join(path.Dir(from), CleanName(written))
	for _, matches := range []func(name string) bool{
		func(name string) bool { return name == wanted },
		func(name string) bool { return strings.EqualFold(name, wanted) },
		func(name string) bool { return sameBase(name, wanted) && Project(name) == Project(from) },
		func(name string) bool { return sameBase(name, wanted) && isAbove(name, from) },
	} {
		if i := slices.IndexFunc(names, func(name string) bool { return name != from && matches(name) }); i >= 0 {
			return i
		}
	}
	return -1
}

func sameBase(a, b string) bool { return strings.EqualFold(path.Base(a), path.Base(b)) }

func isAbove(name, other string) bool {
	folder := Project(name)
	return folder == "." || strings.HasPrefix(other, folder+"/")
}

// partFolders hold a part of a project, and are no project of their own.
var partFolders = []string{
	"src", "source", "sources", "source files", "include", "includes", "inc", "header", "headers", "header files", "lib", "libs", "test", "tests",
}

// Project returns the folder of the piece of work that a file is part of. Another student's has another.
func Project(name string) string {
	folder := path.Dir(name)
	for slices.Contains(partFolders, strings.ToLower(path.Base(folder))) {
		folder = path.Dir(folder)
	}
	return folder
}
