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
  int dequeue() { if (!head) return -1; int copy[16]; int n = 0; for (Node* p = head; p; p = p->next) copy[n++] = p->data; Node* t = head; head = t->next; if (!head) tail = nullptr; delete t; return copy[0]; }

};
// Expect: out-of-bounds after EEEEEEEEEEEEEEEEED; mend 12: dequeue makes too little room here
#ifdef NATIVE
Queue* q;
#define SETUP q = new Queue
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#endif
