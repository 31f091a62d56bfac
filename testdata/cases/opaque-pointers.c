#include <assert.h>
#include <stdlib.h>
typedef struct queue *queue_t;
struct queue { struct link { void *payload; struct link *next; } *head, *tail; int length; };
queue_t queue_create(void) {
    queue_t queue = malloc(sizeof(*queue));
    queue->head = queue->tail = NULL;
    queue->length = 0;
    return queue;
}
int queue_enqueue(queue_t queue, void *payload) {
    struct link *link;
    if (queue == NULL || payload == NULL) return -1;
    link = malloc(sizeof(*link));
    link->payload = payload;
    link->next = NULL;
    if (queue->length++) queue->tail->next = link; else queue->head = link;
    queue->tail = link;
    return 0;
}
int queue_dequeue(queue_t queue, void **payload) {
    struct link *link = queue->head;
    assert(queue->length > 0);
    *payload = link->payload;
    queue->head = link->next;
    if (!--queue->length) queue->tail = NULL;
    free(link);
    return 0;
}
int queue_length(queue_t queue) { return queue ? queue->length : -1; }
void queue_destroy(queue_t *queue) {
    void *unused;
    while ((*queue)->length) queue_dequeue(*queue, &unused);
    free(*queue);
    *queue = NULL;
}

// Expect: ok
#ifdef NATIVE
queue_t q; void *out;
#define SETUP q = queue_create()
#define ENQUEUE queue_enqueue(q, (void *)(long)v)
#define DEQUEUE queue_dequeue(q, &out), v = (long)out
#define SIZE queue_length(q)
#define TEARDOWN queue_destroy(&q)
#endif
