package java_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"queuelab/internal/review"
	"queuelab/internal/source"
)

// judgement spells what a source was taken for, what came of it, and what was left out.
func judgement(t *testing.T, text string) string {
	t.Helper()
	report, err := review.Source(t.Context(), text, "")
	if err != nil {
		return err.Error()
	}
	return fmt.Sprintf("%s %s without %v", report.Verdict, report.Queue.Structure, report.Untried)
}

func expectJudgements(t *testing.T, cases map[string][2]string) {
	t.Helper()
	for name, c := range cases {
		if got := judgement(t, c[0]); !strings.Contains(got, c[1]) {
			t.Errorf("%s: got %s, want %s", name, got, c[1])
		}
	}
}

// onList makes a class whose members work on a list of the library's, called a.
func onList(class string, members ...string) string {
	return "import java.util.*; class " + class + " { LinkedList<Integer> a = new LinkedList<>(), b = new LinkedList<>();\n" + strings.Join(members, "\n") + " }"
}

func adds(name, how string) string  { return "void " + name + "(int x) { " + how + "(x); }" }
func takes(name, how string) string { return "int " + name + "() { return " + how + "(); }" }

func inFile(name, text string) string { return source.Join([]source.File{{Name: name, Text: text}}) }

var (
	fifoPushPop = adds("push", "a.addLast") + takes("pop", "a.removeFirst")
	lifoPushPop = adds("push", "a.addLast") + takes("pop", "a.removeLast")
	fifo        = adds("enqueue", "a.addLast") + takes("dequeue", "a.removeFirst")
)

func TestNamesSayWhetherAStackIsMeantAndElseBehaviourDoes(t *testing.T) {
	expectJudgements(t, map[string][2]string{
		"a broken one, by its file":    {inFile("StackDemo.java", onList("Cells", adds("push", "a.addLast")+takes("pop", "a.getFirst"))), "fails stack"},
		"both words, as a stack":       {onList("StackQueue", lifoPushPop), "ok stack"},
		"both words, as a queue":       {onList("StackQueue", fifoPushPop), "ok queue"},
		"both words, in a queue file":  {inFile("QueueUsingStacks.java", onList("StackQueue", lifoPushPop)), "fails queue"},
		"both words, in a stack file":  {inFile("StackUsingQueues.java", onList("StackQueue", fifoPushPop)), "fails stack"},
		"in lower case":                {onList("stackusingtwoqueues", lifoPushPop), "ok stack"},
		"a stack of queues, as one":    {onList("StackWithTwoQueues", fifoPushPop), "fails stack"},
		"a queue of stacks, as one":    {onList("QueueOfStacks", lifoPushPop), "fails queue"},
		"named for what it is made of": {inFile("StackUsingQueues.java", onList("Queue", lifoPushPop)), "ok stack"},
		"the helper of a stack":        {inFile("StackUsingQueues.java", onList("Queue", fifoPushPop)), "ok queue"},
		"a stack that enqueues":        {onList("Stack", adds("enqueue", "a.addLast"), takes("dequeue", "a.removeLast")), "ok stack"},
		"a queue that pushes":          {onList("MyQueue", lifoPushPop), "fails queue"},
		"a delete that ends it all":    {onList("Stack", adds("pushOne", "a.addLast"), "int delete() { int x = a.getLast(); a.clear(); return x; }", takes("popIt", "a.removeLast")), "ok stack without [delete]"},
		"a display that drains":        {onList("Stack", adds("Push", "a.addLast"), "int Pop() { a.removeLast(); return a.size(); }", "void Show() { while (!a.isEmpty()) System.out.print(a.removeLast()); }"), "fails stack without []"},
		"a pop that does not":          {onList("Stack", adds("push", "a.addLast"), takes("pop", "a.getFirst"), takes("look", "a.getLast")), "fails stack without [look]"},
	})
}

func TestADequesEndsAreFoundWhereItsNamesLeaveThemOpen(t *testing.T) {
	tarjan := adds("push", "a.addFirst") + takes("pop", "a.removeFirst") + adds("inject", "a.addLast") + takes("eject", "a.removeLast")
	expectJudgements(t, map[string][2]string{
		"inject and eject":           {onList("Deque", tarjan), "ok deque without []"},
		"one of them wrong":          {onList("Deque", strings.Replace(tarjan, "a.removeLast", "a.getLast", 1)), "fails deque"},
		"shift and unshift":          {onList("Deque", lifoPushPop, takes("shift", "a.removeFirst"), adds("unshift", "a.addFirst")), "ok deque without []"},
		"one end built on the other": {onList("Deque", "void addLast(int x) { if (a.isEmpty()) addFirst(x); else a.add(x); }", takes("removeFirst", "a.remove"), "void addFirst(int x) { a.add(x); }"), "fails"},
		"both at the front":          {onList("Deque", adds("addLast", "a.add"), takes("removeFirst", "a.remove"), takes("removeLast", "a.remove")), "fails deque"},
		"the new rear for the old":   {onList("Queue", fifo, "int removeLast() { int x = a.removeLast(); return a.isEmpty() ? x : a.getLast(); }"), "fails deque"},
		"a list the other way round": {onList("Queue", adds("enqueue", "a.addFirst"), "int dequeue() { return a.remove(a.size() - 1); }", takes("removeLast", "a.removeLast")), "ok queue without [removeLast]"},
		"named for its stacks":       {onList("DequeWithTwoStacks", adds("pushRight", "a.addLast"), takes("popLeft", "a.removeFirst"), adds("pushLeft", "a.addFirst"), takes("popRight", "a.removeLast")), "ok deque without []"},
		"only a stack":               {onList("Deque", lifoPushPop), "fails queue"},
		"two queues": {onList("Deque", adds("enqueueLeft", "a.add"), takes("dequeueLeft", "a.remove"), adds("enqueueRight", "b.add"), takes("dequeueRight", "b.remove")),
			"a left and a right queue"},
	})
}

func TestMethodsOfAnotherQueueInTheClassAreLeftOut(t *testing.T) {
	const pours = "int dequeue() { if (b.isEmpty()) while (!a.isEmpty()) b.add(a.remove()); return b.remove(); }"
	shows := func(name, list string) string {
		return "void " + name + "() { for (int x : " + list + ") System.out.print(x); }"
	}
	expectJudgements(t, map[string][2]string{
		"another version first": {onList("Queue", adds("circularEnqueue", "b.add"), takes("circularDequeue", "b.remove"), shows("printCircular", "b"), fifo),
			"ok queue without [circularEnqueue circularDequeue printCircular]"},
		"numbered in any order": {onList("Queue", adds("enqueue1", "a.add"), takes("dequeue2", "b.remove"), takes("size2", "b.size"), adds("enqueue2", "b.add"), takes("dequeue1", "a.remove")),
			"ok queue without [dequeue2 size2 enqueue2]"},
		"a display for each list":     {onList("Queue", adds("enqueue", "a.add"), pours, shows("print1", "a"), shows("print2", "b")), "ok queue without [print1 print2]"},
		"the same, by name":           {onList("Queue", adds("enqueue", "a.add"), pours, shows("printInbox", "a"), shows("printOutbox", "b")), "ok queue without [printInbox printOutbox]"},
		"one display, of a part":      {onList("Queue", adds("enqueue", "a.add"), pours, shows("print", "a")), "fails queue"},
		"a list that it only extends": {onList("Line", adds("addLast", "b.add")) + "class Cola extends Line {" + adds("queue", "a.add") + takes("dequeue", "a.remove") + "}", "ok queue without [addLast]"},
		"a summary":                   {onList("Queue", fifo, `public String toString() { return a.peekFirst() + " to " + a.peekLast(); }`), "ok queue without [toString]"},
		"an overload with a place":    {onList("Line", fifo) + "class Queue extends Line { void enqueue(int at, int x) { a.add(at, x); } }", "ok queue without [enqueue(int, int)]"},
		"pop looks, and push takes":   {onList("Queue", adds("add", "a.add"), takes("pop", "a.getFirst"), "int push() { int x = a.remove(); a.getFirst(); return x; }"), "fails queue without [pop]"},
	})
}

func TestAMethodOfDoubtfulNameIsNotBlamedForDoingAnotherJob(t *testing.T) {
	const size = "int size() { return a.size(); }"
	const late = "{ for (int i = 0; i < a.size() && i < 5; i++) System.out.print(a.get(i)); }"
	expectJudgements(t, map[string][2]string{
		"the second element":          {onList("Queue", fifo, "int peekNext() { return a.get(1); }"), "ok queue without [peekNext]"},
		"the same, as peek":           {onList("Queue", fifo, "int peek() { return a.get(1); }"), "fails queue"},
		"the newest":                  {onList("Queue", fifo, takes("top", "a.getLast")), "ok queue without [top]"},
		"some elements":               {onList("Queue", fifo, "void printOdd() { for (int x : a) if (x % 2 == 1) System.out.print(x); }"), "ok queue without [printOdd]"},
		"a display that empties":      {onList("Queue", fifo, "void printAndClear() { for (int x : a) System.out.print(x); a.clear(); }"), "ok queue without [printAndClear]"},
		"a cursor's reset":            {onList("Queue", fifo, size, "int at; void reset() { at = 0; }"), "ok queue without [reset]"},
		"a clear that ends the queue": {onList("Queue", fifo, "void clear() { a = null; }"), "fails queue"},
		"a front still to write":      {onList("Queue", fifo, "Integer front() { return null; }"), "fails queue"},
		"a reset that clears":         {onList("Queue", fifo, size, "void reset() { a.clear(); }"), "ok queue without []"},
		"a fault that shows late":     {onList("Queue", fifo, "void printTickets() "+late), "fails queue"},
		"a length beside size":        {onList("Queue", fifo, "int length() { return a.size() + 1; }", size), "ok queue without [length]"},
		"a poll that only looks":      {onList("Queue", adds("insert", "a.add"), takes("delete", "a.remove"), takes("poll", "a.getFirst")), "ok queue without [poll]"},
		"the same, beside remove":     {onList("Queue", adds("offer", "a.add"), takes("remove", "a.remove"), takes("poll", "a.getFirst")), "fails queue"},
		"a peek that says last":       {onList("Queue", fifo, `void peek() { System.out.println("Last: " + a.getLast()); }`), "ok queue without [peek]"},
		"both, and all print": {onList("Queue", adds("insert", "a.add"), `void delete() { System.out.println("Out: " + a.remove()); }`,
			`void peek() { System.out.println("Last: " + a.getLast()); } void poll() { System.out.println("First: " + a.getFirst()); }`), "ok queue without [peek poll]"},
		"a peek beside first": {onList("Queue", fifo, takes("peek", "a.getLast"), takes("first", "a.getFirst")), "ok queue without [peek"},
		"a peek with neither": {onList("Queue", fifo, takes("peek", "a.getLast")), "fails queue"},
		"two at once":         {onList("Queue", adds("enqueue", "a.add"), takes("remove", "a.remove"), "void dequeueTwo() { remove(); remove(); }"), "ok queue without [dequeueTwo]"},
	})
}

func TestAnArgumentOfOursIsNotBlamedOnTheQueue(t *testing.T) {
	const ring = `class Queue { int[] cells; int head, count;
  void enqueue(int x) { if (count < cells.length) cells[(head + count++) % cells.length] = x; }
  int dequeue() { count--; int x = cells[head]; head = (head + 1) % cells.length; return x; }`
	const sized = "Queue(int n) { cells = new int[n]; } }"
	atLeast := func(least string) string {
		return ring + strings.Replace(sized, "cells =", "if (n < "+least+") throw new IllegalArgumentException(); cells =", 1)
	}
	expectJudgements(t, map[string][2]string{
		"a power of two":       {strings.ReplaceAll(ring, "% cells.length", "& (cells.length - 1)") + sized, "ok queue"},
		"at least ten":         {atLeast("10"), "ok queue"},
		"at least a hundred":   {atLeast("100"), "cannot be followed"},
		"a number of its own":  {ring + "Queue(int n, double load) { cells = new int[(int) (n * load)]; } }", "cannot be followed"},
		"a static to set":      {ring + "static int most; static void setMost(int n) { most = n; } Queue() { cells = new int[most]; } }", "cannot be followed"},
		"room told to enqueue": {strings.NewReplacer("int x)", "int x, int size)", "count < cells.length", "count < size").Replace(ring) + sized, "tells how much room"},
	})
}

const arrayStack = `class Stack { int[] cells = new int[4]; int count = -1;
  void push(int x) { cells[++count] = x; }
  int pop() { return cells[count--]; }
  // more
}`

func TestOurWayOfCallingIsNotBlamedOnTheQueue(t *testing.T) {
	with := func(members string) string { return strings.Replace(arrayStack, "// more", members, 1) }
	const full = "boolean isFull() { return count == 3; }"
	const shifts = `class Queue { int[] cells = new int[9000]; int n;
  void enqueue(int x) { if (n < 9000) cells[n++] = x; }
  int dequeue() { int x = cells[0]; for (int i = 1; i < 9000; i++) cells[i - 1] = cells[i]; n--; return x; } }`
	expectJudgements(t, map[string][2]string{
		"no test for room":                 {with(""), "fails stack"},
		"it stores first, in a spare cell": {strings.Replace(with("boolean isFull() { return count == 2; }"), "cells[++count] = x;", "cells[count + 1] = x; if (!isFull()) count++;", 1), "ok stack"},
		"one by any name":                  {with("boolean hasSpace() { return count < 3; }"), "ok stack without []"},
		"one written out in main":          {with("public static void main(String[] s) { Stack t = new Stack(); if (t.count < 3) t.push(1); }"), "written out in its caller"},
		"main tests something else":        {with("public static void main(String[] s) { Stack t = new Stack(); if (s.length < 3) t.push(1); }"), "fails stack"},
		"born with main's node": {`class Node { Node next; } class Queue { Node a, b; Queue(Node n) { a = b = n; } void enqueue(Node n) { b = b.next = n; } Node dequeue() { Node n = a; a = a.next; return n; }
  public static void main(String[] s) { Queue q = new Queue(new Node()); q.enqueue(new Node()); } }`, "cannot be followed"},
		"a test for something else":   {with("boolean hasAny() { return count >= 0; }"), "fails stack without [hasAny]"},
		"the getter of an index":      {with(full + "int getCount() { return count; }"), "ok stack without [getCount]"},
		"a size that is an index":     {with(full + "int size() { return count; }"), "fails stack"},
		"a constructor that fills":    {onList("Queue", fifo, "Queue() { enqueue(7); enqueue(8); }"), "puts elements of its own in"},
		"only the one that main uses": {with(full + "Stack() {} Stack(int x, int y) { push(x); push(y); } boolean isEmpty() { return count < 0; } public static void main(String[] s) { Stack t = new Stack(1, 2); t.push(3); }"), "puts elements of its own in"},
		"a name that picks the list":  {onList("Queue", fifo, `Queue(String kind) { if (!kind.equals("linked")) a = null; }`), "cannot be followed"},
		"a name that picks nothing":   {onList("Queue", fifo, `Queue(String name) { a = null; }`), "fails queue"},
		"a message for an answer":     {onList("Queue", adds("enqueue", "a.add"), `String dequeue() { String says = ""; if (a.isEmpty()) says = "empty"; else a.remove(); return says; }`), "ok queue"},
		"an answer that is forgotten": {onList("Queue", "void enqueue(String x) { a.add(Integer.valueOf(x)); }", `String dequeue() { String x = ""; a.remove(); return x; }`), "fails queue"},
		"arrays beside the nodes": {`class Queue { class Node { int x; Node next; } Node a, b; int[] ages; int n; Queue(int most) { ages = new int[most]; }
  void enqueue(int x) { if (n > ages.length) return; Node p = new Node(); p.x = x; if (a == null) a = p; else b.next = p; b = p; ages[n++] = x; }
  int dequeue() { int x = a.x; a = a.next; n--; return x; } }`, "fails queue"},
		"a long way round": {shifts, "One operation takes more than 10000 steps"},
		"no way out":       {strings.Replace(shifts, "i++", "i += 0", 1), "fails queue"},
	})
}

func TestOnlyADequeueThatMeansToGuardIsHeldToIt(t *testing.T) {
	counted := func(dequeue string) string {
		return onList("Queue", "int n; int size() { return n; } void enqueue(int x) { a.add(x); n++; }", "Integer peek() { if (n == 0) return null; return a.peek(); }", dequeue)
	}
	expectJudgements(t, map[string][2]string{
		"the library throws":               {counted("int dequeue() { n--; return a.remove(); }"), "ok queue"},
		"only peek has a test":             {counted("Integer dequeue() { Integer x = peek(); n--; a.remove(0); return x; }"), "ok queue"},
		"bookkeeping that only runs there": {counted("int dequeue() { if (--n < 0) b = a; return a.isEmpty() ? a.size() : a.remove(); }"), "ok queue"},
		"a display's other branch":         {counted("int dequeue() { n--; return a.remove(); } void print() { if (n > 0) System.out.print(a); else for (int i = 0; i < 2; i++) System.out.print(a.get(i)); }"), "ok queue"},
		"it throws too late":               {counted("int dequeue() { if (--n < 0) throw new RuntimeException(); return a.remove(); }"), "fails queue"},
	})
}

func TestAFullThatIsOnlyAPolicyDrawsNoWarning(t *testing.T) {
	report, err := review.Source(t.Context(), `class Queue { int[] cells = new int[8]; int first, end;
  void enqueue(int x) { if (end == cells.length) cells = java.util.Arrays.copyOf(cells, 2 * end); cells[end++] = x; }
  int dequeue() { if (first == end) return -1; return cells[first++]; }
  boolean isFull() { return end - first >= 4; } }`, "")
	if err != nil || report.Fault != nil || len(report.Warnings) > 0 {
		t.Errorf("got %+v, %v", report, err)
	}
}

func TestAFileIsJudgedWithTheClassesThatItMeans(t *testing.T) {
	const onLibrarys = `import java.util.*; class Line { Stack<Integer> s = new Stack<>(); void enqueue(int x) { s.push(x); } int dequeue() { return s.remove(0); } }`
	const onQueue = `class MyStack { Queue q = new Queue(); void push(int x) { q.a.addFirst(x); } int pop() { return q.dequeue(); } }`
	for _, c := range []struct {
		files []source.File
		want  []string
	}{
		{[]source.File{{Name: "Line.java", Text: onLibrarys}, {Name: "Stack.java", Text: arrayStack}}, []string{"Line.java"}},
		{[]source.File{{Name: "MyStack.java", Text: onQueue}, {Name: "Queue.java", Text: onList("Queue", fifo)}}, []string{"MyStack.java", "Queue.java"}},
		{[]source.File{{Name: "Warteschlange.java", Text: onList("Warteschlange", adds("einfuegen", "a.add"), takes("entfernen", "a.remove"))}}, []string{"Warteschlange.java"}},
	} {
		outcomes, err := review.Request{Set: source.SetOf(c.files)}.Run(t.Context())
		if err != nil || len(outcomes) != 1 || outcomes[0].Err != nil || outcomes[0].Report.Fault != nil || !slices.Equal(outcomes[0].Files, c.want) {
			t.Errorf("%s: got %+v, %v", c.files[0].Name, outcomes, err)
		}
	}
}

func TestASignDoesNotHideWhatADisplayPrints(t *testing.T) {
	if got := judgement(t, onList("Queue", fifo, "void print() { for (int i = 0; i < a.size() && i < 3; i++) System.out.print(+a.get(i)); }")); !strings.HasPrefix(got, "fails") {
		t.Error(got)
	}
}

func TestADisplayOfElementsThatHaveLeftDrawsAWarning(t *testing.T) {
	for from, want := range map[string]bool{"0": true, "first": false} {
		report, err := review.Source(t.Context(), `class Queue { int[] cells = new int[4]; int first, end;
  void enqueue(int x) { if (end < 4) cells[end++] = x; }
  int dequeue() { return first == end ? -1 : cells[first++]; }
  void print() { for (int i = `+from+`; i < end; i++) System.out.print(cells[i]); } }`, "")
		if err != nil || report.Fault != nil || strings.Contains(fmt.Sprint(report.Warnings), "already left") != want {
			t.Errorf("from %s: got %+v, %v", from, report, err)
		}
	}
}

func TestAFaultAtADequesOtherEndIsSaidTruly(t *testing.T) {
	const deque = `class Deque { int[] cells = new int[8]; int n; int size() { return n; }
  void addLast(int x) { if (n < 8) cells[n++] = x; }
  int removeFirst() { int x = cells[0]; System.arraycopy(cells, 1, cells, 0, --n); return x; }`
	for member, want := range map[string]string{
		"void addFirst(int x) { if (n == 0) cells[0] = x; n++; }": "removeFirst gives 1, but the front of the queue should be 2.",
		"int removeLast() { return cells[n--]; }":                 "removeLast gives 0, but the element at that end should be 1.",
	} {
		if report, err := review.Source(t.Context(), deque+member+"}", ""); err != nil || report.Fault == nil || report.Fault.Says.String() != want {
			t.Errorf("%s: got %+v, %v", member, report, err)
		}
	}
}

func TestAHelperNeverStandsInForABrokenDequeue(t *testing.T) {
	queue := func(pop, helper, also string) string {
		return `class MyQueue { int[] cells = new int[2]; int n;
  void push(int x) { if (n == cells.length) ` + helper + `(); cells[n++] = x; }
  int pop() { ` + pop + ` int x = cells[0]; System.arraycopy(cells, 1, cells, 0, --n); return x; }
  void ` + helper + `() { cells = java.util.Arrays.copyOf(cells, 2 * cells.length); ` + also + ` } }`
	}
	const right, flipped = "if (n == 0) return -1;", "if (n > 0) return -1;"
	expectJudgements(t, map[string][2]string{
		"a silent one":       {queue(flipped, "increaseCapacity", ""), "fails queue"},
		"one that prints":    {queue(flipped, "extend", `System.out.print("grown");`), "fails queue"},
		"one that shifts":    {queue(flipped, "shiftToFront", ""), "fails queue"},
		"with no pop at all": {"class MyQueue { int[] cells = new int[2]; int n; void push(int x) { if (n == cells.length) grow(); cells[n++] = x; } void grow() { cells = java.util.Arrays.copyOf(cells, 2 * n); } }", "looks like a queue's dequeue"},
		"beside a good pop":  {queue(right, "shiftToFront", ""), "ok queue without []"},
	})
}

func TestATestForShrinkingIsNoGuardAgainstAnEmptyQueue(t *testing.T) {
	queue := func(guard string) string {
		return `class Queue { int[] cells = new int[1]; int first, n;
  void resize(int to) {
    int i = 0;
    int[] next = new int[to];
    for (i = 0; ; i++) {
      next[i] = cells[(first + i) % cells.length];
      if (i + 1 >= n) break; }
    cells = next; first = 0; }
  void enqueue(int x) { if (n == cells.length) resize(2 * n); cells[(first + n++) % cells.length] = x; }
  int dequeue() { ` + guard + ` if (n == cells.length / 4) resize(cells.length / 2); int x = cells[first]; first = (first + 1) % cells.length; n--; return x; } }`
	}
	expectJudgements(t, map[string][2]string{
		"left to the caller":   {queue(""), "ok queue"},
		"a guard that goes on": {queue(`if (n == 0) System.out.print("empty");`), "fails queue"},
	})
}
