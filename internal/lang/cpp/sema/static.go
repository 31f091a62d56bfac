package sema

import (
	"slices"

	"queuelab/internal/lang/cpp/syntax"
)

// A program's files share one global scope, though a static name is its file's own. Where such names clash,
// the first file's stays global, for the drivers to use, and the others move to scopes that only their files see.

type nameInFile struct {
	name string
	file int
}

func (u *Unit) fileOf(decl *syntax.Decl) int { return u.file.Files.IndexOf(int(decl.Line)) }

// separateStatics makes the scopes for the names that clash among some declarations.
func (u *Unit) separateStatics(decls []*syntax.Decl) {
	if len(u.file.Files) < 2 {
		return
	}
	byName := map[string][]*syntax.Decl{}
	for _, decl := range decls {
		if decl.Kind == syntax.VarDecl || decl.Kind == syntax.FuncDecl {
			byName[decl.Name.Last()] = append(byName[decl.Name.Last()], decl)
		}
	}
	u.apart = map[nameInFile]*scope{}
	for name, alike := range byName {
		u.separate(name, alike)
	}
}

func (u *Unit) separate(name string, decls []*syntax.Decl) {
	static := map[int]bool{}
	for _, decl := range decls {
		if file := u.fileOf(decl); decl.Static && u.file.Included[file] {
			return // it belongs to every file that includes this one
		} else if decl.Static {
			static[file] = true
		}
	}
	public := slices.DeleteFunc(slices.Clone(decls), func(decl *syntax.Decl) bool { return static[u.fileOf(decl)] })
	mayOverload := len(public) > 0 && !slices.ContainsFunc(decls, func(decl *syntax.Decl) bool { return decl.Kind == syntax.VarDecl })
	if len(static) == 0 || mayOverload {
		return
	}
	first, shared := u.fileOf(decls[0]), &scope{}
	for file := range u.file.Files {
		if file != first && static[file] {
			u.apart[nameInFile{name, file}] = &scope{}
		} else if file != first && static[first] && len(public) > 0 {
			u.apart[nameInFile{name, file}] = shared
		}
	}
}

// homeOf returns the scope that a declaration outside any class goes into.
func (u *Unit) homeOf(decl *syntax.Decl) *scope {
	if len(u.apart) > 0 && (decl.Kind == syntax.VarDecl || decl.Kind == syntax.FuncDecl) {
		if own := u.apart[nameInFile{decl.Name.Last(), u.fileOf(decl)}]; own != nil {
			return own
		}
	}
	return u.global
}

// seenFromFile returns what a name that was found to be global stands for in the file that uses it.
func (u *Unit) seenFromFile(name syntax.Name, found *entity) *entity {
	if len(u.apart) > 0 && name.Line > 0 && found != nil && found == u.global.names[name.Last()] {
		if own := u.apart[nameInFile{name.Last(), u.file.Files.IndexOf(int(name.Line))}]; own != nil {
			return u.member(own, name.Last(), anything)
		}
	}
	return found
}
