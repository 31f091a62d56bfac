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
  int size() { int n = 0; while (head) { n++; head = head->next; } return n; }

};
// Expect: wrong-result after END; mend 13: size should only look at the queue
#ifdef NATIVE
Queue* q;
#define SETUP q = new Queue
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#define SIZE_ON_REQUEST q->size()
#endif
