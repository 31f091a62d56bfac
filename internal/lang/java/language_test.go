package java_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"queuelab/internal/lang/java"
	"queuelab/internal/queue"
	"queuelab/internal/queue/jvmtest"
	"queuelab/internal/trace"
)

// printedBy runs a snippet as part of an enqueue.
func printedBy(t *testing.T, snippets, class string) string {
	q, err := java.Load(snippets+`class ProbeQueue {
  int[] cells = new int[1];
  void enqueue(int x) { `+class+`.run(); cells[cells.length - 1] = x; }
  int dequeue() { return 0; }
}`, "state:ProbeQueue", false)
	if err != nil {
		t.Fatal(err)
	}
	lane, err := q.Run(t.Context(), []trace.Op{{Kind: trace.Enqueue, Value: "1"}}, queue.NewBudget())
	if err != nil {
		t.Fatal(err)
	}
	var printed strings.Builder
	for _, step := range lane.Runs[0].Steps {
		for _, effect := range step.Effects {
			if effect.Kind == trace.Print {
				printed.WriteString(effect.Expr)
			}
		}
	}
	if lane.Fault != nil && lane.Fault.At.Step > 0 {
		t.Errorf("line %d: %s", lane.Fault.Line, lane.Fault.Says.String())
	}
	return strings.ReplaceAll(printed.String(), "\n", `\n`)
}

func TestSnippetsPrintWhatTheyDoOnAJVM(t *testing.T) {
	saved, err := os.ReadFile("testdata/Snippets.java")
	if err != nil {
		t.Fatal(err)
	}
	oracle, classes := jvmtest.New(t), regexp.MustCompile(`(?m)^class (\w+)`).FindAllStringSubmatch(string(saved), -1)
	program := oracle.Save(string(saved))
	jobs := []jvmtest.Job{program.Compile()}
	for _, class := range classes {
		jobs = append(jobs, program.Print(class[1]))
	}
	answers := oracle.Do(jobs...)
	if answers[0] != jvmtest.OK || len(classes) == 0 {
		t.Fatal(answers[0])
	}
	for i, class := range classes {
		t.Run(class[1], func(t *testing.T) {
			if got, want := printedBy(t, string(saved), class[1]), answers[i+1]; got != want || want == "" {
				t.Errorf("\n got %s\nwant %s", got, want)
			}
		})
	}
}
