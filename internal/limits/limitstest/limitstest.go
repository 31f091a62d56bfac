// Package limitstest has input past each limit, and the costliest input within them,
// for the tests of the server and the command and for the benchmarks.
package limitstest

import (
	"fmt"
	"net/url"
	"strings"

	"queuelab/internal/limits"
	"queuelab/internal/scenario"
)

// Case is a scenario.
type Case struct {
	Name   string
	Script string
	Lanes  string // the ids, if not the usual ones or the source's
	Source string // of Copies lanes, or of one
	Copies int
	// Names is a regular expression for the limit, as the refusal or the fault must name it.
	Names string
}

// Link returns the case as a link's query.
func (c Case) Link() string {
	link := "ops=" + url.QueryEscape(c.Script)
	if c.Lanes != "" {
		link += "&lanes=" + c.Lanes
	}
	if c.Source == "" {
		return link
	}
	copies, code := max(c.Copies, 1), scenario.EncodeCode(c.Source)
	link += "&lanes=own" + strings.Repeat(",own", copies-1)
	for lane := range copies {
		link += fmt.Sprintf("&code%d=%s", lane+1, code)
	}
	return link
}

// Queue returns a correct queue with declarations before it, and statements at the start of its enqueue.
func Queue(declarations, statements string) string {
	return `struct Node { int data; Node* next; };
Node *head, *tail;
` + declarations + `
void enqueue(int value) {
  ` + statements + `
  Node* p = new Node;
  p->data = value;
  p->next = nullptr;
  if (tail) tail->next = p; else head = p;
  tail = p;
}
int dequeue() {
  Node* p = head;
  int value = p->data;
  head = p->next;
  if (!head) tail = nullptr;
  delete p;
  return value;
}
`
}

// JavaQueue is Queue in Java.
func JavaQueue(members, statements string) string {
	return `public class Queue {
  static class Node { int data; Node next; }
  Node head, tail;
  ` + members + `
  public void enqueue(int value) {
    ` + statements + `
    Node p = new Node();
    p.data = value;
    if (tail != null) tail.next = p; else head = p;
    tail = p;
  }
  public int dequeue() {
    Node p = head;
    head = p.next;
    if (head == null) tail = null;
    return p.data;
  }
}
`
}

// repeat returns a format written n times, with its number as the argument.
func repeat(format string, n int) string {
	var text strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&text, format, i, i-1)
	}
	return text.String()
}

// dense returns statements that compile to as much as their length can.
func dense(statements int) string { return strings.Repeat("value+0+0;", statements) }

// PastLimits returns scenarios that must be refused.
func PastLimits() []Case {
	const one, kib64, deep = "enqueue 1", "64 KiB", 10 * limits.Nesting
	code := func(name, declarations, statements, names string) Case {
		return Case{Name: name, Script: one, Source: Queue(declarations, statements), Names: names}
	}
	java := func(name, members, statements, names string) Case {
		return Case{Name: name, Script: one, Source: JavaQueue(members, statements), Names: names}
	}
	return []Case{
		{Name: "a huge range", Script: "enqueue 1..999999999999", Names: "2,?000 operations"},
		{Name: "a huge repeat", Script: "dequeue x2000000000", Names: "2,?000 operations"},
		{Name: "one operation too many", Script: "enqueue 1..2000, dequeue", Names: "2,?000 operations"},
		{Name: "a long value", Script: "enqueue " + strings.Repeat("x", limits.ValueChars+1), Names: "64 characters"},
		{Name: "a long script", Script: one + "\n#" + strings.Repeat("x", limits.ScriptBytes), Names: kib64},
		{Name: "seven lanes", Script: one, Lanes: "blank" + strings.Repeat(",blank", limits.Lanes), Names: "6 lanes"},
		code("a long source", strings.Repeat(" ", limits.SourceBytes), "", kib64),
		code("a link that inflates", strings.Repeat(" ", 20<<20), "", kib64),
		code("deep brackets", "", "value = "+strings.Repeat("(", deep)+"value"+strings.Repeat(")", deep)+";", "200 levels"),
		code("deep blocks", "", strings.Repeat("{", deep)+strings.Repeat("}", deep), "200 levels"),
		code("macros that multiply", "#define M0 1\n"+repeat("#define M%d M%[2]d+M%[2]d\n", 40), "int n = M40;", `macros .* \d+ .*limit`),
		code("a huge array", "int room[2000000000];", "room[0] = 1;", `\d+ values.*limit`),
		code("a huge allocation", "", "int* room = new int[2000000000]; room[0] = 1;", `\d+ values.*limit`),
		code("allocation without end", "", "for (;;) { int* room = new int[1000]; room[0] = 1; }", `\d+ values.*limit`),
		code("a string that doubles", "#include <string>", `std::string s = "x"; for (int i = 0; i < 99; i++) s += s;`, `\d+ bytes.*limit`),
		java("deep brackets in Java", "", "value = "+strings.Repeat("(", deep)+"value"+strings.Repeat(")", deep)+";", "200 levels"),
		java("a long chain in Java", "", "value = value"+strings.Repeat("+value", deep)+";", "200 levels"),
		java("deep inheritance in Java", "static class C0 {}"+repeat("static class C%d extends C%d {}", 2*limits.Nesting), "", "200 levels"),
		java("a huge array in Java", "", "int[] room = new int[2000000000];", `\d+ values.*limit`),
		java("a string that doubles in Java", "", `String s = "x"; for (int i = 0; i < 99; i++) s += s;`, `\d+ bytes.*limit`),
		java("a huge repeat in Java", "", `"x".repeat(2000000000);`, `\d+ bytes.*limit`),
		// A block counts whole, however early it is left, so this uses up the work in little time.
		code("much work in few steps", "", "for (;;) { continue; "+strings.Repeat(";", 10_000)+"}", `\d+ units.*limit`),
		{Name: "too many steps in all", Script: "enqueue 1..2000", Source: Queue("", "for (int i = 0; i < 2000; i++) {}"), Names: "150,?000 steps"},
		{Name: "too much compiled code", Script: "enqueue 1 2", Copies: limits.Lanes, Source: Queue("", dense(6400)), Names: "24 MiB"},
		{Name: "too many nodes", Script: "enqueue 1..2000", Names: "20,?000 nodes", Source: Queue(
			"Node* spare; Node* more(Node* next) { return new Node{0, new Node{0, new Node{0, new Node{0, next}}}}; }",
			"spare = more(more(more(spare)));")},
	}
}

// Endless returns scenarios that must end in the fault no-end.
func Endless() []Case {
	return []Case{
		{Name: "an endless loop", Script: "enqueue 1", Source: Queue("", "while (true) {}"), Names: "10,?000 steps"},
		{Name: "endless recursion", Script: "enqueue 1", Source: Queue("", "enqueue(value);"), Names: "200"},
		{Name: "endless new", Script: "enqueue 1", Source: Queue("Node* spare;", "for (;;) spare = new Node{0, spare};"), Names: "10,?000 steps"},
	}
}

// Longest is the longest scenario of the built-in queues.
var Longest = Case{Name: "the longest scenario", Script: "enqueue 1..2000", Lanes: "plain,header,blank,moving-header,circular,lazy"}

// Costliest returns scenarios that are just within the limits.
func Costliest() []Case {
	const (
		pointers = "Node *a, *b, *c, *d, *e;"
		shuffle  = "for (int i = 0; i < 320; i++) a = head, b = a, c = b, d = c, e = d, a = e, b = a;"
		ordinary = `// Counts the nodes that hold more than a bound.
int above%d(int bound) {
    int count = %d;
    for (Node* node = head; node != nullptr; node = node->next) {
        if (node->data > bound) count++;
    }
    return count;
}
`
	)
	return []Case{
		Longest,
		{Name: "long values", Script: strings.Repeat(`enqueue "`+strings.Repeat("<&", limits.ValueChars/2)+"\"\n", 800), Lanes: Longest.Lanes},
		{Name: "the most steps", Script: "enqueue 1..100", Source: Queue("Node* seen;", "for (int i = 0; i < 490; i++) seen = head;")},
		{Name: "the most effects", Script: "enqueue 1..100", Source: Queue(pointers, shuffle)},
		{Name: "the most nodes", Script: "enqueue 1..2000", Copies: 3, Source: Queue(
			"Node* spare; Node* more(Node* next) { return new Node{0, new Node{0, new Node{0, new Node{0, next}}}}; }", "spare = more(more(spare));")},
		{Name: "the densest code", Script: "enqueue 1..25", Copies: 4, Source: Queue(pointers, shuffle+"if (value < 0) {"+dense(4500)+"}")},
		{Name: "the longest sources", Script: "enqueue 1", Copies: limits.Lanes, Source: Queue(repeat(ordinary, 280), "")},
	}
}

// CostliestCheck is a correct queue whose check takes nearly all the work that one may.
var CostliestCheck = Queue("", "for (int i = 0; i < 600; i++) value = value + 0 + 0;")
