#include <stdlib.h>
struct tree { int key; struct tree *left, *right; };
struct slot { struct tree *tree; struct slot *next; };
struct queue { struct slot *front, *rear; };
struct tree *insert(struct tree *t, int key) {
    if (!t) { t = calloc(1, sizeof *t); t->key = key; }
    else if (key < t->key) t->left = insert(t->left, key);
    else t->right = insert(t->right, key);
    return t;
}
void enqueue(struct queue *q, struct tree *t) {
    struct slot *s = calloc(1, sizeof *s);
    s->tree = t;
    if (q->rear) q->rear->next = s; else q->front = s;
    q->rear = s;
}
struct tree *dequeue(struct queue *q) {
    struct slot *s = q->front;
    if (!s) return NULL;
    struct tree *t = s->tree;
    if (!(q->front = s->next)) q->rear = NULL;
    free(s);
    return t;
}

// Expect: ok; warns of assumed
#ifdef NATIVE
struct queue q; struct tree trees[400];
#define ENQUEUE enqueue(&q, &trees[v])
#define DEQUEUE v = dequeue(&q) - trees
#endif
