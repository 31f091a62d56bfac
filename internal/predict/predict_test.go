package predict_test

import (
	"slices"
	"strings"
	"testing"

	"queuelab/internal/lang"
	"queuelab/internal/predict"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
)

func run(t *testing.T, source, script string) *trace.Lane {
	t.Helper()
	if listing, found := queue.Lookup(source); found {
		source = listing.Source
	}
	program, err := lang.Load(source, "")
	if err != nil {
		t.Fatal(err)
	}
	parsed, err := scenario.ParseScript(script)
	if err != nil {
		t.Fatal(err)
	}
	lane, err := program.Run(t.Context(), parsed.Ops, queue.NewBudget())
	if err != nil {
		t.Fatal(err)
	}
	return lane
}

// asked returns the last operation's questions, each as "prompt answer hint".
func asked(lane *trace.Lane) (questions []string) {
	op := len(lane.Runs)
	for i := range lane.Runs[op-1].Steps {
		if q := predict.Ask(lane, trace.At{Op: op, Step: i + 1}); q != nil {
			questions = append(questions, q.Prompt.String()+" "+q.Answer+". "+q.Hint.String())
		}
	}
	return questions
}

const studentsQueue = `#include <stdlib.h>
struct cell { int value; struct cell *link; };
struct queue { struct cell *head, *tail; };
void init(struct queue *q) { q->head = q->tail = NULL; }
void enqueue(struct queue *q, int value) {
  struct cell *c = malloc(sizeof *c);
  c->value = value;
  c->link = NULL;
  if (q->tail) q->tail->link = c;
  else q->head = c;
  q->tail = c;
}
int dequeue(struct queue *q) {
  struct cell *c = q->head;
  int value = c->value;
  q->head = c->link;
  free(c);
  return value;
}`

func TestQuestions(t *testing.T) {
	for _, c := range []struct {
		name, source, script string
		want                 []string
	}{
		{"each kind", "header", "enqueue 1, dequeue", []string{
			"Where will F point after line 28? n2. The statement reads H, which points to n1; then H->next: follow the link of n1.",
			"Where will H->next point after line 29? NULL. The statement reads F, which points to n2; then F->next: follow the link of n2.",
			"How will the test F == R come out? true. The statement reads F, which points to n2; then R, which points to n2.",
			"Where will R point after line 31? n1. The statement reads H: follow its arrow.",
			"Which node will line 32 free? n2. The statement reads F: follow its arrow.",
		}},
		{"nothing about a new node or a value", "header", "enqueue 1", []string{
			"Where will p->next point after line 22? NULL. No arrow in the picture decides this: read p->next = NULL; again.",
			"Where will R->next point after line 23? n2. The statement reads p: follow its arrow.",
			"Where will R point after line 24? n2. The statement reads p: follow its arrow.",
		}},
		{"a student's code, up to its fault", studentsQueue, "enqueue 1, dequeue, enqueue 2", []string{
			"Where will c->link point after line 8? NULL. No arrow in the picture decides this: read c->link = NULL; again.",
			"How will the test q->tail come out? true. The statement reads q->tail, which points to n1.",
		}},
		{"a refused operation", "blank", "dequeue", nil},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := asked(run(t, c.source, c.script)); !slices.Equal(got, c.want) {
				t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(c.want, "\n"))
			}
		})
	}
}
