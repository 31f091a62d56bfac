package java

import (
	"maps"
	"path"
	"slices"
	"strings"
	"unicode"

	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/limits"
	"queuelab/internal/roles"
	"queuelab/internal/source"
)

// A program starts as one file, and takes in the file of each class that it names: one in its own folder, or the
// nearest in a package that it sees. Last comes a main that uses it, to show how the queue is set up.

// Ending is that of a Java file.
const Ending = ".java"

// Linker finds the programs among the Java files of a set.
type Linker struct {
	set      *source.Set
	files    []int
	outlines map[int]*outline
	byFolder map[string][]int
	byStem   map[string][]int
}

// NewLinker returns a linker that reads only those of some files that it needs.
func NewLinker(set *source.Set, files []int) *Linker {
	k := &Linker{set: set, files: files, outlines: map[int]*outline{}, byFolder: map[string][]int{}, byStem: map[string][]int{}}
	for _, file := range files {
		folder, stem := path.Dir(set.Names[file]), strings.TrimSuffix(path.Base(set.Names[file]), Ending)
		k.byFolder[folder], k.byStem[stem] = append(k.byFolder[folder], file), append(k.byStem[stem], file)
	}
	return k
}

// outline is what one file declares and names. It is read from the tokens alone, so that a file which does not parse has one too.
type outline struct {
	classes, methods, mentions syntax.Words
	generics                   syntax.Words // the words that a < follows
	packageName, parent        string
	// Its first class may be abstract, and a later one may extend a class of the same file.
	isAbstract, hasSubclass bool
	imports                 []string
}

func (k *Linker) outline(file int) *outline {
	if k.outlines[file] == nil {
		text, _ := k.set.Text(file) // one that cannot be read has nothing to offer
		k.outlines[file] = outlineOf(syntax.Scan(source.Unfence(text), 0, 0))
	}
	return k.outlines[file]
}

var classKeywords = syntax.WordsOf("class interface enum record")

func outlineOf(tokens []syntax.Token) *outline {
	o := &outline{classes: syntax.Words{}, methods: syntax.Words{}, mentions: syntax.WordsIn(tokens), generics: syntax.Words{}}
	start := 0
	for i, token := range tokens {
		if i > 0 && token.Is("<") {
			o.generics[tokens[i-1].Text] = true
		}
		if !token.Is("{") && !token.Is("}") && !token.Is(";") {
			continue
		}
		o.note(tokens[start:i], token.Is("{"))
		start = i + 1
	}
	return o
}

// note reads what stands before a semicolon or an opening brace.
func (o *outline) note(head []syntax.Token, opens bool) {
	if len(head) > 1 && (head[0].Is("package") || head[0].Is("import")) {
		var name strings.Builder
		for _, token := range head[1:] {
			name.WriteString(token.Text)
		}
		if o.imports = append(o.imports, name.String()); head[0].Is("package") {
			o.packageName = name.String()
		}
	}
	for i := 1; opens && i < len(head); i++ {
		switch before := head[i-1]; {
		case head[i].Kind != syntax.Word:
		case before.Kind == syntax.Word && classKeywords[before.Text]:
			o.isAbstract = o.isAbstract || len(o.classes) == 0 && i > 1 && head[i-2].Is("abstract")
			o.classes[head[i].Text] = true
		case before.Is("extends") && o.classes[head[i].Text]:
			o.hasSubclass = true
		case before.Is("extends") && len(o.classes) == 1 && !head[i-min(i, 3)].Is("<"):
			o.parent = head[i].Text
		case i+1 < len(head) && head[i+1].Is("(") && !before.Is("new") && !before.Is("else") && (before.Kind == syntax.Word || before.Is(">") || before.Is("]")):
			o.methods[head[i].Text] = true
		}
	}
}

// Claim returns what a file's words say about its holding a queue.
func (k *Linker) Claim(file int) roles.Claim {
	o := k.outline(file)
	if len(o.methods) == 0 && !o.mentions["extends"] {
		return roles.NoCode
	} else if o.isAbstract && !o.hasSubclass {
		return roles.Silent
	}
	methods := maps.Clone(o.methods)
	if o.parent != "" && k.find(file, o.parent) >= 0 && k.outline(k.find(file, o.parent)).isAbstract {
		maps.Copy(methods, k.outline(k.find(file, o.parent)).methods)
	}
	isNamed := roles.Split(path.Base(k.set.Names[file])).Has(roles.QueueFileWords)
	for class := range o.classes {
		isNamed = isNamed || roles.Split(class).Has(roles.QueueFileWords)
	}
	for method := range methods {
		if n := roles.Split(method).JoinVerb(); n.Has(roles.EnqueueWords) || n.Has(roles.DequeueWords) || isNamed && n.Has(roles.AddWords) && !o.mentions["Test"] {
			return roles.SaysQueue
		}
	}
	return roles.Silent
}

// Programs returns the ways to complete a file, which comes first in each: with a main if there is one, and then without.
// Of several mains it prefers the file wanted.
func (k *Linker) Programs(file, wanted int) [][]int {
	program := []int{file}
	for i, bytes := 0, k.size(file); i < len(program); i++ {
		for _, other := range k.needs(program[i]) {
			if !slices.Contains(program, other) && len(program) < limits.FilesInProgram && bytes+k.size(other) <= limits.SourceBytes {
				program, bytes = append(program, other), bytes+k.size(other)
			}
		}
	}
	callers := slices.DeleteFunc(k.Includers(file), func(other int) bool { return !k.outline(other).methods["main"] || slices.Contains(program, other) })
	if len(callers) == 0 || k.outline(file).methods["main"] {
		return [][]int{program}
	}
	return [][]int{append(slices.Clip(program), callers[max(0, slices.Index(callers, wanted))]), program}
}

func (k *Linker) size(file int) int {
	const markerBytes = 20
	text, _ := k.set.Text(file)
	return len(text) + len(k.set.Names[file]) + markerBytes
}

// Includers returns the files beside one, or in the folders round it, that use a class of it.
func (k *Linker) Includers(file int) (users []int) {
	const mostRead = 200
	near := slices.DeleteFunc(slices.Clone(k.files), func(other int) bool { return other == file || k.distance(file, other) > 2 })
	for _, other := range near[:min(len(near), mostRead)] {
		for class := range k.outline(file).classes {
			if k.outline(other).mentions[class] && !slices.Contains(users, other) && k.find(other, class) == file {
				users = append(users, other)
			}
		}
	}
	return users
}

func (k *Linker) needs(file int) (needed []int) {
	for _, word := range slices.Sorted(maps.Keys(k.outline(file).mentions)) {
		if other := k.find(file, word); other >= 0 && other != file {
			needed = append(needed, other)
		}
	}
	return needed
}

// find returns the file of the class that a word in another names, or -1.
func (k *Linker) find(from int, word string) int {
	o := k.outline(from)
	if o.classes[word] {
		return from
	} else if slices.ContainsFunc(o.imports, func(name string) bool { return strings.HasPrefix(name, "java") && strings.HasSuffix(name, "."+word) }) {
		return -1
	}
	best := -1
	for _, other := range k.byStem[word] {
		if k.sees(from, other, word) && (best < 0 || k.distance(from, other) < k.distance(from, best)) {
			best = other
		}
	}
	if best >= 0 || unicode.IsLower([]rune(word)[0]) && !roles.Split(word).Has(roles.NodeWords) {
		return best
	}
	beside := k.byFolder[path.Dir(k.set.Names[from])] // a file may hold more classes than the one that it is named for
	if i := slices.IndexFunc(beside, func(other int) bool { return k.outline(other).classes[word] && k.sees(from, other, word) }); i >= 0 {
		return beside[i]
	}
	return -1
}

func (k *Linker) sees(from, other int, class string) bool {
	o, its := k.outline(from), k.outline(other).packageName
	if o.generics[class] && !k.outline(other).generics[class] && slices.Contains(o.imports, "java.util.*") {
		return false // Stack<Integer> cannot mean the Stack of another exercise, which has no type parameter
	} else if named := slices.IndexFunc(o.imports, func(name string) bool { return strings.HasSuffix(name, "."+class) }); named >= 0 && its != "" {
		return strings.HasPrefix(o.imports[named], its+".")
	}
	if its == "" || its == o.packageName {
		return source.Project(k.set.Names[from]) == source.Project(k.set.Names[other])
	}
	return k.distance(from, other) == 0 || slices.Contains(o.imports, its+".*")
}

// distance counts the folders to go up and down from one file to another.
func (k *Linker) distance(from, to int) int {
	a, b := strings.Split(k.set.Names[from], "/"), strings.Split(k.set.Names[to], "/")
	for len(a) > 1 && len(b) > 1 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	return len(a) + len(b) - 2
}
