// Interval: [left, right)

class Queue<T> {
  private static class Node<T> {
    T data;
    Node<T> next;
  }

  private Node<T> left;
  private Node<T> right;

  public Queue() {
    left = new Node<>();
    right = left;
  }

  public void enqueue(T item) {
    right.data = item;
    Node<T> p = new Node<>();
    right.next = p;
    right = p;
  }

  public T dequeue() {
    Node<T> p = left;
    left = left.next;
    return p.data;
  }

  public T peek() {
    return left.data;
  }

  public boolean isEmpty() {
    return left == right;
  }
}
