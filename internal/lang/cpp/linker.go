package cpp

import (
	"maps"
	"path"
	"slices"
	"strings"

	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/limits"
	"queuelab/internal/roles"
	"queuelab/internal/source"
)

// Homework comes without its build, so which files make one program has to be worked out. A program starts as one
// file and what it includes. It then takes in a file nearby for each function that it declares and does not define,
// and last a main that uses it, to show how the queue is set up. A file that defines again what the program
// already has belongs to another program, and stays out.

// IsCode reports whether a file's name is that of C or C++ code.
func IsCode(name string) bool {
	return slices.Contains(strings.Fields(Endings), strings.ToLower(path.Ext(name)))
}

// Endings are those of C and C++ files.
const Endings = ".c .cc .cp .cpp .cxx .c++ .h .hh .hpp .hxx .h++ .tpp .tcc .txx .ipp .inl .inc .template"

// Linker finds the programs in a set of files.
type Linker struct {
	set        *source.Set
	outlines   []*outline
	projects   map[string][]int
	inclusions map[inclusion]int
}

type inclusion struct {
	from    int
	written string
}

// NewLinker returns a linker that reads only those of some files that it needs.
func NewLinker(set *source.Set, files []int) *Linker {
	k := &Linker{set: set, outlines: make([]*outline, len(set.Names)), projects: map[string][]int{}, inclusions: map[inclusion]int{}}
	for _, file := range files {
		project := lex.Project(set.Names[file])
		k.projects[project] = append(k.projects[project], file)
	}
	return k
}

func (k *Linker) outline(file int) *outline {
	if k.outlines[file] == nil {
		text, _ := k.set.Text(file) // one that cannot be read has nothing to offer
		k.outlines[file] = outlineOf(text)
	}
	return k.outlines[file]
}

// Claim returns what a file's words say about its holding a queue.
func (k *Linker) Claim(file int) roles.Claim { return k.outline(file).claim(k.set.Names[file]) }

// Programs returns the ways to complete a file, which comes first in each: with a main if there is one, and then without.
// Of several mains it prefers the file wanted.
func (k *Linker) Programs(file, wanted int) [][]int {
	program := k.including(nil, file)
	if parent := k.find(file, func(other int) bool {
		return !slices.Contains(program, other) && k.declaresFor(other, file) && (k.includesAny(other, program[:1]) || len(program) == 1 && k.lacksItsClass(file))
	}); parent >= 0 {
		program = k.including(program, parent)
	}
	program = k.withBodies(program)
	if k.hasMain(program) {
		return [][]int{program}
	}
	caller := wanted
	if wanted < 0 || !k.calls(wanted, program) {
		caller = k.find(file, func(other int) bool { return k.calls(other, program) })
	}
	if caller < 0 {
		return [][]int{program}
	}
	return [][]int{k.including(slices.Clone(program), caller), program}
}

// Includers returns the files nearby that include one.
func (k *Linker) Includers(file int) []int {
	nearby := slices.Clone(k.projects[lex.Project(k.set.Names[file])])
	return slices.DeleteFunc(nearby, func(other int) bool { return !k.includesAny(other, []int{file}) })
}

// find returns a file near another that matches, or -1. One of the same name with another ending comes first.
func (k *Linker) find(near int, matches func(int) bool) int {
	stem := func(file int) string {
		return strings.ToLower(strings.TrimSuffix(path.Base(k.set.Names[file]), path.Ext(k.set.Names[file])))
	}
	nearby := k.projects[lex.Project(k.set.Names[near])]
	for _, sameStem := range []bool{true, false} {
		for _, other := range nearby {
			if other != near && (stem(other) == stem(near)) == sameStem && matches(other) {
				return other
			}
		}
	}
	return -1
}

func (k *Linker) including(program []int, file int) []int {
	if file < 0 || slices.Contains(program, file) || len(program) > limits.FilesInProgram {
		return program
	}
	program = append(program, file)
	for _, name := range k.outline(file).includes {
		program = k.including(program, k.included(file, name))
	}
	return program
}

// included returns the file that another includes by a name, or -1.
func (k *Linker) included(from int, written string) int {
	key := inclusion{from, written}
	found, known := k.inclusions[key]
	if !known {
		if found = k.set.Find(from, written); found < 0 {
			found = lex.FindInProject(k.set.Names, k.set.Names[from], written)
		}
		k.inclusions[key] = found
	}
	return found
}

func (k *Linker) includesAny(file int, others []int) bool {
	return slices.ContainsFunc(k.outline(file).includes, func(name string) bool { return slices.Contains(others, k.included(file, name)) })
}

// lacksItsClass reports whether a file defines methods and mentions no class, so that it must be pasted after a header.
func (k *Linker) lacksItsClass(file int) bool {
	o := k.outline(file)
	isMethod := func(name string) bool { return strings.Contains(name, "::") }
	return !o.mentions["class"] && !o.mentions["struct"] && slices.ContainsFunc(slices.Collect(maps.Keys(o.defines)), isMethod)
}

func (k *Linker) declaresFor(header, file int) bool {
	for name := range k.outline(file).defines {
		if k.outline(header).declares[name] {
			return true
		}
	}
	return false
}

func (k *Linker) hasMain(program []int) bool {
	return slices.ContainsFunc(program, func(file int) bool { return k.outline(file).hasMain })
}

func (k *Linker) defines(program []int, name string) bool {
	return slices.ContainsFunc(program, func(file int) bool { return k.outline(file).defines[name] })
}

func (k *Linker) fits(file int, program []int) bool {
	for name := range k.outline(file).defines {
		clashes := func(other int) bool {
			return k.outline(other).defines[name] && (!k.keepsToItself(file, name) || !k.keepsToItself(other, name))
		}
		if slices.ContainsFunc(program, clashes) && !strings.HasSuffix(name, "operator") {
			return false
		}
	}
	return !slices.Contains(program, file)
}

func (k *Linker) keepsToItself(file int, name string) bool {
	return k.outline(file).statics[name] && !lex.IsHeader(k.set.Names[file])
}

func (k *Linker) withBodies(program []int) []int {
	for i := 0; i < len(program) && len(program) <= limits.FilesInProgram; i++ {
		header := program[i]
		for _, name := range slices.Sorted(maps.Keys(k.outline(header).declares)) {
			if !k.defines(program, name) {
				more := k.including(slices.Clone(program), k.find(header, func(other int) bool { return k.supplies(other, name, program) }))
				if i <= 1 || len(more) > len(program) && len(source.Join(k.set.Files(more))) <= limits.SourceBytes { // a far header's bodies may well not be needed
					program = more
				}
			}
		}
	}
	return program
}

// supplies reports whether a file has a program's missing function. One that is a program itself must also include its header.
func (k *Linker) supplies(file int, name string, program []int) bool {
	o := k.outline(file)
	return o.defines[name] && k.fits(file, program) && (!o.hasMain || k.includesAny(file, program))
}

// calls reports whether a file has a main that uses the first file of a program.
func (k *Linker) calls(file int, program []int) bool {
	o := k.outline(file)
	if !o.hasMain || !k.fits(file, program) {
		return false
	}
	seen := k.including(nil, file)
	for name := range k.outline(program[0]).defines {
		own := roles.Split(name[strings.LastIndexByte(name, ':')+1:])
		declared := slices.ContainsFunc(seen, func(other int) bool { return other == program[0] || k.outline(other).declares[name] })
		if declared && !o.statics[name] && !own.Has(roles.DisplayWords) && o.mentions[name[strings.LastIndexByte(name, ':')+1:]] {
			return !slices.ContainsFunc(seen, func(other int) bool { return !slices.Contains(program, other) && !k.fits(other, program) })
		}
	}
	return false
}
