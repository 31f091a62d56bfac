package check_test

import (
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
