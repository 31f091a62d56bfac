#include <stdio.h>
enum { ROOM = 100 };
int parcels[ROOM], first, last = -1, held;

void enqueue(int parcel) {
    if (held == ROOM) return;
    last = (last + 1) % ROOM;
    parcels[last] = parcel;
    held++;
}

int dequeue(void) {
    if (!held) return -1;
    int parcel = parcels[first];
    first = (first + 1) % ROOM;
    if (--held == 0) first = 0, last = -1;
    return parcel;
}

int shown;
void display(void) {
    for (int i = first; i <= last; i++, shown++) printf("%d ", parcels[i]);
}

// Expect: wrong-result after EEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDEEEW; mend 21: leaves an element out
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#define DISPLAY shown = 0, display(), v = shown
#endif
