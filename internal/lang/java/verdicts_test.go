package java_test

import (
	"fmt"
	"strings"
	"testing"

	"queuelab/internal/queue/jvmtest"
	"queuelab/internal/review"
)

const genericQueue = `class Queue<E> {
  static class Node { Object data; Node next; }
  Node head, tail;
  void enqueue(E x) { Node n = new Node(); n.data = x; if (head == null) head = n; else tail.next = n; tail = n; }
  E dequeue() { Node n = head; head = n.next; return (E) n.data; }
  // more
}`

// outcome spells a verdict with its line to mend.
func outcome(t *testing.T, source string) string {
	t.Helper()
	report, err := review.Source(t.Context(), source, "")
	if err != nil {
		return err.Error()
	} else if report.Fault == nil {
		return report.Verdict
	}
	return fmt.Sprintf("%d: %s", report.Mend.Line, report.Mend.Says.String())
}

func TestNamesAndTypesAreHeldToWhatTheyPromise(t *testing.T) {
	for name, c := range map[string]struct {
		edits []string
		want  string
	}{
		"the element":               {nil, "ok"},
		"the node as an element":    {[]string{"(E) n.data", "(E) n"}, "5: dequeue returns the node n1 here"},
		"the node from peek":        {[]string{"// more", "E peek() { return (E) head; }"}, "6: peek returns the node n1 here"},
		"the node as a node":        {[]string{"(E) n.data", "n", "E dequeue", "Node dequeue"}, "ok"},
		"the node as an object":     {[]string{"(E) n.data", "n", "E dequeue", "Object dequeue"}, "ok"},
		"a size that throws":        {[]string{"// more", "int size() { throw new UnsupportedOperationException(); }"}, "ok"},
		"a size that is a capacity": {[]string{"// more", "int size() { return 10; }"}, "ok"},
		"an interface filled out":   {[]string{"// more", "E poll() { return null; } E element() { return null; } E peek() { return null; }"}, "ok"},
		"never full":                {[]string{"// more", "boolean isFull() { return false; }"}, "ok"},
		"a stub beside a real one":  {[]string{"// more", "boolean isEmpty() { return false; } boolean empty() { return head == null; }"}, "ok"},
	} {
		if got := outcome(t, strings.NewReplacer(c.edits...).Replace(genericQueue)); !strings.HasPrefix(got, c.want) {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestANodeAsAnElementFailsItsCallerOnAJVM(t *testing.T) {
	oracle := jvmtest.New(t)
	program := oracle.Save(strings.Replace(genericQueue, "(E) n.data", "(E) n", 1) + `
class Caller { static void run() {
  Queue<Integer> q = new Queue<>(); q.enqueue(1);
  try { int x = q.dequeue(); } catch (ClassCastException e) { System.out.print("cast"); }
} }`)
	if answers := oracle.Do(program.Compile(), program.Print("Caller")); answers[1] != "cast" {
		t.Error(answers)
	}
}

func TestAPackageMayLookLikeAClass(t *testing.T) {
	const node, file = "class Node { public Object data; public Node next; }", "\n// queuelab file: "
	queue := strings.Replace(genericQueue, "static class Node { Object data; Node next; }", "", 1)
	for _, source := range []string{
		"Queue.java\nimport Parts.Node;" + queue + file + "Parts/Node.java\npackage Parts; public " + node,
		"Queue.java\nimport Lab.Parts.Node;" + queue + file + "Lab/Parts/Node.java\npackage Lab.Parts; public " + node,
		"p/Queue.java\npackage p; import p.Lists.Node;" + queue + file + "p/p.java\npackage p; class p {}" + file + "p/Lists.java\npackage p; class Lists { static " + node + " }",
	} {
		if got := outcome(t, file[1:]+source); got != "ok" {
			t.Errorf("%.50s: %s", source, got)
		}
	}
}

func TestStoringAReferenceInAFullRingIsNotGrowing(t *testing.T) {
	const ring = `class Ring {
  Object[] cells = new Object[5]; int first, held;
  void enqueue(Object x) { cells[(first + held++) % cells.length] = x; }
  Object dequeue() { Object x = cells[first]; cells[first] = null; first = (first + 1) % cells.length; held--; return x; }
  boolean isFull() { return held == cells.length; }
}`
	report, err := review.Source(t.Context(), ring, "")
	if err != nil {
		t.Fatal(err)
	}
	if report.Fault != nil || report.Capacity != 5 || !strings.Contains(fmt.Sprint(report.Warnings), "on a full queue") {
		t.Errorf("got %s, room for %d, %v", report.Verdict, report.Capacity, report.Warnings)
	}
	if got := outcome(t, strings.Replace(ring, "boolean isFull", "// ", 1)); !strings.HasPrefix(got, "3: enqueue overwrites") {
		t.Errorf("with no isFull, got %s", got)
	}
}
