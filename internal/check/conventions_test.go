package check_test

import (
	"fmt"
	"strings"
	"testing"

	"queuelab/internal/review"
)

// sound is a correct queue, which each convention below changes a little.
const sound = `struct Node { int data; Node* next; };
class Queue {
  Node *head, *tail;
  int count, room;
public:
  Queue() { head = tail = NULL; count = 0; }
  void enqueue(int x) {
    Node* n = new Node{x, NULL};
    if (count++) tail->next = n; else head = n;
    tail = n;
  }
  int dequeue() {
    Node* n = head;
    int x = n->data;
    head = n->next;
    count--;
    delete n;
    return x;
  }
  // more
};
// main`

func TestWarningsNameTheirLine(t *testing.T) {
	guarded := strings.NewReplacer("Node* n = head;", "if (!count) return 0; Node* n = head;", "count--;", "if (!--count) tail = NULL;").Replace(sound)
	for _, c := range []struct {
		old, replacement string
		line             int
		says             string
	}{
		{"tail = NULL;\n", ";\n", 17, "tail is left pointing to the node that is freed here."},
		{"if (!count) return 0;", "", 14, "dequeue goes wrong on an empty queue"},
		{"delete n;", "free(n);", 17, "free(n); frees memory the wrong way"},
		{"Queue() {", "char* name; void destroy() { while (count) dequeue(); } Queue() { name = new char;", 6, "destroy frees the elements' nodes, but not all"},
		{"void enqueue", "int enqueue", 11, "enqueue promises a value but ends here without a return."},
		{"Node* n = new", "if (count == 3) return; Node* n = new", 7, "enqueue turns an element away once the queue holds 3"},
	} {
		got := mustCheck(t, strings.Replace(guarded, c.old, c.replacement, 1)).Warnings
		if len(got) != 1 || got[0].Line != c.line || !strings.HasPrefix(got[0].Says.String(), c.says) {
			t.Errorf("got %v, want on line %d: %s", got, c.line, c.says)
		}
	}
}

func TestASetUpThatShouldAllocateIsNotHelped(t *testing.T) {
	const source = `struct Node { int data; Node* next; };
struct Queue { Node *head, *tail; };
void init(Queue*& q) { q->head = NULL; }
void enqueue(Queue* q, int x) { q->tail = (q->head ? q->tail->next : q->head) = new Node{x}; }
int dequeue(Queue* q) { Node n = *q->head; delete q->head; q->head = n.next; return n.data; }
`
	for main, want := range map[string]string{"": "null-dereference after ", "int main() { Queue* q = new Queue; init(q); }": "ok"} {
		if got := verdictOf(mustCheck(t, source+main)); got != want {
			t.Errorf("with %q: got %s, want %s", main, got, want)
		}
	}
}

// A habit of its author's must not be taken for a fault, nor must allowing for it hide one.
func TestConventionsAreToldFromFaults(t *testing.T) {
	const (
		constructor = "Queue() { head = tail = NULL; count = 0; }"
		allocation  = "Node* n = new"
		seeding     = "Queue() { head = tail = new Node{}; count = 1; }"
		size        = "int size() { return count; }"
		bailOut     = "Node* n = new Node{x, NULL}; if (!n) { deleteAll(); exit(1); }"
		wipe        = "void deleteAll() { if (!count) return; while (count) dequeue(); tail->next = NULL; }"
		unset       = "uninitialized-read after E"
		unsupported = "not supported here: "
	)
	for name, c := range map[string]struct {
		edits []string
		want  string
	}{
		"a capacity called k":               {[]string{"Queue() {", "Queue(int k) { room = k;", allocation, "if (count == room) return; " + allocation}, "ok"},
		"a first element called k":          {[]string{constructor, "Queue(int k) { head = tail = new Node{k, NULL}; count = 1; }"}, "ok"},
		"a first element of its own":        {[]string{constructor, seeding}, "ok"},
		"the same, made in main":            {[]string{constructor, "", "class Queue", "struct Queue", "// main", "int main() { Queue q; q.head = q.tail = new Node{}; q.count = 1; q.enqueue(1); }"}, "ok"},
		"the same, and a later fault":       {[]string{constructor, seeding, "count--;", "if (count-- == 3) tail = head;"}, "leak after EEEDE"},
		"the same, never to be emptied":     {[]string{constructor, seeding, "if (count++)", "if (++count)"}, "line 6: " + unsupported + "a set-up that makes a first element, in a queue that goes wrong once that is dequeued"},
		"a count of 1 without a node":       {[]string{"count = 0;", "count = 1;", "// more", size}, "wrong-result after "},
		"a header that is counted":          {[]string{constructor, seeding, "int x = n->data;", "int x = n->next->data;", "// more", size}, "wrong-result after "},
		"a header that dequeue hands out":   {[]string{"head = tail = NULL;", "head = tail = new Node{};", "if (count++)", "if (++count)"}, "wrong-result after ED"},
		"a clean-up for a failed new":       {[]string{allocation + " Node{x, NULL};", bailOut, "// more", wipe, "// main", "int main() { Queue q; q.enqueue(1); }"}, "ok"},
		"the same, also called at the end":  {[]string{allocation + " Node{x, NULL};", bailOut, "// more", wipe, "// main", "int main() { Queue q; q.enqueue(1); q.deleteAll(); exit(0); }"}, "use-after-free after EX"},
		"an argument that is ignored":       {[]string{"Queue() {", "Queue(int k) {"}, "ok"},
		"zeroed by new Queue()":             {[]string{constructor, "", "// main", "int main() { Queue* q = new Queue(); }"}, "ok"},
		"zeroed by braces":                  {[]string{constructor, "", "// main", "int main() { Queue q{}; }"}, "ok"},
		"not zeroed":                        {[]string{constructor, "", "// main", "int main() { Queue q; }"}, unset},
		"a reset that nothing calls":        {[]string{"count = 0;", "", "// more", "void reset() { head = tail = NULL; count = 0; }"}, unset},
		"an init that main forgets":         {[]string{"count = 0;", "", "// more", "void init() { count = 0; }", "// main", "int main() { Queue q; q.enqueue(1); }"}, unset},
		"an init that main calls":           {[]string{"count = 0;", "", "// more", "void init() { count = 0; }", "// main", "int main() { Queue q; q.init(); q.enqueue(1); }"}, "ok"},
		"a status beside the element":       {[]string{"int dequeue() {", "int dequeue(int* e) { *e = 0;"}, "ok"},
		"a dequeue with a longer twin":      {[]string{"// more", "int dequeueS() { return head->data; }"}, "ok"},
		"a size that prints":                {[]string{"// more", "int size() { cout << count; return 0; }"}, "ok"},
		"a size that is always 0":           {[]string{"// more", "int size() { return 0; }"}, "wrong-result after E"},
		"empty as 1 or -1":                  {[]string{"// more", "int empty() { return count ? -1 : 1; }"}, "ok"},
		"empty as 0 or 1, the other way":    {[]string{"// more", "int empty() { return count ? 1 : 0; }"}, "ok"},
		"a test in place of a store":        {[]string{"count = 0;", "count = 0; room == 0;"}, "ok"},
		"an element with a random id":       {[]string{"struct Node { int data;", "struct Id { int n; char* s; Id(int) { n = rand(); s = new char; } }; struct Node { Id data;", "(int x)", "(Id x)", "int dequeue", "Id dequeue", "int x =", "Id x ="}, "ok"},
		"text that dequeue does not free":   {[]string{"int data;", "int data; char* name;", "{x, NULL}", "{x, strdup(\"a\"), NULL}"}, "leak after ED"},
		"a struct's last ; left out":        {[]string{"Node* next; }", "Node* next }"}, "ok"},
		"a typedef of itself":               {[]string{"class Queue", "typedef Node Node; class Queue"}, "ok"},
		"a guard that goes on":              {[]string{"Node* n = head;", "if (!count) puts(\"empty\"); Node* n = head;"}, "null-dereference after !"},
		"a guard that exits after counting": {[]string{"Node* n = head;", "if (!count--) exit(1); count++; Node* n = head;"}, "ok"},
		"a display that skips the last":     {[]string{"// more", "void show() { if (count) for (Node* n = head; n->next; n = n->next) cout << n->data; }"}, "wrong-result after EW"},
		"an assignment that leaks":          {[]string{"// more", "~Queue() { while (count) dequeue(); } void operator=(Queue& o) { if (this == &o) return; count = 0; for (Node* n = o.count ? o.head : 0; n; n = n->next) enqueue(n->data); }"}, "leak after EA"},
		"an assignment to itself":           {[]string{"// more", "~Queue() { while (count) dequeue(); } void operator=(Queue& o) { while (count) dequeue(); for (Node* n = o.count ? o.head : 0; n; n = n->next) enqueue(n->data); } int size() { return count; }"}, "wrong-result after EZ"},
		"a menu of ifs":                     {[]string{"void enqueue", "void first", "int dequeue", "int second", "// main", "int main() { Queue q; int c, x; for (;;) { cin >> c; if (c == 1) { cin >> x; q.first(x); } else if (c == 2) cout << q.second(); } }"}, "ok"},
		"no dequeue at all":                 {[]string{"int dequeue", "int look", "head = n->next;", "", "count--;", "", "delete n;", ""}, "No function here looks like a queue's dequeue. The file needs both enqueue and dequeue, with their bodies."},
		"empty as always 1":                 {[]string{"// more", "int empty() { return 1; }"}, "wrong-result after EY"},
		"a flag as the result":              {[]string{"int x = n->data;", "int x = 0; if (n) x = 1;"}, "ok"},
		"a result that is never set":        {[]string{"int x = n->data;", "int x = -1;"}, "wrong-result after ED"},
		"the element in a message":          {[]string{"int dequeue", "string dequeue", "return x;", `return "Now serving " + to_string(x);`}, "ok"},
		"a missing return, unused":          {[]string{"return x;", "", "// main", "int main() { Queue q; q.dequeue(); }"}, "ok"},
		"a missing return, used":            {[]string{"return x;", "", "// main", "int main() { Queue q; cout << q.dequeue(); }"}, "uninitialized-read after ED"},
		"enqueue called queue":              {[]string{"enqueue", "queue", "// more", "void urgently(int x) { if (x) queue(x); else head = new Node{x, head}; }"}, "ok"},
		"another file's name, never run":    {[]string{"struct Node", "#include \"log.h\"\nstruct Node", "tail = n;", "if (!n) die(); tail = n;"}, "ok"},
		"a dequeue of several beside it":    {[]string{"// more", "void dequeueSome(int k) { while (k--) { Node* n = head; head = n->next; delete n; } }"}, "ok"},
		"the node through a parameter":      {[]string{"dequeue()", "dequeue(Node** out)", "delete n;", "*out = n;", "return x;", "return 0;"}, "ok"},
		"a missing return, no main":         {[]string{"return x;", ""}, "uninitialized-read after ED"},
		"exit without brackets":             {[]string{"count--;", "if (!count--) exit;"}, "ok"},
		"typed in, line thrown away":        {[]string{"enqueue(int x) {", `enqueue() { int x; scanf("%d", &x); while (getchar() != '\n');`}, "ok"},
		"a name typed in":                   {[]string{"enqueue(int x) {", `enqueue() { char s[9], t[9]; fgets(s, 9, stdin); s[strcspn(s, "\n")] = 0; strcpy_s(t, 9, s); char x = t[0];`}, "ok"},
		"a realloc that never runs":         {[]string{"count--;", "if (!count--) realloc(n, 1);"}, "ok"},
		"a realloc that runs":               {[]string{"count--;", "if (count-- == 3) realloc(n, 1);"}, "double-free after EEED"},
		"a goto that runs":                  {[]string{"count--;", "if (count-- == 3) goto end; end:"}, "ok"},
		"only some values let in":           {[]string{allocation, "if (x < 18) return; " + allocation}, "line 8: " + unsupported + "an enqueue that turns some values away"},
		"a test that all values pass":       {[]string{allocation, "if (x < 0) return; " + allocation}, "ok"},
		"a dequeue that picks":              {[]string{"dequeue()", "dequeue(int ticket)", "Node* n = head;", "Node* n = head; while (n->data != ticket + 7) n = n->next;"}, "line 12: " + unsupported + "a dequeue that is told which elements to take"},
		"an enqueue of all the input":       {[]string{"enqueue(int x) {", `enqueue() { int x; while (scanf("%d", &x) != EOF) count++;`}, "line 7: " + unsupported + "an enqueue that reads a whole series of elements"},
		"a dequeue that main finishes":      {[]string{"head = n->next;", "", "count--;", "", "delete n;", "", "// more", "void removeFirst() { head = head->next; count--; }", "// main", "int main() { Queue q; q.dequeue(); q.removeFirst(); }"}, "line 12: " + unsupported + "a dequeue that leaves part of its work to its caller"},
		"a pair handed out as one number":   {[]string{"enqueue(int x) {", "enqueue(int x, int y) {", "return x;", "return x * 10 + x;"}, "line 12: " + unsupported + "a dequeue that packs several values into one"},
		"the ends as F and B":               {[]string{"enqueue", "enqueueB", "dequeue", "dequeueF", "// more", "void enqueueF(int x) { head = new Node{x, count++ ? head : 0}; if (count == 1) tail = head; } int dequeueB() { Node** p = &head; while (*p != tail) p = &(*p)->next; int x = tail->data; delete tail; *p = 0; for (tail = head; tail && tail->next;) tail = tail->next; count--; return x; }"}, "ok"},
		"how many are left":                 {[]string{"// more", "int queueLeft() { return count - 1; }"}, "ok"},
		"a place that is only named":        {[]string{"count--;", "count--; int spare[2]; spare[2]; head->next;"}, "ok"},
		"a clear that does nothing":         {[]string{"// more", "void clear() { count; } int size() { return count; }"}, "wrong-result after EC"},
		"a priority queue":                  {[]string{"if (count++)", "if (count++ && tail->data < x)"}, "line 9: " + unsupported + "ranking the elements, as a priority queue does"},
		"one queue of several":              {[]string{"// more", "Node* lanes[2];", "tail = n;", "tail = lanes[x] = n;"}, "line 10: " + unsupported + "an array of queues, or of anything else that an element picks from"},
	} {
		t.Run(name, func(t *testing.T) {
			report, err := review.Source(t.Context(), strings.NewReplacer(c.edits...).Replace(sound), "")
			if err != nil && err.Error() != c.want {
				t.Errorf("got %v, want %s", err, c.want)
			} else if err == nil && verdictOf(report) != c.want {
				t.Errorf("got %s (%+v), want %s", verdictOf(report), report.Fault, c.want)
			}
		})
	}
}

func TestTheLineToMendIsWhereTheBadValueWasMade(t *testing.T) {
	const made = `struct Node { int data; Node* next; };
struct Queue { Node *head, *tail; };
Queue* create() { Queue* q = new Queue{NULL, NULL};
}
void enqueue(Queue* q, int x) { q->tail = (q->head ? q->tail->next : q->head) = new Node{x}; }
int dequeue(Queue* q) { Node n = *q->head; delete q->head; q->head = n.next; return n.data; }`
	more := func(method string) string { return strings.Replace(sound, "// more", method, 1) }
	for source, want := range map[string]string{
		more("int size() { return count; }\nQueue(const Queue& o) : Queue() { for (Node* p = o.head; p; p = p->next) enqueue(p->data); count = 0; }"): "21: Queue makes a copy that differs",
		made: "4: create ends here without a return",
		more("~Queue() { Node* p; while (p) dequeue(); }"):                                               "20: ~Queue uses p here before giving it a value",
		more("int size() { int n = 0; for (Node* p = head; p && p->next; p = p->next) n++; return n; }"): "20: size counts wrongly",
		more("Queue(const Queue& o) { count = 0; }\n~Queue() { while (head) dequeue(); }"):               "20: Queue has to give copy.head a value too",
		strings.Replace(sound, "count--;", "count--; if (tail = head) {}", 1):                            "16: dequeue has = in this test",
	} {
		mend := mustCheck(t, source).Mend
		if got := fmt.Sprintf("%d: %s", mend.Line, mend.Says.String()); !strings.HasPrefix(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
