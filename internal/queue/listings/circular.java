// Interval: [right.next, right)

class Queue<T> {
  private static class Node<T> {
    T data;
    Node<T> next;
  }

  private Node<T> right;

  public Queue() {
    right = new Node<>();
    right.next = right;
  }

  public void enqueue(T item) {
    right.data = item;
    Node<T> p = new Node<>();
    p.next = right.next;
    right.next = p;
    right = p;
  }

  public T dequeue() {
    Node<T> left = right.next;
    right.next = left.next;
    return left.data;
  }

  public void pushFront(T item) {
    Node<T> p = new Node<>();
    p.data = item;
    p.next = right.next;
    right.next = p;
  }

  public T peek() {
    return right.next.data;
  }

  public boolean isEmpty() {
    return right.next == right;
  }
}
