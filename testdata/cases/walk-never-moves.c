#include <stdlib.h>
typedef struct node node;
struct node { int x; node *next; };
void enqueue(node **head, int x) {
    node *n = malloc(sizeof(node)), *p = *head;
    n->x = x, n->next = NULL;
    if (!p) { *head = n; return; }
    while (p->next != NULL);
        p->next = n;
}
int dequeue(node **head) { node *p = *head; int x = p->x; *head = p->next; free(p); return x; }

// Expect: no-end after EEE; warns of assumed; mend 8: enqueue never moves p on inside this loop
#ifdef NATIVE
node *q;
#define ENQUEUE enqueue(&q, v)
#define DEQUEUE v = dequeue(&q)
#endif
