public class Queue {
  int[] cells = new int[3];
  int head, tail, count;
  boolean isEmpty() { return head == tail; }
  void enqueue(int x) { if (count == 3) return; cells[tail] = x; tail = (tail + 1) % 3; count++; }
  int dequeue() {
    if (isEmpty())
      throw new IllegalStateException();
    int x = cells[head]; head = (head + 1) % 3; count--; return x;
  }
}

// Expect: wrong-result after EEED; mend 4: isEmpty answers true here, though the queue holds 3
