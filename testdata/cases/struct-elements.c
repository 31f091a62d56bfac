#include <stdlib.h>
typedef enum { ERROR = -1, OK } Status;
typedef struct { int x, y; char tag[4]; } Point;
typedef struct QNode { Point at; struct QNode *next; } QNode, *QueuePtr;
typedef struct { QueuePtr front, rear; } LinkQueue;
Status InitQueue(LinkQueue *Q) {
    if (!(Q->front = Q->rear = (QueuePtr)malloc(sizeof(QNode)))) exit(1);
    Q->front->next = NULL;
    return OK;
}
Status DestroyQueue(LinkQueue *Q) {
    do { Q->rear = Q->front->next; free(Q->front); } while ((Q->front = Q->rear));
    return OK;
}
int QueueEmpty(LinkQueue Q) { return Q.front == Q.rear; }
Status GetHead(LinkQueue Q, Point *e) { if (QueueEmpty(Q)) return ERROR; *e = Q.front->next->at; return OK; }
Status EnQueue(LinkQueue *Q, Point e) {
    QueuePtr p = (QueuePtr)malloc(sizeof(QNode));
    p->at = e; p->next = NULL;
    (*Q).rear->next = p; (*Q).rear = p;
    return OK;
}
Point DeQueue(LinkQueue *Q) {
    Point e = {0};
    QueuePtr p = Q->front->next;
    if (p == NULL) return e;
    e = p->at;
    Q->front->next = p->next;
    if (Q->rear == p) Q->rear = Q->front;
    free(p);
    return e;
}

// Expect: ok
#ifdef NATIVE
LinkQueue q; Point at;
#define SETUP InitQueue(&q)
#define ENQUEUE at.x = v, EnQueue(&q, at)
#define DEQUEUE v = DeQueue(&q).x
#define FRONT at.x = 0, GetHead(q, &at), v = at.x
#define EMPTY QueueEmpty(q)
#define TEARDOWN DestroyQueue(&q), q = (LinkQueue){0}
#endif
