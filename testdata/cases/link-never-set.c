#include <stdlib.h>
struct item { int n; struct item *next; };
struct item *head = 0, *tail = 0;
void push(int n) {
    struct item *it = (struct item *)malloc(sizeof(struct item));
    it->n = n;
    if (tail != 0) tail->next = it; else head = it;
    tail = it;
}
int pop() {
    struct item *it = head;
    int n = it->n;
    head = head->next;
    if (head == 0) tail = 0;
    free(it);
    return n;
}

// Expect: uninitialized-read after ED; mend 5: push makes n1 here
#ifdef NATIVE
#define ENQUEUE push(v)
#define DEQUEUE v = pop()
#endif
