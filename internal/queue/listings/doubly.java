// Interval: [head, tail]

class Queue<T> {
  private static class Node<T> {
    T data;
    Node<T> next;
    Node<T> prev;
  }

  private Node<T> head;
  private Node<T> tail;

  public Queue() {
    head = null;
    tail = null;
  }

  public void enqueue(T item) {
    Node<T> p = new Node<>();
    p.data = item;
    p.next = null;
    p.prev = tail;
    if (tail == null)
      head = p;
    else
      tail.next = p;
    tail = p;
  }

  public T dequeue() {
    Node<T> p = head;
    head = p.next;
    if (head == null)
      tail = null;
    else
      head.prev = null;
    return p.data;
  }

  public void pushFront(T item) {
    Node<T> p = new Node<>();
    p.data = item;
    p.prev = null;
    p.next = head;
    if (head == null)
      tail = p;
    else
      head.prev = p;
    head = p;
  }

  public T popBack() {
    Node<T> p = tail;
    tail = p.prev;
    if (tail == null)
      head = null;
    else
      tail.next = null;
    return p.data;
  }

  public T peek() {
    return head.data;
  }

  public boolean isEmpty() {
    return head == null;
  }
}
