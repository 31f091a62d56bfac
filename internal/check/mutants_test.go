package check_test

import (
	"cmp"
	"flag"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"queuelab/internal/check"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/review"
)

var everyMutant = flag.Bool("every-mutant", false, "try all mutants, and not a sample")

// edit replaces a span of a source.
type edit struct {
	from, to int32
	text     string
}

type mutant struct {
	name  string
	edits []edit // from the last to the first
}

func (m mutant) of(source string) string {
	for _, e := range m.edits {
		source = source[:e.from] + e.text + source[e.to:]
	}
	return source
}

var oppositeEnds = func() map[string]string {
	oppositeEnds := map[string]string{}
	for pair := range strings.FieldsSeq("front/rear head/tail first/last oldest/newest F/R H/R left/right frente/fin in/out") {
		a, b, _ := strings.Cut(pair, "/")
		oppositeEnds[a], oppositeEnds[b] = b, cmp.Or(oppositeEnds[b], a)
	}
	return oppositeEnds
}()

// mutantsOf deletes each statement, swaps each with the next, flips each test, and puts each end for the other.
func mutantsOf(source string, block []lex.Token) (mutants []mutant) {
	spell := func(tokens []lex.Token) edit {
		from, to := tokens[0].Pos, tokens[len(tokens)-1].End
		return edit{from, to, source[from:to]}
	}
	add := func(how string, at lex.Token, edits ...edit) {
		mutants = append(mutants, mutant{fmt.Sprintf("%s-%d-%d", how, at.Line, at.Pos), edits})
	}
	statements := lex.Statements(block)
	for i, statement := range statements {
		this, first := spell(statement), statement[0]
		add("deleted", first, edit{this.from, this.to, ";"})
		if i+1 < len(statements) && this.to <= statements[i+1][0].Pos {
			next := spell(statements[i+1])
			add("swapped", first, edit{next.from, next.to, this.text}, edit{this.from, this.to, next.text})
		}
		own := statement
		if first.Is("if") || first.Is("while") || first.Is("for") {
			head, body, rest := lex.Controlled(statement)
			if own = head; !first.Is("for") {
				test := spell(head[1:])
				add("flipped", first, edit{test.from, test.to, "(!" + test.text + ")"})
			}
			mutants = append(mutants, mutantsOf(source, lex.Inside(body))...)
			mutants = append(mutants, mutantsOf(source, lex.Inside(rest[min(1, len(rest)):]))...)
		}
		for _, token := range own {
			if other := oppositeEnds[token.Text]; other != "" {
				add("other-end", token, edit{token.Pos, token.End, other})
			}
		}
	}
	return mutants
}

// bodiesRun returns the bodies of the functions that a check of a correct queue runs, and that its native macros call too.
func bodiesRun(t *testing.T, code string, report *check.Report) (bodies [][]lex.Token) {
	file, err := syntax.Parse(lex.Source(code))
	if err != nil {
		t.Fatal(err)
	}
	for pending := file.Decls; len(pending) > 0; pending = pending[1:] {
		switch decl := pending[0]; {
		case decl.Kind == syntax.TypeDecl && decl.Type.Class != nil:
			pending = append(slices.Clip(pending), decl.Type.Class.Members...)
		case decl.Func == nil || decl.Func.Body == nil || decl.Name.Last() == "main":
		case !slices.Contains(report.Untried, decl.Name.Last()):
			bodies = append(bodies, lex.Inside(decl.Func.Body))
		}
	}
	return bodies
}

// What a plain ok covers must run well natively, and what fails must fail natively too.
func TestMutantsOfCorrectCasesGetTheNativeVerdict(t *testing.T) {
	t.Parallel()
	const sampleOneIn = 25
	workshop, tally := nativetest.NewWorkshop(t), &tally{counts: map[string]int{}}
	t.Cleanup(func() {
		if t.Log(tally.counts); tally.counts[check.Fails] == 0 {
			t.Error("no mutant failed")
		}
	})
	made := 0
	for _, c := range readCases(t) {
		if c.verdict != check.OK || !strings.Contains(c.Source, "#ifdef NATIVE") {
			continue
		}
		original := mustCheck(t, c.code)
		for _, body := range bodiesRun(t, c.code, original) {
			for _, m := range mutantsOf(c.code, body) {
				if made++; *everyMutant || made%sampleOneIn == 0 {
					t.Run(c.Name+"/"+m.name, func(t *testing.T) {
						t.Parallel()
						tally.add(judgeMutant(t, workshop, c, m, original))
					})
				}
			}
		}
	}
}

type tally struct {
	sync.Mutex
	counts map[string]int
}

func (t *tally) add(outcome string) {
	t.Lock()
	defer t.Unlock()
	t.counts[outcome]++
}

func judgeMutant(t *testing.T, workshop nativetest.Workshop, c testCase, m mutant, original *check.Report) string {
	subject := nativetest.Subject{Name: c.Name, Source: m.of(c.Source)}
	program, err := workshop.TryBuild(t, nativetest.Sanitizer, subject)
	if err != nil {
		return "does not compile"
	}
	report, err := review.Source(t.Context(), m.of(c.code), "")
	if problem.As(err) != nil {
		t.Log(err)
		return "refused"
	} else if err != nil {
		t.Fatal(err)
	}
	if report.Fault != nil {
		if passesNatively(t, workshop, program, subject, report) {
			t.Errorf("%s, but it passes natively: %s", verdictOf(report), report.Fault.Says.String())
		}
		return check.Fails
	}
	if hasNewWarning(report, original) {
		return "ok with a warning"
	}
	for _, letters := range covered(report) {
		if outcome := program.Run(t, nativetest.Scenario{Subject: c.Name, Letters: letters})[0]; outcome.Verdict != nativetest.OK {
			t.Errorf("a plain ok, but natively %s", outcome.Verdict)
		}
	}
	return check.OK
}

func hasNewWarning(report, original *check.Report) bool {
	return slices.ContainsFunc(report.Warnings, func(w queue.Note) bool {
		return !slices.ContainsFunc(original.Warnings, func(old queue.Note) bool { return old.Says == w.Says })
	})
}

// passesNatively goes on a little, since the checker sees in memory what a native run shows only in a later answer.
func passesNatively(t *testing.T, workshop nativetest.Workshop, program nativetest.Program, subject nativetest.Subject, report *check.Report) bool {
	letters := nativetest.Spell(report.Ops)
	scenarios := []nativetest.Scenario{{Subject: subject.Name, Letters: letters}}
	if !strings.HasSuffix(letters, "X") {
		scenarios = append(scenarios, nativetest.Scenario{Subject: subject.Name, Letters: letters + "EDDDD"})
	}
	fails := func(outcome nativetest.Outcome) bool { return outcome.Verdict != nativetest.OK }
	return !slices.ContainsFunc(program.Run(t, scenarios...), fails) && !workshop.LacksReturn(subject) &&
		!slices.ContainsFunc(workshop.Build(t, nativetest.Valgrind, subject).Run(t, scenarios...), fails)
}
