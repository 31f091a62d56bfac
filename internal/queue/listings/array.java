// Interval: [front, rear)

class Queue<T> {
  private static final int N = 8;
  private final T[] data;
  private int front;
  private int rear;

  @SuppressWarnings("unchecked")
  public Queue() {
    data = (T[]) new Object[N];
    front = 0;
    rear = 0;
  }

  public boolean enqueue(T item) {
    if ((rear + 1) % N == front)
      return false;
    data[rear] = item;
    rear = (rear + 1) % N;
    return true;
  }

  public T dequeue() {
    T item = data[front];
    data[front] = null;
    front = (front + 1) % N;
    return item;
  }

  public T peek() {
    return data[front];
  }

  public boolean isEmpty() {
    return front == rear;
  }
}
