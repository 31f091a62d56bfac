package check_test

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"queuelab/internal/check"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/problem"
	"queuelab/internal/queue/jvmtest"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/review"
	"queuelab/internal/trace"
)

func readJavaCases(t testing.TB) []testCase { return readCasesIn(t, "../../testdata/java/*.java") }

// jobOf spells a report out for a JVM: what an ok covers, or the scenario that fails and what may follow it.
func jobOf(program jvmtest.Program, report *check.Report, room int) jvmtest.Job {
	calls := jvmtest.Calls(report.Queue, room)
	if report.Fault != nil {
		letters := nativetest.Spell(report.Ops)
		return program.Run(calls, letters+";"+letters+"N;"+letters+"DDDD")
	}
	const depth = 7 // a class with static state is loaded afresh for each
	add := nativetest.Spell([]trace.Op{{Kind: report.Queue.Adder()}})
	tried := append(sequences(add+"D", depth), strings.Repeat(add, report.Longest)+strings.Repeat("D", report.Longest))
	if slices.Contains(report.Moves, trace.PopBack) && slices.Contains(report.Moves, trace.PushFront) {
		tried = append(tried, sequences("EPDB", 4)...)
	}
	if slices.Contains(report.Moves, trace.ForcedDequeue) {
		tried = append(tried, sequences(add+"D!", 4)...)
	}
	asks := "FYN"
	if slices.Contains(report.Moves, trace.Display) && report.Queue.Lists {
		asks += "W"
	}
	return program.Run(calls, strings.Join(tried, asks+"D;"))
}

func TestJavaCasesRunOnAJVMAsTheirVerdictsSay(t *testing.T) {
	t.Parallel()
	oracle := jvmtest.New(t)
	var jobs []jvmtest.Job
	var names, wanted []string
	for _, c := range readJavaCases(t) {
		program, report := oracle.Save(c.code), mustCheck(t, c.code)
		kind, _, _ := strings.Cut(c.verdict, " ")
		jobs, names, wanted = append(jobs, program.Compile(), jobOf(program, report, report.Capacity)), append(names, c.Name, c.Name), append(wanted, jvmtest.OK, kind)
		if report.Fault != nil && len(report.Ops) > 1 && report.Queue.Slot == nil {
			shorter := strings.Join(sequences("ED", len(report.Ops)-1), ";")
			jobs, names, wanted = append(jobs, program.Run(jvmtest.Calls(report.Queue, 0), shorter)), append(names, c.Name+", shorter"), append(wanted, jvmtest.OK)
		}
	}
	for i, answer := range oracle.Do(jobs...) {
		if !strings.HasPrefix(answer, wanted[i]) {
			t.Errorf("%s: the checker says %s, the JVM %.300s", names[i], wanted[i], answer)
		}
	}
}

// javaMutantsOf makes the same changes as mutantsOf.
func javaMutantsOf(code string, class *syntax.Class) (mutants []mutant) {
	spell := func(tokens []syntax.Token) edit {
		from, to := tokens[0].Pos, tokens[len(tokens)-1].End
		return edit{from, to, code[from:to]}
	}
	add := func(how string, line int32, edits ...edit) {
		mutants = append(mutants, mutant{how + "-" + strconv.Itoa(int(line)), edits})
	}
	for _, m := range class.Methods {
		if m.Name == "main" || m.Line == 0 {
			continue
		}
		for _, token := range m.Tokens {
			if other := oppositeEnds[token.Text]; other != "" {
				add("other-end", token.Line, edit{token.Pos, token.End, other})
			}
		}
		m.Body.Walk(func(s *syntax.Stmt) {
			switch s.Kind {
			case syntax.If, syntax.While:
				test := spell(s.Tokens[1 : slices.IndexFunc(s.Tokens, func(t syntax.Token) bool { return t.End == s.Head.End })+1])
				add("flipped", s.Head.Line, edit{test.from, test.to, "(!" + test.text + ")"})
			case syntax.Do:
				add("deleted", s.Head.Line, edit{s.Head.Pos, s.Head.End, ";"})
			default:
			}
			for i := 1; s.Kind == syntax.Block && i < len(s.List); i++ {
				this, next := spell(s.List[i-1].Tokens), spell(s.List[i].Tokens)
				add("swapped", s.List[i].Head.Line, edit{next.from, next.to, this.text}, edit{this.from, this.to, next.text})
			}
		})
	}
	return mutants
}

func TestMutantsOfCorrectJavaGetTheJVMsVerdict(t *testing.T) {
	t.Parallel()
	const sampleOneIn = 3
	type trial struct {
		name    string
		report  *check.Report
		outcome string
	}
	oracle, made, counts := jvmtest.New(t), 0, map[string]int{}
	var trials []trial
	var jobs []jvmtest.Job
	var codes []string
	var originals []*check.Report
	for _, c := range readJavaCases(t) {
		original := mustCheck(t, c.code)
		classes := syntax.Parse(syntax.Source(c.code))[0].Classes
		for _, m := range javaMutantsOf(c.code, classes[len(classes)-1]) {
			if made++; c.verdict == check.OK && (*everyMutant || made%sampleOneIn == 0) {
				trials, codes, originals = append(trials, trial{name: c.Name + "/" + m.name}), append(codes, m.of(c.code)), append(originals, original)
			}
		}
	}
	programs := make([]jvmtest.Program, len(codes))
	for i, code := range codes {
		programs[i] = oracle.Save(code)
		jobs = append(jobs, programs[i].Compile())
	}
	compiled := oracle.Do(jobs...)
	jobs = nil
	var run []trial
	for i, tried := range trials {
		if tried.outcome, tried.report = outcomeOfJavaMutant(t, codes[i], originals[i]); compiled[i] != jvmtest.OK {
			tried.outcome = "does not compile"
		}
		if counts[tried.outcome]++; tried.outcome == check.OK || tried.outcome == check.Fails {
			run, jobs = append(run, tried), append(jobs, jobOf(programs[i], tried.report, cmp.Or(tried.report.Capacity, originals[i].Capacity)))
		}
	}
	for i, answer := range oracle.Do(jobs...) {
		if tried := run[i]; (answer == jvmtest.OK) != (tried.outcome == check.OK) {
			t.Errorf("%s: the checker says %s, the JVM %.200s", tried.name, verdictOf(tried.report), answer)
		}
	}
	if t.Log(counts); counts[check.Fails] == 0 {
		t.Error("no mutant failed")
	}
}

func outcomeOfJavaMutant(t *testing.T, code string, original *check.Report) (string, *check.Report) {
	report, err := review.Source(t.Context(), code, "")
	switch {
	case problem.As(err) != nil:
		return "refused", nil
	case err != nil:
		t.Fatal(err)
	case report.Fault == nil && hasNewWarning(report, original):
		return "ok with a warning", report
	}
	return report.Verdict, report
}
