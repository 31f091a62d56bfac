#include <stdlib.h>
struct Link { int value; struct Link *next; } *oldest, *newest;
void enqueue(int value) {
    struct Link *made = (struct Link *)calloc(1, sizeof *made);
    made->value = value;
    if (oldest) newest->next = made; else oldest = made;
    newest = made;
}
int dequeue(void) {
    int value = oldest->value;
    oldest = oldest->next;
    if (!oldest) newest = NULL;
    free(oldest);
    return value;
}

// Expect: leak after ED; mend 13: frees oldest here, after moving it away from n1
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#endif
