// Order: 4
// Interval: [right->next, right)

template <typename T>
class Queue {
  struct Node {
    T data;
    Node* next;
  };
  Node* right;

public:
  Queue() {
    right = new Node;
    right->next = right;
  }

  void enqueue(const T& item) {
    right->data = item;
    Node* p = new Node;
    p->next = right->next;
    right->next = p;
    right = p;
  }

  void dequeue() {
    Node* left = right->next;
    right->next = left->next;
    delete left;
  }

  void push_front(const T& item) {
    Node* p = new Node;
    p->data = item;
    p->next = right->next;
    right->next = p;
  }

  const T& front() const {
    return right->next->data;
  }

  bool empty() const {
    return right->next == right;
  }

  ~Queue() {
    while (right->next != right) {
      Node* p = right->next;
      right->next = p->next;
      delete p;
    }
    delete right;
  }
};
