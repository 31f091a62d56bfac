public class Queue {
  int[] cells = new int[4];
  int front, count;
  void enqueue(int x) { if (count < 4) cells[(front + count++) % 4] = x; }
  int dequeue() { int x = cells[front]; front = (front + 1) % 4; count--; return x; }
  int peek() { return cells[front++]; }
}

// Expect: wrong-result after EFD; mend 6: peek should only look at the queue, but changes front
