package check_test

import (
	"strings"
	"testing"

	"queuelab/internal/limits/limitstest"
	"queuelab/internal/review"
)

// The checker allows for many conventions. A broken function must not pass as one of them.

func expectVerdicts(t *testing.T, cases map[string][2]string) {
	t.Helper()
	for name, c := range cases {
		report, err := review.Source(t.Context(), c[0], "")
		if err != nil && (c[1] == "ok" || !strings.Contains(err.Error(), c[1])) {
			t.Errorf("%s: got %v, want %s", name, err, c[1])
		} else if err == nil && verdictOf(report) != c[1] {
			t.Errorf("%s: got %s (%+v), want %s", name, verdictOf(report), report.Fault, c[1])
		}
	}
}

func linkedWith(members string) string { return limitstest.JavaQueue(members, "") }

const (
	javaRing = `class Ring { int[] cells = new int[4]; int front, size;
  void enqueue(int x) { if (size == 4) return; cells[(front + size) % 4] = x; size++; }
  void dequeue() { int x = cells[front]; front = (front + 1) % 4; size--; System.out.println("Removed " + x); } }`
	ringInC = `int cells[4], front, size, i;
void insert(int x) { if (size == 4) return; cells[(front + size) % 4] = x; size++; }
void delete() { printf("Removed %d", cells[front]); front = (front + 1) % 4; size--; }
void display() { for (i = 0; i < size; i++) printf("%d ", cells[(front + i) % 4]); }`
)

func edited(source string, edits ...string) string {
	return strings.NewReplacer(edits...).Replace(source)
}

func TestABrokenDisplayFails(t *testing.T) {
	const toString = `public String toString() { String s = ""; Node n = head; while (n != null) { s += n.data + " "; n = n.next; } return s; }`
	expectVerdicts(t, map[string][2]string{
		"sound":                      {linkedWith(toString), "ok"},
		"it builds text for ever":    {linkedWith(edited(toString, "n = n.next;", "")), "no-end after EW"},
		"it starts at the rear":      {linkedWith(edited(toString, "n = head", "n = tail")), "wrong-result after EEW"},
		"its loop never runs":        {linkedWith(edited(toString, "n != null", "n == null && head != null")), "wrong-result after EW"},
		"the same in C":              {edited(ringInC, "i < size", "i > size"), "wrong-result after EW"},
		"it shows one, in C":         {edited(ringInC, "(front + i) % 4", "front"), "wrong-result after EEW"},
		"it dequeues as it goes":     {linkedWith("void display() { while (head != null) System.out.println(dequeue()); }"), "null-dereference after EWD"},
		"it dequeues, in C":          {edited(ringInC, "for (i = 0; i < size; i++) printf", "while (size) { printf", "(front + i) % 4]);", "front]); delete(); }"), "wrong-result after EWW"},
		"it says that it dequeues":   {linkedWith("void printAndRemove() { while (head != null) System.out.println(dequeue()); }"), "ok"},
		"it means to show some":      {edited(ringInC, "display", "printEven", "i++)", "i++) if (i % 2)"), "ok"},
		"it means to show the front": {linkedWith("void display() { if (head != null) System.out.println(head.data); }"), "ok"},
		"it only counts":             {linkedWith("void print() { int k = 0; for (Node n = head; n != null; n = n.next) k++; System.out.println(k); }"), "ok"},
	})
}

func TestTooMuchTextIsNoFaultIfItEnds(t *testing.T) {
	const pads = `String s = ""; for (int i = 0; i < 3000; i++) s += "0123456789";`
	expectVerdicts(t, map[string][2]string{
		"within the steps": {limitstest.JavaQueue("", edited(pads, "3000", "1000")), "bytes of strings"},
		"in a long array":  {edited(javaRing, "new int[4]", "new int[4000]", "size++;", "size++; "+edited(pads, "3000", "cells.length")), "steps, which is the limit"},
	})
}

func TestADequeueThatPrintsAfterMovingOnFails(t *testing.T) {
	late := edited(javaRing, "int x = cells[front]; ", "", "+ x)", "+ cells[front])")
	expectVerdicts(t, map[string][2]string{
		"sound":                        {javaRing, "ok"},
		"in Java":                      {late, "wrong-result after EED"},
		"in C, beside a busy display":  {edited(ringInC, `printf("Removed %d", cells[front]); `, "", "size--;", `size--; printf("Removed %d", cells[front]);`), "wrong-result after EED"},
		"it says that it is the next":  {edited(late, "Removed", "Next up:"), "ok"},
		"it prints only if one is due": {edited(late, "System.out", "if (size > 0) System.out"), "ok"},
	})
}

func TestAnEnqueueThatStoresNothingFails(t *testing.T) {
	expectVerdicts(t, map[string][2]string{
		"in Java": {edited(javaRing, "cells[(front + size) % 4] = x;", ""), "wrong-result after E"},
		"in C":    {edited(ringInC, "cells[(front + size) % 4] = x;", ""), "wrong-result after E"},
		"linked":  {"class Queue { static class Node { int data; Node next; } Node head; int n; void enqueue(int x) { n++; } int dequeue() { int x = head.data; head = head.next; return x; } }", "null-dereference after ED"},
	})
}

func TestABrokenMethodIsNotPassedOver(t *testing.T) {
	const twoStacks = `class TwoStacks { int[] a = new int[8]; int top1, top2 = 8;
  void push1(int x) { if (top1 < top2) a[top1++] = x; } int pop1() { return a[--top1]; } boolean isEmpty1() { return top1 == 0; }
  void push2(int x) { if (top1 < top2) a[--top2] = x; } int pop2() { return a[top2++]; } }`
	const stack = `class LinkedStack { static class Node { int data; Node next; } Node top;
  void push(int x) { Node n = new Node(); n.data = x; n.next = top; top = n; }
  int pop() { return top.data; } void delete() { top = top.next; } }`
	expectVerdicts(t, map[string][2]string{
		"two sound stacks":      {twoStacks, "ok"},
		"pop1 beside pop2":      {edited(twoStacks, "a[--top1]", "a[top1--]"), "wrong-result after PD"},
		"isEmpty1 beside push1": {edited(twoStacks, "top1 == 0", "top1 != 0"), "wrong-result after Y"},
		"a pop beside a delete": {stack, "wrong-result after PPDD"},
		"a pop beside an inherited one": {edited(linkedWith(""), "public class Queue", "class List", "enqueue", "pushBack", "dequeue", "popFirst") +
			"class Queue extends List { void push(int x) { pushBack(x); } int pop() { return head.data; } }", "wrong-result after EEDD"},
		"a peek that reads nothing":   {linkedWith("int peek() { int x = 0; return x; }"), "wrong-result after EF"},
		"a getter of an index":        {edited(javaRing, "int front, size;", "int front, size; int getFront() { return front; }"), "ok"},
		"a name with a small word":    {linkedWith("boolean estaVacia() { return head != null; }"), "wrong-result after Y"},
		"makeEmpty":                   {linkedWith("void makeEmpty() { head = null; }"), "null-dereference after ECED"},
		"an insertFirst that is lost": {linkedWith("void insertFirst(int x) { Node n = new Node(); n.data = x; n.next = head; if (head == null) head = tail = n; }"), "wrong-result after EPD"},
		"a local of a field's name":   {edited(javaRing, "size == 4", "size != 4", "} }", "} public static void main(String[] a) { int size = 3; new Ring().enqueue(size); } }"), "wrong-result after E"},
	})
}

func TestADoubtfulAnswerThatNoScenarioAsksForDrawsAWarning(t *testing.T) {
	const saysFull, missesEmptied, meansRoom = "says that a new queue is full", "not one whose only element has left", "gives 4 for a new queue"
	for member, want := range map[string]string{
		"int size() { return size; }":                                                   "",
		"int size() { return cells.length; }":                                           meansRoom,
		"boolean isFull() { return size == 4; }":                                        "",
		"boolean isFull() { return size != 4; }":                                        saysFull,
		"int peek() { if (size == 0) return -1; return cells[front]; }":                 "",
		"int peek() { return cells[front]; }":                                           "",
		"int peek() { if (size + front == 0) return -1; return cells[front]; }":         missesEmptied,
		"int peek() { if (size + front == 0) throw new Error(); return cells[front]; }": missesEmptied,
	} {
		report := mustCheck(t, edited(javaRing, "int front, size;", "int front, size; "+member))
		got := ""
		for _, warning := range report.Warnings {
			for _, words := range []string{saysFull, missesEmptied, meansRoom} {
				if strings.Contains(warning.Says.String(), words) {
					got += words
				}
			}
		}
		if got != want || report.Fault != nil {
			t.Errorf("%s: got %s with %q, want %q", member, verdictOf(report), got, want)
		}
	}
}
