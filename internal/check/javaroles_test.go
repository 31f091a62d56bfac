package check_test

import (
	"slices"
	"strings"
	"testing"

	"queuelab/internal/limits/limitstest"
	"queuelab/internal/review"
)

func TestJavaConventionsAreToldFromFaults(t *testing.T) {
	const more, main = "Node head, tail;", "public static void main(String[] a) "
	with := func(members string, edits ...string) string {
		return strings.NewReplacer(append(edits, more, more+members)...).Replace(limitstest.JavaQueue("", ""))
	}
	const ring = `public class Ring { int[] cells; int front, size;
  void enqueue(int x) { if (size < cells.length) cells[(front + size++) % cells.length] = x; }
  int dequeue() { size--; int x = cells[front]; front = (front + 1) % cells.length; return x; }`
	for name, c := range map[string]struct{ source, want string }{
		"born with an element":       {with("Queue(int first) { head = tail = new Node(); head.data = first; }"), "ok"},
		"names that say nothing":     {with("", "enqueue", "arrive", "dequeue", "leaveNow"), "ok"},
		"a verb in two words":        {with("", "enqueue", "encolar", "dequeue", "desEncolar"), "ok"},
		"a dequeue still to write":   {with("", "return p.data;", "", "Node p = head;", "return 0; /*", "tail = null;", "*/"), "wrong-result after ED"},
		"a status, with a peek":      {with("int peek() { return head.data; }", "return p.data;", "return 1;"), "ok"},
		"the node handed back":       {with("", "int dequeue", "Node dequeue", "return p.data;", "return p;"), "ok"},
		"the node handed in":         {with("", "int value", "Node p", "Node p = new Node();", "", "p.data = value;", ""), "ok"},
		"the element in a message":   {with("", "int dequeue", "String dequeue", "return p.data;", `return "Serving " + p.data;`), "ok"},
		"the element typed in":       {with("java.util.Scanner in = new java.util.Scanner(System.in);", "int value) {", ") { int value = Integer.parseInt(in.nextLine().trim());"), "ok"},
		"objects cast to strings":    {with("", "int data", "Object data", "int value", "Object value", "int dequeue", "String dequeue", "return p.data", "return (String) p.data"), "ok"},
		"a class that is missing":    {with("", "int data", "Patient data", "int value", "Patient value", "int dequeue", "Patient dequeue"), "ok"},
		"anything in other methods":  {with("void sum() { java.util.stream.IntStream.range(0, 3).forEach(i -> {}); }"), "ok"},
		"a lambda that is reached":   {with("", "tail = p;", "tail = p; Runnable r = () -> {};"), "line 10, column 28: not supported here: lambda expressions"},
		"a copy that loses its rear": {with("Queue() {} Queue(Queue other) { head = other.head; }"), "wrong-result after EKED"},
		"a priority queue":           {with("", "if (tail != null)", "if (tail != null && tail.data < value)"), "line 9: not supported here: ranking the elements, as a priority queue does"},
		"a queue that is a stack":    {with("", "if (tail != null) tail.next = p; else head = p;", "p.next = head; head = p;"), "wrong-result after EED"},
		"main sets the array":        {ring + main + "{ Ring r = new Ring(); r.cells = new int[new java.util.Scanner(System.in).nextInt()]; r.enqueue(1); } }", "ok"},
		"main asks for room for one": {ring + "Ring(int n) { cells = new int[n]; }" + main + "{ Ring r = new Ring(1); r.enqueue(1); } }", "ok"},
		"a set-up, and no main":      {ring + "void init(int n) { cells = new int[n]; } }", "ok"},
		"a set-up by any name":       {ring + "void prepare(int n) { cells = new int[n]; }" + main + "{ Ring r = new Ring(); r.prepare(4); r.enqueue(1); } }", "ok"},
		"a constructor with void":    {ring + "void Ring(int n) { cells = new int[n]; } }", "ok"},
		"a copy past the end":        {strings.Replace(ring, "if (size < cells.length)", "if (size == 3) System.arraycopy(cells, 0, new int[6], 0, 6);", 1) + "{ cells = new int[3]; } }", "out-of-bounds after EEEE"},
		"an enqueue still to write":  {"public class Queue { int[] a; boolean enqueue(int x) { return false; } int dequeue() { return a[0]; } }", "line 1, column 39: enqueue is not written yet, so there is no queue to check."},
		"peek for the other end":     {with("static int element(Queue q) { return q.head.data; } static int peek(Queue q) { return q.tail.data; }"), "ok"},
		"an array by its setter":     {ring + "void setCells(int[] c) { cells = c; } }", "line 2, column 8: not supported here: a queue that its caller sets up in a way that cannot be followed"},
		"main never calls it":        {ring + "void init(int n) { cells = new int[n]; }" + main + "{ Ring r = new Ring(); r.enqueue(1); } }", "null-dereference after E"},
		"in the manner of C": {`class Fila { int[] v = new int[4]; int a, b; } public class Main {
  static void enqueue(Fila f, int x) { if (f.b - f.a < 4) f.v[f.b++ % 4] = x; }
  static int dequeue(Fila f) { return f.v[f.a++ % 4]; } }`, "ok"},
		"a list that is extended": {"import java.util.*; class Queue<T> extends LinkedList<T> { void enqueue(T x) { addLast(x); } T dequeue() { return removeLast(); } }", "wrong-result after EED"},
		"wholly in main": {`import java.util.Scanner; public class Lab { ` + main + `{
  Scanner in = new Scanner(System.in); int n, front = 0, rear = 0; n = in.nextInt(); int[] q = new int[n];
  while (true) { int choice = in.nextInt(); switch (choice) {
    case 1: if (rear == n) break; q[rear++] = in.nextInt(); break;
    case 2: if (front == rear) continue; System.out.println(q[front++]); break;
    default: return; } } } }`, "ok"},
	} {
		t.Run(name, func(t *testing.T) {
			report, err := review.Source(t.Context(), c.source, "")
			if err != nil && err.Error() != c.want {
				t.Errorf("got %v, want %s", err, c.want)
			} else if err == nil && verdictOf(report) != c.want {
				t.Errorf("got %s (%+v), want %s", verdictOf(report), report.Fault, c.want)
			}
		})
	}
}

func TestJavaMethodsAreRunOrNamed(t *testing.T) {
	report := mustCheck(t, limitstest.JavaQueue(`
  public String toString() { String s = ""; for (Node n = head; n != null; n = n.next) if (n == head || n == tail) s += n.data; return s; }
  Node getHead() { return head; }
  void reverse() { hed = null; }`, ""))
	if want := []string{"getHead", "reverse"}; !slices.Equal(report.Untried, want) {
		t.Errorf("untried: %v, want %v", report.Untried, want)
	}
	if len(report.Warnings) != 1 || !strings.Contains(report.Warnings[0].Says.String(), "hed is not declared") || verdictOf(report) != "wrong-result after EEEW" {
		t.Errorf("got %s, %v", verdictOf(report), report.Warnings)
	}
}

func TestARoleThatFitsNoJavaMethodIsAskedAgain(t *testing.T) {
	for _, answers := range []string{"enqueue:insert", "state:Line", "front:top"} {
		if _, err := review.Source(t.Context(), limitstest.JavaQueue("", ""), answers); err == nil || !strings.HasPrefix(err.Error(), "Which is the queue's") {
			t.Errorf("%s: %v", answers, err)
		}
	}
}

func TestOKSaysWhatRoomALinkedQueueWasGiven(t *testing.T) {
	source := strings.NewReplacer("Node head, tail;", "Node head, tail; int held, most; Queue(int room) { most = room; }", "Node p = new Node();", "if (held == most) return; Node p = new Node();").Replace(limitstest.JavaQueue("", ""))
	if tried := mustCheck(t, source).Tried.String(); !strings.Contains(tried, "it was given 2000") {
		t.Error(tried)
	}
}
