#include <stdlib.h>
typedef struct order { int table; struct order *later; } Order;
typedef struct { Order *cooking, *latest; } Kitchen;
Order *write_order(int table) { Order *o = malloc(sizeof(Order)); o->table = table; return o; }
void enqueue(Kitchen *k, Order *o) {
    if (k->cooking) k->latest->later = o; else k->cooking = o;
    k->latest = o;
}
int dequeue(Kitchen *k) { Order o = *k->cooking; free(k->cooking); k->cooking = o.later; return o.table; }

// Expect: uninitialized-read after EDE; warns of assumed; mend 4: write_order makes n1 here
#ifdef NATIVE
Kitchen q;
#define ENQUEUE enqueue(&q, write_order(v))
#define DEQUEUE v = dequeue(&q)
#endif
