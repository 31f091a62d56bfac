// Order: 3
// Interval: [left, right)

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
    left = new Node;
    right = left;
  }

  void enqueue(const T& item) {
    right->data = item;
    Node* p = new Node;
    right->next = p;
    right = p;
  }

  void dequeue() {
    Node* p = left;
    left = left->next;
    delete p;
  }

  const T& front() const {
    return left->data;
  }

  bool empty() const {
    return left == right;
  }

  ~Queue() {
    while (left != right) {
      Node* p = left;
      left = left->next;
      delete p;
    }
    delete right;
  }
};
