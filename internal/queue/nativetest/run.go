package nativetest

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"queuelab/internal/trace"
)

// letters spells each trace.OpKind.
const letters = "ED!PFYXNWCKAZB"

// awkward spells the enqueues of values that are not the next in the count.
var awkward = map[string]byte{"-1": '-', "0": '0', "1": '1', "2": '2'}

// Spell writes operations as letters: E, D, ! for dequeue!, P for push_front, F, Y for empty, X for the tear-down,
// N for size, W for display, C for clear, K for a copy, A for an assignment, Z for one to itself and B for pop_back.
func Spell(ops []trace.Op) string {
	spelled, added := make([]byte, len(ops)), 0
	for i, op := range ops {
		if spelled[i] = letters[op.Kind]; !op.Kind.Adds() {
			continue
		}
		if added++; op.Value != "" && op.Value != strconv.Itoa(added) {
			spelled[i] = awkward[op.Value]
		}
	}
	return string(spelled)
}

// Ops reads what Spell writes. The elements are 1, 2, 3 and so on, as in a native run.
func Ops(spelled string) []trace.Op {
	ops, added := make([]trace.Op, len(spelled)), 0
	for i, letter := range spelled {
		if ops[i].Kind = trace.OpKind(strings.IndexRune(letters, letter)); ops[i].Kind.Adds() {
			added++
			ops[i].Value = strconv.Itoa(added)
		}
	}
	return ops
}

// Scenario is operations for a subject. Beside Spell's letters, ; starts again
// from an empty queue, and ? runs the subject's DESCRIBE.
type Scenario struct{ Subject, Letters string }

// OK is the verdict on a run in which nothing went wrong.
const OK = "ok"

// Outcome is how a scenario ended: OK or a trace.FaultKind, and all that was said on the way.
type Outcome struct{ Verdict, Log string }

// Program is some subjects, compiled.
type Program struct {
	tool Tool
	path string
}

// Run runs each scenario in a process of its own.
func (p Program) Run(t testing.TB, scenarios ...Scenario) []Outcome {
	t.Helper()
	var lines, log strings.Builder
	for _, scenario := range scenarios {
		fmt.Fprintln(&lines, scenario.Subject, scenario.Letters)
	}
	file := filepath.Join(t.TempDir(), "scenarios")
	if err := os.WriteFile(file, []byte(lines.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	command := exec.Command(p.path, file)
	if p.tool == Valgrind {
		// Tidying libc up in a child would rewind the file of scenarios.
		command = exec.Command("valgrind", "-q", "--run-libc-freeres=no", "--exit-on-first-error=yes", "--error-exitcode=1", "--read-inline-info=no", p.path, file)
	}
	// A stale copy of a pointer on the stack would hide a leak. The runner names the globals itself.
	command.Env = append(os.Environ(), "ASAN_OPTIONS=symbolize=0:alloc_dealloc_mismatch=0:detect_stack_use_after_return=1", "LSAN_OPTIONS=use_stacks=0:use_registers=0:use_globals=0")
	command.Stderr = &log
	err := command.Run()
	logs := strings.Split(log.String(), "@scenario\n")[1:]
	if err != nil || len(logs) != len(scenarios) {
		t.Fatalf("ran %d of %d scenarios: %v\n%s", len(logs), len(scenarios), err, log.String())
	}
	outcomes := make([]Outcome, len(logs))
	for i, text := range logs {
		outcomes[i] = Outcome{verdict(text), text}
	}
	return outcomes
}

var (
	symptomKinds = map[string]trace.FaultKind{
		"uninitialised value": trace.UninitializedRead, "without returning a value": trace.UninitializedRead,
		"heap-use-after-free": trace.UseAfterFree, "stack-use-after-return": trace.UseAfterFree,
		"attempting double-free": trace.DoubleFree, "not malloc()-ed": trace.DoubleFree,
		"global-buffer-overflow": trace.OutOfBounds, "out of bounds for type": trace.OutOfBounds,
		"heap-buffer-overflow": trace.OutOfBounds, "stack-buffer-overflow": trace.OutOfBounds,
		"address points to the zero page": trace.NullDereference,
		"stack-overflow":                  trace.NoEnd,
	}
	ownVerdict = regexp.MustCompile(`@verdict (\S+)`)
)

// verdict goes by the first symptom in a log.
func verdict(log string) string {
	found, first := "crash", len(log)
	if match := ownVerdict.FindStringSubmatchIndex(log); match != nil {
		found, first = log[match[2]:match[3]], match[0]
	}
	for symptom, kind := range symptomKinds {
		if at := strings.Index(log, symptom); at >= 0 && at < first {
			found, first = string(kind), at
		}
	}
	return found
}
