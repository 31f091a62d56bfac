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
/* Counts the elements that display prints. The header's 0 is none. */
int shown(void) {
    static char text[4096];
    FILE *real = stdout;
    text[0] = 0, stdout = fmemopen(text, sizeof text, "w");
    display();
    fclose(stdout), stdout = real;
    int count = 0;
    for (char *rest = text; strtol(rest, &rest, 10);) count++;
    return count;
}
#define SETUP init()
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#define FORCED dequeue()
#define DISPLAY v = shown()
#endif
