package lex

import (
	"path"
	"slices"
	"strings"

	"queuelab/internal/source"
)

// includeFolders are those that a build tells the compiler to search.
var includeFolders = []string{"include", "includes", "inc", "headers"}

// Project is source.Project, but the folders inside an include folder are no projects of their own.
func Project(name string) string {
	for folder := path.Dir(name); folder != path.Dir(folder); folder = path.Dir(folder) {
		if slices.Contains(includeFolders, strings.ToLower(path.Base(folder))) && IsHeader(name) {
			return source.Project(path.Join(folder, path.Base(name)))
		}
	}
	return source.Project(name)
}

// FindInProject returns which of some files of its own project another means by the end of a path, or -1.
func FindInProject(names []string, from, written string) int {
	ending := "/" + source.CleanName(written)
	return slices.IndexFunc(names, func(name string) bool {
		return len(name) > len(ending) && strings.EqualFold(name[len(name)-len(ending):], ending) && name != from && Project(name) == Project(from)
	})
}

// find returns the file that another includes by a name, or -1.
func (p *preprocessor) find(from int, written string) int {
	if found := source.Find(p.names, p.names[from], written); found >= 0 {
		return found
	}
	return FindInProject(p.names, p.names[from], written)
}
