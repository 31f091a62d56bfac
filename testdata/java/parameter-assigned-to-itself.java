public class Tills {
    static class Node {
        int customer;
        Node next;

        Node(int customer) {
            customer = customer;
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
}

// Expect: wrong-result after ED; mend 7: assigns customer to itself
