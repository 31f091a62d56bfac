#include <stdio.h>
#include <stdlib.h>

struct node { int data; struct node *next; };
struct queue { struct node *front, *rear; int count; };

void init(struct queue *q) { q->front = q->rear = NULL; q->count = 0; }
int is_empty(struct queue *q) { return q->front == NULL; }
int size(struct queue *q) { return q->count; }
int peek(struct queue *q) { return q->front->data; }

void enqueue(struct queue *q, int value) {
    struct node *n = malloc(sizeof *n);
    n->data = value;
    n->next = NULL;
    if (q->rear) q->rear->next = n;
    else q->front = n;
    q->rear = n;
    q->count++;
}

int dequeue(struct queue *q) {
    if (is_empty(q)) { puts("The queue is empty."); return -1; }
    struct node *n = q->front;
    int value = n->data;
    q->front = n->next;
    if (!q->front) q->rear = NULL;
    q->count--;
    free(n);
    return value;
}

void display(struct queue *q) {
    for (struct node *n = q->front; n; n = n->next) printf("%d ", n->data);
    puts("");
}

void clear(struct queue *q) { while (!is_empty(q)) dequeue(q); }

int main(void) {
    struct queue q;
    init(&q);
    enqueue(&q, 1);
    display(&q);
    clear(&q);
    return 0;
}

// Expect: ok
#ifdef NATIVE
struct queue *q;
#define SETUP free(q), q = malloc(sizeof *q), init(q)
#define ENQUEUE enqueue(q, v)
#define DEQUEUE v = dequeue(q)
#define FRONT v = peek(q)
#define EMPTY is_empty(q)
#define SIZE size(q)
#define DISPLAY v = shown(q)
#define CLEAR clear(q)
#define TEARDOWN clear(q)
static int shown(struct queue *q) {
    char *text; size_t length; int numbers = 0;
    FILE *screen = stdout;
    stdout = open_memstream(&text, &length);
    display(q);
    fclose(stdout);
    stdout = screen;
    for (size_t i = 0; i < length; i++) numbers += text[i] == ' ';
    free(text);
    return numbers;
}
#endif
