// Interval: [left, right)

class Queue<T> {
  private static class Node<T> {
    T data;
    Node<T> next;
  }

  private Node<T> left;
  private Node<T> right;

  public Queue() {
    right = new Node<>();
    right.next = right;
    left = right;
  }

  public void enqueue(T item) {
    right.data = item;
    if (right.next == left) {
      Node<T> p = new Node<>();
      p.next = left;
      right.next = p;
      right = p;
    } else
      right = right.next;
  }

  public T dequeue() {
    T item = left.data;
    left.data = null;
    left = left.next;
    return item;
  }

  public T peek() {
    return left.data;
  }

  public boolean isEmpty() {
    return left == right;
  }
}
