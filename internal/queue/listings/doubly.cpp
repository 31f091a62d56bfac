// Order: 9
// Interval: [head, tail]

#include <cstddef>

template <typename T>
class Queue {
  struct Node {
    T data;
    Node* next;
    Node* prev;
  };
  Node* head;
  Node* tail;

public:
  Queue() {
    head = NULL;
    tail = NULL;
  }

  void enqueue(const T& item) {
    Node* p = new Node;
    p->data = item;
    p->next = NULL;
    p->prev = tail;
    if (tail == NULL)
      head = p;
    else
      tail->next = p;
    tail = p;
  }

  void dequeue() {
    Node* p = head;
    head = p->next;
    if (head == NULL)
      tail = NULL;
    else
      head->prev = NULL;
    delete p;
  }

  void push_front(const T& item) {
    Node* p = new Node;
    p->data = item;
    p->prev = NULL;
    p->next = head;
    if (head == NULL)
      tail = p;
    else
      head->prev = p;
    head = p;
  }

  void pop_back() {
    Node* p = tail;
    tail = p->prev;
    if (tail == NULL)
      head = NULL;
    else
      tail->next = NULL;
    delete p;
  }

  const T& front() const {
    return head->data;
  }

  bool empty() const {
    return head == NULL;
  }

  ~Queue() {
    while (head != NULL) {
      Node* p = head;
      head = p->next;
      delete p;
    }
  }
};
