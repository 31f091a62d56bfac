#include <stdlib.h>
#include <string.h>
typedef struct Msg { char body[16]; struct Msg *next; } Msg;
typedef struct { Msg *in, *out; } Inbox;
void inbox_put(Inbox *b, const char *body) {
    Msg *m = calloc(1, sizeof(Msg));
    strcpy(m->body, body);
    if (b->out) b->in->next = m; else b->out = m;
    b->in = m;
}
const char *inbox_take(Inbox *b) {
    Msg *m = b->out;
    const char *body = m->body;
    b->out = m->next;
    free(m);
    return body;
}

// Expect: use-after-free after ED; mend 15: inbox_take frees n1 here
#ifdef NATIVE
Inbox q;
#define ENQUEUE inbox_put(&q, as_text(v))
#define DEQUEUE v = *inbox_take(&q) - '0'
#endif
