#include <stdlib.h>
struct e { int v; struct e *next; };
struct e *f, *r;
int is_empty(void) { return r == NULL; }
void enqueue(int v) { struct e *e = calloc(1, sizeof(struct e)); e->v = v; if (f) r->next = e; else f = e; r = e; }
int dequeue(void) { struct e *e = f; int v = e->v; f = e->next; free(e); return v; }

// Expect: wrong-result after EDY; mend 6: dequeue takes the last element out
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#define EMPTY is_empty()
#endif
