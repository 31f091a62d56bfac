#include <stdio.h>
#include <stdlib.h>
#include <stdbool.h>
typedef struct Node { int data; struct Node *next; } Node;
Node *head, *tail;
int count;
void enqueue(int x) { Node *n = malloc(sizeof *n); n->data = x; n->next = NULL; if (tail) tail->next = n; else head = n; tail = n; count++; }
int dequeue(void) { if (!head) return -1; Node *t = head; int x = t->data; head = t->next; if (!head) tail = NULL; free(t); return x; }
int size(void) { return count; }

// Expect: wrong-result after ED; mend 8: dequeue changes how many elements there are
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#define SIZE size()
#endif
