package mend_test

import (
	"fmt"
	"strings"
	"testing"

	"queuelab/internal/review"
)

const ring = `class Queue {
  int[] cells = new int[4];
  int head, tail, count;
  boolean isFull() {
    return count == cells.length;
  }
  void enqueue(int x) {
    if (isFull()) {
      System.out.println("full"); return;
    }
    cells[tail] = x;
    tail = (tail + 1) % cells.length;
    count++;
  }
  int dequeue() {
    if (count == 0) {
      System.out.println("empty"); return -1;
    }
    int x = cells[head];
    head = (head + 1) % cells.length;
    count--;
    return x;
  }
  // more
}`

const line = `class Queue {
  int[] cells = new int[4];
  int front = -1, rear = -1;
  void enqueue(int x) {
    if (rear == 3) return;
    if (front == -1) front = 0;
    cells[++rear] = x;
  }
  int dequeue() {
    if (front == -1 || front > rear) return -1;
    return cells[front++];
  }
}`

const linked = `class Queue {
  class Node { int data; Node next; void setNext(Node n) { next = n; } }
  Node front, rear;
  void enqueue(int x) {
    Node n = new Node(); n.data = x;
    if (front == null) {
      front = rear = n; return;
    }
    rear.setNext(n); rear = n;
  }
  int dequeue() { int x = front.data; front = front.next; return x; }
  // more
}`

const onList = `class Queue {
  java.util.LinkedList<Integer> list = new java.util.LinkedList<>();
  void enqueue(int x) { list.add(x); }
  int dequeue() { return list.remove(); }
  // more
}`

const linkedStack = `class Stack {
  class Node { int data; Node next; }
  Node top;
  void push(int x) {
    Node n = new Node(); n.data = x;
    n.next = top;
    top = n;
  }
  int pop() { int x = top.data; top = top.next; return x; }
  boolean isEmpty() { return top == null; }
}`

const arrayStack = `class Stack {
  int[] cells = new int[2];
  int top = -1;
  void push(int x) {
    if (top + 1 == cells.length) { int[] old = cells; cells = new int[2 * old.length];
      for (int i = 0; i <= top; i++)
        cells[i] = old[i]; }
    cells[++top] = x;
  }
  int pop() { int x = cells[top]; cells[top] = 0;
    top--; return x; }
  int size() { return top + 1; }
}`

// Each mistake is planted in a sound queue, so the line to mend is the one that was changed.
func TestAPlantedMistakeIsTracedToItsLine(t *testing.T) {
	const more, toString = "// more", "public String toString() { String s = \"\";\n"
	for _, c := range []struct {
		sound string
		edits []string
		want  string
	}{
		{ring, []string{`"full"); return;`, `"full");`}, "9: enqueue notices here that the array is full"},
		{ring, []string{`"empty"); return -1;`, `"empty");`}, "17: dequeue notices here that the queue is empty"},
		{ring, []string{"count == cells.length", "count > cells.length"}, "5: isFull tests here, but still lets an element in"},
		{ring, []string{"count == 0", "count <= 1"}, "16: dequeue turns back after this test, as if the queue were empty, though it holds 1 element"},
		{ring, []string{"(tail + 1) %", "tail + 1 %"}, "12: enqueue wraps only the last term"},
		{ring, []string{"(head + 1) %", "(head + 2) %"}, "20: dequeue leaves head at 2. The front element is in cell 1, so head has to be 1."},
		{ring, []string{"(tail + 1) %", "(tail + 2) %"}, "12: enqueue moves its index too far here, so cell 1 is left out"},
		{ring, []string{"count--;", "if (--count == 0) tail = 0;"}, "21: dequeue empties the queue, but leaves its indices out of step"},
		{ring, []string{"cells[tail] = x;", "if (tail == 3) tail = 0;\ncells[tail] = x;"}, "11: enqueue sends tail back to 0 here, before the last cell, 3, has been used"},
		{ring, []string{"cells[tail] = x;", "cells[count < 2 ? tail : 1] = x;", "int dequeue", "void dequeue", "return -1;", "return;", "return x;", ""}, "11: enqueue overwrites 2 in cell 1 here, though other cells are free"},
		{ring, []string{"cells[tail] = x;", "if (count > 0) cells[tail] = x; else cells[tail] = 0;"}, "13: enqueue ends here without putting 1 into a cell"},
		{ring, []string{"int x = cells[head]", "int x = cells[tail]"}, "19: dequeue takes its answer from the wrong cell"},
		{ring, []string{"int[4]", "int[0]"}, "2: Queue makes an array with no cells"},
		{ring, []string{more, toString + "for (int i = 0; i < count; i++)\ns += cells[head + i]; return s; }"}, "26: toString walks past the last cell, 3"},
		{ring, []string{"head = (head + 1) % cells.length;", "for (int i = 0; i < count; i++)\ncells[i] = cells[i + 1];", "cells[tail] = x", "cells[count] = x"}, "20: dequeue lets this loop run too far"},
		{line, []string{" || front > rear", ""}, "10: dequeue does not notice here that the queue has become empty again"},
		{line, []string{"if (front == -1) front = 0;", "front = 0;"}, "6: enqueue leaves front at 0. The front element is in cell 1"},
		{line, []string{"rear == 3", "rear - front == 3"}, "7: enqueue moves rear past the last cell"},
		{line, []string{"int[] cells", "static int[] cells", "int dequeue", "void dequeue", "return -1", "return", "return cells[front++];", "rear--;"}, "11: dequeue moves rear here"},
		{linked, []string{"n; return;", "n;"}, "7: enqueue has dealt with the first node here, but goes on and links n1 to itself"},
		{linked, []string{"rear.setNext(n); rear = n;", "n.setNext(front); front = n;"}, "9: enqueue links n2 before the other nodes"},
		{linked, []string{more, "int total; int size() { for (Node n = front; n != null; n = n.next)\ntotal++; return total; }"}, "13: size should only look at the queue, but changes total"},
		{ring, []string{`"full"); return;`, `"full");`, "if (isFull())", "if (count == 4)"}, "9: enqueue notices here that the array is full"},
		{onList, []string{"list.add(x);", "if (list.size() == 3) list.remove(); list.add(x);"}, "3: enqueue throws 1 away"},
		{ring, []string{"int x = cells[head];", "int x = cells[0]; System.arraycopy(cells, 1, cells, 0, count - 1);\ncells[count] = 0;", "cells[tail] = x", "cells[count] = x"}, "20: dequeue goes wrong on this line"},
		{line, []string{"if (rear == 3) return;", "if (rear + 1 == cells.length) { int[] old = cells;\ncells = new int[2 * old.length];\nSystem.arraycopy(old, front, cells, 0, rear + 1 - front); }"}, "6: enqueue leaves front at 1. The front element is in cell 0"},
		{linked, []string{"Node front, rear;", "Node front = new Node(), rear = new Node();", "int x = front.data; front = front.next;", "if (front.next == null) return -1; front = front.next; int x = front.data;"}, "4: enqueue leaves n1.next null"},
		{linked, []string{more, "void print() { walk(); }\nvoid walk() { for (Node n = front; n != null && n.next != null; n = n.next) System.out.print(n.data); }"}, "13: walk leaves an element out"},
		{linked, []string{more, "int removeLast() { int x = rear.data; Node n = front; if (n == rear) { front = null; return x; } while (n.next != rear) n = n.next;\nrear = n; return x; }"}, "13: removeLast takes n2 off the end, but n1.next still leads to it"},
		{ring, []string{more, "void clear() { head = tail = count = 0;\ncells = null; }"}, "25: clear drops cells itself"},
		{line, []string{"int dequeue", "java.util.Iterator<Integer> iterator() { return new java.util.Iterator<>() { int i; public boolean hasNext() { return i <= rear; } public Integer next() { return cells[i++]; } }; } int dequeue"},
			"9: iterator goes through more than the elements"},
		{ring, []string{more, "Queue() {} Queue(Queue other) { cells = null; }"}, "24: Queue makes a copy that differs"},
		{ring, []string{"int[] cells = new int[4]", "Integer[] cells = new Integer[4]", "cells[tail] = x;", "if (cells[tail].equals(null)) cells[tail] = x;"}, "11: enqueue goes wrong on this line"},
		{linked, []string{"Node front, rear;", "Node front = new Node(), rear = front;", "int x = front.data; front = front.next;", "Node n = front.next; front.next = n.next; if (rear == n) rear = front; int x = n.data;",
			"front = rear = n;", "", more, "void print() { while (front.next != null) { System.out.print(front.next.data);\nfront = front.next; } }"}, "13: print should only look at the queue, but changes front"},
		{line, []string{"if (rear == 3) return;", "if (loud) System.out.print(x);", "int front", "boolean loud; int front"}, "4: enqueue has to test whether the array is full"},
		{line, []string{"if (front == -1) front = 0;", "if (front>=-1) front = 0;"}, "6: enqueue leaves front at 0"},
		{linkedStack, []string{"    top = n;", ""}, "5: push makes n1 here, but when it ends nothing in the queue leads to n1"},
		{linkedStack, []string{"n.next = top;", ""}, "7: push overwrites the last pointer to n1"},
		{linkedStack, []string{"n.next = top;", "top = n;", "    top = n;", "n.next = top;"}, "7: push links n1 to itself here, since top has already moved to it"},
		{linkedStack, []string{"n.data = x;", "n.data = x; if (top == null) top = n;"}, "5: push has dealt with the first node here"},
		{linked, []string{"rear.setNext(n)", "front.setNext(n)"}, "5: enqueue makes n3 here, but does not link it"},
		{linked, []string{"if (front == null)", "if (isEmpty())", more, "boolean isEmpty() {\nreturn front != null; }"}, "13: isEmpty has to answer true for an empty queue"},
		{linked, []string{more, toString + "Node n = front; while (n != null)\ns += n.data; return s; }"}, "13: toString never moves n on inside this loop"},
		{arrayStack, []string{"top--", "top++"}, "11: pop moves top the same way as push does"},
		{arrayStack, []string{"top--;", ""}, "10: pop moves no index"},
		{arrayStack, []string{"i <= top", "i < top"}, "7: push copies the elements to a new array here, but leaves 2 behind"},
		{line, []string{"if (front == -1) front = 0;", ""}, "4: enqueue leaves front at -1, though the queue holds 1 element"},
		{line, []string{"int front = -1", "int held; int size() { return held; } int front = -1"}, "4: enqueue changes how many elements there are, but leaves held as it was"},
		{onList, []string{more, "int peek() { return list.remove(); }"}, "5: peek should only look at the queue, but takes 1 out here"},
	} {
		if report, err := review.Source(t.Context(), c.sound, ""); err != nil || report.Fault != nil {
			t.Fatalf("the sound queue gets %+v, %v", report, err)
		}
		report, err := review.Source(t.Context(), strings.NewReplacer(c.edits...).Replace(c.sound), "")
		if err != nil {
			t.Errorf("%s: %v", c.want, err)
		} else if got := fmt.Sprintf("%d: %s", report.Mend.Line, report.Mend.Says.String()); !strings.HasPrefix(got, c.want) {
			t.Errorf("\n got %s\nwant %s", got, c.want)
		}
	}
}
