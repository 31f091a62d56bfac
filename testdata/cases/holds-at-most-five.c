#include <stdio.h>
#include <stdlib.h>
enum { CAPACITY = 5 };
struct car { int plate; struct car *behind; };
struct car *gate, *road;
int parked;
int isFull() { return parked >= CAPACITY; }
void enqueue(int plate) {
    if (isFull()) { printf("full\n"); return; }
    struct car *c = malloc(sizeof(struct car));
    *c = (struct car){plate, NULL};
    if (parked++ == 0) gate = c; else road->behind = c;
    road = c;
}
int dequeue() {
    if (parked == 0) return 0;
    struct car c = *gate;
    free(gate);
    gate = c.behind;
    if (--parked == 0) road = NULL;
    return c.plate;
}

// Expect: ok; warns of holds 5
#ifdef NATIVE
#define DECLINED should_hold() == CAPACITY && road->plate != v
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#endif
