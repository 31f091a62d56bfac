#include <stdlib.h>
#include <string.h>
typedef struct memo { char *text; struct memo *next; } memo;
typedef struct { memo *head, *tail; } inbox;

inbox *inbox_new(void) { return calloc(1, sizeof(inbox)); }

void inbox_enqueue(inbox *b, const char *text) {
    memo *m = calloc(1, sizeof *m);
    m->text = strdup(text);
    if (b->head) b->tail->next = m; else b->head = m;
    b->tail = m;
}

/* out has room for room bytes */
int inbox_dequeue(inbox *b, char *out, size_t room) {
    memo *m = b->head;
    if (!m) return 0;
    strncpy(out, m->text, room);
    out[room - 1] = '\0';
    if (!(b->head = m->next)) b->tail = NULL;
    free(m->text);
    free(m);
    return 1;
}
// Expect: ok
#ifdef NATIVE
inbox *q;
#define SETUP q = inbox_new()
#define ENQUEUE inbox_enqueue(q, as_text(v))
#define DEQUEUE { char out[8] = ""; inbox_dequeue(q, out, sizeof out); v = atoi(out); }
#endif
