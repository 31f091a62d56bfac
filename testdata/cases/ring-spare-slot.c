#include <stdbool.h>
#define SLOTS 5 /* holds four: one slot always stays free */

typedef struct { int cell[SLOTS]; int rd, wr; } Ring;

void ring_init(Ring *r) { r->rd = r->wr = 0; }
bool ring_empty(const Ring *r) { return r->rd == r->wr; }
bool ring_full(const Ring *r) { return (r->wr + 1) % SLOTS == r->rd; }

bool ring_enqueue(Ring *r, int v) {
    if (ring_full(r)) return false;
    r->cell[r->wr] = v;
    r->wr = (r->wr + 1) % SLOTS;
    return true;
}

bool ring_dequeue(Ring *r, int *v) {
    if (ring_empty(r)) return false;
    *v = r->cell[r->rd];
    r->rd = (r->rd + 1) % SLOTS;
    return true;
}

// Expect: ok
#ifdef NATIVE
#include <string.h>
Ring q;
#define SETUP memset(&q, 0x77, sizeof q), ring_init(&q)
#define TEARDOWN
#define ENQUEUE ring_enqueue(&q, v)
#define DECLINED should_hold() == SLOTS - 1
#define DEQUEUE ring_dequeue(&q, &v)
#define EMPTY ring_empty(&q)
#endif
