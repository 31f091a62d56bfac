#ifndef QUEUE_C
#define QUEUE_C
#include <stdio.h>
#include <stdlib.h>
#define TRACE 0
#define TYPE int
#define FIELD(name) q_##name
#define NEW(p) \
    do { if (((p) = malloc(sizeof(*(p)))) == NULL) { perror(#p); abort(); } } while (0)
#define IS_EMPTY (FIELD(front) == NULL)
#if TRACE && defined(DEBUG)
#define LOG(...) fprintf(stderr, __VA_ARGS__)
#error this branch isn't read
#else
#define LOG(...)
#endif
struct link { TYPE item; struct link *next; } *q_front, *q_rear;
void addq(TYPE item) {
    struct link *p;
    NEW(p);
    LOG("adding %d\n", item);
    p->item = item;
    p->next = NULL;
    switch (IS_EMPTY) {
    case 1: FIELD(front) = p; break;
    default: FIELD(rear)->next = p;
    }
    FIELD(rear) = p;
}
TYPE deleteq(void) {
    struct link *p = q_front;
    TYPE item;
    if (IS_EMPTY) { fputs("empty\n", stderr); exit(EXIT_FAILURE); }
    item = p->item;
    if ((q_front = p->next) == NULL) q_rear = NULL;
    free(p);
    return item;
}
#endif

// Expect: ok
#ifdef NATIVE
#define ENQUEUE addq(v)
#define DEQUEUE v = deleteq()
#endif
