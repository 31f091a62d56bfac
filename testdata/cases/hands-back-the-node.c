#include <stdlib.h>
struct QNode { int key; struct QNode *next; };
struct Queue { struct QNode *front, *rear; };
struct QNode *newNode(int k) { struct QNode *n = malloc(sizeof(struct QNode)); n->key = k; n->next = NULL; return n; }
struct Queue makeQueue(void) { struct Queue q = {NULL, NULL}; return q; }
void enQueue(struct Queue *q, int k) {
    if (q->rear == NULL) q->front = q->rear = newNode(k);
    else { q->rear->next = newNode(k); q->rear = q->rear->next; }
}
struct QNode *deQueue(struct Queue *q) {
    struct QNode *n = q->front;
    if (n != NULL && (q->front = n->next) == NULL) q->rear = NULL;
    return n;
}

// Expect: ok
#ifdef NATIVE
struct Queue q; struct QNode *out;
#define SETUP q = makeQueue()
#define ENQUEUE enQueue(&q, v)
#define FORCED deQueue(&q)
#define DEQUEUE out = deQueue(&q), v = out->key, free(out), out = NULL
#endif
