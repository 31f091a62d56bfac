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
	source := strings.NewReplacer("enqueue", "foo", "// more", "void bar(int x) { tail = (tail ? tail->next : head) = new Node{x, NULL}; count++; }").Replace(sound)
	_, err := review.Source(t.Context(), source, "")
	question, ok := errors.AsType[*roles.Ambiguity](err)
	if !ok || err.Error() != "Which is the queue's enqueue: foo or bar?" {
		t.Fatalf("got %v", err)
	}
	asked := slices.DeleteFunc(question.Choices, func(c roles.Choice) bool { return !c.Asked })
	if len(asked) != 1 || asked[0].Role != "enqueue" || !slices.Equal(asked[0].Candidates, []string{"foo", "bar"}) {
		t.Errorf("asked %+v", asked)
	}
	for answer, want := range map[string]string{"enqueue:foo": "ok", "enqueue:bar": "use-after-free after EDE"} {
		if report, err := review.Source(t.Context(), source, answer); err != nil || verdictOf(report) != want {
			t.Errorf("%s: got %+v, %v; want %s", answer, report, err, want)
		}
	}
}

func TestRunningSettlesWhatNamesCannot(t *testing.T) {
	const atFront = "void bar(int x) { head = new Node{x, head}; if (!count++) tail = head; }"
	const atRear = "int baz() { Node** at = &head; tail = NULL; for (; (*at)->next; at = &tail->next) tail = *at; int x = (*at)->data; delete *at; *at = NULL; count--; return x; }"
	for name, c := range map[string]struct {
		edits      []string
		role, want string
	}{
		"two that add":                     {[]string{"enqueue", "foo", "// more", atFront}, "enqueue", "foo"},
		"two that remove":                  {[]string{"dequeue", "foo", "// more", atRear}, "dequeue", "foo"},
		"a better name for the wrong one":  {[]string{"enqueue", "foo", "// more", strings.Replace(atFront, "bar", "insert", 1)}, "enqueue", "foo"},
		"a wrapper that only reads":        {[]string{"enqueue", "add", "// main", "void enqueueAge(Queue& q) { int x; do cin >> x; while (x < 0); q.add(x); }"}, "enqueue", "add"},
		"one that keeps the count too":     {[]string{"enqueue", "add", "if (count++)", "if (count)", "// more", "void enqueue() { int x; cin >> x; add(x); count++; }"}, "enqueue", "enqueue"},
		"a head that means a header node":  {[]string{"// more", "void insertWithHead(int x) { enqueue(x); }"}, "push_front", ""},
		"another family's function":        {[]string{"// more", "void enqueue2(int x) { new Node; } int size2() { return 7; }"}, "size", ""},
		"a front that hands nothing over":  {[]string{"// more", "void front() { puts(\"later\"); }"}, "front", ""},
		"a display outside the subset":     {[]string{"// more", "void display() { cout << tan(count); }"}, "display", ""},
		"one that leaves it only later":    {[]string{"// more", "void display() { if (count == 5) cout << qsort(); }"}, "display", ""},
		"a clear that is only for the end": {[]string{"count = 0;", "count = 0; name = new char;", "// more", "char* name; void clear() { while (count) dequeue(); delete name; }"}, "clear", ""},
	} {
		report, err := review.Source(t.Context(), strings.NewReplacer(c.edits...).Replace(sound), "")
		if err != nil || report.Verdict != check.OK || chosen(report, c.role) != c.want {
			t.Errorf("%s: got %+v, %v; want ok with %s = %q", name, report, err, c.role, c.want)
		}
	}
}

func TestEachFunctionIsRunOrNamed(t *testing.T) {
	more := `int size() { return helper(); } int helper() { return count; } void reverse() { head = tail; } int later();
		Queue(int a, int b) { count = a + b; } void display() { cout << tan(count); }`
	want := []string{"reverse", "Queue(int, int)", "display", "later"}
	if got := mustCheck(t, strings.Replace(sound, "// more", more, 1)).Untried; !slices.Equal(got, want) {
		t.Errorf("untried: %q, want %q", got, want)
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

// Nothing is handed over, so only the cell that the next push overwrites shows that push and pop make a stack.
func TestTheAdderAtTheOtherEndIsTheEnqueue(t *testing.T) {
	report := mustCheck(t, `enum { N = 6 };
int queue[N], front, count;

void push(int x) { if (count < N) { front = (front + N - 1) % N; queue[front] = x; count++; } }
void inject(int x) { if (count < N) { queue[(front + count) % N] = x; count++; } }
void pop(void) { if (count) { front = (front + 1) % N; count--; } }
int isEmpty(void) { return count == 0; }

int main(void) { front = 1; push(2); inject(4); }
`)
	if got := chosen(report, "enqueue"); got != "inject" || report.Fault != nil {
		t.Errorf("enqueue is %s: %s", got, verdictOf(report))
	}
}
