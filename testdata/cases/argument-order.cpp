#include <cstdio>
#include <cstdlib>
#include <cstddef>
#include <climits>
using namespace std;
struct Node { int data; Node* next; };

class Queue {
public:
  Node *head=nullptr,*tail=nullptr;
  void link(Node* a, Node* b) { a->next = b; }
  Node* grow(int x) { return tail = new Node{x,nullptr}; }
  void enqueue(int x) { if (!tail) head = grow(x); else link(tail, grow(x)); }
  int dequeue() { if (!head) return -1; Node* t = head; int x = t->data; head = t->next; if (!head) tail = nullptr; delete t; return x; }

};
// Expect: leak after EEE; warns of evaluated first; mend 12: grow makes n2 here
#ifdef NATIVE
Queue* q;
#define SETUP q = new Queue
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#endif
