#include <stdio.h>
#include <stdlib.h>
#include <stdbool.h>
typedef struct Node { int data; struct Node *next; } Node;
typedef struct { Node *head, *tail; } Queue;
void enqueue(Queue *q, int x) { Node *n = malloc(sizeof *n); n->data = x; n->next = NULL; if (q->tail) q->tail->next = n; else q->head = n; q->tail = n; }
int dequeue(Queue *q) { Node *t = q->head; if (!t) return -1; int x = t->data; q->head = t->next; if (!q->head) q->tail = NULL; free(t); return x; }
int main(void) { Queue *q = malloc(sizeof(Queue)); enqueue(q, 1); printf("%d\n", dequeue(q)); free(q); return 0; }

// Expect: uninitialized-read after E; mend 8: Nothing gives tail its first value
#ifdef NATIVE
Queue *q;
#define SETUP q = malloc(sizeof(Queue))
#define ENQUEUE enqueue(q, v)
#define DEQUEUE v = dequeue(q)
#endif
