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
  void clear() { while (head) { Node* t = head; head = head->next; delete t; } }
  ~Queue() { clear(); }

};
// Expect: use-after-free after ECE; mend 13: clear frees n1 here and leaves tail pointing to it
#ifdef NATIVE
Queue* q;
#define SETUP q = new Queue
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#define TEARDOWN delete q, q = 0
#define CLEAR q->clear()
#endif
