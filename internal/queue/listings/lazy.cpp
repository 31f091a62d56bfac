// Order: 5
// Interval: [left, right)
// KeepsSpares: true

template <typename T>
class Queue {
  struct Node {
    T data;
    Node* next;
  };
  Node* left;
  Node* right;

public:
  Queue() {
    right = new Node;
    right->next = right;
    left = right;
  }

  void enqueue(const T& item) {
    right->data = item;
    if (right->next == left) {
      Node* p = new Node;
      p->next = left;
      right->next = p;
      right = p;
    } else
      right = right->next;
  }

  void dequeue() {
    left = left->next;
  }

  const T& front() const {
    return left->data;
  }

  bool empty() const {
    return left == right;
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
