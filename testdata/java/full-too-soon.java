public class Queue {
  int[] cells = new int[8];
  int first, next;
  boolean isFull() { return next - first == 1; }
  void enqueue(int x) {
    if (isFull()) throw new IllegalStateException();
    cells[next] = x; next = (next + 1) % 8;
  }
  int dequeue() { int x = cells[first]; first = (first + 1) % 8; return x; }
}

// Expect: wrong-result after EE; mend 4: isFull answers true here, though the queue holds 1 element
