#include <stdlib.h>
struct n { int v; struct n *next; } *head;
void enqueue(int v) {
    struct n **at = &head, *n = malloc(sizeof *n);
    unsigned char walked;
    for (walked = 64; *at && walked; walked += 64) at = &(*at)->next;
    if (*at) at = &head;
    n->v = v;
    n->next = *at;
    *at = n;
}
int dequeue(void) { struct n n = *head; free(head); head = n.next; return n.v; }

// Expect: wrong-result after EEEEED; mend 4: enqueue makes n5 here
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#endif
