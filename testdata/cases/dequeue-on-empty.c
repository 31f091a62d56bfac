#include <stdlib.h>
struct drop { int ml; struct drop *next; };
struct drop *front, *rear;
int length;

int size(void) { return length; }

void enqueue(int ml) {
    struct drop *d = calloc(1, sizeof *d);
    d->ml = ml;
    if (front) rear->next = d; else front = d;
    rear = d;
    length++;
}

int dequeue(void) {
    length--;                     /* lowered before the guard */
    if (!front) return -1;
    struct drop *d = front;
    int ml = d->ml;
    front = d->next;
    if (!front) rear = NULL;
    free(d);
    return ml;
}
// Expect: wrong-result after !; mend 17: dequeue changes length here
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#define SIZE size()
#endif
