// Order: 6
// Interval: (H, R]

#include <cstddef>

template <typename T>
class Queue {
  struct Node {
    T data;
    Node* next;
  };
  Node* H;
  Node* R;

public:
  Queue() {
    H = new Node;
    H->next = NULL;
    R = H;
  }

  void enqueue(const T& item) {
    Node* p = new Node;
    p->data = item;
    p->next = NULL;
    R->next = p;
    R = p;
  }

  void dequeue() {
    Node* p = H;
    H = H->next;
    delete p;
  }

  const T& front() const {
    return H->next->data;
  }

  bool empty() const {
    return H->next == NULL;
  }

  ~Queue() {
    while (H != NULL) {
      Node* p = H;
      H = H->next;
      delete p;
    }
  }
};
