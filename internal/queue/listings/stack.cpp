// Order: 10
// Interval: [top, NULL)

#include <cstddef>

template <typename T>
class Stack {
  struct Node {
    T data;
    Node* next;
  };
  Node* top;

public:
  Stack() {
    top = NULL;
  }

  void push_front(const T& item) {
    Node* p = new Node;
    p->data = item;
    p->next = top;
    top = p;
  }

  void dequeue() {
    Node* p = top;
    top = p->next;
    delete p;
  }

  const T& front() const {
    return top->data;
  }

  bool empty() const {
    return top == NULL;
  }

  ~Stack() {
    while (top != NULL) {
      Node* p = top;
      top = p->next;
      delete p;
    }
  }
};
