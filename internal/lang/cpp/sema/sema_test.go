package sema_test

import (
	"cmp"
	"testing"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/lang/phasetest"
)

// compile lowers each function of a source, and returns the errors by name.
func compile(source string) (map[string]error, error) {
	file, err := syntax.Parse(lex.Source(source))
	if err != nil {
		return nil, err
	}
	unit, err := sema.Analyze(file, ir.IntType, 8)
	if err != nil {
		return nil, err
	}
	functions, err := unit.Functions()
	errs := map[string]error{}
	for _, f := range functions {
		_, errs[f.Name] = unit.Compile(f)
	}
	return errs, err
}

func TestErrors(t *testing.T) {
	phasetest.Run(t, "testdata/errors.txt", func(source string) error {
		errs, err := compile(source)
		return cmp.Or(err, errs["f"])
	})
}

func TestAFaultCountsOnlyForWhatReachesIt(t *testing.T) {
	errs, err := compile(`int broken() { return nothing; } int global = broken();
		int calls() { return broken(); } int reads() { return global; } int sound() { return 1; }
		struct Base { virtual int f() { return 1; } }; struct Odd : Base { int f() { return nothing; } };
		int dispatches(Base* b) { return b->f(); }`)
	for name, fails := range map[string]bool{"broken": true, "calls": true, "reads": true, "sound": false, "dispatches": false} {
		if got, compiled := errs[name]; err != nil || !compiled || (got != nil) != fails {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
}
