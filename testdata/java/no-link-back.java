public class Deque {
  class Node { int item; Node next, prev; }
  Node first, last;
  int size() { int n = 0; for (Node c = first; c != null; c = c.next) n++; return n; }
  void addFirst(int x) { Node n = new Node(); n.item = x; n.next = first; first = n; if (last == null) last = n; }
  void addLast(int x) { Node n = new Node(); n.item = x; n.prev = last; if (last == null) first = n; else last.next = n; last = n; }
  int removeFirst() { int x = first.item; first = first.next; if (first == null) last = null; else first.prev = null; return x; }
  int removeLast() { int x = last.item; last = last.prev; if (last == null) first = null; else last.next = null; return x; }
}

// Expect: wrong-result after EPB; mend 5: does not point n1.prev back to n2
