package machine_test

import (
	"slices"
	"strings"
	"testing"

	"queuelab/internal/lang/cpp/syntax"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/machine"
)

// started returns a machine for some declarations, and a way to run statements on it.
func started(t *testing.T, declarations string, statements ...string) (*machine.Machine, func(i int)) {
	t.Helper()
	file, err := syntax.Parse(lex.Source(declarations))
	if err != nil {
		t.Fatal(err)
	}
	unit, _ := sema.Analyze(file, ir.IntType, 8)
	drivers := make([]*ir.Func, len(statements))
	for i, statement := range statements {
		if drivers[i], err = unit.Driver(statement); err != nil {
			t.Fatal(err)
		}
	}
	m := &machine.Machine{}
	m.Reset(t.Context(), unit.Program(), ir.VoidType, 1<<20)
	if halt, err := m.Start(); halt != nil || err != nil {
		t.Fatal(halt, err)
	}
	return m, func(i int) {
		if halt, err := m.Call(drivers[i]); halt != nil || err != nil {
			t.Fatal(statements[i], halt, err)
		}
	}
}

func fingerprint(m *machine.Machine) string { return string(m.Fingerprint(nil, nil)) }

const pair = "struct N { int v; N* next; } *a, *b; std::string s;"

func TestAFingerprintIgnoresOnlyWhereThingsLie(t *testing.T) {
	statements := []string{
		"a = new N{1}; b = new N{1, a};",
		"b = new N{1}; delete new N; a = b->next = new N{1};",
		"a = new N{1}; b = new N{1, new N{1}};",
		"a = new N{2}; b = new N{1, a};",
		"a = new N{1}; b = new N{1, a}; delete a;",
		`a = new N{1}; b = new N{1, a}; s = "x";`,
		"a = new N; a->next = 0; b = new N{1, a};",
	}
	var first string
	for i, statement := range statements {
		m, run := started(t, pair, statements...)
		if run(i); i == 0 {
			first = fingerprint(m)
		} else if same := fingerprint(m) == first; same != (i == 1) {
			t.Errorf("%s: same as the first: %v", statement, same)
		}
	}
}

func TestUndoPutsMemoryBack(t *testing.T) {
	m, run := started(t, pair, `a = new N{1}; s = "x";`, `b = new N{2, a}; a->v++; s += "y";`, "delete a; a = new N{7}; b->next = 0;")
	var marks []machine.Mark
	var before []string
	for i := range 3 {
		before, marks = append(before, fingerprint(m)), append(marks, m.Mark())
		run(i)
	}
	for i, mark := range slices.Backward(marks) {
		if m.Undo(mark); fingerprint(m) != before[i] {
			t.Errorf("statement %d is not undone", i)
		}
	}
}

func TestABugKeepsItsStack(t *testing.T) {
	defer func() {
		if err := machine.Bug(recover()); !strings.Contains(err.Error(), "TestABugKeepsItsStack") || strings.Contains(err.Error(), "student") {
			t.Error(err)
		}
	}()
	panic("a student's text")
}
