package queue_test

import (
	"slices"
	"testing"

	"queuelab/internal/limits"
	"queuelab/internal/trace"
)

func TestEveryKindOfFault(t *testing.T) {
	const test = "if (F == R)\n      R = H;"
	faults := []struct {
		kind                          trace.FaultKind
		id, old, replacement, letters string
		at, cause, line, says         string
	}{
		{trace.NullDereference, "header", "", "", "!", "1.2", "0", "H->next = F->next;",
			"F is NULL here. It points to nothing, so the code cannot follow it."},
		{trace.UseAfterFree, "header", test, "", "EDE", "3.4", "2.3", "R->next = p;",
			"R still points to n2, which operation 2 freed. Once freed, it must not be read or changed."},
		{trace.UseAfterFree, "blank", "Node* p = new Node;", "Node n, *p = &n;", "EE", "2.1", "1.5", "right->data = item;",
			"right points to n2, a local variable that ended with its block. What must outlive a function has to come from new or malloc."},
		{trace.DoubleFree, "header", "delete F;", "delete F; delete F;", "ED", "2.6", "2.5", "delete F; delete F;",
			"F points to n2, which step 5 of this operation has already freed. It can be freed only once."},
		{trace.DoubleFree, "header", "delete F;", "Node n; delete &n;", "ED", "2.6", "0", "Node n; delete &n;",
			"&n points to n3, which did not come from new or malloc, so it cannot be freed."},
		{trace.UninitializedRead, "plain", "F = NULL;", "", "E", "1.4", "0", "if (F == NULL)",
			"F holds a value that was never set, so what happens next is down to chance. A new variable or node does not start as NULL or 0."},
		{trace.UninitializedRead, "header", "R = H;", "", "E", "1.4", "0", "R->next = p;",
			"R was never given a value, so it could point anywhere, and the code cannot safely follow it."},
		{trace.UninitializedRead, "header", "p->data = item;", "", "EF", "2", "0", "return H->next->data;",
			"front gives back a value that was never set."},
		{trace.OutOfBounds, "header", "p = new Node;", "p = (Node*)malloc(sizeof p);", "E", "1.3", "1.1", "p->next = NULL;",
			"p->next does not fit in n2: malloc was asked for 8 bytes, but a whole Node needs 16. Does the sizeof name the pointer instead of the struct?"},
		{trace.OutOfBounds, "header", "R = p;", "char* c = new char; c[1] = 0;", "E", "1.6", "0", "char* c = new char; c[1] = 0;",
			"c[1] is used past the end of its memory, which has room for only 1 byte."},
		{trace.Leak, "moving-header", "delete p;", "", "ED", "2", "2.2", "H = H->next;",
			"No pointer leads to n1 any more, and it was not freed, so its memory is lost."},
		{trace.Leak, "blank", "delete right;", "", "X", "1", "0", "~Queue() {",
			"~Queue ends the queue without freeing n1."},
		{trace.WrongResult, "header", "return H->next->data;", "return R->data;", "EEF", "3", "0", "return R->data;",
			"front gives 2, but the front of the queue should be 1."},
		{trace.WrongResult, "blank", "return left == right;", "return left != right;", "Y", "1", "0", "return left != right;",
			"empty says that the queue is not empty, but it should be."},
		{trace.NoEnd, "header", "R = p;", "while (R != p) {}", "E", "1.10000", "0", "while (R != p) {}",
			"After 10000 steps the operation is still running. Does each round of the loop come nearer to its end?"},
		{trace.NoEnd, "lazy", "left = left->next;", "dequeue();", "ED", "2.1", "0", "dequeue();",
			"The calls are 200 deep and still going. Does each one come nearer to a case that returns?"},
	}
	for _, want := range faults {
		t.Run(string(want.kind), func(t *testing.T) {
			source := edited(t, want.id, want.old, want.replacement)
			lane := run(t, load(t, source), want.letters+"E")
			fault := lane.Fault
			if fault == nil {
				t.Fatal("no fault")
			}
			got := []string{string(fault.Kind), fault.At.String(), fault.Cause.String(), lineOf(source, fault.Line), fault.Says.String()}
			if want := []string{string(want.kind), want.at, want.cause, want.line, want.says}; !slices.Equal(got, want) {
				t.Errorf("got  %q\nwant %q", got, want)
			}
			if last := lane.Runs[len(lane.Runs)-2:]; last[0].Status != trace.Faulted || last[1].Status != trace.Skipped {
				t.Errorf("statuses %s and %s", last[0].Status, last[1].Status)
			}
		})
	}
}

func TestALoopThatNeverEndsKeepsItsSteps(t *testing.T) {
	lane := run(t, load(t, edited(t, "header", "R = p;", "for (;;) R = p;")), "E")
	if steps := len(lane.Runs[0].Steps); steps != limits.StepsInOneOp {
		t.Errorf("%d steps", steps)
	}
}

func TestADanglingPointerIsNoFaultUntilItIsFollowed(t *testing.T) {
	lane := run(t, load(t, edited(t, "header", "if (F == R)\n      R = H;", "")), "EDY")
	if got := describe(memoryAfter(lane)); lane.Fault != nil || got != "H=n1 R=freed n1.data=? n1.next=NULL" {
		t.Errorf("fault %v, memory %s", lane.Fault, got)
	}
}

func TestAnUnsetValueMayBeCopied(t *testing.T) {
	lane := run(t, load(t, edited(t, "blank", "right->next = p;", "p->next = right->next; right->next = p;")), "EEDD")
	if lane.Fault != nil {
		t.Error(lane.Fault.Says.String())
	}
}

func TestEqualValuesAreToldApart(t *testing.T) {
	same := trace.Op{Kind: trace.Enqueue, Value: "7"}
	lane := runOps(t, load(t, edited(t, "header", "return H->next->data;", "return R->data;")), []trace.Op{same, same, {Kind: trace.Front}})
	if want := "front gives the 7 from operation 2, but the one from operation 1 should be at the front."; lane.Fault == nil || lane.Fault.Says.String() != want {
		t.Errorf("fault %v", lane.Fault)
	}
}

// Large heaps are audited only now and then, which must not move the blame.
func TestALeakInALongQueueIsPlacedExactly(t *testing.T) {
	ops := slices.Repeat([]trace.Op{{Kind: trace.Enqueue, Value: "1"}}, 1000)
	ops[700].Kind = trace.Dequeue
	lane := runOps(t, load(t, edited(t, "header", "delete F;", "")), ops)
	if fault := lane.Fault; fault == nil || fault.At.Op != 701 || !slices.Equal(fault.Nodes, []trace.NodeID{2}) {
		t.Errorf("fault %+v", fault)
	}
}
