class Queue {
    struct Node { double data; Node* link; } *front, *rear;
public:
    Queue() : front(nullptr), rear(nullptr) {}
    ~Queue() {
        while (front) { Node* t = front; front = front->link; delete t; }
        delete rear;
    }
    void insert(double x) { rear = (front ? rear->link : front) = new Node{x, nullptr}; }
    bool remove(double& x) {
        if (!front) return false;
        Node* t = front;
        x = t->data;
        front = t->link;
        if (t == rear) rear = nullptr;
        delete t;
        return true;
    }
};

// Expect: double-free after EX; mend 7: ~Queue has already freed n1, and frees it again here
#ifdef NATIVE
Queue* q; double out;
#define SETUP q = new Queue
#define ENQUEUE q->insert(v)
#define DEQUEUE q->remove(out), v = out
#define TEARDOWN delete q, q = 0
#endif
