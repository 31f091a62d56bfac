#include <cstdio>
struct node { int key; node* next; };
node* start;
void enqueue(int key) { node* n = new node; n->key = key; n->next = start; start = n; }
void dequeue() { if (node* n = start) { start = n->next; delete n; } else puts("empty"); }

// Expect: wrong-result after EED; mend 4: enqueue links n2 before the other nodes here
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = start->key, dequeue()
#endif
