// Interval: [top, null)

class Stack<T> {
  private static class Node<T> {
    T data;
    Node<T> next;
  }

  private Node<T> top;

  public Stack() {
    top = null;
  }

  public void push(T item) {
    Node<T> p = new Node<>();
    p.data = item;
    p.next = top;
    top = p;
  }

  public T pop() {
    Node<T> p = top;
    top = p.next;
    return p.data;
  }

  public T peek() {
    return top.data;
  }

  public boolean isEmpty() {
    return top == null;
  }
}
