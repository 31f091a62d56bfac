public class Queue {
  static class Node { int data; Node next; }
  Node head, tail;
  int reached = -1;
  private void link(Node n) { if (head == null) head = n; else tail.next = n; tail = n; reached++; }
  void enqueue(int x) {
    Node n = new Node(); n.data = x; link(n);
    reached++;
  }
  int dequeue() { int x = head.data; head = head.next; reached--; return x; }
  int size() { return reached + 1; }
}

// Expect: wrong-result after E; mend 8: enqueue changes reached here
