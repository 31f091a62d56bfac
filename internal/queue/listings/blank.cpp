// Order: 3
// Name: Rear blank node
// Interval: [left, right)
// About: A blank node after the rear is always there to move on to, so neither operation needs a test.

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
