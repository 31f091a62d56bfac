/* Nodes come from a fixed array, and go back to a list of spare ones. */
#include <stddef.h>

struct tray { int meal; struct tray *after; };
static struct tray shelf[16], *spare, *oldest, *newest;
static int handed_out;

void enqueue(int meal) {
    struct tray *t = spare;
    if (t) spare = t->after;
    else if (handed_out < 16) t = &shelf[handed_out++];
    else return;
    t->meal = meal;
    t->after = NULL;
    if (oldest) newest->after = t; else oldest = t;
    newest = t;
}

int dequeue(void) {
    struct tray *t = oldest;
    if (!t) return -1;
    oldest = t->after;
    t->after = spare;
    spare = t;
    return t->meal;
}

// Expect: ok
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DECLINED should_hold() == 16
#define DEQUEUE v = dequeue()
#endif
