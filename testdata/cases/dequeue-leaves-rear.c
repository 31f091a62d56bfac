/* To mend: dequeue must reset newest, by line 19. The enqueue is right. */
#include <stdlib.h>

struct lap { int secs; struct lap *after; };
static struct lap *oldest, *newest;

void enqueue(int secs) {
    struct lap *l = calloc(1, sizeof *l);
    l->secs = secs;
    if (newest) newest->after = l;
    else oldest = l;
    newest = l;
}

int dequeue(void) {
    struct lap *l = oldest;
    int secs = l->secs;
    oldest = l->after;
    free(l);
    return secs;
}
// Expect: use-after-free after EDE; mend 19: dequeue frees n1 here and leaves newest pointing to it
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#endif
