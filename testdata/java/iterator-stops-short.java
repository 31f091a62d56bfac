import java.util.Iterator;

public class Tills implements Iterable<Integer> {
    static class Node {
        int customer;
        Node next;

        Node(int customer) {
            this.customer = customer;
        }
    }

    Node front, rear;

    public void enqueue(int customer) {
        Node node = new Node(customer);
        if (rear == null) front = node;
        else rear.next = node;
        rear = node;
    }

    public int dequeue() {
        if (front == null) throw new IllegalStateException();
        int customer = front.customer;
        front = front.next;
        if (front == null) rear = null;
        return customer;
    }

    @Override
    public String toString() {
        String all = "";
        for (Node n = front; n != null; n = n.next) all += n.customer + " ";
        return all;
    }

    @Override
    public Iterator<Integer> iterator() { return new Walk(); }

    private class Walk implements Iterator<Integer> {
        Node at = front;

        public boolean hasNext() { return at != null && at.next != null; }

        public Integer next() {
            int customer = at.customer;
            at = at.next;
            return customer;
        }
    }
}

// Expect: wrong-result after EW; mend 38: leaves an element out
