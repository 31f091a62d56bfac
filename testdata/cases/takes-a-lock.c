/* One thread is enough to show the fault; the lock has no part in it. */
#include <pthread.h>
#include <stdlib.h>

struct note { int n; struct note *after; };
static struct note *oldest, *newest;
static pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;

void enqueue(int n) {
    struct note *x = calloc(1, sizeof *x);
    x->n = n;
    pthread_mutex_lock(&gate);
    if (newest) newest->after = x; else oldest = x;
    newest = x;
    pthread_mutex_unlock(&gate);
}

int dequeue(void) {
    pthread_mutex_lock(&gate);
    struct note *x = oldest;
    oldest = x->after;
    pthread_mutex_unlock(&gate);
    int n = x->n;
    free(x);
    return n;
}
// Expect: use-after-free after EDE; mend 24: dequeue frees n1 here and leaves newest pointing to it
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#endif
