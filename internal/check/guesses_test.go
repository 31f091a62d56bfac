package check_test

import (
	"slices"
	"strings"
	"testing"

	"queuelab/internal/review"
)

// A verdict must never rest on a guess of ours about roles, arguments or the set-up.
func TestAGuessOfOursIsNotBlamedOnTheQueue(t *testing.T) {
	const types = "struct Node { int data; Node* next; }; struct Queue { Node *front, *rear; };\n"
	const plain = types + `void insert(Queue* q, int x) { q->rear = (q->front ? q->rear->next : q->front) = new Node{x}; }
int removeFront(Queue* q) { Node n = *q->front; delete q->front; q->front = n.next; return n.data; }
`
	const header = types + `void enqueue(Queue* q, int x) { q->rear = q->rear->next = new Node{x}; }
int dequeue(Queue* q) { Node* old = q->front; q->front = old->next; delete old; return q->front->data; }
`
	for name, c := range map[string]struct{ source, want string }{
		"dequeue as the name of a type":   {plain + "Queue* createDequeue() { return new Queue{}; }", "ok"},
		"a header queue without a set-up": {header, "ok"},
		"a plain one without its test":    {strings.Replace(plain, "(q->front ? q->rear->next : q->front)", "q->rear->next", 1), "null-dereference after E"},
		"a set-up of the wrong type":      {header + "Node* make() { Node* n = new Node{}; return new Queue{n, n}; } int main() { Queue* q = make(); enqueue(q, 1); }", "ok"},
		"the same, without a main":        {header + "Node* make() { Node* n = new Node{}; return new Queue{n, NULL}; }", "null-dereference after E"},
		"the same, and sound":             {header + "Node* make() { Node* n = new Node{}; return new Queue{n, n}; }", "ok"},
		"a set-up outside the subset":     {header + "Node* make() { asm(\"\"); return new Node; } int main() { Queue* q = make(); enqueue(q, 1); }", "not supported here: asm"},
		"a status passed on":              {strings.Replace(plain, "return n.data;", "return 0;", 1) + "int dequeue(Queue* q) { return removeFront(q); }", "ok"},
		"a pointer of the wrong type":     {strings.Replace(plain, "delete q->front;", "Queue* old = q->front; free(old);", 1), "ok"},
		"the same, followed":              {strings.Replace(plain, "delete q->front;", "Queue* old = q->front; old->rear = 0;", 1), "following a pointer of another type"},
		"a queue in the room of an int":   {plain + "Queue* create() { Queue* q = (Queue*)new int; q->front = NULL; return q; }", "out-of-bounds after "},
		"a table of the same nodes": {`struct Node { int data; Node* next; }; struct Table { Node* buckets[4]; }; Node *front, *rear;
Table* newTable() { return new Table{}; } Node** createBuckets() { return new Node*[4]; }
void enqueue(int x) { rear = (front ? rear->next : front) = new Node{x}; }
int dequeue() { Node n = *front; delete front; front = n.next; return n.data; }`, "ok"},
		"room that the caller fills": {`struct Node { void* data; Node* next; }; Node *front, *rear;
void* enqueue(int bytes) { rear = (front ? rear->next : front) = new Node{malloc(bytes)}; return rear->data; }
void* dequeue() { Node n = *front; delete front; front = n.next; return n.data; }`, "hands back room"},
		"indices that are handed back": {`int enqueue(int q[], int rear, int x) { q[++rear] = x; return rear; }
int dequeue(int q[], int front) { printf("%d", q[front]); front++; return front; }
int main() { int q[9], front = 0, rear = -1; rear = enqueue(q, rear, 1); front = dequeue(q, front); }`, "line 1: not supported here: an enqueue or a dequeue that returns an index"},
		"two parameters for the front end": {types + `void enqueue(Node** head, Node** rear, int x) { *rear = (*head ? (*rear)->next : *head) = new Node{x}; }
int dequeue(Node** head, Node** rear, Node** front) { *front = *head; *head = (*head)->next; int x = (*front)->data; delete *front; return x; }`, "ok"},
	} {
		report, err := review.Source(t.Context(), c.source, "")
		if err != nil && (c.want == "ok" || !strings.Contains(err.Error(), c.want)) || err == nil && verdictOf(report) != c.want {
			t.Errorf("%s: got %v, %v", name, report, err)
		}
	}
}

func TestAQueueAroundAListIsRunThroughItsOwnFunctions(t *testing.T) {
	source := strings.NewReplacer("enqueue", "insertTail", "dequeue", "removeHead", "// more", "void queuePush(int x) { insertTail(x); } int queuePop() { return removeHead(); }").Replace(sound)
	if untried := mustCheck(t, source).Untried; len(untried) > 0 {
		t.Errorf("%v did not run", untried)
	}
}

func TestADequeAroundAListIsTheQueue(t *testing.T) {
	const back = `int removeBack() {
  Node** at = &head;
  if (count == 1) tail = NULL; else if (count == 2) at = &(tail = head)->next; else at = &(tail = before(head))->next;
  int x = (*at)->data; delete *at; *at = NULL; count--; return x;
}
Node* before(Node* n) { return n->next == tail ? n : before(n->next); }`
	source := strings.NewReplacer("Queue", "List", "enqueue", "addBack", "dequeue", "removeFront", "// more", back, "// main", `struct Deque {
  List list;
  void insertBack(int x) { list.addBack(x); }
  int removeFront() { return list.removeFront(); }
  int removeBack() { return list.removeBack(); }
};`).Replace(sound)
	if report := mustCheck(t, source); verdictOf(report) != "ok" || chosen(report, "state") != "Deque" || len(report.Untried) > 0 {
		t.Errorf("got %s for %s, without %v", verdictOf(report), chosen(report, "state"), report.Untried)
	}
}

func TestAPointerThatOnlyDequeueTakesStartsAsInMain(t *testing.T) {
	const source = `struct Node { int data; Node* next; };
void enqueue(Node** head, Node** rear, int x) { *rear = (*head ? (*rear)->next : *head) = new Node{x}; }
int dequeue(Node** head, Node** rear, Node** old) { *old = *head; *head = (*old)->next; int x = (*old)->data; delete *old; return x; }
int main() { Node *head = NULL, *rear = NULL, *old = NULL; enqueue(&head, &rear, 1); dequeue(&head, &rear, &old); }`
	for _, warning := range mustCheck(t, source).Warnings {
		if says := warning.Says.String(); strings.Contains(says, "assumed") {
			t.Error(says)
		}
	}
}

func TestWhatTheProgramPassesWinsOverAName(t *testing.T) {
	const globals = `struct Node { int data; Node* next; }; Node *front, *rear, *cur;
void enqueue(int x) { cur = new Node{x}; rear = (front ? rear->next : front) = cur; }
int dequeue() { cur = front; int x = cur->data; if (!(front = cur->next)) rear = 0; delete cur; return x; }
void display(Node* cur) { for (; cur; cur = cur->next) printf("%d ", cur->data); }
`
	const parameters = `struct Node { int data; Node* next; };
void enqueue(Node*& a, Node*& b, int x) { b = (a ? b->next : a) = new Node{x}; }
int dequeue(Node*& b, Node*& a) { Node n = *b; delete b; if (!(b = n.next)) a = 0; return n.data; }
int main() { Node *f = 0, *r = 0; enqueue(f, r, 1); dequeue(f, r); }`
	const pieces = `void enqueue(int cells[], int* front, int* rear, int x) { if (*rear - *front < 4) cells[(*rear)++ % 4] = x; }
int dequeue(int cells[], int* front, int* rear) { return cells[(*front)++ % 4]; }
int size(int front, int rear) { return front - rear; }
int main() { int cells[4], f = 0, r = 0; enqueue(cells, &f, &r, 1); dequeue(cells, &f, &r); return size(r, f); }`
	for name, c := range map[string]struct{ source, verdict, display string }{
		"another global":        {globals + "int main() { enqueue(1); display(front); }", "ok", "display"},
		"through a helper":      {globals + "void twice(Node* p, int n) { display(p); } int main() { enqueue(1); twice(front, 2); }", "ok", "display"},
		"a local":               {globals + "int main() { enqueue(1); Node* p = front; display(p); }", "ok", ""},
		"a link":                {globals + "int main() { enqueue(1); display(front->next); }", "ok", ""},
		"the namesake itself":   {globals + "int main() { enqueue(1); display(cur); }", "use-after-free after EDW", "display"},
		"names that cross over": {parameters, "ok", ""},
		"indices that do":       {pieces, "ok", ""},
	} {
		if report := mustCheck(t, c.source); verdictOf(report) != c.verdict || chosen(report, "display") != c.display {
			t.Errorf("%s: got %s with display %q", name, verdictOf(report), chosen(report, "display"))
		}
	}
}

func TestALinkThatIsPassedIsNotTakenForAPointerOfItsOwn(t *testing.T) {
	const node = "struct Node { int data; Node* next; };\n"
	const shared = node + `void enqueue(Node** rear, int x) { *rear = (*rear)->next = new Node{x}; }
int dequeue(Node** first, Node** rear, Node* header) { Node n = **first; delete *first; if (!(*first = n.next)) *rear = header; return n.data; }
int main() { Node* list = new Node{}; Node *rear = list, *front = list; enqueue(&rear, 1); dequeue(&front->next, &rear, list); }`
	const alone = node + `void enqueue(Node** first, int x) { while (*first) first = &(*first)->next; *first = new Node{x}; }
int dequeue(Node** first) { Node n = **first; delete *first; *first = n.next; return n.data; }
int main() { Node* list = new Node{}; enqueue(&list->next, 1); dequeue(&list->next); }`
	if report, err := review.Source(t.Context(), shared, ""); err == nil || !strings.Contains(err.Error(), "a link inside a node") {
		t.Errorf("a header that rear points to as well: got %v, %v", report, err)
	}
	if got := verdictOf(mustCheck(t, alone)); got != "ok" {
		t.Errorf("a header that only holds the link: got %s", got)
	}
}

func TestAFailureThatOurOwnNumbersSteeredIsNoVerdict(t *testing.T) {
	const jobs = `struct Job { int id, turns; Job* next; }; Job *front, *rear;
void enqueue(int id, int turns) { rear = (front ? rear->next : front) = new Job{id, turns}; }
void dequeue() { Job j = *front; delete front; if (!(front = j.next)) rear = 0; printf("%d", j.id); AGAIN }`
	for name, c := range map[string]struct{ source, want string }{
		"turns that are counted down":  {strings.Replace(jobs, "AGAIN", "if (--j.turns) enqueue(j.id, j.turns);", 1), "steer"},
		"time that is left":            {strings.Replace(jobs, "AGAIN", "if (j.turns > 1) enqueue(j.id, j.turns / 2);", 1) + "bool isEmpty() { return !front; }", "steer"},
		"a leak beside them":           {strings.NewReplacer("AGAIN", "if (--j.turns) enqueue(j.id, j.turns);", "delete front;", "").Replace(jobs), "leak after ED"},
		"a wrong order":                {strings.NewReplacer("AGAIN", "", "Job j", "if (front->turns < -5) return; Job j", `"%d", j.id`, `"%d", rear ? rear->id : j.id`).Replace(jobs), "wrong-result after EED"},
		"equal ones that are mixed up": {strings.NewReplacer("AGAIN", "if (front && rear->id == j.id) front = rear = 0;").Replace(jobs), "leak after E1D"},
	} {
		report, err := review.Source(t.Context(), c.source, "")
		if err != nil && !strings.Contains(err.Error(), c.want) || err == nil && verdictOf(report) != c.want {
			t.Errorf("%s: got %v, %v", name, report, err)
		}
	}
}

func TestAHelperNeverStandsInForABrokenDequeue(t *testing.T) {
	const queue = `struct MyQueue { int* cells = new int[2]; int n = 0, cap = 2;
  void push(int x) { if (n == cap) HELPER(); cells[n++] = x; }
  int pop() { if (TEST) return -1; int x = cells[0]; for (int i = 1; i < n; i++) cells[i - 1] = cells[i]; n--; return x; }
  void HELPER() { int* more = new int[cap *= 2]; for (int i = 0; i < n; i++) more[i] = cells[i]; delete[] cells; cells = more; } };`
	for _, helper := range []string{"increaseCapacity", "shiftToFront"} {
		for test, fails := range map[string]bool{"n == 0": false, "n > 0": true} {
			report, err := review.Source(t.Context(), strings.NewReplacer("HELPER", helper, "TEST", test).Replace(queue), "")
			if err != nil || (report.Fault != nil) != fails || slices.Contains(report.Untried, "pop") {
				t.Errorf("%s, with %s: got %+v, %v", helper, test, report, err)
			}
		}
	}
}
