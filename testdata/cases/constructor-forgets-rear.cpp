class Node { public: int data; Node* next; Node(int d) { data = d; next = 0; } };
class Queue {
    Node* front;
    Node* rear;
public:
    Queue() { front = 0; }
    void Enqueue(int d) {
        Node* n = new Node(d);
        if (rear == 0) front = n; else rear->next = n;
        rear = n;
    }
    int Dequeue() { Node* n = front; int d = n->data; front = n->next; if (!front) rear = 0; delete n; return d; }
};

// Expect: uninitialized-read after E; mend 6: Nothing gives rear its first value
#ifdef NATIVE
Queue* q;
#define SETUP q = new Queue
#define ENQUEUE q->Enqueue(v)
#define DEQUEUE v = q->Dequeue()
#endif
