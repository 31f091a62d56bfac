/* Calls answer with the queue or NULL. The look at the front reads the wrong end. */
#include <stdlib.h>

struct slot { int code; struct slot *after; };
struct belt { struct slot *oldest, *newest; int held; };

struct belt *belt_create(void) { return calloc(1, sizeof(struct belt)); }

struct belt *enqueue(struct belt *b, int code) {
    struct slot *s = calloc(1, sizeof *s);
    if (!b || !s) { free(s); return NULL; }
    s->code = code;
    if (b->held++) b->newest->after = s; else b->oldest = s;
    b->newest = s;
    return b;
}

struct belt *dequeue(struct belt *b, int *code) {
    if (b->held == 0) return NULL;
    struct slot *s = b->oldest;
    *code = s->code;
    b->oldest = s->after;
    if (--b->held == 0) b->newest = NULL;
    free(s);
    return b;
}

int size(struct belt *b) { return b->held; }

struct belt *front(struct belt *b, int *code) {
    if (b->held == 0) return NULL;
    *code = b->newest->code;
    return b;
}
// Expect: wrong-result after EEF; mend 33: front takes its answer from the wrong node
#ifdef NATIVE
struct belt *q;
#define SETUP q = belt_create()
#define ENQUEUE enqueue(q, v)
#define DEQUEUE dequeue(q, &v)
#define SIZE size(q)
#define FRONT front(q, &v)
#endif
