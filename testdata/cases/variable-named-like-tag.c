#include <stdlib.h>

struct order { int order; struct order *next; };
struct order *front, *rear;

void enqueue(int number) {
    int order;                    /* legal: tags have a name space of their own */
    struct order *o = malloc(sizeof(struct order));
    order = number;
    o->order = order;
    o->next = NULL;
    if (front) rear->next = o; else front = o;
    rear = o;
}

int dequeue(void) {
    if (!front) return -1;
    struct order *o = front;
    int n = o->order;
    if (!(front = o->next)) rear = NULL;
    free(o);
    return n;
}
// Expect: ok
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#endif
