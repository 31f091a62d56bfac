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
        StringBuilder all = new StringBuilder();
        for (; front != null; front = front.next) all.append(front.customer).append(' ');
        return all.toString();
    }
}

// Expect: wrong-result after EWD; mend 31: toString should only look
