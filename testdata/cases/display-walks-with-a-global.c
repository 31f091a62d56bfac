/* display needs no test for an empty queue, though it moves a global. */
#include <stdio.h>
#include <stdlib.h>
struct call { int line; struct call *next; } *header, *at;

void init(void) { header = calloc(1, sizeof *header); }

void enqueue(int line) {
    for (at = header; at->next; at = at->next) {}
    at = at->next = calloc(1, sizeof *at);
    at->line = line;
}

int dequeue(void) {
    struct call *first = header->next;
    if (!first) return -1;
    int line = first->line;
    header->next = first->next;
    free(first);
    at = NULL;
    return line;
}

void display(void) {
    at = header;
    while (at->next) {
        at = at->next;
        printf("%d ", at->line);
    }
}

// Expect: ok
#ifdef NATIVE
#define SETUP init()
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#define FORCED dequeue()
#define DISPLAY display()
#endif
