// Order: 1
// Interval: [F, R]

#include <cstddef>

template <typename T>
class Queue {
  struct Node {
    T data;
    Node* next;
  };
  Node* F;
  Node* R;

public:
  Queue() {
    F = NULL;
    R = NULL;
  }

  void enqueue(const T& item) {
    Node* p = new Node;
    p->data = item;
    p->next = NULL;
    if (F == NULL)
      F = p;
    else
      R->next = p;
    R = p;
  }

  void dequeue() {
    Node* p = F;
    F = F->next;
    if (F == NULL)
      R = NULL;
    delete p;
  }

  const T& front() const {
    return F->data;
  }

  bool empty() const {
    return F == NULL;
  }

  ~Queue() {
    while (F != NULL) {
      Node* p = F;
      F = F->next;
      delete p;
    }
  }
};
