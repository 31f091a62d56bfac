package queue_test

import (
	"strings"
	"testing"

	"queuelab/internal/lang"
	"queuelab/internal/limits/limitstest"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/wording/wordingtest"
)

// refusal loads and briefly runs a source, and returns why that cannot be done.
func refusal(t *testing.T, source string) *problem.Error {
	t.Helper()
	q, err := lang.Load(source, "")
	if err == nil {
		_, err = q.Run(t.Context(), nativetest.Ops("EEDD"), queue.NewBudget())
	}
	found := problem.As(err)
	if found == nil {
		t.Fatalf("got %v, want a refusal", err)
	}
	wordingtest.WantChinese(t, found.Says, source)
	return found
}

// expectRefusals puts each statement into the header queue's dequeue, where it must be refused on its own line.
func expectRefusals(t *testing.T, kind problem.Kind, prefix string, says map[string]string) {
	for statement, want := range says {
		t.Run(statement, func(t *testing.T) {
			source := edited(t, "header", "delete F;", statement+"\n    delete F;")
			got := refusal(t, source)
			if got.Kind != kind || got.Says.String() != prefix+want || got.Line == 0 || lineOf(source, got.Line) != statement {
				t.Errorf("got kind %d: %v\nwant kind %d: %s", got.Kind, got, kind, prefix+want)
			}
		})
	}
}

func TestMistakesAreExplainedAtTheirLine(t *testing.T) {
	expectRefusals(t, problem.Invalid, "", map[string]string{
		"R = H":                 "A ; is missing after H.",
		"if (F == R R = H;":     "A ) is missing after R.",
		"R = ;":                 "Expected a value here, but found ;.",
		"R = F.next;":           "F is a pointer: write F->next.",
		"R = (*F)->next;":       "*F is a Node and not a pointer: write (*F).next.",
		"R = F->nxet;":          "Node has no member named nxet. Did you mean next?",
		"R = queue->next;":      "queue is not declared. Did you mean Queue?",
		"R = null;":             "null is not declared. Did you mean NULL?",
		"R = F->data;":          "A value of type Node* is needed here, but F->data is of type int.",
		"R = *F;":               "A value of type Node* is needed here, but *F is of type Node.",
		"static Node* F;":       "F is already declared in this block.",
		"Node* F = H;":          "F is already declared in this block.",
		"delete F->data;":       "delete needs a pointer, but F->data is of type int.",
		"NULL = R;":             "NULL is a value and not a variable, so nothing can be stored in it.",
		"R = H; else R = H;":    "This else has no if just before it. Check the braces and semicolons above.",
		"break;":                "break; only works inside a loop.",
		"if (empty) return;":    "empty is a function: to call it, write empty(). Pointers to functions are not supported here.",
		"enqueue();":            "enqueue takes 1 argument, but is given 0 here.",
		"strcpy(0);":            "strcpy takes 2 arguments, but is given 1 here.",
		"std::cout >> F->data;": "The arrows point the wrong way: write cout << and cin >>.",
		`puts("empty);`:         "The quotation that starts here is not closed on its line.",
		"R = H；":                "The character '；' does not belong in C or C++ code.",
		"int 2nd;":              "Expected a name here, but found 2nd.",
		"#endif":                "This #endif has no #if before it.",
	})
}

func TestWhatIsOutsideTheSubsetIsNamedAtItsLine(t *testing.T) {
	expectRefusals(t, problem.Unsupported, "not supported here: ", map[string]string{
		`asm("nop");`:                 "asm",
		`__asm__ volatile("nop");`:    "__asm__",
		"std::set<int> seen;":         "std::set<int>",
		"auto f = [] { return 1; };":  "lambda expressions",
		"union { int i; } u;":         "union",
		"qsort(F, 1, 1, 0);":          "qsort",
		"int n = tan(4);":             "tan",
		"typeid(F);":                  "typeid",
		"new (F) Node;":               "placement new",
		"for (int n : F->data) {}":    "a range-based for over this type",
		"pthread_create(0, 0, 0, 0);": "pthread_create",
		"std::unique_ptr<int[]> all;": "std::unique_ptr<int[]>",
		"long address = (long)F;":     "an address used as a number",
		"R = ((Node*)8)->next;":       "a number used as an address",
		"memset(F, 1, sizeof *F);":    "memset with anything but 0 or -1",
		"if (F < H) R = H;":           "ordering pointers to different objects",
		"int n; std::cin >> n;":       "reading input anywhere but in enqueue",
	})
}

func TestFilesThatAreNoQueueSayWhy(t *testing.T) {
	const none = "No function here looks like a queue's enqueue."
	const single = "int only;\nvoid enqueue(int x) { only = x; }\nint dequeue() { return only; }"
	for source, want := range map[string]string{
		"":                                   none,
		"int main() { return 0;}":            none,
		single:                               "line 2: not supported here: a queue that keeps its elements neither in linked nodes nor in an array",
		"\nvoid enqueue(int x) {":            "line 2, column 21: This { is never closed",
		"int x;\n}":                          "line 2, column 1: This } closes nothing",
		"struct N { N* n; }\nint enqueue();": "line 1, column 1: A ; is missing after the } that closes this struct or class.",
		edited(t, "plain", "Queue() {", "static Queue() {"):                       "A constructor or destructor cannot be static.",
		"void f(int a = 0, int b) {}\n" + edited(t, "plain", "R = p;", "f();"):    "line 1, column 19: This parameter needs a default value",
		edited(t, "plain", "~Queue", "template <class U> ~Queue"):                 "A destructor cannot be a template of its own.",
		"template <class T> enum E { A };":                                        "An enum cannot be a template.",
		"/* a queue":                                                              "line 1, column 1: This comment is never closed",
		edited(t, "plain", "Node* next", "Node next"):                             "A Node cannot hold a whole Node. A link needs a *, as in Node* next.",
		"#include \"node.h\"\n" + edited(t, "plain", "struct Node", "struct Nod"): "Node is not declared. If it is in node.h, that file is missing",
	} {
		if got := refusal(t, source).Error(); !strings.Contains(got, want) {
			t.Errorf("%.30q: got %s, want %s", source, got, want)
		}
	}
}

func TestWhatNothingReachesMayHoldAnything(t *testing.T) {
	source := listing(t, "header").Source + `
std::ostream& operator<<(std::ostream& out, const std::map<int, int>& m) { return out; }
void display(FILE* f, ...) { goto x; @ asm("nop"); [&]{ undeclared++; }(); }
int main() { std::vector<Queue<int>> all; for (auto& q : all) q.enqueue(rand()) }`
	if lane := run(t, load(t, source), "ED"); lane.Runs[1].Result != "1" {
		t.Errorf("dequeued %q, fault %v", lane.Runs[1].Result, lane.Fault)
	}
}

// A loop of the library takes no steps, so only the limit on work can end it.
func TestTheLibrarysLoopsCountAsWork(t *testing.T) {
	for _, source := range []string{
		limitstest.Queue("#include <array>", "std::array<int, 20000> a; for (;;) a.fill(1);"),
		limitstest.JavaQueue("", "int[] a = new int[20000]; for (;;) java.util.Arrays.fill(a, 1);"),
	} {
		if got := refusal(t, source); got.Kind != problem.TooLarge || !strings.Contains(got.Error(), "units of work") {
			t.Errorf("got %v", got)
		}
	}
}
