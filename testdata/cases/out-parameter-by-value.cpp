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
  bool dequeue(int out) { if (!head) return false; Node* t = head; out = t->data; head = t->next; if (!head) tail = nullptr; delete t; return true; }

};
// Expect: ok; warns of passed by value
#ifdef NATIVE
Queue* q;
#define SETUP q = new Queue
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->head ? q->head->data : 0, q->dequeue(v)
#endif
