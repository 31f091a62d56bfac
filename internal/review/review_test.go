package review_test

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"queuelab/internal/lang"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/review"
	"queuelab/internal/source"
)

const (
	node    = "struct Node { int data; Node* next; };\n"
	state   = "Node *front, *rear;\n"
	enqueue = "void enqueue(int x) { rear = (front ? rear->next : front) = new Node{x}; }\n"
	dequeue = "int dequeue() { if (!front) return 0; Node n = *front; delete front; if (!(front = n.next)) rear = 0; return n.data; }\n"
	header  = "#pragma once\n" + node + "void enqueue(int x);\nint dequeue();\n"
	whole   = node + state + enqueue + dequeue
	driver  = "int main() { enqueue(1); return dequeue(); }\n"
	stack   = node + "Node* top;\nvoid push(int x) { top = new Node{x, top}; }\nint pop() { Node n = *top; delete top; top = n.next; return n.data; }\n"
)

var leaky = strings.Replace(whole, "delete front;", "", 1)

// summary gives each outcome as "verdict file+file".
func summary(t *testing.T, request review.Request) string {
	t.Helper()
	outcomes, err := request.Run(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, o := range outcomes {
		switch files := strings.Join(o.Files, "+"); {
		case o.HasNoQueue():
			lines = append(lines, "none "+o.File)
		case o.Err != nil:
			lines = append(lines, "error "+cmp.Or(files, o.File))
		default:
			lines = append(lines, o.Report.Verdict+" "+files)
		}
	}
	return strings.Join(lines, "; ")
}

func setOf(namesAndTexts ...string) *source.Set {
	var files []source.File
	for pair := range slices.Chunk(namesAndTexts, 2) {
		files = append(files, source.File{Name: pair[0], Text: pair[1]})
	}
	return source.SetOf(files)
}

func TestSplitHomeworkGetsItsVerdictHereAndNatively(t *testing.T) {
	t.Parallel()
	const object = "#define SETUP q = new Q\n#define ENQUEUE q->enqueue(v)\n#define DEQUEUE v = q->dequeue()\nQ* q;\n"
	workshop := nativetest.NewWorkshop(t)
	for folder, c := range map[string]struct{ want, letters, native, entry, macros string }{
		"bodies-included-last":    {"ok pipe.tpp+pipe.h", "EEDDED", nativetest.OK, "pipe.h", "typedef Pipe<int> Q;\n" + object},
		"helper-is-not-the-queue": {"ok TwoPileQueue.h+Pile.h", "EEDEDD", nativetest.OK, "TwoPileQueue.h", "typedef TwoPileQueue Q;\n" + object},
		"split-class":             {"ok Mailbox.cpp+Mailbox.h", "EEDDED", nativetest.OK, "Mailbox.cpp", "typedef Mailbox Q;\n" + object},
		"setup-in-other-file": {"ok ops.c+main.c", "EEDDED", nativetest.OK, "main.c",
			"Lane q;\n#define SETUP q.front = q.rear = calloc(1, sizeof(Car))\n#define ENQUEUE enqueue(&q, v)\n#define DEQUEUE v = dequeue(&q)\n"},
		"split-header": {"fails till.c+till.h", "EDE", "use-after-free", "till.c", "Till q;\n#define ENQUEUE enqueue(&q, v)\n#define DEQUEUE v = dequeue(&q)\n"},
	} {
		path, _ := filepath.Abs("../../testdata/homework/" + folder)
		root, err := os.OpenRoot(path)
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { root.Close() })
		set := &source.Set{}
		set.AddFolder(root, 1, lang.IsCode)
		for file := review.Everything; file < len(set.Names); file++ {
			if got := summary(t, review.Request{Set: set, File: file}); got != c.want {
				t.Errorf("%s, from file %d: got %s, want %s", folder, file, got, c.want)
			}
		}
		subject := nativetest.Subject{Name: c.entry, Source: fmt.Sprintf("#include %q\n%s", filepath.Join(path, c.entry), c.macros)}
		if got := workshop.Build(t, nativetest.Sanitizer, subject).Run(t, nativetest.Scenario{Subject: c.entry, Letters: c.letters})[0]; got.Verdict != c.native {
			t.Errorf("%s runs natively as %s", folder, got.Verdict)
		}
	}
}

func TestWhichFilesMakeAProgram(t *testing.T) {
	body := "#include \"q.h\"\n" + state
	// This queue loses its elements unless its helper gives 2, while its own variable is something else.
	withHelper := func(inQueue, inHelper, two string) *source.Set {
		guarded := strings.Replace(enqueue, "{", "{ if (two() != 2 || own == 2) { new Node; return; }", 1)
		return setOf("q.cpp", body+inQueue+guarded+dequeue, "q.h", header+"int two();", "two.cpp", inHelper+"int two() { return "+two+"; }")
	}
	for name, c := range map[string]struct {
		set  *source.Set
		want string
	}{
		"two programs with a Node and a main each": {setOf("a.cpp", whole+driver, "b.cpp", leaky+driver), "ok a.cpp; fails b.cpp"},
		"a header in another letter case":          {setOf("Q.H", header, "q.cpp", body+enqueue+dequeue), "ok q.cpp+Q.H"},
		"a path with backslashes":                  {setOf("inc/n/q.h", header, "q.cpp", strings.Replace(body, "q.h", `inc\n\q.h`, 1)+enqueue+dequeue), "ok q.cpp+inc/n/q.h"},
		"a header that only the build finds":       {setOf("include/q.h", header, "src/q.cpp", body+enqueue+dequeue), "ok src/q.cpp+include/q.h"},
		"one in a folder of the include folder": {
			setOf("include/lab/q.h", header, "src/q.cpp", strings.Replace(body, "q.h", "lab/q.h", 1)+enqueue+dequeue), "ok src/q.cpp+include/lab/q.h",
		},
		"but not of another student's": {
			setOf("ann/include/lab/q.h", header, "bob/src/q.cpp", strings.Replace(body, "q.h", "lab/q.h", 1)+enqueue+dequeue), "none ann/include/lab/q.h; error bob/src/q.cpp",
		},
		"static variables of one name": {withHelper("static int own = 1;", "static int own = 2;", "own"), "ok q.cpp+q.h+two.cpp"},
		"ones that start as zero":      {withHelper("static int own;", "static int own;", "(own = 2)"), "ok q.cpp+q.h+two.cpp"},
		"a static and a public one":    {withHelper("static int own = 1;", "int own = 2;", "own"), "ok q.cpp+q.h+two.cpp"},
		"a public and a static one":    {withHelper("int own = 1;", "static int own = 2;", "own"), "ok q.cpp+q.h+two.cpp"},
		"static functions of one name": {withHelper("int own; static int f() { return 1; } int also = f();", "static int f() { return 2; }", "f()"), "ok q.cpp+q.h+two.cpp"},
		"two public ones":              {withHelper("int own = 1;", "int own = 2;", "own"), "error q.cpp+q.h+two.cpp"},
		"a function to a file": {
			setOf("in.cpp", body+enqueue, "out.cpp", "#include \"q.h\"\nextern Node *front, *rear;\n"+dequeue, "q.h", header), "ok in.cpp+q.h+out.cpp",
		},
		"two bodies for one header": {
			setOf("good.cpp", body+enqueue+dequeue, "lossy.cpp", "#include \"q.h\"\n"+leaky[len(node):], "q.h", header), "ok good.cpp+q.h; fails lossy.cpp+q.h",
		},
		"another student's header is not borrowed": {setOf("ann/q.h", header, "bob/q.cpp", body+enqueue+dequeue), "none ann/q.h; error bob/q.cpp"},
		"a main that does not parse":               {setOf("main.cpp", "#include \"q.h\"\n"+driver+"}", "q.cpp", body+enqueue+dequeue, "q.h", header), "none main.cpp; ok q.cpp+q.h"},
		"headers that include each other":          {setOf("a.h", "#include \"q.h\"\n", "q.h", "#include \"a.h\"\n"+whole), "ok q.h+a.h"},
		"a stack":                                  {setOf("Q2.cpp", stack), "ok Q2.cpp"},
		"a stack that calls itself a queue":        {setOf("queue.cpp", stack), "fails queue.cpp"},
		"a list":                                   {setOf("lab.cpp", strings.NewReplacer("enqueue", "append", "dequeue", "removeFirst", "rear", "end").Replace(whole)+"void insertAt(int i, int x) { end->next = new Node{x}; }"), "none lab.cpp"},
		"half a queue":                             {setOf("lab.cpp", node+state+enqueue), "error lab.cpp"},
		"a tree's array of them":                   {setOf("bfs.c", "struct T { struct T *left, *right; } *all[9]; int in, out;\nvoid enqueue(struct T* t) { all[in++] = t; }\nstruct T* dequeue() { return all[out++]; }"), "fails bfs.c"},
		"an array and a list in a file": {setOf("q.cpp", "int cells[4], in, out;\nvoid insert(int x) { if (in < 4) cells[in++] = x; }\nint del() { return cells[out++]; }\n"+
			strings.NewReplacer("enqueue", "insert_list", "dequeue", "del_list").Replace(leaky)), "ok q.cpp; fails q.cpp"},
		"two classes in a file": {setOf("q.cpp", node+"struct A { Node *front = 0, *rear = 0;\n"+enqueue+dequeue+"};\nstruct B { Node *front = 0, *rear = 0;\n"+leaky[len(node+state):]+"};"), "ok q.cpp; fails q.cpp"},
	} {
		if got := summary(t, review.Request{Set: c.set, File: review.Everything}); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestQueuesPastTheLimitAreNamed(t *testing.T) {
	request := review.Request{Set: setOf("a.cpp", whole, "b.cpp", whole), File: review.Everything, MostQueues: 1}
	if got := summary(t, request); got != "ok a.cpp; error b.cpp" {
		t.Error(got)
	}
}

func TestJavaFilesFindTheirOwnClasses(t *testing.T) {
	const node, wrongNode = "class Node { int data; Node next; Node(int x) { data = x; } }", "class Node { int data; Node next; Node(int x) {} }"
	const queue = `public class Queue { Node front, rear;
  void enqueue(int x) { Node n = new Node(x); if (front == null) front = n; else rear.next = n; rear = n; }
  int dequeue() { Node n = front; front = n.next; return n.data; } }`
	const main = "class Main { public static void main(String[] a) { Queue q = new Queue(); q.enqueue(1); } }"
	for want, set := range map[string]*source.Set{
		"ok a/Queue.java+a/Node.java+a/Main.java; fails b/Queue.java+b/Node.java": setOf("a/Main.java", main, "a/Node.java", node, "a/Queue.java", queue, "b/Node.java", wrongNode, "b/Queue.java", queue),
		"none old/Node.java; ok src/q/Queue.java+src/parts/Node.java":             setOf("old/Node.java", "package old;"+wrongNode, "src/parts/Node.java", "package parts;"+node, "src/q/Queue.java", "package q; import parts.*;"+queue),
		"ok Queue.java+Parts.java; ok queue.c":                                    setOf("Parts.java", node, "Queue.java", queue, "queue.c", whole),
		"error a/Queue.java; none b/Node.java":                                    setOf("a/Queue.java", queue, "b/Node.java", node),
		"ok Forward.java+Base.java; fails Reverse.java+Base.java": setOf(
			"Base.java", "abstract class Base { java.util.LinkedList<Integer> all = new java.util.LinkedList<>(); abstract void put(int x); void enqueue(int x) { put(x); } int dequeue() { return all.remove(); } }",
			"Forward.java", "class Forward extends Base { void put(int x) { all.addLast(x); } }", "Reverse.java", "class Reverse extends Base { void put(int x) { all.addFirst(x); } }"),
		"none QueueSet.java": setOf("QueueSet.java", "class QueueSet { java.util.List<Integer> all = new java.util.ArrayList<>(); void add(int x) { if (!all.contains(x)) all.add(x); } int removeAny() { return all.remove(0); } }"),
		"none Queue.java":    setOf("Queue.java", "interface Queue { void enqueue(int x); int dequeue(); }"),
	} {
		if got := summary(t, review.Request{Set: set, File: review.Everything}); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAStackThatAQueueUsesIsJudgedWhenItIsAskedFor(t *testing.T) {
	set := setOf(
		"Stack.java", "class Stack { int[] a = new int[2000]; int n; void push(int x) { a[n++] = x; } int pop() { return a[--n]; } int peek() { return a[n]; } }",
		"Queue.java", "class Queue { java.util.LinkedList<Integer> a = new java.util.LinkedList<>(); void enqueue(int x) { a.add(x); } int dequeue() { return a.remove(); } void reverse(Stack s) {} }")
	got := summary(t, review.Request{Set: set, File: slices.Index(set.Names, "Stack.java")})
	if want := "ok Queue.java+Stack.java; fails Stack.java"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
