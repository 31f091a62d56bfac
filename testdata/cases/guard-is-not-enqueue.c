#include <stdio.h>
#include <stdlib.h>

struct guest { int id; struct guest *next; };
struct guest *front, *rear;

int already_inserted(int id) {
    struct guest *g = front;
    while (g && g->id != id) g = g->next;
    return g != NULL;
}

void insert_guest(void) {
    int id;
    scanf("%d", &id);
    if (already_inserted(id)) return;
    struct guest *g = calloc(1, sizeof *g);
    g->id = id;
    if (front) rear->next = g; else front = g;
    rear = g;
}

int remove_guest(void) {
    if (!front) return -1;
    struct guest *g = front;
    int id = g->id;
    front = g->next;
    if (!front) rear = NULL;
    free(g);
    return id;
}
// Expect: ok
#ifdef NATIVE
struct guest *before;
#define ENQUEUE before = rear, type_in(v), insert_guest()
#define DEQUEUE v = remove_guest()
#define DECLINED should_contain(v) && rear == before
#endif
