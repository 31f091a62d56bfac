package lang

import (
	"path"
	"strings"

	"queuelab/internal/lang/cpp"
	"queuelab/internal/lang/java"
	"queuelab/internal/roles"
	"queuelab/internal/source"
	"queuelab/internal/trace"
)

func isJava(name string) bool { return strings.EqualFold(path.Ext(name), java.Ending) }

// IsCode reports whether a file's name is that of a language that is read.
func IsCode(name string) bool { return cpp.IsCode(name) || isJava(name) }

// Endings returns those of the files that IsCode takes, with spaces between them.
func Endings() string { return cpp.Endings + " " + java.Ending }

// linker finds the programs among the files of one language.
type linker interface {
	Claim(file int) roles.Claim
	Programs(file, wanted int) [][]int
	Includers(file int) []int
}

// Linker finds the programs in a set of files. Each is of one language.
type Linker struct{ of []linker }

// NewLinker returns a linker that reads only the files that it needs.
func NewLinker(set *source.Set) *Linker {
	files := map[bool][]int{}
	for file, name := range set.Names {
		inJava := isJava(name)
		if !IsCode(name) {
			text, _ := set.Text(file)
			inJava = Of(text) == trace.Java
		}
		files[inJava] = append(files[inJava], file)
	}
	k := &Linker{make([]linker, len(set.Names))}
	for inJava, own := range map[bool]linker{true: java.NewLinker(set, files[true]), false: cpp.NewLinker(set, files[false])} {
		for _, file := range files[inJava] {
			k.of[file] = own
		}
	}
	return k
}

// Claim returns what a file's words say about its holding a queue.
func (k *Linker) Claim(file int) roles.Claim { return k.of[file].Claim(file) }

// Programs returns the ways to complete a file, which comes first in each: with a main if there is one, and then without.
// Of several mains it prefers the file wanted, which may be -1.
func (k *Linker) Programs(file, wanted int) [][]int {
	if wanted >= 0 && k.of[wanted] != k.of[file] {
		wanted = -1
	}
	return k.of[file].Programs(file, wanted)
}

// Includers returns the files nearby that use one.
func (k *Linker) Includers(file int) []int { return k.of[file].Includers(file) }
