struct Node { int value; Node *prev, *next; };
class Queue {
  Node sentinel;
public:
  Queue() { sentinel.next = &sentinel; sentinel.prev = &sentinel; }
  void enqueue(int x) {
    Node* n = new Node;
    n->value = x;
    n->prev = sentinel.prev;
    n->next = &sentinel;
    sentinel.prev->next = n;
    sentinel.prev = n;
  }
  int dequeue() {
    Node* n = sentinel.next;
    int x = n->value;
    sentinel.next = n->next;
    n->next->prev = &sentinel;
    delete n;
    return x;
  }
};

// Expect: ok; warns of empty
#ifdef NATIVE
Queue q;
#define ENQUEUE q.enqueue(v)
#define DEQUEUE v = q.dequeue()
#endif
