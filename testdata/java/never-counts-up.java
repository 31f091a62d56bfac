public class Queue {
  int[] cells = new int[3];
  int head, count;
  boolean isEmpty() { return count == 0; }
  void enqueue(int x) { cells[head] = x; }
  int dequeue() {
    if (isEmpty()) throw new IllegalStateException();
    int x = cells[head]; head = (head + 1) % 3; count--; return x;
  }
}

// Expect: wrong-result after ED; mend 5: enqueue changes how many elements there are, but leaves count
