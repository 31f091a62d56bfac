public class Queue {
  static class Node { int data; Node next; }
  Node head, tail;
  void enqueue(int x) { Node n = new Node(); n.data = x; if (head == null) head = n; else tail.next = n; tail = n; }
  int dequeue() { int x = head.data; head = head.next; return x; }
  int peek() {
    return 0;
  }
}

// Expect: wrong-result after EF; mend 7: peek is not written yet: it returns 0
