package check_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"queuelab/internal/check"
	"queuelab/internal/review"
	"queuelab/internal/roles"
)

func TestWhatWasChosenIsReported(t *testing.T) {
	want := map[string]string{
		"stale-rear.c":          "state=first and last enqueue=insert dequeue=delete",
		"header-made-in-main.c": "state=Jobs setup=main enqueue=put dequeue=take",
		"spanish-names.cpp":     "state=fin and frente enqueue=llegaCliente dequeue=atenderCliente empty=cola_vacia",
		"wraps-a-list.cpp":      "state=Queue enqueue=push dequeue=pop empty=empty teardown=~List",
		"sentinel-by-value.cpp": "state=Ring enqueue=push_back dequeue=pop_front push_front=push_front front=front empty=empty size=size teardown=~Ring",
		"struct-elements.c":     "state=LinkQueue setup=InitQueue enqueue=EnQueue dequeue=DeQueue front=GetHead empty=QueueEmpty teardown=DestroyQueue",
	}
	for _, c := range readCases(t) {
		if want[c.Name] == "" {
			continue
		}
		var got []string
		for _, choice := range mustCheck(t, c.code).Choices {
			if choice.Chosen != "" {
				got = append(got, choice.Role+"="+choice.Chosen)
			}
		}
		if strings.Join(got, " ") != want[c.Name] {
			t.Errorf("%s: %q", c.Name, got)
		}
		delete(want, c.Name)
	}
	if len(want) > 0 {
		t.Errorf("no such cases: %v", want)
	}
}

func TestWhatCannotBeToldIsAsked(t *testing.T) {
	source := strings.NewReplacer("enqueue", "foo", "// more", "void bar(int x) { head = new Node{x, head}; if (!count++) tail = head; }").Replace(sound)
	_, err := review.Source(t.Context(), source, "")
	question, ok := errors.AsType[*roles.Ambiguity](err)
	if !ok || err.Error() != "Which is the queue's enqueue: foo or bar?" {
		t.Fatalf("got %v", err)
	}
	asked := slices.DeleteFunc(question.Choices, func(c roles.Choice) bool { return !c.Asked })
	if len(asked) != 1 || asked[0].Role != "enqueue" || !slices.Equal(asked[0].Candidates, []string{"foo", "bar"}) {
		t.Errorf("asked %+v", asked)
	}
	for answer, want := range map[string]string{"enqueue:foo": "ok", "enqueue:bar": "wrong-result after EED", "enqueue:foo, push_front:bar": "ok"} {
		if report, err := review.Source(t.Context(), source, answer); err != nil || verdictOf(report) != want {
			t.Errorf("%s: got %+v, %v; want %s", answer, report, err, want)
		}
	}
}

func TestARoleCanBeLeftOut(t *testing.T) {
	source := strings.Replace(sound, "// more", "int size() { return 99; }", 1)
	for answer, want := range map[string]string{"": check.Fails, "size:": check.OK} {
		if report, err := review.Source(t.Context(), source, answer); err != nil || report.Verdict != want {
			t.Errorf("%q: got %+v, %v; want %s", answer, report, err, want)
		}
	}
}

func TestAWrongAnswerIsRefused(t *testing.T) {
	for answer, want := range map[string]string{
		"shove:enqueue": "A role is given as in enqueue:insert",
		"dequeue:nope":  "Which is the queue's dequeue: dequeue?",
		"front:nope":    "No function here can be the queue's front",
	} {
		if _, err := review.Source(t.Context(), sound, answer); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", answer, err, want)
		}
	}
}
