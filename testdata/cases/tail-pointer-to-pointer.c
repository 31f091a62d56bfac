#include <stdbool.h>
#include <stdlib.h>
struct cell { struct cell *next; long value; };
struct fifo { struct cell *head; struct cell **hook; size_t len; };
void fifo_init(struct fifo *f) { *f = (struct fifo){ .head = NULL, .hook = &f->head }; }
bool fifo_push(struct fifo *f, long value) {
    struct cell *c = malloc(sizeof *c);
    if (!c) return false;
    *c = (struct cell){ .value = value };
    *f->hook = c;
    f->hook = &c->next;
    f->len += 1;
    return true;
}
bool fifo_pop(struct fifo *f, long *value) {
    struct cell *c = f->head;
    if (!c) return false;
    if (!(f->head = c->next)) f->hook = &f->head;
    if (value) *value = c->value;
    free(c);
    --f->len;
    return true;
}
size_t fifo_len(const struct fifo *f) { return f->len; }
void fifo_destroy(struct fifo *f) { while (fifo_pop(f, NULL)) {} }

// Expect: ok
#ifdef NATIVE
struct fifo q; long out;
#define SETUP fifo_init(&q)
#define ENQUEUE fifo_push(&q, v)
#define DEQUEUE fifo_pop(&q, &out), v = out
#define SIZE fifo_len(&q)
#define TEARDOWN fifo_destroy(&q), q = (struct fifo){0}
#endif
