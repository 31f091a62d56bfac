// Interval: [front, rear)

class Queue<T> {
  private T[] data;
  private int capacity;
  private int front;
  private int rear;

  @SuppressWarnings("unchecked")
  public Queue() {
    capacity = 4;
    data = (T[]) new Object[capacity];
    front = 0;
    rear = 0;
  }

  @SuppressWarnings("unchecked")
  private void grow() {
    T[] bigger = (T[]) new Object[2 * capacity];
    int n = 0;
    for (int i = front; i != rear; i = (i + 1) % capacity)
      bigger[n++] = data[i];
    data = bigger;
    capacity = 2 * capacity;
    front = 0;
    rear = n;
  }

  public void enqueue(T item) {
    if ((rear + 1) % capacity == front)
      grow();
    data[rear] = item;
    rear = (rear + 1) % capacity;
  }

  public T dequeue() {
    T item = data[front];
    data[front] = null;
    front = (front + 1) % capacity;
    return item;
  }

  public T peek() {
    return data[front];
  }

  public boolean isEmpty() {
    return front == rear;
  }
}
