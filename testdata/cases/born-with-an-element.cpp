class Node { public: int value; Node* next; Node(int value) { this->value = value; next = nullptr; } };
class Queue {
    Node *first, *last;
    int length;
public:
    Queue(int value) { first = last = new Node(value); length = 1; }
    int getLength() { return length; }
    void enqueue(int value) {
        Node* n = new Node(value);
        if (length == 0) first = n; else last->next = n;
        last = n;
        length++;
    }
    int dequeue() {
        if (length == 0) return -2147483647 - 1;
        Node* t = first;
        int value = t->value;
        if (length-- == 1) first = last = nullptr; else first = t->next;
        delete t;
        return value;
    }
};

// Expect: ok
#ifdef NATIVE
Queue* q;
#define SETUP q = new Queue(0), q->dequeue()
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#define SIZE q->getLength()
#endif
