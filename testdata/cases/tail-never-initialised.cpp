#include <cstdio>
#include <cstdlib>
#include <cstddef>
#include <climits>
using namespace std;
struct Node { int data; Node* next; };

class Queue {
public:
  Node *head = nullptr, *tail;
  void enqueue(int x) { Node* n = new Node{x, nullptr}; if (tail) tail->next = n; else head = n; tail = n; }
  int dequeue() { if (!head) return -1; Node* t = head; int x = t->data; head = t->next; if (!head) tail = nullptr; delete t; return x; }

};
// Expect: uninitialized-read after E; mend 10: Nothing gives tail its first value
#ifdef NATIVE
Queue* q;
#define SETUP q = new Queue
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#endif
