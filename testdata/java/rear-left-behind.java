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
        return customer;
    }
}

// Expect: wrong-result after EDED; mend 23: leaves rear at n1
