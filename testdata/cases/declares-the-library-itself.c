/* Prototypes take the place of the library's headers. */
#include <stddef.h>
extern void *malloc(size_t);
extern void free(void *);
extern void exit(int);
int printf(const char *, ...);
int puts(const char *text);
struct order { int dish; struct order *next; } *front, *rear;

void enqueue(int dish) {
    struct order *made = malloc(sizeof *made);
    if (!made) exit(1);
    made->dish = dish;
    made->next = NULL;
    if (front) rear->next = made;
    else front = made;
    rear = made;
}

int dequeue(void) {
    if (!front) { puts("none"); return -1; }
    struct order *old = front;
    int dish = old->dish;
    if (!(front = old->next)) rear = NULL;
    free(old);
    printf("%d\n", dish);
    return dish;
}

// Expect: ok
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#define FORCED dequeue()
#endif
