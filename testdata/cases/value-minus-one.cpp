#include <cstdio>
#include <cstdlib>
#include <cstddef>
#include <climits>
using namespace std;
struct Node { int data; Node* next; };

class Queue {
public:
  Node *head=nullptr,*tail=nullptr;
  void enqueue(int x) { Node* n = new Node{x, nullptr}; if (tail) tail->next = n; else head = n; tail = n; }
  int dequeue() { if (!head) return -1; Node* t = head; int x = t->data; head = t->next; if (!head) tail = nullptr; delete t; return x; }
  ~Queue() { while (dequeue() != -1) {} }

};
// Expect: leak after -1X; mend 13: ~Queue has to free n2 as well
#ifdef NATIVE
Queue* q;
#define SETUP q = new Queue
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#define TEARDOWN delete q, q = 0
#endif
