#include <stdlib.h>
typedef struct n { int d; struct n *nx; } n_t;
typedef struct { n_t *f, *r; } q_t;
q_t *q_new(void) { return calloc(1, sizeof(q_t)); }
void q_add(q_t *q, int d) { n_t *n = calloc(1, sizeof *n); n->d = d; *(q->f ? &q->r->nx : &q->f) = n; q->r = n; }
int q_remove(q_t *q) { n_t n = *q->f; free(q->f); q->f = n.nx; return n.d; }
void q_free(q_t *q) { free(q); }

// Expect: leak after EX; mend 7: q_free has to free n1 as well
#ifdef NATIVE
q_t *q;
#define SETUP q = q_new()
#define ENQUEUE q_add(q, v)
#define DEQUEUE v = q_remove(q)
#define TEARDOWN q_free(q), q = NULL
#endif
