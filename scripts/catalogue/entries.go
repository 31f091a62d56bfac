package main

import (
	"cmp"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/message"
	_ "queuelab/internal/wording" // defines the messages
)

// entry is a message, with what its source tells a translator.
type entry struct {
	message.Definition
	place
}

type place struct {
	note  string
	order token.Pos
}

// readEntries returns every message, in the order of the source.
func readEntries(folder string) ([]entry, error) {
	places, positions := map[string]place{}, token.NewFileSet()
	files, _ := filepath.Glob(folder + "/*.go") // the pattern is well formed
	for _, name := range files {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(positions, name, nil, parser.ParseComments)
		if err != nil {
			return nil, err
		}
		notePlaces(places, file)
	}
	var entries []entry
	for _, definition := range message.Definitions() {
		found, named := places[definition.ID]
		if !named {
			found = places[strings.TrimSuffix(definition.ID, "-none")]
		}
		entries = append(entries, entry{definition, found})
	}
	slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Compare(a.order, b.order) })
	return entries, nil
}

// notePlaces gives each message the comment of its group, and then its own.
func notePlaces(places map[string]place, file *ast.File) {
	for _, declaration := range file.Decls {
		group, isGroup := declaration.(*ast.GenDecl)
		if !isGroup || group.Tok != token.VAR {
			continue
		}
		for _, spec := range group.Specs {
			variable := spec.(*ast.ValueSpec)
			note := strings.Join(strings.Fields(group.Doc.Text()+variable.Doc.Text()+variable.Comment.Text()), " ")
			ast.Inspect(variable, func(node ast.Node) bool {
				if id := definedID(node); id != "" {
					places[id] = place{note, node.Pos()}
				}
				return true
			})
		}
	}
}

func definedID(node ast.Node) string {
	call, isCall := node.(*ast.CallExpr)
	if !isCall || len(call.Args) < 2 {
		return ""
	}
	function, isNamed := call.Fun.(*ast.Ident)
	literal, isLiteral := call.Args[0].(*ast.BasicLit)
	if !isNamed || !isLiteral || function.Name != "say" && function.Name != "count" {
		return ""
	}
	id, _ := strconv.Unquote(literal.Value) // it has compiled
	return id
}
