// Interval: [F, R]

class Queue<T> {
  private static class Node<T> {
    T data;
    Node<T> next;
  }

  private Node<T> F;
  private Node<T> R;

  public Queue() {
    F = null;
    R = null;
  }

  public void enqueue(T item) {
    Node<T> p = new Node<>();
    p.data = item;
    p.next = null;
    if (F == null)
      F = p;
    else
      R.next = p;
    R = p;
  }

  public T dequeue() {
    Node<T> p = F;
    F = F.next;
    if (F == null)
      R = null;
    return p.data;
  }

  public T peek() {
    return F.data;
  }

  public boolean isEmpty() {
    return F == null;
  }
}
