/* The set-up forgets one of the two ends, and the append tests that end. */
#include <stdlib.h>

typedef struct parcel { int weight; struct parcel *after; } parcel;

void ini(parcel **oldest, parcel **newest) {
    *oldest = NULL;
}

void enqueue(parcel **oldest, parcel **newest, int weight) {
    parcel *p = malloc(sizeof *p);
    p->weight = weight;
    p->after = NULL;
    if (*newest != NULL) (*newest)->after = p;
    else *oldest = p;
    *newest = p;
}

int dequeue(parcel **oldest, parcel **newest) {
    parcel *p = *oldest;
    if (p == NULL) return -1;
    int weight = p->weight;
    *oldest = p->after;
    if (*oldest == NULL) *newest = NULL;
    free(p);
    return weight;
}

int main(void) {
    parcel *oldest, *newest;
    ini(&oldest, &newest);
    enqueue(&oldest, &newest, 40);
    return dequeue(&oldest, &newest) != 40;
}
// Expect: uninitialized-read after E; mend 30: Nothing gives newest its first value
#ifdef NATIVE
parcel **ends;
#define SETUP ends = malloc(2 * sizeof *ends), ini(ends, ends + 1)
#define ENQUEUE enqueue(ends, ends + 1, v)
#define DEQUEUE v = dequeue(ends, ends + 1)
#endif
