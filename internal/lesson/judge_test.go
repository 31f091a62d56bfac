package lesson

import (
	"regexp"
	"strings"
	"testing"

	"queuelab/internal/compare"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

func builtinPart(t *testing.T, id string) *Part {
	t.Helper()
	for _, lesson := range Builtin().Lessons {
		for _, part := range lesson.Parts {
			if part.ID == id {
				return part
			}
		}
	}
	t.Fatalf("there is no part %s", id)
	return nil
}

func TestWrongAttemptsAreToldWhy(t *testing.T) {
	for _, c := range []struct {
		part    string
		attempt solution
		says    string
	}{
		{"counting-steps", solution{answer: "20"}, "more than 20"},
		{"counting-steps", solution{answer: "28"}, "less than 28"},
		{"counting-steps", solution{answer: "lots"}, "one whole number"},
		{"first-in-first-out", solution{ops: "enqueue 3 4"}, "So far Q = (1, 2, 3, 4), and the goal is Q = (2, 3, 4)."},
		{"first-in-first-out", solution{ops: `dequeue x2, enqueue "2, 3, 4"`}, "So far"},
		{"first-in-first-out", solution{ops: "dequeue x2, dequeue!"}, "stopped at a fault"},
		{"first-in-first-out", solution{ops: "dequeue, enqueue 3 4", listing: "blank"}, "the queue that the part began with"},
		{"the-boundary-condition", solution{ops: "dequeue"}, "has run R = NULL; yet"},
		{"a-stack-too", solution{ops: "dequeue x2, enqueue 1..4"}, "operations came to 6, and the limit is 2"},
		{"remove-the-test", solution{ops: "dequeue, enqueue 3"}, "Nothing has gone wrong"},
		{"remove-the-test", solution{ops: "dequeue", old: "if (F == R)\n      R = H;"}, "No fault yet, but R is left dangling"},
		{"remove-the-test", solution{ops: "dequeue, dequeue!"}, "dequeue! can break any queue"},
		{"remove-the-test", solution{ops: "enqueue 3", old: "if (F == R)"}, "“Memory leak”, and the one to find is “Use after free”"},
		{"a-test-is-not-enough", solution{old: "R = NULL;", replacement: ";"}, "It fails on enqueue 1, dequeue, enqueue 2,"},
		{"the-order-of-two-links", solution{listing: "blank"}, "still has to offer push_front"},
		{"a-fair-objection", solution{}, "checks came to 2, and the limit is 0"},
	} {
		if verdict := judge(t, builtinPart(t, c.part), c.attempt); verdict.Done || !strings.Contains(verdict.Says.String(), c.says) {
			t.Errorf("%s with %+v: done %v, says %q, want %q", c.part, c.attempt, verdict.Done, verdict.Says.String(), c.says)
		}
	}
}

func TestVerdictsInChineseHoldNoEnglish(t *testing.T) {
	chinese, _ := wording.FindLocale("zh")
	header, _ := Builtin().Find("header-node")
	code := regexp.MustCompile(`<code>.*?</code>|enqueue|dequeue|NULL`)
	for _, c := range []struct {
		part    *Part
		attempt solution
	}{
		{header.In(trace.Java).Parts[2], solution{ops: "dequeue, enqueue 3", old: headerTest}},
		{header.Parts[2], solution{ops: "enqueue 3", old: "if (F == R)"}},
		{header.Parts[3], solution{}},
		{builtinPart(t, "a-fair-objection"), solution{}},
	} {
		verdict, err := c.part.Judge(message.WithLocale(t.Context(), chinese), Direct{}, c.attempt.attempt(t, c.part))
		if says := verdict.Says.HTML(chinese); err != nil || says == "" || regexp.MustCompile(`[a-z]{2}`).MatchString(code.ReplaceAllString(says, "")) {
			t.Errorf("%s: %q, %v", c.part.ID, says, err)
		} else {
			t.Log(says)
		}
	}
}

func TestEveryLimitAndFaultHasAName(t *testing.T) {
	for _, measure := range compare.Measures {
		if name := wording.LimitUnits[measure.ID].String(); name != measure.ID {
			t.Errorf("the measure %s is called %q", measure.ID, name)
		}
	}
	for kind := range wording.FaultTitles {
		for _, language := range []trace.Language{trace.Cpp, trace.Java} {
			if name, title := faultName(trace.FaultKind(kind), language), wording.FaultTitle(trace.FaultKind(kind), language); name.String()+"." != title.String() {
				t.Errorf("%q is called %q", title, name)
			}
		}
	}
}

func TestOperationsMustFollowTheGivenOnes(t *testing.T) {
	part := builtinPart(t, "a-stack-too")
	link, _ := scenario.ParseLink("ops=enqueue+1..4&lanes=circular")
	verdict, err := part.Judge(t.Context(), Direct{}, Attempt{Link: link})
	if err != nil || verdict.Done || !strings.Contains(verdict.Says.String(), "begins with enqueue 2, enqueue 3.") {
		t.Errorf("got %+v, %v", verdict, err)
	}
}

func TestFailedRepairShowsTheLearnersOwnCodeFailing(t *testing.T) {
	verdict := judge(t, builtinPart(t, "mend-the-enqueue"), solution{old: "R->next = p;", replacement: "if (R) R->next = p; // mine"})
	show, err := Direct{}.Run(t.Context(), *verdict.Evidence)
	if err != nil || show.Lanes[0].Trace.Fault == nil || !strings.Contains(show.Lanes[0].Source, "// mine") {
		t.Errorf("the evidence %s does not fail: %v", verdict.Evidence.Encode(), err)
	}
}

func TestCodeThatCannotRunGetsNoVerdict(t *testing.T) {
	part := builtinPart(t, "a-test-is-not-enough")
	_, err := part.Judge(t.Context(), Direct{}, solution{old: "R = NULL;", replacement: "R = Head;"}.attempt(t, part))
	if found := problem.As(err); found == nil || found.Line != 31 {
		t.Errorf("got %v", err)
	}
}

func TestNumbersAsLearnersTypeThem(t *testing.T) {
	for text, want := range map[string]int{"5": 5, " 5 steps.": 5, "Five": 5, "５": 5, "none": 0, "no test": 0, "1,200": 1200, "05": 5} {
		if got, found := numberIn(text); !found || got != want {
			t.Errorf("%q: got %d, %v", text, got, found)
		}
	}
	for _, text := range []string{"", "many", "4 or 5", "4.5", "4,5", "-5", "99999999999999999999"} {
		if got, found := numberIn(text); found {
			t.Errorf("%q was read as %d", text, got)
		}
	}
}
