#include <stdlib.h>
typedef struct Node { int data; struct Node *next; } Node;
void enqueue(Node *front, Node *rear, int data) {
    Node *n = malloc(sizeof(Node));
    n->data = data;
    n->next = NULL;
    if (front == NULL) front = rear = n; else rear = rear->next = n;
}
int dequeue(Node *front) { int data = front->data; Node *n = front; front = front->next; free(n); return data; }
int main() { Node *front = NULL, *rear = NULL; enqueue(front, rear, 1); return dequeue(front); }

// Expect: leak after E; mend 3: rear is passed by value
#ifdef NATIVE
Node *f, *r;
#define ENQUEUE enqueue(f, r, v)
#define DEQUEUE v = dequeue(f)
#endif
