#include <errno.h>
#include <stdlib.h>
struct task { int id; struct task *next; };
struct backlog { struct task *oldest, **end; void (*on_drop)(int); };
void backlog_init(struct backlog *b, void (*on_drop)(int)) { b->oldest = NULL; b->end = &b->oldest; b->on_drop = on_drop; }
int backlog_add(struct backlog *b, int id) {
    struct task *t = calloc(1, sizeof *t);
    if (!t) { errno = ENOMEM; goto failed; }
    t->id = id;
    *b->end = t;
    b->end = &t->next;
    return 0;
failed:
    return -1;
}
int backlog_remove(struct backlog *b) {
    int result = -1;
    struct task *t = b->oldest;
    if (t) {
        if (b->on_drop) b->on_drop(t->id);
        if (!(b->oldest = t->next)) b->end = &b->oldest;
        free(t);
        result = 0;
    }
    return result;
}
int backlog_peek(struct backlog *b) { return b->oldest->id; }

// Expect: ok
#ifdef NATIVE
struct backlog *made;
#define q (*made)
#define SETUP made = malloc(sizeof q), backlog_init(&q, NULL)
#define ENQUEUE backlog_add(&q, v)
#define FORCED backlog_remove(&q)
#define DEQUEUE v = backlog_peek(&q), backlog_remove(&q)
#endif
