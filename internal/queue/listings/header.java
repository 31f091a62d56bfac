// Interval: (H, R]

class Queue<T> {
  private static class Node<T> {
    T data;
    Node<T> next;
  }

  private Node<T> H;
  private Node<T> R;

  public Queue() {
    H = new Node<>();
    H.next = null;
    R = H;
  }

  public void enqueue(T item) {
    Node<T> p = new Node<>();
    p.data = item;
    p.next = null;
    R.next = p;
    R = p;
  }

  public T dequeue() {
    Node<T> F = H.next;
    H.next = F.next;
    if (F == R)
      R = H;
    return F.data;
  }

  public T peek() {
    return H.next.data;
  }

  public boolean isEmpty() {
    return H.next == null;
  }
}
