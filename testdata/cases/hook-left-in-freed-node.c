#include <stdlib.h>
typedef struct s { int v; struct s *n; } S;
static S *head, **hook = &head;
void enq(int v) { S *s = malloc(sizeof(S)); s->v = v; s->n = NULL; *hook = s; hook = &s->n; }
int deq(void) { S *s = head; int v = s->v; head = s->n; free(s); return v; }

// Expect: use-after-free after EDE; mend 5: deq frees n1 here and leaves a pointer into it behind
#ifdef NATIVE
#define ENQUEUE enq(v)
#define DEQUEUE v = deq()
#endif
