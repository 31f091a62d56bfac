#include <stdio.h>
#include <stdlib.h>
typedef struct wagon { int load; struct wagon *next; } wagon;
static wagon *front, *rear;

void enqueue(int load) {
    wagon *w = calloc(1, sizeof(wagon));
    w->load = load;
    if (front == NULL) front = w; else rear->next = w;
    rear = w;
}

int dequeue(void) {
    if (front == NULL) return -1;
    wagon *w = front;
    int load = w->load;
    if ((front = w->next) == NULL) rear = NULL;
    free(w);
    return load;
}

void display(void) {
    while (front != NULL) {       /* walks with front itself, and so empties the queue */
        printf("%d ", front->load);
        front = front->next;
    }
}
// Expect: wrong-result after EWD; mend 25: display should only look at the queue
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#define DISPLAY display()
#endif
