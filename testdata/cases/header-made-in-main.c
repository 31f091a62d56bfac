#include <stdio.h>
#include <stdlib.h>
typedef struct job { int id; struct job *after; } Job;
typedef struct { Job *dummy, *newest; } Jobs;
void put(Jobs *w, int id) {
    Job *j = calloc(1, sizeof(Job));
    j->id = id;
    w->newest = w->newest->after = j;
}
int take(Jobs *w) {
    Job *old = w->dummy;
    if (!old->after) return -1;
    w->dummy = old->after;
    free(old);
    return w->dummy->id;
}
int main(void) {
    Jobs waiting;
    Job *blank = calloc(1, sizeof(Job));
    printf("starting\n");
    if (blank == NULL) { return 1; }
    waiting.dummy = waiting.newest = blank;
    for (int i = 0; i < 3; i++) put(&waiting, i);
    return take(&waiting);
}

// Expect: ok
#ifdef NATIVE
Jobs q;
#define SETUP q.dummy = q.newest = calloc(1, sizeof(Job))
#define ENQUEUE put(&q, v)
#define DEQUEUE v = take(&q)
#endif
