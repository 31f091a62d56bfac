#include <stdlib.h>
struct bus { int route; struct bus *behind; } *leaving, *arriving;
void enqueue(int route) {
    struct bus *b = calloc(1, sizeof(struct bus));
    b->route = route;
    if (leaving) arriving->behind = b; else leaving = b;
    arriving = b;
}
int dequeue(void) { struct bus b = *leaving; free(leaving); leaving = b.behind; return b.route; }
void destroy_queue(void) { leaving = arriving = NULL; }

// Expect: leak after EX; mend 10: destroy_queue has to free n1 as well
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#define TEARDOWN destroy_queue()
#endif
