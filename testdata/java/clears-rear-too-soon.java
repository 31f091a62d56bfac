public class Tills {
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
        if (front == null) front = node;
        else rear.next = node;
        rear = node;
    }

    public int dequeue() {
        if (front == null) throw new IllegalStateException();
        int customer = front.customer;
        front = front.next;
        if (front == rear) rear = null;
        return customer;
    }
}

// Expect: null-dereference after EEDE; mend 24: moves rear
