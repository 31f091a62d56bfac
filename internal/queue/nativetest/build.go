// Package nativetest compiles the project's own queues with gcc and runs them under
// AddressSanitizer or valgrind, so that tests can hold the interpreter to the real thing.
// Only tests import it: the product never runs code natively.
package nativetest

import (
	"embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

//go:embed harness
var harness embed.FS

// Tool is what watches a native run.
type Tool int

// The tools. Only valgrind sees a value that was never set; only the sanitizer is asked about leaks.
const (
	Sanitizer Tool = iota
	Valgrind
)

func (tool Tool) flags() []string {
	if tool == Sanitizer {
		return []string{"-fsanitize=address,return,bounds-strict", "-fno-sanitize-recover=bounds-strict"}
	}
	return []string{"-fsanitize=return"}
}

// Workshop is a folder in which programs are built.
type Workshop struct{ folder string }

// NewWorkshop builds the runner that all programs share.
func NewWorkshop(t testing.TB) Workshop {
	t.Helper()
	for _, tool := range []string{"gcc", "g++", "valgrind"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Fatalf("%s is missing: run scripts/need.sh asan valgrind", tool)
		}
	}
	folder := t.TempDir()
	if err := os.CopyFS(folder, harness); err != nil {
		t.Fatal(err)
	}
	w := Workshop{filepath.Join(folder, "harness")}
	for _, tool := range []Tool{Sanitizer, Valgrind} {
		w.mustCompile(t, "gcc", "", append(tool.flags(), "-c", "runner.c", "-o", runner(tool))...)
	}
	return w
}

func runner(tool Tool) string { return fmt.Sprintf("runner%d.o", tool) }

func (w Workshop) compile(compiler, source string, args ...string) (string, error) {
	command := exec.Command(compiler, append([]string{"-w", "-I."}, args...)...)
	command.Dir, command.Stdin = w.folder, strings.NewReader(source)
	output, err := command.CombinedOutput()
	return string(output), err
}

func (w Workshop) mustCompile(t testing.TB, compiler, source string, args ...string) {
	t.Helper()
	if output, err := w.compile(compiler, source, args...); err != nil {
		t.Fatalf("%s: %v\n%s", compiler, err, output)
	}
}

// Subject is a queue's source, followed by the macros of harness/adapter.h that call it.
type Subject struct{ Name, Source string }

const preamble = "#include \"subject.h\"\n#define NATIVE\n#define main students_main\n"

func (s Subject) text() string {
	return fmt.Sprintf("#line 1 %q\n%s\n#define NAME %[1]q\n#include \"adapter.h\"\n", s.Name, s.Source)
}

// sideBySide puts C++ subjects in one file, since starting the compiler is most of the cost.
func sideBySide(subjects []Subject) string {
	var text strings.Builder
	text.WriteString("#include <cstddef>\n" + preamble)
	for i, subject := range subjects {
		fmt.Fprintf(&text, "namespace subject%d {\n%s}\n", i, subject.text())
	}
	return text.String()
}

// Build makes one program. A subject whose name ends in .c is C, and must be the only one;
// several may include no header but cstddef.
func (w Workshop) Build(t testing.TB, tool Tool, subjects ...Subject) Program {
	t.Helper()
	program, err := w.TryBuild(t, tool, subjects...)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

// TryBuild is Build for subjects that may not compile.
func (w Workshop) TryBuild(t testing.TB, tool Tool, subjects ...Subject) (Program, error) {
	compiler, language, source := "g++", "c++", preamble+subjects[0].text()
	if strings.HasSuffix(subjects[0].Name, ".c") {
		compiler, language = "gcc", "c"
	} else if len(subjects) > 1 {
		source = sideBySide(subjects)
	}
	program := Program{tool, filepath.Join(t.TempDir(), "program")}
	if output, err := w.compile(compiler, source, append(tool.flags(), runner(tool), "-o", program.path, "-x", language, "-", "-lm")...); err != nil {
		return program, fmt.Errorf("%s: %w\n%s", compiler, err, output)
	}
	return program, nil
}

// LacksReturn reports whether the compiler finds a function that may end without its value. C lets that pass at run time, by luck.
func (w Workshop) LacksReturn(subject Subject) bool {
	command := exec.Command("gcc", "-Wreturn-type", "-c", "-o", os.DevNull, "-x", "c", "-")
	command.Stdin = strings.NewReader(subject.Source)
	output, _ := command.CombinedOutput()
	return strings.HasSuffix(subject.Name, ".c") && strings.Contains(string(output), "-Wreturn-type")
}

// Rejected returns the names of the C++ subjects that the compiler finds an error in.
func (w Workshop) Rejected(subjects ...Subject) map[string]bool {
	output, _ := w.compile("g++", sideBySide(subjects), "-fsyntax-only", "-x", "c++", "-")
	rejected := map[string]bool{}
	for line := range strings.Lines(output) {
		if name, rest, _ := strings.Cut(line, ":"); strings.Contains(rest, " error: ") {
			rejected[name] = true
		}
	}
	return rejected
}

var listingClass = regexp.MustCompile(`(?:class|struct) (\w+) {\n`)

// Listing makes a subject of a source that has the class and the names of a built-in listing.
func Listing(name, source string) Subject {
	class, front := listingClass.FindStringSubmatch(source[strings.LastIndex(source, "template <typename"):])[1], "front"
	if strings.Contains(source, " peek()") {
		front = "peek"
	}
	macros := fmt.Sprintf(`
%[1]s<int>* q;
bool took;
#define SETUP q = new %[1]s<int>
#define DEQUEUE v = q->%[2]s(), q->dequeue()
#define FRONT v = q->%[2]s()
#define EMPTY q->empty()
#define TEARDOWN delete q, q = 0
`, class, front)
	for _, macro := range [][2]string{
		{"void enqueue(", "ENQUEUE q->enqueue(v)"},
		{"bool enqueue(", "ENQUEUE took = q->enqueue(v)\n#define DECLINED !took"},
		{"void push_front(", "PUSH_FRONT q->push_front(v)"},
		{"void pop_back(", "POP_BACK q->pop_back()"},
	} {
		if strings.Contains(source, macro[0]) {
			macros += "#define " + macro[1] + "\n"
		}
	}
	return Subject{name, source + macros}
}
